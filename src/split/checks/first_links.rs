//! The checks on the headings that have the source's name without a link.

use std::collections::HashSet;

use super::{context::CheckContext, too_early::too_early};
use crate::{
    error::Result,
    split::{Finding, FirstLink, PersonFault, ReferrerFault, Remedy},
    sync::follow,
};

pub(super) fn check_first_links(context: &CheckContext<'_>) -> Result<Vec<Finding>> {
    let mut findings = nothing_to_link(context);
    for link in &context.draft.first_links {
        findings.extend(check_link(context, link)?);
    }
    findings.extend(names_left(context));
    Ok(findings)
}

/// Finds the works whose heading an import has changed since the decision.
fn nothing_to_link(context: &CheckContext<'_>) -> Vec<Finding> {
    let unlinked: HashSet<&String> = context
        .referrers
        .unlinked
        .iter()
        .map(|work| &work.id)
        .collect();
    let finding = |work: &String| {
        let fault = ReferrerFault::NothingToLink {
            work: work.clone(),
            source: context.source.id.clone(),
        };
        Finding::error(fault)
            .on_work(work)
            .with_remedy(Remedy::Unlink)
    };
    let works = context.plan.first_links.keys();
    works
        .filter(|work| !unlinked.contains(work))
        .map(finding)
        .collect()
}

fn check_link(context: &CheckContext<'_>, link: &FirstLink) -> Result<Vec<Finding>> {
    let (work, id) = (&link.before, &link.person);
    let Some(person) = (context.lookup)(id)? else {
        return Ok(Vec::new());
    };
    let mut findings = Vec::from_iter(too_early(work, &person));
    // A record that is out of use keeps no link, and neither does one from which this very work is moving.
    let way = follow(id, &work.id, person.entity(), context.lookup)?;
    let stays = way.passed.is_empty() && (way.end.is_ok() || person.links_only);
    if !stays || !person.can_be_linked_from(work.dialect) {
        let fault = ReferrerFault::LinkAstray {
            work: work.id.clone(),
            authority: id.clone(),
        };
        findings.push(
            Finding::error(fault)
                .on_work(&work.id)
                .with_remedy(Remedy::ListUnlinked),
        );
    }
    let mut headings = work.unlinked_headings(context.source).into_iter();
    if let Some(parallel) =
        headings.find_map(|heading| work.parallel_without_form(heading, &person))
    {
        let fault = PersonFault::ScriptMissing {
            work: work.id.clone(),
            name: parallel.short_name(),
            target: id.clone(),
        };
        findings.push(Finding::warning(fault).on_work(&work.id).on_authority(id));
    }
    Ok(findings)
}

/// Finds the unlinked headings in the works that go to someone else. They would go on naming the source's person.
fn names_left(context: &CheckContext<'_>) -> Vec<Finding> {
    let mut findings: Vec<Finding> = Vec::new();
    for (work, _) in context
        .draft
        .with_moves(context.works)
        .filter(|(_, moved)| moved.is_some())
    {
        let gets_link = context.plan.first_links.contains_key(&work.id);
        for heading in work.headings_named_as(context.source) {
            let (id, field) = (work.id.clone(), heading.field.to_string());
            let finding = match heading.link() {
                None if heading.is_in_other_vocabulary() => {
                    Finding::warning(ReferrerFault::NameElsewhere { work: id, field })
                }
                None if !gets_link => Finding::warning(ReferrerFault::NameLeft { work: id, field })
                    .with_remedy(Remedy::ListUnlinked),
                _ => continue,
            };
            findings.push(finding.on_work(&work.id));
        }
    }
    findings
}
