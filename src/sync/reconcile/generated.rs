//! Joins the variants that the sync has copied into a work. They go with their headings, so they never clash.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashSet;

use super::Versions;
use crate::{
    dialect::links,
    marc::{Field, Record},
    sync::generated::inserted_in_tag_order,
};

/// `joined` has the imported variants. This puts ours in their place for each authority whose link is ours.
pub(super) fn with_generated_fields<'a>(joined: &'a Record, versions: Versions<'a>) -> Record {
    let dialect = versions.dialect;
    let by_link = |record: &'a Record| {
        let mut fields: BTreeMap<&str, Vec<Field<'a>>> = BTreeMap::new();
        for field in record.fields() {
            if let Some(link) = dialect.generated_from(field) {
                fields.entry(link).or_default().push(field);
            }
        }
        fields
    };
    let [base, mine, imported] = [versions.base, versions.mine, versions.imported].map(by_link);
    let [links_joined, links_mine, links_imported] = [joined, versions.mine, versions.imported]
        .map(|record| HashSet::from_iter(links(record, dialect)));

    let is_mine = |link: &&str| {
        if links_mine.contains(*link) == links_imported.contains(*link) {
            imported.get(link) == base.get(link) && mine.get(link) != base.get(link)
        } else {
            links_mine.contains(*link) == links_joined.contains(*link)
        }
    };
    let own_links: BTreeSet<&str> = mine
        .keys()
        .chain(imported.keys())
        .copied()
        .filter(is_mine)
        .collect();
    let is_own = |field: &Field<'_>| {
        dialect
            .generated_from(*field)
            .is_some_and(|link| own_links.contains(link))
    };
    let staying = joined.fields().filter(|field| !is_own(field)).collect();
    let own = versions.mine.fields().filter(is_own).collect();
    joined.with_fields(inserted_in_tag_order(staying, own))
}
