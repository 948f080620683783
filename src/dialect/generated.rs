//! The generated fields of a work: the variant and related headings that it takes from its authorities.

use super::{Authority, Dialect, Entity, Heading, Work, rules::CopyRule};
use crate::marc::{Field, FieldBuf, Subfield, Tag};

impl Dialect {
    /// Whether the sync copies variant and related headings into works.
    pub fn has_generated_fields(self) -> bool {
        self.rules().generated.is_some()
    }

    /// Whether the sync may generate fields with this tag.
    pub(super) fn is_generated_tag(self, tag: Tag) -> bool {
        let generated = self.rules().generated.as_ref();
        generated.is_some_and(|generated| (generated.is_generated)(tag))
    }

    /// The ID of the authority that a field was generated from. `None` for other fields, even hand-made variants.
    pub fn generated_from(self, field: Field<'_>) -> Option<&str> {
        if self.is_generated_tag(field.tag) {
            field.value(self.subfield_rules()?.link).map(str::trim)
        } else {
            None
        }
    }
}

impl Work {
    /// The hand-made variants that may belong to one of its headings with this link. The sync leaves them as they are.
    pub fn hand_made_variants(&self, link: &str) -> Vec<Field<'_>> {
        let Some(generated) = &self.dialect.rules().generated else {
            return Vec::new();
        };
        let mut tags: Vec<&[u8; 3]> = Vec::new();
        for heading in self
            .headings_of(link)
            .filter(|heading| heading.has_generated_fields())
        {
            tags.extend(
                generated
                    .copies
                    .iter()
                    .filter_map(|rule| (rule.to)(heading.field.tag)),
            );
        }
        let is_hand_made = |field: &Field<'_>| {
            tags.contains(&&field.tag.0) && self.dialect.generated_from(*field).is_none()
        };
        self.record.fields().filter(is_hand_made).collect()
    }
}

impl Heading<'_> {
    /// A subject has none, and neither has an embedded heading, which belongs to another work or to a part.
    fn has_generated_fields(self) -> bool {
        !self.is_subject() && self.host.is_none()
    }

    /// The fields that the work gets for this heading from its authority.
    pub fn generated_fields(self, authority: &Authority) -> Vec<FieldBuf> {
        let mut fields: Vec<FieldBuf> = Vec::new();
        let Some(generated) = &self.dialect.rules().generated else {
            return fields;
        };
        if !self.has_generated_fields() {
            return fields;
        }
        for rule in generated.copies {
            for original in authority.record().fields_with_tag(rule.from) {
                if let Some(copy) = self.copy_of(original, rule, authority) {
                    fields.push(copy);
                }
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
        let (tag, subfield_rules) = ((rule.to)(self.field.tag)?, self.dialect.subfield_rules()?);
        let is_copied = |subfield: &Subfield<'_>| rule.subfields.contains(subfield.code);
        if !original.subfields().any(|subfield| is_copied(&subfield)) {
            return None;
        }
        let mut indicators = original.indicators();
        if !rule.keeps_first_indicator {
            indicators[0] = match self.entity {
                Entity::Person => self.field.indicators()[0],
                Entity::Body | Entity::Other => ' ',
            };
        }
        // Every copy links to the authority that it came from, even one that names a related person or body.
        let mut copy = FieldBuf::data(tag, indicators).with(subfield_rules.link, &authority.id);
        for subfield in original.subfields().filter(is_copied) {
            // The script has one code in an authority and another in a work: $7 and $s in COMARC.
            if subfield.code == authority.rules().script {
                copy.push(subfield_rules.script, subfield.value);
            } else {
                copy.push(subfield.code, subfield.value);
            }
        }
        Some(copy)
    }
}
