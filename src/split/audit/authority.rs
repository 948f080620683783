//! The faults of one authority: works that link to a record no longer in use, and faulty 990s.

use std::collections::HashSet;

use super::relink::{WorkLookup, check_listed_works, defects};
use crate::{
    dialect::{Authority, Status},
    error::Result,
    message::Message,
    split::{Finding, findings::AuditFault},
    sync::{Lookup, Obstacle, Resolution, resolve},
};

/// In place of a work's ID. No 990 lists it, so a link that is followed for it goes by the successors alone.
const NO_WORK: &str = "";

/// `count_works` counts the works that link to the authority. It is called only when needed, since it is slow.
pub fn audit_authority(
    authority: &Authority,
    count_works: &dyn Fn() -> Result<u64>,
    find_work: WorkLookup<'_>,
    lookup: Lookup<'_>,
) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    findings.extend(linked_but_not_in_use(authority, count_works)?);
    findings.extend(deletion_blocked(authority, count_works, lookup)?);

    let mut seen_targets: HashSet<&str> = HashSet::new();
    for relink in authority.relinks() {
        for defect in defects(relink) {
            findings.push(Finding::error(AuditFault::RelinkMalformed {
                authority: authority.id.clone(),
                defect,
            }));
        }
        let Some(target) = relink.target() else {
            continue;
        };
        if !seen_targets.insert(target) {
            findings.push(Finding::warning(AuditFault::RelinkRepeated {
                authority: authority.id.clone(),
                target: target.to_owned(),
            }));
        }
        findings.extend(check_listed_works(
            authority, relink, target, find_work, lookup,
        )?);
    }

    // Two 990s can have the same fault, and saying it twice would not help.
    let mut seen_messages: HashSet<Message> = HashSet::new();
    findings.retain(|finding| seen_messages.insert(finding.message()));
    let on_authority = |finding: Finding| finding.on_authority(&authority.id);
    Ok(findings.into_iter().map(on_authority).collect())
}

/// Finds a record that is deleted, split or known only from links, while works link to it.
fn linked_but_not_in_use(
    record: &Authority,
    count_works: &dyn Fn() -> Result<u64>,
) -> Result<Option<Finding>> {
    let status = record.status();
    if matches!(status, Status::Established | Status::Provisional) {
        return Ok(None);
    }
    let count = count_works()?;
    if count == 0 {
        return Ok(None);
    }
    let (authority, heading) = (record.id.clone(), record.heading());
    Ok(Some(Finding::warning(match status {
        Status::Deleted => AuditFault::LinksToDeleted {
            authority,
            heading,
            count,
        },
        Status::Split => AuditFault::LinksToSplit {
            authority,
            heading,
            count,
        },
        // The only status that is left is `LinksOnly`.
        _ => AuditFault::LinksToMissing {
            authority,
            heading,
            count,
        },
    })))
}

/// Finds a deleted record whose successors lead to no authority that could take its works.
fn deletion_blocked(
    authority: &Authority,
    count_works: &dyn Fn() -> Result<u64>,
    lookup: Lookup<'_>,
) -> Result<Option<Finding>> {
    if authority.status() != Status::Deleted {
        return Ok(None);
    }
    let Resolution::Blocked(why) = resolve(&authority.id, NO_WORK, authority.entity(), lookup)?
    else {
        return Ok(None);
    };
    // A cycle is always reported. Any other obstacle matters only while works link to the record.
    let is_cycle = matches!(why, Obstacle::Cycle(_));
    if !is_cycle && count_works()? == 0 {
        return Ok(None);
    }
    Ok(Some(Finding::error(AuditFault::DeletionBlocked {
        authority: authority.id.clone(),
        why,
    })))
}
