//! Hides whose a work is, so that a split can be rehearsed on people whom the catalogue already tells apart.

use super::{Fact, Heading, Work};
use crate::marc::{FieldBuf, Record, Subfield};

impl Work {
    /// The work, linked to `source` in place of `person`, and without anything that came from the person's authority.
    ///
    /// Their headings keep only what a cataloguer takes from the work itself: the role and the workplace. The generated
    /// fields go. So does a field in which a heading of theirs is embedded, and that heading stands by itself.
    pub fn with_person_hidden(&self, person: &str, source: &str) -> Self {
        let mut record = Record::new(self.record.leader().unwrap_or_default());
        let rules = &self.dialect.rules().heading;
        let mut kept_codes = vec![rules.role, rules.affiliation];
        kept_codes.extend(rules.institution);
        let mut own = self.headings_of(person).peekable();
        for (index, field) in self.record.fields().enumerate() {
            let mut is_kept = self.dialect.generated_from(field).is_none();
            while let Some(heading) = own.next_if(|heading| heading.place.index == index) {
                record.push(relinked(heading, source, &kept_codes).as_field());
                is_kept = false;
            }
            if is_kept {
                record.push(field);
            }
        }
        Self {
            id: self.id.clone(),
            dialect: self.dialect,
            record,
        }
    }

    /// The work as a thin record: of all that is evidence, only the title, the year, the language and the role stay.
    pub fn to_thin(&self, source: &str) -> Self {
        let (rules, heading_rules) = (self.rules(), &self.dialect.rules().heading);
        let mut record = Record::new(self.record.leader().unwrap_or_default());
        for field in self.record.fields() {
            let tag = field.tag;
            let is_kept =
                |subfield: &Subfield<'_>| match (rules.fact)(tag, subfield.code, subfield.value) {
                    None | Some(Fact::Language(_)) => true,
                    Some(_) => subfield.value == self.filing_title(),
                };
            if field.is_control() {
                record.push(field);
            } else if (heading_rules.entity)(tag).is_none() && !(heading_rules.is_host)(tag) {
                let kept = field.subfields().filter(is_kept);
                record.push(field.emptied(field.indicators()).with_all(kept).as_field());
            }
        }
        for heading in self.headings_of(source) {
            record.push(relinked(heading, source, &[heading_rules.role]).as_field());
        }
        Self {
            id: self.id.clone(),
            dialect: self.dialect,
            record,
        }
    }
}

/// A heading with a link to `source`, and with the subfields that have these codes.
fn relinked(heading: Heading<'_>, source: &str, kept_codes: &[char]) -> FieldBuf {
    let (rules, subfields) = (heading.rules(), heading.field.subfields());
    FieldBuf::data(heading.field.tag, [' ', ' '])
        .with(rules.link, &[rules.link_prefix, source].concat())
        .with_all(subfields.filter(|subfield| kept_codes.contains(&subfield.code)))
}
