//! The checks on each work.

use std::{collections::HashSet, sync::Arc};

use super::{context::CheckContext, too_early::too_early};
use crate::{
    dialect::{Authority, Work},
    error::Result,
    marc::Field,
    split::{Decision, Finding, Move, PersonFault, PlanFault, Remedy, Route},
    sync::{Obstacle, follow},
};

/// Finds decisions to move a work that an import or a sync has since taken from the source.
pub(super) fn no_longer_linked(context: &CheckContext<'_>) -> Vec<Finding> {
    let linked: HashSet<&str> = context.works.iter().map(|work| work.id.as_str()).collect();
    let mut findings: Vec<Finding> = Vec::new();
    for (work, decision) in &context.plan.decisions {
        // A swap turns each "stays" into a move, even that of a work which has left long ago.
        let moves = decision.target().is_some() && decision.target() != context.plan.swapped_to();
        if moves && !linked.contains(work.as_str()) {
            let fault = PlanFault::WorkNotLinked {
                work: work.clone(),
                source: context.source.id.clone(),
            };
            findings.push(
                Finding::error(fault)
                    .on_work(work)
                    .with_remedy(Remedy::ClearDecision),
            );
        }
    }
    findings
}

pub(super) fn check_each_work(
    context: &CheckContext<'_>,
    usable_targets: &[Arc<Authority>],
) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    for (work, moved) in context.draft.with_moves(context.works) {
        let Some(moved) = moved else {
            findings.extend(check_staying_work(context, work));
            continue;
        };
        findings.extend(in_two_990s(context, work, moved));
        if let Some(target) = usable_targets
            .iter()
            .find(|target| target.id == moved.target)
        {
            findings.extend(passed_on(context, work, target)?);
            findings.extend(may_name_both(context, work, moved));
            findings.extend(institution_left(context, work, moved));
            findings.extend(variants_left(context, work, moved));
            findings.extend(script_missing(context, work, target));
            findings.extend(too_early(work, target));
        }
    }
    Ok(findings)
}

/// A work that stays must fit the source's dates. If nobody keeps the record, a decision to stay is an error.
fn check_staying_work(context: &CheckContext<'_>, work: &Work) -> Option<Finding> {
    if context.plan.route != Route::Retire {
        return too_early(work, context.drafted_source);
    }
    // Works that are undecided or set aside are reported among the totals.
    if context.plan.decisions.get(&work.id) != Some(&Decision::Stay) {
        return None;
    }
    let fault = PlanFault::StaysWithNobody {
        work: work.id.clone(),
        title: work.title(),
    };
    Some(Finding::error(fault).on_work(&work.id))
}

/// Finds a work that the source's 990s send to different targets.
fn in_two_990s(context: &CheckContext<'_>, work: &Work, moved: &Move) -> Option<Finding> {
    let targets = context.drafted_source.targets_of(&work.id);
    if targets.len() < 2 || moved.by_hand {
        return None;
    }
    let fault = PlanFault::WorkInTwoRelinks {
        work: work.id.clone(),
        title: work.title(),
        targets: targets.to_vec(),
    };
    Some(Finding::error(fault).on_work(&work.id))
}

/// Finds a work that the target's own 990s would send somewhere else.
fn passed_on(
    context: &CheckContext<'_>,
    work: &Work,
    target: &Authority,
) -> Result<Option<Finding>> {
    let entity = context.source.entity();
    let finding = match follow(&target.id, &work.id, entity, context.lookup)?.end {
        Ok(authority) if authority.id == target.id => return Ok(None),
        Ok(authority) => Finding::warning(PlanFault::PassedOn {
            work: work.id.clone(),
            target: target.id.clone(),
            end: authority.id.clone(),
        }),
        Err(Obstacle::Cycle(ids)) => Finding::error(PlanFault::Cycle {
            work: work.id.clone(),
            ids,
        }),
        Err(why) => Finding::warning(PlanFault::PassedOnBlocked {
            work: work.id.clone(),
            target: target.id.clone(),
            why,
        }),
    };
    Ok(Some(finding.on_work(&work.id)))
}

/// Finds a work that is, or may be, by both people. A 990 cannot move just one of a work's links to the source.
fn may_name_both(context: &CheckContext<'_>, work: &Work, moved: &Move) -> Option<Finding> {
    let fault = if moved.both {
        PlanFault::NamesBoth {
            work: work.id.clone(),
            title: work.title(),
            target: moved.target.clone(),
        }
    } else if work.links_to(&moved.target) {
        PlanFault::AlreadyNamesTarget {
            work: work.id.clone(),
            title: work.title(),
            target: moved.target.clone(),
        }
    } else if work.links_twice_to(&context.source.id) && !is_merged(context, moved) {
        PlanFault::LinkedTwice {
            work: work.id.clone(),
            title: work.title(),
            stays: false,
        }
    } else {
        return None;
    };
    Some(Finding::warning(fault).on_work(&work.id))
}

/// Finds an institution's code in the heading that moves. The sync keeps it, though it may be the other person's.
fn institution_left(context: &CheckContext<'_>, work: &Work, moved: &Move) -> Option<Finding> {
    if is_merged(context, moved) {
        return None;
    }
    let code = work
        .headings_of(&context.source.id)
        .find_map(|heading| heading.institution())?;
    let fault = PlanFault::Institution {
        work: work.id.clone(),
        title: work.title(),
        code: code.to_owned(),
    };
    Some(Finding::warning(fault).on_work(&work.id))
}

/// Finds the hand-made variants in a work that moves. The sync keeps them, though they may be the other person's.
fn variants_left(context: &CheckContext<'_>, work: &Work, moved: &Move) -> Vec<Finding> {
    let is_same_person =
        is_merged(context, moved) || context.plan.swapped_to() == Some(&moved.target);
    if is_same_person {
        return Vec::new();
    }
    let finding = |field: Field<'_>| {
        let fault = PersonFault::HandMadeVariant {
            work: work.id.clone(),
            title: work.title(),
            field: field.to_string(),
        };
        Finding::warning(fault).on_work(&work.id)
    };
    work.hand_made_variants(&context.source.id)
        .into_iter()
        .map(finding)
        .collect()
}

/// Finds a heading that the move would put into another script.
fn script_missing(context: &CheckContext<'_>, work: &Work, target: &Authority) -> Option<Finding> {
    let mut headings = work.headings_of(&context.source.id);
    let heading = headings.find_map(|heading| {
        let itself =
            Some(heading).filter(|_| !work.dialect.is_marc21() && target.lacks_script_of(heading));
        itself.or_else(|| work.parallel_without_form(heading, target))
    })?;
    let fault = PersonFault::ScriptMissing {
        work: work.id.clone(),
        name: heading.short_name(),
        target: target.id.clone(),
    };
    Some(
        Finding::warning(fault)
            .on_work(&work.id)
            .on_authority(&target.id),
    )
}

/// Whether the work goes to the authority that the source duplicates, so that it stays with the same person.
fn is_merged(context: &CheckContext<'_>, moved: &Move) -> bool {
    context.plan.route.merge_target() == Some(&moved.target)
}
