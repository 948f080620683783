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
        for field in self.record.fields() {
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
    let rules = heading.rules();
    if heading.roles().next().is_none() {
        visit(Fact::Role((rules.default_role)(heading.field.tag)));
    }
    let mut visit_subfields = |code: char, fact: fn(&'a str) -> Fact<'a>| {
        for value in heading.field.values(code).filter_map(non_blank) {
            visit(fact(value));
        }
    };
    visit_subfields(rules.role, Fact::Role);
    visit_subfields(rules.affiliation, Fact::Affiliation);
    visit_subfields(rules.identifier, Fact::Identifier);
    if let Some(code) = rules.institution {
        visit_subfields(code, Fact::Institution);
    }
    visit_subfields(heading.dialect.rules().names.dates, Fact::Dates);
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
