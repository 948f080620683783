//! All that a check may look at.

use crate::{
    dialect::{Authority, Work},
    split::{Draft, Plan, Referrers},
    sync::Lookup,
};

pub(super) struct CheckContext<'a> {
    pub plan: &'a Plan,
    /// The source as it is in the catalogue.
    pub source: &'a Authority,
    /// The source as the commit would leave it.
    pub drafted_source: &'a Authority,
    /// All the works that link to the source.
    pub works: &'a [Work],
    pub referrers: &'a Referrers,
    pub draft: &'a Draft,
    /// Finds an authority as it is in the catalogue.
    pub catalogue: Lookup<'a>,
    /// Finds an authority as the commit would leave it.
    pub lookup: Lookup<'a>,
}
