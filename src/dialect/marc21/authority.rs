//! Reading an authority.

use std::borrow::Cow;

use super::{
    identifier::{Identifier, Scheme},
    names::{has_title, surname_and_forename, without_final_mark},
    numbers::numbers_in_024,
    sources::cited_work,
};
use crate::{
    dialect::{Entity, Fact, LifeDates, Status},
    marc::{Field, Record, Tag},
};

pub const STATUS_IN_LEADER: usize = 5;
/// In 008: a for a name that is one person's, and b for one that several share.
pub const DIFFERENTIATED_POSITION: usize = 32;
/// In 008: a full, b memorandum, c provisional, d preliminary, n not applicable.
pub const ESTABLISHED_POSITION: usize = 33;

/// How the 667 of a new record begins. The first is the Library of Congress's wording.
pub const FORMERLY_UNDIFFERENTIATED: &str = "Formerly on undifferentiated name record";
pub const FORMERLY_SHARED: &str = "Formerly on name record";

/// What a heading (1XX) or a related heading (5XX) names. A name with a title stands for a work.
pub fn entity_of(field: Field<'_>) -> Entity {
    match &field.tag.0[1..] {
        _ if has_title(field) && (field.value('t').is_some() || field.tag.0[1] == b'0') => {
            Entity::Other
        }
        b"00" => Entity::Person,
        b"10" | b"11" => Entity::Body,
        _ => Entity::Other,
    }
}

pub fn coded_data(record: &Record) -> &str {
    record.field(b"008").map_or("", Field::content)
}

pub fn code_at(record: &Record, position: usize) -> Option<char> {
    coded_data(record).chars().nth(position)
}

pub fn is_undifferentiated(record: &Record) -> bool {
    code_at(record, DIFFERENTIATED_POSITION) == Some('b')
}

pub fn successors(record: &Record) -> Vec<Cow<'_, str>> {
    let numbers = record.values(b"682", '0').filter_map(Identifier::parse);
    let mut ids: Vec<Cow<'_, str>> = Vec::new();
    // One successor may be given in several spellings.
    for number in numbers.filter(|number| !matches!(number.scheme, Scheme::Registry(_))) {
        if !ids.contains(&number.key()) {
            ids.push(number.key());
        }
    }
    ids
}

pub fn deleted_or_split(record: &Record) -> Option<Status> {
    match record.leader()?.chars().nth(STATUS_IN_LEADER)? {
        's' => Some(Status::Split),
        // Deleted, obsolete, or replaced by another heading.
        'd' | 'o' | 'x' if successors(record).len() > 1 => Some(Status::Split),
        'd' | 'o' | 'x' => Some(Status::Deleted),
        _ => None,
    }
}

/// From 046, or else from the GND's 548.
pub fn coded_dates(record: &Record) -> LifeDates {
    // A minus is the sign for a year before Christ.
    let date = |code: char| {
        record
            .value(b"046", code)
            .filter(|date| !date.starts_with('-'))
    };
    let in_046 =
        LifeDates::from_coded(date('f').unwrap_or_default(), date('g').unwrap_or_default());
    let is_life = |field: &Field<'_>| field.values('4').any(|code| code == "datl");
    let in_548 = record
        .fields_with_tag(b"548")
        .find(is_life)
        .and_then(|field| field.value('a'));
    in_046.or(in_548.map(LifeDates::from_dates).unwrap_or_default())
}

/// The notes in 667 give no fact, since they may well describe a namesake.
pub fn authority_fact<'a>(field: Field<'a>, code: char, value: &'a str) -> Option<Fact<'a>> {
    let text = without_final_mark(value);
    Some(match (&field.tag.0, code) {
        (b"024", 'a' | '0' | '1') => {
            let number = numbers_in_024(field).find(|number| number.personal_key().is_some())?;
            Fact::Identifier(number.number())
        }
        (b"100", 'a') => Fact::Forename(surname_and_forename(field).1),
        (b"100" | b"378", 'q') => Fact::Forename(text.trim_matches(['(', ')'])),
        (b"100", 'd') => Fact::Dates(text),
        // The qualifier, the field of work, the occupation, the biography, and what was found in a source.
        (b"100", 'c') | (b"372" | b"374" | b"550" | b"678", 'a') | (b"670" | b"678", 'b') => {
            Fact::Words(text)
        }
        (b"400", 'a') if !has_title(field) => {
            let (surname, forename) = surname_and_forename(field);
            Fact::Variant { surname, forename }
        }
        (b"373" | b"510", 'a') => Fact::Body(text),
        (b"080", 'a') => Fact::Udc(text),
        (b"082" | b"083", 'a') => Fact::Dewey(text),
        (b"670", 'a') => Fact::Citation(cited_work(field)?),
        (b"672", 'a') => Fact::Citation(text),
        _ => return None,
    })
}

pub fn describes_person(field: Field<'_>) -> bool {
    let begins_with = |start: &str| field.value('a').is_some_and(|note| note.starts_with(start));
    match &field.tag.0 {
        // The GND repeats the record's own number here.
        b"024" => !numbers_in_024(field).any(|number| number.scheme == Scheme::Gnd),
        b"667" => {
            !begins_with(FORMERLY_SHARED)
                && !field.content().to_lowercase().contains("undifferentiated")
        }
        // The record's numbers, its agencies, its history, and the local fields.
        [b'0', b'0' | b'1' | b'3', _]
        | b"040"
        | b"042"
        | b"075"
        | b"079"
        | b"682"
        | b"688"
        | [b'9', ..] => false,
        _ => true,
    }
}

/// The status, the numbers, the names in every script, and the 990s.
pub fn reduced_for_sync(record: &Record, _status: Status) -> Record {
    let is_read = |tag: Tag| {
        let is_number = matches!(&tag.0, b"001" | b"003" | b"010" | b"024" | b"035" | b"999");
        let is_name = matches!(&tag.0, [b'1', ..] | b"400" | b"700" | b"880");
        is_number || is_name || matches!(&tag.0, b"008" | b"046" | b"682" | b"990")
    };
    record.with_fields(record.fields().filter(|field| is_read(field.tag)))
}
