//! The faults of one 990: in its form, in its target, and in the works that it lists.

use super::Ways;
use crate::{
    dialect::{Authority, RelinkField, Status, Work},
    error::Result,
    split::{
        Finding,
        findings::{AuditFault, RelinkDefect},
        is_real_day, target_error,
    },
    sync::{Lookup, Obstacle},
};

/// Finds a work by its ID.
pub type WorkLookup<'a> = &'a dyn Fn(&str) -> Result<Option<Work>>;

pub(super) fn defects(relink: RelinkField<'_>) -> Vec<RelinkDefect> {
    let mut defects: Vec<RelinkDefect> = Vec::new();
    let date = relink.date().unwrap_or_default();
    if !is_real_day(date) || relink.has_repeated_date() {
        defects.push(RelinkDefect::BadDate(date.to_owned()));
    }
    if relink.works().next().is_none() {
        defects.push(RelinkDefect::NoWorks);
    }
    if relink.targets().count() != 1 {
        defects.push(RelinkDefect::NotOneTarget);
    }
    if let Some(code) = relink.undefined_code() {
        defects.push(RelinkDefect::UndefinedSubfield(code));
    }
    defects
}

/// Checks each work that the 990 lists, and then its target.
pub(super) fn check_listed_works(
    source: &Authority,
    relink: RelinkField<'_>,
    target: &str,
    find_work: WorkLookup<'_>,
    ways: &Ways<'_>,
) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    // How many of the works still link to the source, and how many are not in the catalogue.
    let (mut waiting, mut absent) = (0_u64, 0_u64);
    for id in relink.works() {
        let work = find_work(id)?;
        let end = ways.end(source, id, work.as_ref())?;
        if let Some(why @ (Obstacle::Cycle(_) | Obstacle::Disagreement(_))) =
            end.obstacle.as_deref()
        {
            let fault = AuditFault::RelinkBlocked {
                authority: source.id.clone(),
                work: id.to_owned(),
                why: why.clone(),
            };
            findings.push(Finding::error(fault).on_work(id));
            continue;
        }
        match work {
            None => absent += 1,
            Some(work) if work.links_to(&source.id) => waiting += 1,
            // A 990 stays in the record after it has run, so this is no fault.
            Some(work) if work.links_to(target) || (end.obstacle.is_none() && end.meets_link) => {}
            Some(_) => {
                let fault = AuditFault::RelinkStale {
                    authority: source.id.clone(),
                    work: id.to_owned(),
                    target: target.to_owned(),
                };
                findings.push(Finding::warning(fault).on_work(id));
            }
        }
    }
    findings.extend(check_target(source, target, waiting, ways.lookup)?);
    if absent > 0 {
        findings.push(Finding::warning(AuditFault::RelinkWorksAbsent {
            authority: source.id.clone(),
            target: target.to_owned(),
            count: absent,
        }));
    }
    Ok(findings)
}

/// Finds a target that cannot be used, or a 990 that has not run yet.
///
/// `waiting` is the number of listed works that still link to the source.
fn check_target(
    source: &Authority,
    target: &str,
    waiting: u64,
    lookup: Lookup<'_>,
) -> Result<Option<Finding>> {
    let authority = source.id.clone();
    if let Some(why) = target_error(source, target, lookup(target)?.as_deref()) {
        let fault = AuditFault::RelinkTargetUnusable { authority, why };
        return Ok(Some(Finding::error_if(waiting > 0, fault)));
    }
    if waiting == 0 {
        return Ok(None);
    }
    let target = target.to_owned();
    let never_runs = !source.is_established() || source.status() == Status::Split;
    let finding = if never_runs {
        Finding::error(AuditFault::RelinkNeverRuns { authority, target })
    } else {
        Finding::warning(AuditFault::RelinkPending {
            authority,
            target,
            count: waiting,
        })
    };
    Ok(Some(finding))
}
