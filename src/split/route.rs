//! Writes a plan's route into the source's record: the 990s, or the status and the successors.

use std::collections::HashSet;

use super::{Decision, Finding, Move, Plan, PlanFault, Remedy, Route, WorkState};
use crate::dialect::{Authority, Status, Work};

/// `works` are all those linked to the source, and `moves` those of them that leave.
pub(super) fn write_route(
    plan: &Plan,
    works: &[Work],
    moves: &[Move],
    date: &str,
    source: &mut Authority,
) -> Vec<Finding> {
    let mut findings = withdraw_from_relinks(plan, works, source);
    if plan.route == Route::Retire {
        findings.extend(mark_as_split(plan, moves, source));
        return findings;
    }
    add_relinks(plan, moves, date, source);
    if let Route::Merge(into) = &plan.route {
        source.set_successors(&[into]);
    }
    findings
}

/// Gives an error, and changes nothing, if there are fewer than two successors.
fn mark_as_split(plan: &Plan, moves: &[Move], source: &mut Authority) -> Option<Finding> {
    let mut successors: Vec<&str> = Vec::new();
    let before = source.clone();
    let earlier = before.successors();
    // A record that is split already keeps the successors that it has.
    if before.status() == Status::Split {
        successors.extend(earlier.iter().map(AsRef::as_ref));
    }
    // Next come the plan's people who get works, in the plan's order, and then any other target of a move.
    for person in &plan.people {
        if moves.iter().any(|moved| moved.target == person.id) {
            successors.push(&person.id);
        }
    }
    successors.extend(moves.iter().map(|moved| moved.target.as_str()));
    let mut seen: HashSet<&str> = HashSet::new();
    successors.retain(|id| seen.insert(id));

    if successors.len() < 2 {
        let fault = PlanFault::TooFewSuccessors {
            source: source.id.clone(),
        };
        return Some(Finding::error(fault).with_remedy(Remedy::ChooseRoute));
    }
    source.set_successors(&successors);
    None
}

/// Takes out of earlier 990s the works that the plan now decides differently, with a warning for each.
fn withdraw_from_relinks(plan: &Plan, works: &[Work], source: &mut Authority) -> Vec<Finding> {
    let mut withdrawn: HashSet<&str> = HashSet::new();
    let mut findings: Vec<Finding> = Vec::new();
    for work in works {
        let old_targets = source.targets_of(&work.id);
        let differs = match plan.decisions.get(&work.id) {
            Some(Decision::Move(target)) => old_targets.iter().any(|old| old != target),
            Some(_) => !old_targets.is_empty(),
            None => false,
        };
        if differs {
            withdrawn.insert(&work.id);
            let fault = PlanFault::Withdrawn {
                work: work.id.clone(),
                title: work.title(),
                targets: old_targets.to_vec(),
            };
            findings.push(Finding::warning(fault).on_work(&work.id));
        }
    }
    source.remove_from_relinks(&withdrawn);
    findings
}

/// Writes one 990 for each person to whom the plan moves works.
fn add_relinks(plan: &Plan, moves: &[Move], date: &str, source: &mut Authority) {
    let before = source.clone();
    for person in &plan.people {
        let works: Vec<&str> = moves
            .iter()
            .map(|moved| moved.work.as_str())
            .filter(|work| plan.state_of(work, &before) == WorkState::Moves(&person.id))
            .collect();
        if !works.is_empty() {
            source.add_relink(&person.id, &works, date);
        }
    }
}
