//! The checks on the authorities that receive works.

use std::{collections::HashSet, sync::Arc};

use super::context::CheckContext;
use crate::{
    dialect::{Authority, Status},
    error::Result,
    split::{
        Finding, PlanFault, Remedy, Route, findings::FindingKind, is_placeholder, target_error,
    },
    text,
};

/// The targets that can receive works. What is wrong with any target is added to `findings`.
pub(super) fn usable_targets(
    context: &CheckContext<'_>,
    findings: &mut Vec<Finding>,
) -> Result<Vec<Arc<Authority>>> {
    let mut usable: Vec<Arc<Authority>> = Vec::new();
    for id in target_ids(context) {
        let target = (context.lookup)(id)?;
        if let Some(error) = target_error(context.source, id, target.as_deref()) {
            findings.push(Finding::error(FindingKind::Target(error)).on_authority(id));
        } else if let Some(target) = target {
            findings.extend(unfinished_target(id, &target));
            usable.push(target);
        }
    }
    Ok(usable)
}

/// The target of a merge, the targets of the moves and the first links, and the new people, each once.
fn target_ids<'a>(context: &CheckContext<'a>) -> Vec<&'a str> {
    let (plan, draft) = (context.plan, context.draft);
    let mut ids: Vec<&str> = Vec::from_iter(plan.route.merge_target());
    ids.extend(draft.moves.iter().map(|moved| moved.target.as_str()));
    let linked = plan.first_links.values().filter(|id| **id != plan.source);
    ids.extend(linked.map(String::as_str));
    for person in &plan.people {
        if person.new.is_some() && draft.records.contains_key(&person.id) {
            ids.push(&person.id);
        }
    }
    let mut seen: HashSet<&str> = HashSet::new();
    ids.retain(|id| seen.insert(id));
    ids
}

/// Finds a target that still lacks its real ID, or is not established.
fn unfinished_target(id: &str, record: &Authority) -> Option<Finding> {
    let (target, heading) = (id.to_owned(), record.heading());
    let finding = if is_placeholder(id) {
        Finding::error(PlanFault::TargetPlaceholder { target, heading })
            .with_remedy(Remedy::TypeId(id.to_owned()))
    } else if record.status() == Status::Provisional {
        Finding::warning(PlanFault::TargetProvisional { target, heading })
            .with_remedy(Remedy::Establish(id.to_owned()))
    } else {
        return None;
    };
    Some(finding.on_authority(id))
}

/// Finds people who could not be told apart by their headings after the split.
pub(super) fn same_headings(
    context: &CheckContext<'_>,
    targets: &[Arc<Authority>],
) -> Vec<Finding> {
    let mut people: Vec<&Authority> = Vec::new();
    if context.plan.route == Route::Relink {
        people.push(context.drafted_source);
    }
    people.extend(targets.iter().map(Arc::as_ref));
    let folded_headings: Vec<String> = people
        .iter()
        .map(|person| text::fold(&person.heading()))
        .collect();

    let mut findings: Vec<Finding> = Vec::new();
    for (index, person) in people.iter().enumerate() {
        let mut earlier_headings = folded_headings[..index].iter();
        if let Some(earlier) =
            earlier_headings.position(|heading| *heading == folded_headings[index])
        {
            let fault = PlanFault::SameHeading {
                one: people[earlier].id.clone(),
                other: person.id.clone(),
                heading: person.heading(),
            };
            let remedy = Remedy::EditName(person.id.clone());
            findings.push(
                Finding::warning(fault)
                    .on_authority(&person.id)
                    .with_remedy(remedy),
            );
        }
    }
    findings
}

/// Finds an identifier that has moved from the source's record to a target's.
///
/// The source's works have that identifier in their headings, and the sync removes one only where the link moves.
/// So the works that stay with the source would go on carrying an identifier that is now the target's.
pub(super) fn identifier_left(
    context: &CheckContext<'_>,
    targets: &[Arc<Authority>],
) -> Option<Finding> {
    let (source, dialect) = (context.source, context.source.dialect);
    let code = source.identifier(dialect)?;
    if context.plan.route != Route::Relink || context.drafted_source.identifier(dialect).is_some() {
        return None;
    }
    let owner = targets
        .iter()
        .find(|target| target.identifier(dialect).as_ref() == Some(&code))?;
    let fault = PlanFault::IdentifierLeft {
        code,
        source: source.id.clone(),
        target: owner.id.clone(),
    };
    Some(Finding::warning(fault).on_authority(&source.id))
}
