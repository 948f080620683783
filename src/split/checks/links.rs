//! The checks on whom each work's link to the source means, and whether the route keeps it with that person.

use super::context::CheckContext;
use crate::{
    dialect::{Status, Work},
    split::{Finding, PersonFault, PlanFault, WorkState, has_parted},
    sync::{Doubt, DoubtReason, doubt_of_link},
};

pub(super) fn check_links(context: &CheckContext<'_>) -> Vec<Finding> {
    let mut findings: Vec<Finding> = Vec::new();
    for work in context.works {
        let state = context.plan.state_of(&work.id, context.source);
        let mut headings = work.headings_of(&context.source.id);
        let doubt = headings.find_map(|heading| doubt_of_link(&work.id, heading, context.source));
        let of_work = [
            match doubt {
                Some(doubt) => in_doubt(context, work, doubt),
                None => aside_in_swap(context, work, state),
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
    findings
}

/// It is an error in a swap, which would put the work in a 990 although nobody has said whose it is.
fn in_doubt(context: &CheckContext<'_>, work: &Work, doubt: Doubt) -> Option<Finding> {
    let state = context.plan.state_of(&work.id, context.source);
    let is_decided = context.plan.decisions.contains_key(&work.id) && state.note().is_none();
    // Which of two namesakes is meant is just what a decision says.
    if is_decided && matches!(doubt.reason, DoubtReason::OtherPerson { .. }) {
        return None;
    }
    let fault = PersonFault::LinkInDoubt {
        work: work.id.clone(),
        title: work.title(),
        doubt: Box::new(doubt),
    };
    Some(Finding::error_if(
        !is_decided && matches!(state, WorkState::Moves(_)),
        fault,
    ))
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
        WorkState::Both(target) => {
            context.plan.decisions.contains_key(&work.id)
                || !has_parted(work, &context.source.id, target)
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
