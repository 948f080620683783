//! Checks a server's hits for the link that was asked for. Some servers search every field, or have an old index.

use std::cmp::Reverse;

use crate::{
    dialect::{self, Authority, Dialect},
    sru::Hit,
};

/// The dialect in which most of the works link to one of the authorities. `None` if none does.
pub(super) fn dialect_by_links(works: &[Hit], is_wanted: impl Fn(&str) -> bool) -> Option<Dialect> {
    let count_linked = |dialect: Dialect| {
        let of_format = works
            .iter()
            .filter(|work| dialect.has_format_of(Dialect::of(&work.record)));
        of_format
            .filter(|work| dialect::links(&work.record, dialect).any(|link| is_wanted(&link)))
            .count()
    };
    let counts = Dialect::ALL.map(|dialect| (count_linked(dialect), dialect));
    // Between equals, the marks in the records decide.
    let marked = works.first().map(|work| Dialect::of(&work.record));
    let (count, dialect) = counts
        .into_iter()
        .min_by_key(|(count, dialect)| (Reverse(*count), Some(*dialect) != marked))?;
    (count > 0).then_some(dialect)
}

pub(super) fn links_to(work: &Hit, authority: &str, dialect: Option<Dialect>) -> bool {
    let dialect = Dialect::chosen_for(&work.record, dialect);
    dialect::links(&work.record, dialect).any(|link| link == authority)
}

/// Whether it has the ID in a field that is no link, such as a 606. The checks warn of such a work.
pub(super) fn only_mentions(work: &Hit, authority: &str, dialect: Option<Dialect>) -> bool {
    let dialect = Dialect::chosen_for(&work.record, dialect);
    let ids = dialect::IdsInWork::of(&work.record, dialect);
    ids.only_mentioned.contains(&authority.into())
}

/// An authority reads the same in all the dialects of its format.
pub(super) fn authority_of(hit: &Hit) -> Authority {
    Authority::new(hit.id.clone(), Dialect::of(&hit.record), hit.record.clone())
}
