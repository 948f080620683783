//! The checks on all that points to the source from elsewhere, and to the IDs of the new people.

use super::context::CheckContext;
use crate::{
    dialect::{Authority, Identity, Status},
    error::Result,
    split::{
        Edit, Finding, IncomingWork, Referrers, Remedy, Route, Sender, findings::ReferrerFault,
        unlisted::mentions_of,
    },
    sync::{Obstacle, follow},
};

pub(super) fn check_referrers(context: &CheckContext<'_>) -> Result<Vec<Finding>> {
    let mut findings = merge_cycles(context)?;
    for incoming in &context.referrers.incoming {
        findings.extend(check_incoming(context, incoming)?);
    }
    for referrer in &context.referrers.authorities {
        if let Some(drafted) = (context.lookup)(&referrer.id)? {
            findings.extend(related_headings(context, &drafted));
            findings.extend(successor(context, &drafted));
        }
    }
    findings.extend(open_plans(context));
    findings.extend(context.referrers.name_findings(context.plan));
    for work in context.works.iter().chain(&context.referrers.mentioning) {
        findings.extend(mentions_of(&context.source.id, work));
    }
    Ok(findings)
}

/// Follows the work before and after the commit. It has to end with the same person, under whatever ID.
fn check_incoming(context: &CheckContext<'_>, incoming: &IncomingWork) -> Result<Option<Finding>> {
    let (plan, source) = (context.plan, context.source);
    let (work, first_id) = (&incoming.work, incoming.first_id());
    let Ok(end_before) = follow(first_id, work, source.entity(), context.catalogue)?.end else {
        return Ok(None);
    };
    let right_end = match &plan.route {
        _ if end_before.id != source.id => Some(end_before.id.as_str()),
        Route::Relink => plan.swapped_to().or(Some(&source.id)),
        Route::Merge(target) => Some(target.as_str()),
        Route::Retire => None,
    };
    let is_redirected = first_id == source.id && plan.edits.contains(&Edit::Redirect);
    let first_id = plan
        .swapped_to()
        .filter(|_| is_redirected)
        .unwrap_or(first_id);
    match follow(first_id, work, source.entity(), context.lookup)?.end {
        Ok(end) if Some(end.id.as_str()) == right_end => {
            let stays_unseen = end.id == source.id && incoming.sender == Sender::Deletion;
            return Ok(stays_unseen.then(|| incoming.unlisted(&source.id)));
        }
        // That has a finding of its own.
        Err(Obstacle::Cycle(_)) if plan.route.merge_target().is_some() => return Ok(None),
        _ => {}
    }

    let fault = ReferrerFault::IncomingWork {
        source: source.id.clone(),
        incoming: incoming.clone(),
    };
    // Nothing can be done here about a work that is absent. If it comes, the sync leaves it and says so.
    let is_error = incoming.sender != Sender::RelinkOfAbsentWork || plan.swapped_to().is_some();
    let mut finding = Finding::error_if(is_error, fault)
        .on_work(work)
        .on_authority(&incoming.from);
    if plan.swapped_to().is_some() && !plan.edits.contains(&Edit::Redirect) {
        finding = finding.with_remedy(Remedy::Redirect);
    }
    Ok(Some(finding))
}

fn merge_cycles(context: &CheckContext<'_>) -> Result<Vec<Finding>> {
    let target = context
        .plan
        .route
        .merge_target()
        .and_then(|id| context.draft.records.get(id));
    let Some((target, departure)) = target.zip(context.draft.departure(context.plan)) else {
        return Ok(Vec::new());
    };
    let finding = |work: &str| {
        let fault = ReferrerFault::MergeCycle {
            authority: target.id.clone(),
            work: work.to_owned(),
            source: context.source.id.clone(),
        };
        Finding::error(fault)
            .on_work(work)
            .on_authority(&target.id)
            .with_remedy(Remedy::Redirect)
    };
    let works = departure.circling_works(target, context.lookup)?;
    Ok(works.into_iter().map(finding).collect())
}

fn related_headings(context: &CheckContext<'_>, referrer: &Authority) -> Vec<Finding> {
    let departure = context.draft.departure(context.plan);
    let fields = match &departure {
        Some(departure) => departure.related_headings(referrer),
        None if context.drafted_source.status() == Status::Split => referrer
            .related_headings()
            .filter(|related| related.link == context.source.id)
            .collect(),
        None => Vec::new(),
    };
    // A record cannot be related to itself.
    let now_at = departure
        .map(|departure| departure.now_at)
        .filter(|id| *id != referrer.id);
    let mut findings: Vec<Finding> = Vec::new();
    for related in fields {
        let fault = ReferrerFault::RelatedHeading {
            authority: referrer.id.clone(),
            heading: referrer.heading(),
            field: related.field.to_string(),
            now_at: now_at.as_deref().map(str::to_owned),
        };
        findings.push(Finding {
            remedy: now_at.as_ref().map(|_| Remedy::Redirect),
            ..Finding::warning(fault).on_authority(&referrer.id)
        });
    }
    findings
}

fn successor(context: &CheckContext<'_>, referrer: &Authority) -> Option<Finding> {
    let now_at = context.plan.swapped_to()?;
    if !referrer
        .successors()
        .contains(&context.source.id.as_str().into())
    {
        return None;
    }
    let fault = ReferrerFault::Successor {
        authority: referrer.id.clone(),
        source: context.source.id.clone(),
        now_at: now_at.to_owned(),
    };
    Some(
        Finding::warning(fault)
            .on_authority(&referrer.id)
            .with_remedy(Remedy::Redirect),
    )
}

/// It is only a warning if the record goes out of use, since the other plan's own checks will then refuse it.
fn open_plans(context: &CheckContext<'_>) -> Vec<Finding> {
    let is_swap = context.plan.swapped_to().is_some();
    if !is_swap && context.plan.route == Route::Relink {
        return Vec::new();
    }
    let source = &context.source.id;
    let plans = context
        .referrers
        .plans
        .iter()
        .filter(|plan| plan.uses(source));
    plans
        .map(|plan| {
            let fault = ReferrerFault::OpenPlan {
                authority: plan.source.clone(),
                source: source.clone(),
            };
            Finding::error_if(is_swap, fault).on_authority(&plan.source)
        })
        .collect()
}

/// Whatever points to a new person's ID already was written with someone in mind. `referrers` are that ID's.
pub fn check_new_id(source: &str, person: &Authority, referrers: &Referrers) -> Vec<Finding> {
    let id = &person.id;
    let mut findings: Vec<Finding> = Vec::new();
    for referrer in &referrers.authorities {
        findings.push(Finding::warning(ReferrerFault::IdInUse {
            authority: referrer.id.clone(),
            id: id.clone(),
        }));
    }
    for plan in referrers.plans.iter().filter(|plan| plan.source != source) {
        let typed = plan.person(id).and_then(|planned| planned.new.clone());
        let meant = if plan.swapped_to() == Some(id) {
            plan.meant.get(&plan.source).cloned()
        } else {
            typed.map(Identity::named)
        };
        if let Some(mismatch) =
            meant.and_then(|meant| person.identity().without_agency().mismatch(&meant))
        {
            findings.push(Finding::error(ReferrerFault::IdInOtherPlan {
                authority: plan.source.clone(),
                id: id.clone(),
                mismatch,
            }));
        }
    }
    let on_person = |finding: Finding| {
        finding
            .on_authority(id)
            .with_remedy(Remedy::TypeId(id.clone()))
    };
    findings.into_iter().map(on_person).collect()
}
