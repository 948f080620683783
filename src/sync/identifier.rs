//! Whether the researcher code or ISNI in a heading is someone else's, although the link stays.

use super::Lookup;
use crate::{
    dialect::{Authority, Heading},
    error::Result,
};

/// An identifier follows its person. So it is out of place once it has left the authority's record, or if it is that
/// of a namesake to whom the authority's 990s send works.
///
/// Any other identifier that the authority lacks is left alone: the work may know more than the authority does.
pub(super) fn has_anothers_identifier(
    heading: Heading<'_>,
    authority: &Authority,
    lookup: Lookup<'_>,
) -> Result<bool> {
    let Some(identifier) = heading.field.value(heading.rules().identifier) else {
        return Ok(false);
    };
    let may_have_parted = authority.id_history.is_some() || authority.relinks().next().is_some();
    if !may_have_parted || authority.identity().has_identifier(identifier) {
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
