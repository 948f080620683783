//! Where one authority record points to another: in a 990, as its successor, or in a related heading (5XX).

use super::{
    Authority, Entity, Identity,
    values::{authority_key, non_blank, with_subfield},
};
use crate::marc::Field;

/// A 5XX with a link, such as a person's pseudonym or spouse.
#[derive(Clone, Copy, Debug)]
pub struct RelatedHeading<'a> {
    pub field: Field<'a>,
    /// The field's position in its record.
    pub index: usize,
    /// The ID of the authority that it links to.
    pub link: &'a str,
}

impl Authority {
    pub fn related_headings(&self) -> impl Iterator<Item = RelatedHeading<'_>> {
        let rules = self.rules();
        let fields = self.record().fields().enumerate();
        fields.filter_map(|(index, field)| {
            (rules.related_entity)(field.tag)?;
            let link = authority_key(field.value(rules.related_link).and_then(non_blank)?);
            Some(RelatedHeading { field, index, link })
        })
    }

    /// Whom one of its related headings names.
    pub fn identity_of_related(&self, related: RelatedHeading<'_>) -> Identity {
        let entity = (self.rules().related_entity)(related.field.tag);
        self.dialect
            .identity_in(related.field, entity.unwrap_or(Entity::Other))
    }

    /// The IDs to which it sends works on: the targets of its 990s, and its successors. One may come more than once.
    pub fn onward_ids(&self) -> Vec<&str> {
        let mut ids = self.successors();
        ids.extend(self.relinks().flat_map(|relink| relink.targets()));
        ids
    }

    /// Gives the related heading at this index another link.
    pub fn set_related_link(&mut self, index: usize, link: &str) {
        let code = self.rules().related_link;
        let field = self.record().fields().nth(index);
        if let Some(changed) = field.map(|field| with_subfield(field, code, link, "")) {
            self.record_mut().replace(index, changed.as_field());
        }
    }

    pub fn replace_successor(&mut self, old: &str, new: &str) {
        let before = self.clone();
        let mut successors = before.successors();
        if successors.contains(&old) {
            for id in successors.iter_mut().filter(|id| **id == old) {
                *id = new;
            }
            self.set_successors(&successors);
        }
    }
}
