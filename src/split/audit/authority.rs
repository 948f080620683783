//! The faults of one authority: works that link to a record no longer in use, related headings that lead astray, and
//! faulty 990s.

use std::collections::HashSet;

use super::{
    Ways,
    relink::{WorkLookup, check_listed_works, defects},
};
use crate::{
    dialect::{Authority, Entity, Status},
    error::Result,
    message::Message,
    split::{Finding, findings::AuditFault, redirect::Departure},
    sync::{Lookup, Obstacle},
};

/// In place of a work's ID. No 990 lists it, so a link that is followed for it goes by the successors alone.
const NO_WORK: &str = "";

/// `count_works` counts the works that link to the authority. It is called only when needed, since it is slow.
pub fn audit_authority(
    authority: &Authority,
    count_works: &dyn Fn() -> Result<u64>,
    find_work: WorkLookup<'_>,
    ways: &Ways<'_>,
) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    findings.extend(linked_but_not_in_use(authority, count_works)?);
    findings.extend(deletion_blocked(authority, count_works, ways)?);
    findings.extend(misleading_related_headings(authority, ways.lookup)?);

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
            authority, relink, target, find_work, ways,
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
    ways: &Ways<'_>,
) -> Result<Option<Finding>> {
    if authority.status() != Status::Deleted {
        return Ok(None);
    }
    let Some(why) = ways.end(authority, NO_WORK, None)?.obstacle else {
        return Ok(None);
    };
    // A cycle is always reported. Any other obstacle matters only while works link to the record.
    let is_cycle = matches!(*why, Obstacle::Cycle(_));
    if !is_cycle && count_works()? == 0 {
        return Ok(None);
    }
    Ok(Some(Finding::error(AuditFault::DeletionBlocked {
        authority: authority.id.clone(),
        why: Obstacle::clone(&why),
    })))
}

/// Finds the related headings whose link leads to a record that is out of use, or is someone else's.
fn misleading_related_headings(record: &Authority, lookup: Lookup<'_>) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    for related in record.related_headings() {
        let Some(linked) = lookup(&related.link)?.filter(|linked| !linked.links_only) else {
            continue;
        };
        let departure = Departure::of(&linked, false).filter(|departure| {
            departure
                .related_headings(record)
                .iter()
                .any(|left| left.index == related.index)
        });
        let named = record.identity_of_related(&related);
        let is_other_person = || {
            named.entity == Some(Entity::Person)
                && named.contradiction(&linked.identity()).is_some()
        };
        if departure.is_some() || linked.is_out_of_use() || is_other_person() {
            findings.push(Finding::warning(AuditFault::RelatedHeading {
                authority: record.id.clone(),
                field: related.field.to_string(),
                found: linked.heading(),
                status: linked.status(),
                now_at: departure.map(|departure| departure.now_at.into_owned()),
            }));
        }
    }
    Ok(findings)
}
