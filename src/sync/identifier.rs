//! Which of a heading's identifiers, such as a researcher code or an ISNI, are someone else's although the link stays.

use super::Lookup;
use crate::{
    dialect::{Authority, Heading},
    error::Result,
};

pub(super) fn anothers_identifiers(
    heading: Heading<'_>,
    authority: &Authority,
    lookup: Lookup<'_>,
) -> Result<Vec<String>> {
    let mut anothers: Vec<String> = Vec::new();
    let may_have_parted = authority.id_history.is_some() || authority.relinks().next().is_some();
    if may_have_parted {
        for identifier in heading.identifiers() {
            if is_anothers(&identifier, authority, lookup)? {
                anothers.push(identifier.into_owned());
            }
        }
    }
    Ok(anothers)
}

/// An identifier follows its person. So it is out of place once it has left the authority's record, or if it is that
/// of a namesake to whom the authority's 990s send works.
///
/// Any other identifier that the authority lacks is left alone: the work may know more than the authority does.
fn is_anothers(identifier: &str, authority: &Authority, lookup: Lookup<'_>) -> Result<bool> {
    if authority.identity().has_identifier(identifier) {
        return Ok(false);
    }
    let history = authority.id_history.as_ref();
    if history.is_some_and(|history| history.had_identifier(identifier)) {
        return Ok(true);
    }
    for target in authority.relinks().filter_map(|relink| relink.target()) {
        if lookup(target)?.is_some_and(|target| target.identity().has_identifier(identifier)) {
            return Ok(true);
        }
    }
    Ok(false)
}
