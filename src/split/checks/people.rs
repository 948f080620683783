//! The checks that each of the plan's records is that of the person whom the plan means.

use super::context::CheckContext;
use crate::{
    dialect::Authority,
    error::Result,
    split::{Finding, PersonFault, Remedy},
};

pub(super) fn check_people(context: &CheckContext<'_>) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    for id in context.plan.existing_ids() {
        let is_needed = id == context.source.id || context.plan.uses(id);
        let Some(record) = (context.catalogue)(id)?.filter(|_| is_needed) else {
            continue;
        };
        let of_person = [
            has_changed(context, &record),
            is_edited_into_another(context, &record),
            is_another_person_or_system(context, &record),
        ];
        findings.extend(
            of_person
                .into_iter()
                .flatten()
                .map(|finding| finding.on_authority(id)),
        );
    }
    findings.extend(guessed_spellings(context)?);
    Ok(findings)
}

fn guessed_spellings(context: &CheckContext<'_>) -> Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    for (id, drafted) in &context.draft.records {
        let before = (context.catalogue)(id)?;
        let known: Vec<&Authority> = before
            .as_deref()
            .into_iter()
            .chain([context.source])
            .collect();
        if drafted.has_guessed_spelling(&known) {
            let fault = PersonFault::SpellingGuessed {
                authority: id.clone(),
                headings: drafted.headings_in_all_scripts(),
            };
            let remedy = Remedy::EditName(id.clone());
            findings.push(Finding::warning(fault).on_authority(id).with_remedy(remedy));
        }
    }
    Ok(findings)
}

fn has_changed(context: &CheckContext<'_>, record: &Authority) -> Option<Finding> {
    let fault = PersonFault::PersonChanged {
        authority: record.id.clone(),
        mismatch: context
            .plan
            .meant
            .get(&record.id)?
            .mismatch(&record.identity())?,
    };
    Some(Finding::error(fault).with_remedy(Remedy::ConfirmPerson(record.id.clone())))
}

/// It is only a warning, since a mixed record may well have the namesake's dates.
fn is_edited_into_another(context: &CheckContext<'_>, record: &Authority) -> Option<Finding> {
    if record.id == context.source.id && context.plan.swapped_to().is_some() {
        return None;
    }
    let edited = context.draft.records.get(&record.id)?;
    Some(Finding::warning(PersonFault::EditChangesPerson {
        authority: record.id.clone(),
        mismatch: record.identity().mismatch(&edited.identity())?,
    }))
}

/// The target of a merge has to be the source's person, and any other target has to be of the source's system.
fn is_another_person_or_system(context: &CheckContext<'_>, record: &Authority) -> Option<Finding> {
    let target = record.id.clone();
    let fault = if context.plan.route.merge_target() == Some(&target) {
        let edited = context.draft.records.get(&target)?;
        let of_source = context.drafted_source.identity().without_agency();
        PersonFault::MergeWithOtherPerson {
            source: context.source.id.clone(),
            target,
            mismatch: of_source.mismatch(&edited.identity())?,
        }
    } else if !record.dialect.has_format_of(context.source.dialect) {
        PersonFault::TargetOfOtherSystem {
            target,
            heading: record.heading(),
        }
    } else {
        return None;
    };
    Some(Finding::warning(fault))
}
