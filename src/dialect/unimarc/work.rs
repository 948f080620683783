//! A work's headings, and what its fields say.

use crate::{
    dialect::{Entity, Fact},
    marc::Tag,
};

/// The relator code for an author.
pub const AUTHOR: &str = "070";
/// The relator code for "other".
pub const OTHER_ROLE: &str = "570";

pub fn heading_entity(tag: Tag) -> Option<Entity> {
    match &tag.0 {
        [b'7', b'0', b'0'..=b'3'] | b"600" => Some(Entity::Person),
        [b'7', b'1', b'0'..=b'3'] | b"601" => Some(Entity::Body),
        _ => None,
    }
}

/// A person's second indicator and both of a body's come from the authority, where it has a digit there.
pub fn synced_indicators(entity: Entity, own: [char; 2], authority: [char; 2]) -> [char; 2] {
    let mut indicators = own;
    if entity == Entity::Body && authority[0].is_ascii_digit() {
        indicators[0] = authority[0];
    }
    if authority[1].is_ascii_digit() {
        indicators[1] = authority[1];
    }
    indicators
}

pub fn work_fact(tag: Tag, code: char, value: &str) -> Option<Fact<'_>> {
    Some(match (&tag.0, code) {
        (b"101", 'a') => Fact::Language(value),
        // The title proper, and parallel, uniform and translated titles.
        (b"200", 'a' | 'd') | (b"500" | b"510" | b"541", 'a') => Fact::Title(value),
        // The titles of other editions, of translations, and of the original.
        (b"451" | b"452" | b"453" | b"454" | b"455", 't') => Fact::Title(value),
        // The subtitle, a part's name, a variant title, and a title as a subject.
        (b"200", 'e' | 'i') | (b"517" | b"605", 'a') => Fact::Words(value),
        (b"200", 'f' | 'g') => Fact::Responsibility(value),
        (b"210" | b"214", 'a') => Fact::Place(value),
        (b"210" | b"214", 'c') => Fact::Publisher(value),
        // The series, the set or issue that holds the work, and the ISSN.
        (b"225", 'a') | (b"410" | b"461" | b"463", 't') | (b"011", 'a') => Fact::Series(value),
        (b"606" | b"607" | b"610" | b"615", 'a' | 'x' | 'y') => Fact::Subject(value),
        (b"608" | b"609", 'a') => Fact::Form(value),
        (b"675", 'a') => Fact::Udc(value),
        (b"676", 'a') => Fact::Dewey(value),
        _ => return None,
    })
}
