//! Whether a link means the person that it leads to. The sync never turns one person into another.

use std::sync::Arc;

use super::{Doubt, DoubtReason, Lookup};
use crate::{
    dialect::{Authority, Contradiction, Heading, Identity, LifeDates, Mismatch, Work},
    error::Result,
};

/// Whether the heading, in the work with the ID `work`, may mean someone else than the authority that it links to.
pub fn doubt_of_link(work: &str, heading: Heading<'_>, authority: &Authority) -> Option<Doubt> {
    if is_settled(work, authority) {
        return None;
    }
    doubt_of_id(work, heading, authority).or_else(|| doubt_of_name(heading, authority))
}

/// The first doubt about any of the work's links to the authority.
pub fn doubt_of_work(work: &Work, authority: &Authority) -> Option<Doubt> {
    let mut headings = work.headings_of(&authority.id);
    headings.find_map(|heading| doubt_of_link(&work.id, heading, authority))
}

/// The doubt that is left once the work has been decided.
///
/// A decision says which of two namesakes is meant. Many are made at a stroke, so it does not vouch for a work of
/// another system or with another name. Only accepting the link does.
pub fn doubt_despite_decision(work: &Work, authority: &Authority) -> Option<Doubt> {
    if is_settled(&work.id, authority) {
        return None;
    }
    work.headings_of(&authority.id).find_map(|heading| {
        other_system(heading, authority).or_else(|| doubt_of_name(heading, authority))
    })
}

/// As [`doubt_of_link`], for a link that moves. `passed` are the IDs on its way to `end`, and start with the link
/// unless the cataloguer has sent it elsewhere by hand.
///
/// Names are not compared here: a 990 or a successor may well lead to another name, such as a pseudonym.
pub(super) fn doubt_of_move(
    work: &str,
    heading: Heading<'_>,
    passed: &[String],
    end: &Arc<Authority>,
    lookup: Lookup<'_>,
) -> Result<Option<Doubt>> {
    let mut way: Vec<Arc<Authority>> = Vec::new();
    for id in passed {
        way.extend(lookup(id)?);
    }
    way.push(end.clone());

    let mut previous: Option<&Authority> = None;
    for authority in &way {
        let doubt = if is_settled(work, authority) {
            None
        } else if heading.links_to(&authority.id) {
            doubt_of_id(work, heading, authority)
        } else {
            other_system(heading, authority).or_else(|| {
                other_person(work, authority, || {
                    evidence_on_arrival(work, heading, previous)
                })
            })
        };
        if doubt.is_some() {
            return Ok(doubt);
        }
        previous = Some(authority);
    }
    Ok(None)
}

/// Whether the heading has the dates of another life than its authority's, and nothing that was done here says why.
///
/// The sync rewrites such a heading all the same, since bringing corrected dates into the works is its job.
pub(super) fn other_dates(
    work: &str,
    heading: Heading<'_>,
    authority: &Authority,
) -> Option<Mismatch> {
    let named = heading.identity();
    if named.life == LifeDates::default() || is_settled(work, authority) {
        return None;
    }
    let mut earlier_forms = authority
        .id_history
        .iter()
        .flat_map(|history| &history.earlier_forms);
    if earlier_forms.any(|form| named.contradiction(form).is_none()) {
        return None;
    }
    let mismatch = named.mismatch(&authority.identity())?;
    (mismatch.why == Contradiction::Dates { is_slight: false }).then_some(mismatch)
}

/// Whether a cataloguer has said whose the work is: by a 990 in this authority, or by confirming its link.
fn is_settled(work: &str, authority: &Authority) -> bool {
    authority.has_confirmed(work) || !authority.running_targets_of(work).is_empty()
}

/// Whether the ID in the heading may have been someone else's when it was written there.
fn doubt_of_id(work: &str, heading: Heading<'_>, authority: &Authority) -> Option<Doubt> {
    other_system(heading, authority)
        .or_else(|| other_person(work, authority, || heading.identity()))
}

fn other_system(heading: Heading<'_>, authority: &Authority) -> Option<Doubt> {
    (!authority.can_be_linked_from(heading.dialect))
        .then(|| doubt(authority, DoubtReason::OtherSystem))
}

fn doubt_of_name(heading: Heading<'_>, authority: &Authority) -> Option<Doubt> {
    if authority.links_only || authority.has_exact_name_of(heading) {
        return None;
    }
    let (named, present) = (heading.identity(), authority.identity());
    let history = authority.id_history.iter();
    let mut earlier_forms = history.flat_map(|history| &history.earlier_forms);
    let is_known_name = named.shares_name_with(&present)
        || earlier_forms
            .any(|form| named.shares_name_with(form) && form.shares_word_with(&present));
    (!is_known_name).then(|| doubt(authority, DoubtReason::NoNameInCommon(named.heading)))
}

/// What is known of whom a moved link means.
fn evidence_on_arrival(work: &str, heading: Heading<'_>, sender: Option<&Authority>) -> Identity {
    match sender {
        // A deleted record hands its works to the same person's other record.
        Some(deleted) if deleted.running_targets_of(work).is_empty() => {
            deleted.identity().without_agency()
        }
        // The heading's dates are still those of the person that the work is leaving.
        _ => heading.identity().without_details(),
    }
}

/// `evidence` is asked for only if the ID has been someone else's, which is rare.
fn other_person(
    work: &str,
    authority: &Authority,
    evidence: impl FnOnce() -> Identity,
) -> Option<Doubt> {
    let history = authority.id_history.as_ref()?;
    let other = history.other_person_fitting(work, &evidence(), &authority.identity())?;
    let reason = DoubtReason::OtherPerson {
        heading: other.identity.heading.clone(),
        now_at: other.now_at.clone(),
    };
    Some(doubt(authority, reason))
}

fn doubt(authority: &Authority, reason: DoubtReason) -> Doubt {
    Doubt {
        authority: authority.id.clone(),
        heading: authority.heading(),
        reason,
    }
}
