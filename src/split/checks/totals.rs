//! The checks on how many works are undecided, set aside or moving.

use super::context::CheckContext;
use crate::{
    dialect::Work,
    split::{Finding, PersonFault, PlanFault, Remedy, Route, WorkState},
};

fn works_in_state<'a>(
    context: &CheckContext<'a>,
    is_wanted: fn(WorkState<'_>) -> bool,
) -> Vec<&'a Work> {
    let works = context.works.iter();
    works
        .filter(|work| is_wanted(context.plan.state_of(&work.id, context.source)))
        .collect()
}

/// The finding points to the first undecided work.
pub(super) fn undecided(context: &CheckContext<'_>) -> Option<Finding> {
    let works = works_in_state(context, |state| state == WorkState::Undecided);
    let (first, count) = (works.first()?, works.len());
    let fault = match context.plan.route {
        Route::Relink => PlanFault::Undecided { count },
        Route::Retire => PlanFault::UndecidedWithoutOwner { count },
        // A merge is meant to take all the works that nobody decided.
        Route::Merge(_) => return None,
    };
    Some(Finding::warning(fault).on_work(&first.id))
}

/// The finding points to the first of the works that move only because their person does.
pub(super) fn undecided_in_swap(context: &CheckContext<'_>) -> Option<Finding> {
    let target = context.plan.swapped_to()?;
    let mut works = works_in_state(context, |state| matches!(state, WorkState::Moves(_)));
    works.retain(|work| !context.plan.decisions.contains_key(&work.id));
    let fault = PersonFault::UndecidedInSwap {
        count: works.len(),
        heading: context.source.heading(),
        target: target.to_owned(),
    };
    Some(Finding::warning(fault).on_work(&works.first()?.id))
}

/// The finding points to the first work that is set aside.
pub(super) fn set_aside(context: &CheckContext<'_>) -> Option<Finding> {
    let works = works_in_state(context, |state| matches!(state, WorkState::Aside(_)));
    let (first, count) = (works.first()?, works.len());
    let fault = match &context.plan.route {
        Route::Merge(into) => PlanFault::AsideButMerged {
            count,
            target: into.clone(),
        },
        Route::Relink | Route::Retire => PlanFault::Aside { count },
    };
    Some(Finding::warning(fault).on_work(&first.id))
}

/// If more than half of the works move, the other person should probably keep the record.
///
/// A work that names both people is not counted as moving, since it keeps a link to the source.
pub(super) fn most_move(context: &CheckContext<'_>) -> Option<Finding> {
    let count = context
        .draft
        .moves
        .iter()
        .filter(|moved| !moved.both)
        .count();
    let total = context.works.len();
    if context.plan.route != Route::Relink || count * 2 <= total {
        return None;
    }
    Some(Finding::warning(PlanFault::MostMove { count, total }).with_remedy(Remedy::ChooseRoute))
}
