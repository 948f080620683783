//! Finds the evidence for each move, by asking for suggestions on the split as it was before any work was relinked.

use std::collections::HashSet;

use crate::{
    catalogue::{Catalogue, Split, query::suggestions::MAX_CANDIDATE_WORKS},
    dialect::{Authority, Work},
    error::Result,
    exchange::report::{MovedWork, ReportedPerson},
    progress::Progress,
    split::{Decision, Plan},
    suggest::{Candidate, Suggester},
};

/// Fills in the `evidence` of each moved work. The first of `people` is the source.
pub fn add_evidence(
    catalogue: &Catalogue,
    split: &Split,
    people: &[ReportedPerson],
    moved: &mut [MovedWork],
    progress: &Progress,
) -> Result<()> {
    let Some((source, targets)) = people.split_first() else {
        return Ok(());
    };
    if moved.is_empty() {
        return Ok(());
    }
    let plan = plan_with_moves(split, moved);
    let works = works_before_moves(split, moved);
    let target_works = targets
        .iter()
        .map(|target| works_outside_plan(catalogue, &target.record, &plan))
        .collect::<Result<Vec<_>>>()?;
    let candidates: Vec<Candidate<'_>> = targets
        .iter()
        .zip(&target_works)
        .map(|(target, works)| Candidate {
            authority: &target.record,
            works,
        })
        .collect();
    // The works' headings have what the sync copied from the source before the split, which is no evidence.
    let before = catalogue.source_before_split(&split.source.id)?;
    let suggestions = Suggester::new(
        before.as_ref().unwrap_or(&split.source),
        &source.record,
        split.can_works_stay(),
        &works,
        &candidates,
        catalogue.background(progress)?,
        progress,
    )?
    .suggest(&plan);
    let name_of = |id: &str| {
        let person = people.iter().find(|person| person.record.id == id);
        person.map(|person| person.name.clone()).unwrap_or_default()
    };
    for moved in moved {
        if let Some(suggestion) = suggestions.for_work(&moved.work.id) {
            moved.evidence = suggestions.explain(suggestion, &name_of).into_reasons();
        }
    }
    Ok(())
}

/// The plan, with the moves that are already committed put back as decisions.
fn plan_with_moves(split: &Split, moved: &[MovedWork]) -> Plan {
    let mut plan = split.plan.clone();
    for moved in moved {
        plan.decisions
            .entry(moved.work.id.clone())
            .or_insert_with(|| Decision::Move(moved.target.clone()));
    }
    plan
}

/// The linked works, and the earlier versions of those that have left.
fn works_before_moves(split: &Split, moved: &[MovedWork]) -> Vec<Work> {
    let linked: HashSet<&str> = split.works.iter().map(|work| work.id.as_str()).collect();
    let mut works = split.works.to_vec();
    for MovedWork { work, .. } in moved {
        // A version that already has the target's heading is left out, or that heading would count as evidence.
        if !linked.contains(work.id.as_str()) && work.links_to(&split.source.id) {
            works.push(work.clone());
        }
    }
    works
}

/// A sample of the target's works, without those that this split gave it.
fn works_outside_plan(catalogue: &Catalogue, target: &Authority, plan: &Plan) -> Result<Vec<Work>> {
    let rows = catalogue.store.linked_rows(&target.id)?;
    let mut works = catalogue.sample_works(target, &rows, MAX_CANDIDATE_WORKS)?;
    works.retain(|work| !plan.decisions.contains_key(&work.id));
    Ok(works)
}
