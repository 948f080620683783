//! The faults that a check of the whole catalogue looks for, one record at a time.

use std::collections::HashSet;

use super::{Finding, is_real_day, unusable_target};
use crate::{
    dialect::{Authority, RelinkField, Status, Work},
    error::Result,
    message::{Message, msg},
    sync::{Lookup, Obstacle, Resolution, resolve},
};

type FindWork<'a> = &'a dyn Fn(&str) -> Result<Option<Work>>;

/// `linked` counts the authority's works.
pub fn authority(
    authority: &Authority,
    linked: &dyn Fn() -> Result<u64>,
    work: FindWork<'_>,
    lookup: Lookup<'_>,
) -> Result<Vec<Finding>> {
    let id = authority.id.as_str();
    let mut findings: Vec<Finding> = Vec::new();
    let dead_end = match authority.status() {
        Status::LinksOnly => Some(msg!("audit-links-to-missing")),
        Status::Deleted => Some(msg!("audit-links-to-deleted")),
        Status::Split => Some(msg!("audit-links-to-split")),
        Status::Established | Status::Provisional => None,
    };
    if let Some(message) = dead_end
        && let count @ 1.. = linked()?
    {
        findings.push(Finding::warning(
            message
                .with("authority", id)
                .with("heading", authority.heading())
                .with("count", count),
        ));
    }
    if authority.status() == Status::Deleted
        && let Resolution::Blocked(obstacle) = resolve(id, "", authority.entity(), lookup)?
        && (matches!(obstacle, Obstacle::Cycle(_)) || linked()? > 0)
    {
        findings.push(Finding::error(msg!(
            "audit-deletion-blocked",
            authority = id,
            why = obstacle.reason()
        )));
    }
    let mut targets: HashSet<&str> = HashSet::new();
    for relink in authority.relinks() {
        findings.extend(malformed(relink).map(|fault| {
            Finding::error(msg!("audit-990-malformed", authority = id, fault = fault))
        }));
        let Some(target) = relink.target() else {
            continue;
        };
        if !targets.insert(target) {
            findings.push(Finding::warning(msg!(
                "audit-990-repeated",
                authority = id,
                target = target
            )));
        }
        listed_works(authority, relink, target, work, lookup, &mut findings)?;
    }
    let mut seen: HashSet<Message> = HashSet::new();
    Ok(findings
        .into_iter()
        .filter(|finding| seen.insert(finding.message.clone()))
        .map(|finding| finding.on_authority(id))
        .collect())
}

fn malformed(relink: RelinkField<'_>) -> impl Iterator<Item = Message> {
    let field = relink.field;
    [
        (!relink.date().is_some_and(is_real_day) || field.values('a').count() > 1)
            .then(|| msg!("audit-990-date", date = relink.date().unwrap_or_default())),
        relink
            .works()
            .next()
            .is_none()
            .then(|| msg!("audit-990-no-works")),
        (relink.targets().count() != 1).then(|| msg!("audit-990-target")),
        field
            .subfields()
            .find(|subfield| !matches!(subfield.code, 'a' | 'b' | 'n'))
            .map(|subfield| msg!("audit-990-subfield", code = subfield.code)),
    ]
    .into_iter()
    .flatten()
}

/// A 990 stays after it has run, so a work that has arrived is no fault.
fn listed_works(
    source: &Authority,
    relink: RelinkField<'_>,
    target: &str,
    work: FindWork<'_>,
    lookup: Lookup<'_>,
    findings: &mut Vec<Finding>,
) -> Result<()> {
    let id = source.id.as_str();
    let (mut waiting, mut absent) = (0_u64, 0_u64);
    for listed in relink.works() {
        let way = resolve(id, listed, source.entity(), lookup)?;
        if let Resolution::Blocked(obstacle @ (Obstacle::Cycle(_) | Obstacle::Disagreement(_))) =
            &way
        {
            findings.push(
                Finding::error(msg!(
                    "audit-990-blocked",
                    authority = id,
                    work = listed,
                    why = obstacle.reason()
                ))
                .on_work(listed),
            );
            continue;
        }
        let arrived = |work: &Work| {
            work.links_to(target)
                || matches!(&way, Resolution::Found { authority, passed } if work.links_to(&authority.id) || passed.iter().any(|id| work.links_to(id)))
        };
        match work(listed)? {
            None => absent += 1,
            Some(work) if work.links_to(id) => waiting += 1,
            Some(work) if arrived(&work) => {}
            Some(_) => findings.push(
                Finding::warning(msg!(
                    "audit-990-stale",
                    authority = id,
                    work = listed,
                    target = target
                ))
                .on_work(listed),
            ),
        }
    }
    if let Some(why) = unusable_target(source, target, lookup(target)?.as_deref()) {
        let message = msg!("audit-990-unusable", authority = id, why = why);
        findings.push(if waiting > 0 {
            Finding::error(message)
        } else {
            Finding::warning(message)
        });
    } else if waiting > 0 && (!source.is_established() || source.status() == Status::Split) {
        findings.push(Finding::error(msg!(
            "audit-990-never-runs",
            authority = id,
            target = target
        )));
    } else if waiting > 0 {
        findings.push(Finding::warning(msg!(
            "audit-990-pending",
            authority = id,
            target = target,
            count = waiting
        )));
    }
    findings.extend((absent > 0).then(|| {
        Finding::warning(msg!(
            "audit-990-absent",
            authority = id,
            target = target,
            count = absent
        ))
    }));
    Ok(())
}

pub fn work(work: &Work, lookup: Lookup<'_>) -> Result<Vec<Finding>> {
    let mut faults = work.local_faults();
    for heading in work.headings() {
        let linked = heading.link().map(lookup).transpose()?.flatten();
        if let Some(other) = linked.filter(|authority| {
            authority.entity() != heading.entity
                && authority.headings().next().is_some()
                && !authority.links_only
        }) {
            faults.push(msg!(
                "sync-left",
                work = &work.id,
                tag = heading.field.tag.as_str(),
                link = &other.id,
                why = Obstacle::WrongEntity(other.id.clone()).reason()
            ));
        }
    }
    Ok(faults
        .into_iter()
        .map(|fault| Finding::warning(fault).on_work(&work.id))
        .collect())
}
