//! An authority's ID in a work that is no link, so that the sync never changes it: a second $3, or one in a 606.

use foldhash::HashSet;

use super::{Dialect, Heading, Work, heading::headings_in, links};
use crate::marc::{Field, Record};

#[derive(Clone, Copy, Debug)]
pub struct Mention<'a> {
    pub field: Field<'a>,
    pub id: &'a str,
}

/// The IDs that the work mentions and does not link to. One may come more than once.
pub fn ids_only_mentioned(record: &Record, dialect: Dialect) -> Vec<&str> {
    let mut ids: Vec<&str> = ids_outside_links(record, dialect)
        .map(|mention| mention.id)
        .collect();
    if !ids.is_empty() {
        let linked: HashSet<&str> = links(record, dialect).collect();
        ids.retain(|id| !linked.contains(id));
    }
    ids
}

fn ids_outside_links(record: &Record, dialect: Dialect) -> impl Iterator<Item = Mention<'_>> {
    let rules = &dialect.rules().heading;
    let fields = record.fields().enumerate().filter(|(_, field)| {
        (rules.may_mention)(field.tag) && !(rules.points_to_other_file)(*field)
    });
    fields.flat_map(move |(index, field)| {
        let mut links = headings_in(field, index, dialect)
            .filter_map(Heading::link)
            .peekable();
        field
            .subfields()
            .filter_map(|subfield| rules.link_in(subfield))
            // Both are slices of the field, in its order. Their addresses tell a link from a repeat of its ID.
            .filter(move |id| links.next_if(|link| std::ptr::eq(*link, *id)).is_none())
            .map(move |id| Mention { field, id })
    })
}

impl Work {
    /// The fields that were generated for one of its headings are left out, since the sync rebuilds those.
    pub fn mentions(&self) -> Vec<Mention<'_>> {
        let mut mentions: Vec<Mention<'_>> =
            ids_outside_links(&self.record, self.dialect).collect();
        if !mentions.is_empty() {
            let linked: HashSet<&str> = self.links().collect();
            mentions.retain(|mention| {
                let origin = self.dialect.generated_from(mention.field);
                origin.is_none_or(|origin| !linked.contains(origin))
            });
        }
        mentions
    }
}
