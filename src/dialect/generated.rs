//! The generated fields of a work: the variant and related headings that it takes from its authorities.

use super::{Authority, Dialect, Entity, Heading, rules::CopyRule};
use crate::marc::{Field, FieldBuf};

impl Dialect {
    /// Whether the sync copies variant and related headings into works.
    pub fn has_generated_fields(self) -> bool {
        self.rules().generated.is_some()
    }

    /// The ID of the authority that a field was generated from. `None` for any other field, hand-made variants included.
    pub fn generated_from(self, field: Field<'_>) -> Option<&str> {
        let rules = self.rules();
        if (rules.generated.as_ref()?.is_generated)(field.tag) {
            field.value(rules.heading.link).map(str::trim)
        } else {
            None
        }
    }
}

impl Heading<'_> {
    /// The fields that the work gets for this heading from its authority. A subject gets none.
    pub fn generated_fields(self, authority: &Authority) -> Vec<FieldBuf> {
        let mut fields: Vec<FieldBuf> = Vec::new();
        let Some(generated) = &self.dialect.rules().generated else {
            return fields;
        };
        if self.is_subject() {
            return fields;
        }
        for rule in generated.copies {
            for original in authority.record().fields_with_tag(rule.from) {
                fields.extend(self.copy_of(original, rule, authority));
            }
        }
        fields
    }

    /// `None` if this heading gets no such copy, or if the original has no subfield to copy.
    fn copy_of(
        self,
        original: Field<'_>,
        rule: &CopyRule,
        authority: &Authority,
    ) -> Option<FieldBuf> {
        let tag = (rule.to)(self.field.tag)?;
        let mut subfields = original
            .subfields()
            .filter(|subfield| rule.subfields.contains(subfield.code))
            .peekable();
        subfields.peek()?;
        let mut indicators = original.indicators();
        if !rule.keeps_first_indicator {
            indicators[0] = match self.entity {
                Entity::Person => self.field.indicators()[0],
                Entity::Body | Entity::Other => ' ',
            };
        }
        // The link is to the main heading's authority, even in the copy of a related heading.
        let mut copy = FieldBuf::data(tag, indicators).with(self.rules().link, &authority.id);
        for subfield in subfields {
            if subfield.code == authority.rules().script {
                copy.push(self.rules().script, subfield.value);
            } else {
                copy.push(subfield.code, subfield.value);
            }
        }
        Some(copy)
    }
}
