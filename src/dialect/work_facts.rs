//! The facts in a work that are evidence of whose it is.

use super::{Entity, Fact, Heading, Work, values::non_blank};
use crate::marc::Subfield;

/// The code for printed text. Nearly every work has it, so it is no evidence.
const PRINTED_TEXT: &str = "a";

impl Work {
    /// Calls `visit` with each fact. `authority` is the ID of the person under study: their own headings give facts
    /// such as their role, and every other heading gives the name of a co-contributor or a subject.
    ///
    /// With `None`, every heading is read in both ways. That serves to count how common each fact is in a catalogue.
    pub fn facts<'a>(&'a self, authority: Option<&str>, mut visit: impl FnMut(Fact<'a>)) {
        let rules = self.rules();
        let entity_of = self.dialect.rules().heading.entity;
        // A scan reads every work of the catalogue, so each field is gone through as seldom as it can be.
        for field in self.record.fields() {
            if entity_of(field.tag).is_some() || self.dialect.is_generated_tag(field.tag) {
                continue;
            }
            for Subfield { code, value } in field.subfields() {
                let fact = non_blank(value).and_then(|value| (rules.fact)(field.tag, code, value));
                if let Some(fact) = fact {
                    visit(fact);
                }
            }
        }
        if let Some(material) = (rules.material)(&self.record).and_then(non_blank)
            && material != PRINTED_TEXT
        {
            visit(Fact::Material(material));
        }
        for heading in self.headings() {
            let is_own = authority.is_some() && heading.link() == authority;
            if is_own || authority.is_none() {
                visit_own_heading(heading, &mut visit);
            }
            if !is_own && let Some(fact) = other_heading_fact(heading) {
                visit(fact);
            }
        }
    }
}

fn visit_own_heading<'a>(heading: Heading<'a>, visit: &mut impl FnMut(Fact<'a>)) {
    if heading.is_subject() {
        visit(Fact::About);
        return;
    }
    let (rules, dates) = (heading.rules(), heading.dialect.rules().names.dates);
    let mut has_role = false;
    for Subfield { code, value } in heading.field.subfields() {
        let fact: fn(&'a str) -> Fact<'a> = match code {
            _ if code == rules.role => Fact::Role,
            _ if code == rules.affiliation => Fact::Affiliation,
            _ if code == rules.identifier => Fact::Identifier,
            _ if Some(code) == rules.institution => Fact::Institution,
            _ if code == dates => Fact::Dates,
            _ => continue,
        };
        if let Some(value) = non_blank(value) {
            has_role |= code == rules.role;
            visit(fact(value));
        }
    }
    if !has_role {
        visit(Fact::Role((rules.default_role)(heading.field.tag)));
    }
}

fn other_heading_fact(heading: Heading<'_>) -> Option<Fact<'_>> {
    let names = &heading.dialect.rules().names;
    let part = |code: char| heading.field.value(code).and_then(non_blank);
    let name = part(names.surname)?;
    Some(match heading.entity {
        _ if heading.is_subject() => Fact::Subject(name),
        Entity::Person => Fact::Person {
            surname: name,
            forename: part(names.forename).unwrap_or_default(),
            link: heading.link(),
            role: heading.roles().next(),
        },
        Entity::Body | Entity::Other => Fact::Body(name),
    })
}
