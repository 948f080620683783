//! The facts in a work that are evidence of whose it is.

use std::borrow::Cow;

use super::{Entity, Fact, Heading, SubfieldRules, Work, marc21, values::non_blank};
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
        if let Some(language) = (rules.coded_language)(&self.record) {
            visit(Fact::Language(language));
        }

        for heading in self.headings() {
            let is_own = authority.is_some_and(|id| heading.links_to(id));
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
    let mut has_role = false;
    let mut visit_part = |fact: Fact<'a>| {
        has_role |= matches!(fact, Fact::Role(_));
        visit(fact);
    };
    match heading.dialect.subfield_rules() {
        Some(rules) => visit_subfields(heading, rules, &mut visit_part),
        None => marc21::own_heading_facts(heading.field).for_each(visit_part),
    }
    if !has_role {
        visit(Fact::Role((heading.rules().default_role)(
            heading.field.tag,
        )));
    }
}

fn visit_subfields<'a>(
    heading: Heading<'a>,
    rules: &SubfieldRules,
    visit: &mut impl FnMut(Fact<'a>),
) {
    let dates = heading.dialect.rules().names.dates;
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
            visit(fact(value));
        }
    }
}

fn other_heading_fact(heading: Heading<'_>) -> Option<Fact<'_>> {
    let (surname, forename) = (heading.dialect.rules().names.surname_and_forename)(heading.field);
    let name = non_blank(surname)?;
    let role = heading.roles().next();
    Some(match heading.entity {
        _ if heading.is_subject() => Fact::Subject(name),
        Entity::Person => Fact::Person {
            surname: name,
            forename,
            // A link that is written with blanks has to be copied, and the name is evidence enough.
            link: match heading.link() {
                Some(Cow::Borrowed(link)) => Some(link),
                _ => None,
            },
            role: if heading.dialect.is_marc21() {
                role.map(marc21::unimarc_role)
            } else {
                role
            },
        },
        Entity::Body | Entity::Other => Fact::Body(name),
    })
}
