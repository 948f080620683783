//! Where one authority record points to another: in a 990, as its successor, or in a related heading (5XX).

use std::borrow::Cow;

use super::{
    Authority, Dialect, Entity, Identity,
    marc21::{self, NewLink},
    values::{authority_key, non_blank, with_subfield},
};
use crate::marc::Field;

/// A 5XX with a link, such as a person's pseudonym or spouse.
#[derive(Clone, Debug)]
pub struct RelatedHeading<'a> {
    pub field: Field<'a>,
    /// The field's position in its record.
    pub index: usize,
    /// The ID of the authority that it links to.
    pub link: Cow<'a, str>,
}

/// In authorities, even Koha and PMB have the link here.
const UNIMARC_LINK: char = '3';

impl Dialect {
    /// The ID that a related heading links to.
    pub(super) fn related_link(self, field: Field<'_>) -> Option<Cow<'_, str>> {
        match self.link_style() {
            Some(style) => Some(style.link_in(field)?.1.key()),
            None => Some(authority_key(field.value(UNIMARC_LINK).and_then(non_blank)?).into()),
        }
    }
}

impl Authority {
    pub fn related_headings(&self) -> impl Iterator<Item = RelatedHeading<'_>> {
        let rules = self.rules();
        let fields = self.record().fields().enumerate();
        fields.filter_map(|(index, field)| {
            (rules.related_entity)(field)?;
            let link = self.dialect.related_link(field)?;
            Some(RelatedHeading { field, index, link })
        })
    }

    /// Whom one of its related headings names.
    pub fn identity_of_related(&self, related: &RelatedHeading<'_>) -> Identity {
        let entity = (self.rules().related_entity)(related.field);
        self.dialect
            .identity_in(related.field, entity.unwrap_or(Entity::Other))
    }

    /// The IDs to which it sends works on: the targets of its 990s, and its successors. One may come more than once.
    pub fn onward_ids(&self) -> Vec<Cow<'_, str>> {
        let mut ids = self.successors();
        ids.extend(
            self.relinks()
                .flat_map(|relink| relink.targets())
                .map(Cow::from),
        );
        ids
    }

    /// Links the related heading at this index to `target`.
    pub fn set_related_link(&mut self, index: usize, target: &Authority) {
        let Some(field) = self.record().fields().nth(index) else {
            return;
        };
        let changed = match self.dialect.link_style() {
            Some(style) => {
                let to = NewLink {
                    style,
                    id: &target.id,
                    record: target.record(),
                    former: None,
                    keeps_identifiers: false,
                };
                marc21::with_identifiers_of(field, to, None)
            }
            None => with_subfield(field, UNIMARC_LINK, &target.id, ""),
        };
        self.record_mut().replace(index, changed.as_field());
    }

    pub fn replace_successor(&mut self, old: &str, new: &str) {
        let before = self.clone();
        let successors = before.successors();
        let mut successors: Vec<&str> = successors.iter().map(AsRef::as_ref).collect();
        if successors.contains(&old) {
            for id in successors.iter_mut().filter(|id| **id == old) {
                *id = new;
            }
            self.set_successors(&successors);
        }
    }
}
