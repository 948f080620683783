//! The checks before a commit. Each is a function that returns its findings, and [`checked_draft`] calls them all.

mod context;
mod first_links;
mod links;
mod people;
mod referrers;
mod source;
mod targets;
mod too_early;
mod totals;
mod work;

use std::sync::Arc;

use context::CheckContext;
pub use referrers::check_new_id;

use super::{Draft, Finding, Plan, PlanFault, Referrers, is_real_day};
use crate::{dialect::Authority, error::Result, sync::Lookup};

/// The records that committing the plan would give, with all findings, errors first.
///
/// `referrers` are those of the source, and `date` is the commit's.
pub fn checked_draft(
    plan: &Plan,
    source: &Authority,
    referrers: &Referrers,
    date: &str,
    catalogue: Lookup<'_>,
) -> Result<Draft> {
    let mut draft = Draft::new(plan, source, referrers, date, catalogue)?;
    let context = CheckContext {
        plan,
        source,
        drafted_source: draft.records.get(&source.id).map_or(source, Arc::as_ref),
        works: &referrers.works,
        referrers,
        catalogue,
        draft: &draft,
        lookup: &|id| draft.find(id, catalogue),
    };

    let mut findings: Vec<Finding> = Vec::new();
    if !is_real_day(date) {
        findings.push(Finding::error(PlanFault::BadDate {
            date: date.to_owned(),
        }));
    }
    findings.extend(referrers.unfetched_works(&source.id));
    findings.extend(people::check_people(&context)?);
    findings.extend(source::check_source(&context));
    findings.extend(referrers::check_referrers(&context)?);
    let usable_targets = targets::usable_targets(&context, &mut findings)?;
    findings.extend(targets::same_headings(&context, &usable_targets));
    findings.extend(targets::identifier_left(&context, &usable_targets));
    findings.extend(totals::undecided(&context));
    findings.extend(totals::undecided_in_swap(&context));
    findings.extend(totals::set_aside(&context));
    findings.extend(totals::most_move(&context));
    findings.extend(links::check_links(&context)?);
    findings.extend(first_links::check_first_links(&context)?);
    findings.extend(work::no_longer_linked(&context));
    findings.extend(work::check_each_work(&context, &usable_targets)?);

    draft.findings.extend(findings);
    for finding in &mut draft.findings {
        finding.dialect = Some(source.dialect);
    }
    draft.findings.sort_by_key(|finding| finding.severity);
    Ok(draft)
}
