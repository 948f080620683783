//! An authority's ID in a work that is no link, so that the sync never changes it: a second $3, or one in a 606.

use std::borrow::Cow;

use foldhash::HashSet;

use super::{
    Dialect, Heading, SubfieldRules, Work,
    heading::{headings, headings_in},
    links,
    marc21::{self, LinkStyle},
    rules::HeadingSubfields,
    unlinked::name_keys,
};
use crate::marc::{Field, Record};

#[derive(Clone, Debug)]
pub struct Mention<'a> {
    pub field: Field<'a>,
    pub id: Cow<'a, str>,
}

/// The IDs that the work mentions and does not link to. One may come more than once.
pub fn ids_only_mentioned(record: &Record, dialect: Dialect) -> Vec<Cow<'_, str>> {
    let mentions = ids_outside_links(record, dialect).into_iter();
    let mut ids: Vec<Cow<'_, str>> = mentions.map(|mention| mention.id).collect();
    if !ids.is_empty() {
        let linked: HashSet<Cow<'_, str>> = links(record, dialect).collect();
        ids.retain(|id| !linked.contains(id));
    }
    ids
}

/// What the store finds a work by, besides its links: the IDs that it only mentions, and its unlinked names.
pub fn mention_keys(record: &Record, dialect: Dialect) -> Vec<Cow<'_, str>> {
    let mut keys = ids_only_mentioned(record, dialect);
    keys.extend(name_keys(record, dialect).into_iter().map(Cow::from));
    keys
}

fn ids_outside_links(record: &Record, dialect: Dialect) -> Vec<Mention<'_>> {
    let rules = &dialect.rules().heading;
    let fields = record.fields().enumerate();
    let mut mentions: Vec<Mention<'_>> = Vec::new();
    for (index, field) in fields.filter(|(_, field)| (rules.may_mention)(field.tag)) {
        match &rules.subfields {
            HeadingSubfields::Unimarc(subfields) => {
                // An import asks this of every work, and nearly no field has an ID besides a heading's one link.
                let links = usize::from((rules.entity)(field.tag).is_some());
                if field.count_subfields(subfields.link) > links {
                    mentions.extend(in_unimarc(field, index, dialect, subfields));
                }
            }
            HeadingSubfields::Marc21(style) => {
                mentions.extend(in_marc21(record, field, dialect, *style))
            }
        }
    }
    mentions
}

fn in_unimarc<'a>(
    field: Field<'a>,
    index: usize,
    dialect: Dialect,
    rules: &SubfieldRules,
) -> impl Iterator<Item = Mention<'a>> {
    let mut links = headings_in(field, index, dialect)
        .filter_map(Heading::link)
        .peekable();
    let is_of_names = !(rules.points_to_other_file)(field);
    field
        .subfields()
        .filter_map(move |subfield| rules.link_in(subfield).filter(|_| is_of_names))
        // Both are slices of the field, in its order. Their addresses tell a link from a repeat of its ID.
        .filter(move |id| links.next_if(|link| std::ptr::eq(&**link, *id)).is_none())
        .map(move |id| Mention {
            field,
            id: id.into(),
        })
}

/// A move rewrites all the spellings of a heading's link, in its 880s too, so those are no mentions.
fn in_marc21<'a>(
    record: &'a Record,
    field: Field<'a>,
    dialect: Dialect,
    style: LinkStyle,
) -> Vec<Mention<'a>> {
    let mut ids = style.possible_links(field);
    if !ids.is_empty() {
        let is_field = |other: Field<'_>| std::ptr::eq(other.content(), field.content());
        let owner = if field.tag == b"880" {
            let has_field = |heading: &Heading<'_>| {
                marc21::parallel_of(record, heading.field)
                    .iter()
                    .any(|(_, other)| is_field(*other))
            };
            headings(record, dialect).find(has_field)
        } else {
            headings_in(field, 0, dialect).next()
        };
        let link = owner.and_then(Heading::link);
        ids.retain(|id| Some(id) != link.as_ref());
        ids.dedup();
    }
    ids.into_iter().map(|id| Mention { field, id }).collect()
}

impl Work {
    /// The fields that were generated for one of its headings are left out, since the sync rebuilds those.
    pub fn mentions(&self) -> Vec<Mention<'_>> {
        let mut mentions = ids_outside_links(&self.record, self.dialect);
        if !mentions.is_empty() {
            let linked: HashSet<Cow<'_, str>> = self.links().collect();
            mentions.retain(|mention| {
                let origin = self.dialect.generated_from(mention.field);
                origin.is_none_or(|origin| !linked.contains(origin))
            });
        }
        mentions
    }
}
