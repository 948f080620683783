//! The checks on the source's record.

use super::context::CheckContext;
use crate::{
    dialect::Status,
    split::{Finding, PersonFault, PlanFault, Remedy, Route},
};

/// The most characters that COMARC allows in the list of a split record's successors.
const MAX_SUCCESSORS_LENGTH: usize = 200;

pub(super) fn check_source(context: &CheckContext<'_>) -> Vec<Finding> {
    let (plan, drafted) = (context.plan, context.drafted_source);
    let id = || context.source.id.clone();
    let mut findings: Vec<Finding> = Vec::new();
    if context.source.status() == Status::Split && plan.route != Route::Retire {
        let fault = PlanFault::SourceSplit { source: id() };
        findings.push(Finding::error(fault).with_remedy(Remedy::ChooseRoute));
    } else if needs_990(context) && !drafted.is_established() {
        let fault = PlanFault::SourceNotEstablished { source: id() };
        findings.push(Finding::error(fault).with_remedy(Remedy::Establish(id())));
    }
    // The works that stay would go on to the successor, who is the former person.
    let goes_out_of_use = plan.route != Route::Relink || drafted.status() == Status::Deleted;
    if plan.swapped_to().is_some() && goes_out_of_use {
        let fault = PersonFault::SwapWithOtherRoute { source: id() };
        findings.push(Finding::error(fault).with_remedy(Remedy::ChooseRoute));
    } else if plan.swapped_to().is_some() {
        findings.push(Finding::warning(PlanFault::Swapped {
            source: id(),
            heading: drafted.heading(),
        }));
    }
    if context.source.links_only {
        findings.push(Finding::warning(PlanFault::SourceLinksOnly {
            source: id(),
        }));
    }
    if plan.route == Route::Retire
        && !drafted.dialect.is_marc21()
        && drafted.successors().join(",").chars().count() > MAX_SUCCESSORS_LENGTH
    {
        findings.push(Finding::error(PlanFault::TooManySuccessors {
            source: id(),
            limit: MAX_SUCCESSORS_LENGTH,
        }));
    }
    for relink in drafted.relinks() {
        if !relink.fits_iso2709() && !drafted.dialect.is_marc21() {
            findings.push(Finding::warning(PlanFault::RelinkTooLong {
                target: relink.target().unwrap_or_default().to_owned(),
                count: relink.works().count(),
            }));
        }
    }
    let on_source = |finding: Finding| finding.on_authority(&context.source.id);
    findings.into_iter().map(on_source).collect()
}

/// Whether the plan relies on a 990, which the sync runs only in an established record.
fn needs_990(context: &CheckContext<'_>) -> bool {
    match context.plan.route {
        // A plan that edits records or adds links, and moves no work writes no 990.
        Route::Relink => {
            let has_only_edits = context.draft.moves.is_empty()
                && !(context.plan.edits.is_empty() && context.plan.first_links.is_empty());
            !has_only_edits
        }
        Route::Retire => false,
        // A merge moves works by the successor, apart from those that a 990 lists.
        Route::Merge(_) => context
            .works
            .iter()
            .any(|work| !context.drafted_source.targets_of(&work.id).is_empty()),
    }
}
