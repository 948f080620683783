//! The checks on whom each work's link to the source means, and whether the route keeps it with that person.

use super::context::CheckContext;
use crate::{
    dialect::{Status, Work},
    error::Result,
    split::{Finding, Move, PersonFault, PlanFault, WorkState, has_parted},
    sync::{doubt_despite_decision, doubt_of_work},
};

pub(super) fn check_links(context: &CheckContext<'_>) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    for (work, moved) in context.draft.with_moves(context.works) {
        let state = context.plan.state_of(&work.id, context.source);
        let of_work = [
            in_doubt(context, work, state).or_else(|| aside_in_swap(context, work, state)),
            match moved {
                Some(moved) => target_in_doubt(context, work, moved)?,
                None => None,
            },
            both_in_merge(context, work, state),
            stays_linked_twice(context, work, state),
            deleted(work, state),
        ];
        findings.extend(
            of_work
                .into_iter()
                .flatten()
                .map(|finding| finding.on_work(&work.id)),
        );
    }
    Ok(findings)
}

/// It is an error in a swap, which would put the work in a 990 although nobody has said whose it is.
fn in_doubt(context: &CheckContext<'_>, work: &Work, state: WorkState<'_>) -> Option<Finding> {
    let is_decided = context.plan.decisions.contains_key(&work.id) && state.note().is_none();
    let doubt = if is_decided {
        doubt_despite_decision(work, context.source)
    } else {
        doubt_of_work(work, context.source)
    };
    let fault = PersonFault::LinkInDoubt {
        doubt: Box::new(doubt?),
        work: work.id.clone(),
        title: work.title(),
    };
    Some(Finding::error_if(
        !is_decided && matches!(state, WorkState::Moves(_)),
        fault,
    ))
}

/// Finds a work that has a doubtful link to the target already. After the move, nothing could tell that link from the
/// one that was decided.
fn target_in_doubt(
    context: &CheckContext<'_>,
    work: &Work,
    moved: &Move,
) -> Result<Option<Finding>> {
    if !work.links_to(&moved.target) || !context.plan.chooses_target(&work.id, context.source) {
        return Ok(None);
    }
    let doubt = (context.catalogue)(&moved.target)?.and_then(|target| doubt_of_work(work, &target));
    Ok(doubt.map(|doubt| {
        Finding::error(PersonFault::TargetLinkInDoubt {
            work: work.id.clone(),
            title: work.title(),
            doubt: Box::new(doubt),
        })
    }))
}

/// A work that is set aside stays with the record, which a swap gives to someone else.
fn aside_in_swap(context: &CheckContext<'_>, work: &Work, state: WorkState<'_>) -> Option<Finding> {
    context.plan.swapped_to().and(state.note())?;
    Some(Finding::error(PersonFault::AsideInSwap {
        work: work.id.clone(),
        title: work.title(),
    }))
}

/// A merge moves every link to the source, before anyone can relink one of them by hand.
fn both_in_merge(context: &CheckContext<'_>, work: &Work, state: WorkState<'_>) -> Option<Finding> {
    let is_merge = context.drafted_source.status() == Status::Deleted;
    let is_still_to_part = match state {
        WorkState::Both(_) if context.plan.decisions.contains_key(&work.id) => true,
        WorkState::Both(_) | WorkState::Aside(_) => {
            let target = context.plan.committed_both.get(&work.id);
            target.is_some_and(|target| !has_parted(work, &context.source.id, target))
        }
        _ => false,
    };
    (is_merge && is_still_to_part).then(|| {
        Finding::error(PersonFault::BothInMerge {
            work: work.id.clone(),
            title: work.title(),
        })
    })
}

fn stays_linked_twice(
    context: &CheckContext<'_>,
    work: &Work,
    state: WorkState<'_>,
) -> Option<Finding> {
    (state == WorkState::Stays && work.links_twice_to(&context.source.id)).then(|| {
        Finding::warning(PlanFault::LinkedTwice {
            work: work.id.clone(),
            title: work.title(),
            stays: true,
        })
    })
}

fn deleted(work: &Work, state: WorkState<'_>) -> Option<Finding> {
    let is_decided = matches!(
        state,
        WorkState::Stays | WorkState::Moves(_) | WorkState::Both(_)
    );
    (is_decided && work.is_deleted()).then(|| {
        Finding::warning(PersonFault::WorkDeleted {
            work: work.id.clone(),
            title: work.title(),
        })
    })
}
