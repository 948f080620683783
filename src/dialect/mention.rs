//! An authority's ID in a work that is no link, so that the sync never changes it: a second $3, or one in a 606.

use std::borrow::Cow;

use foldhash::HashSet;
use smallvec::SmallVec;

use super::{
    Dialect, Heading, SubfieldRules, Work,
    heading::{headings, headings_in},
    links,
    marc21::{self, LinkStyle},
    rules::HeadingSubfields,
};
use crate::marc::{Field, Record};

#[derive(Clone, Debug)]
pub struct Mention<'a> {
    pub field: Field<'a>,
    pub id: Cow<'a, str>,
}

/// Most works have no more links than this.
pub const USUAL_LINKS: usize = 4;

/// The authority IDs in a work. One may come more than once.
pub struct IdsInWork<'a> {
    pub links: SmallVec<[Cow<'a, str>; USUAL_LINKS]>,
    /// Those that it mentions and does not link to.
    pub only_mentioned: Vec<Cow<'a, str>>,
}

impl<'a> IdsInWork<'a> {
    pub fn of(record: &'a Record, dialect: Dialect) -> Self {
        /// Up to this many links, searching the list is quicker than building a set.
        const FEW: usize = 16;
        let mut links: SmallVec<[Cow<'a, str>; USUAL_LINKS]> = SmallVec::new();
        let mut only_mentioned: Vec<Cow<'a, str>> = Vec::new();
        each_id(
            record,
            dialect,
            |id| links.push(id),
            |mention| only_mentioned.push(mention.id),
        );
        if links.len() <= FEW {
            only_mentioned.retain(|id| !links.contains(id));
        } else if !only_mentioned.is_empty() {
            let linked: HashSet<&Cow<'a, str>> = links.iter().collect();
            only_mentioned.retain(|id| !linked.contains(id));
        }
        Self {
            links,
            only_mentioned,
        }
    }
}

/// Finds the links and the mentions together, since an import asks for both of every work.
fn each_id<'a>(
    record: &'a Record,
    dialect: Dialect,
    mut on_link: impl FnMut(Cow<'a, str>),
    mut on_mention: impl FnMut(Mention<'a>),
) {
    let rules = &dialect.rules().heading;
    match &rules.subfields {
        HeadingSubfields::Unimarc(subfields) => {
            for (index, field, count) in record.fields_with_subfield(subfields.link) {
                let mut links = 0;
                headings_in(field, index, dialect)
                    .filter_map(Heading::link)
                    .for_each(|id| {
                        links += 1;
                        on_link(id);
                    });
                if count > links && (rules.may_mention)(field.tag) {
                    in_unimarc(field, index, dialect, subfields).for_each(&mut on_mention);
                }
            }
        }
        HeadingSubfields::Marc21(style) => {
            links(record, dialect).for_each(on_link);
            for field in record
                .fields()
                .filter(|field| (rules.may_mention)(field.tag))
            {
                in_marc21(record, field, dialect, *style)
                    .into_iter()
                    .for_each(&mut on_mention);
            }
        }
    }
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
        let mut mentions: Vec<Mention<'_>> = Vec::new();
        each_id(
            &self.record,
            self.dialect,
            |_| {},
            |mention| mentions.push(mention),
        );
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::marc::records;

    #[test]
    fn each_id_is_a_link_or_a_mention() {
        let text = "\
001 7
200 1# $aPonts $e3
464 #1 $12001#$aJardins $1700#1$31 $aRoux $1606##$32
606 ## $33 $aPonts $31
700 #1 $aMorel $3 $34 $35
702 #1 $36
";
        let record = records(text).remove(0);
        let ids = IdsInWork::of(&record, Dialect::Unimarc);
        assert_eq!(ids.links[..], ["1", "4", "6"]);
        assert_eq!(ids.only_mentioned, ["2", "3", "5"]);
        assert!(links(&record, Dialect::Unimarc).eq(ids.links));
    }
}
