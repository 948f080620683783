//! Puts the parts of the report together.

use std::collections::HashSet;

use super::{
    evidence::add_evidence,
    moved::{UnlistedChanges, chronological_key, moved_works},
    people::reported_people,
};
use crate::{
    catalogue::{Catalogue, Preview, Split, today},
    error::Result,
    exchange::report::{self, MovedWork, RefreshedWork, RemainingWork, SplitReport, WorklistRow},
    message::Language,
    progress::Progress,
    split::{Finding, PersonFault, PlanFault},
};

impl Catalogue {
    /// One self-contained page for the editor of the authority file.
    pub fn html_report(
        &self,
        source: &str,
        language: Language,
        progress: &Progress,
    ) -> Result<String> {
        let contents = self.store.read(|| gather(self, source, progress))?;
        Ok(report::render(&contents, language))
    }
}

fn gather(catalogue: &Catalogue, source: &str, progress: &Progress) -> Result<SplitReport> {
    let preview = catalogue.preview(source, &today(), progress)?;
    let split = &preview.split;
    // `moved_works` takes out the changes that it shows with a move. Those that remain are listed as refreshed works.
    let mut unlisted: UnlistedChanges<'_> = preview
        .works
        .iter()
        .map(|change| (change.before.id.as_str(), change))
        .collect();
    let mut moved = moved_works(catalogue, &preview, &mut unlisted)?;
    let people = reported_people(catalogue, &preview, &moved)?;
    add_evidence(catalogue, split, &people, &mut moved, progress)?;
    Ok(SplitReport {
        demo: catalogue.demo,
        date: jiff::ZonedDateTime::now().strftime("%Y-%m-%d").to_string(),
        unfinished: split.unfinished,
        errors: preview.counts().errors,
        source: split.source.clone(),
        people,
        remaining: remaining_works(split, &moved),
        moved,
        refreshed: refreshed_works(&preview, &unlisted),
        findings: findings(catalogue, &preview)?,
        merge_target: split.merge_target().map(String::from),
        todo: catalogue.todo(source)?,
        relink_lines: preview.relinks.clone(),
        worklist: worklist(catalogue, source)?,
    })
}

fn remaining_works(split: &Split, moved: &[MovedWork]) -> Vec<RemainingWork> {
    let moved_ids: HashSet<&str> = moved.iter().map(|moved| moved.work.id.as_str()).collect();
    let mut remaining: Vec<RemainingWork> = split
        .works
        .iter()
        .filter(|work| !moved_ids.contains(work.id.as_str()))
        .map(|work| RemainingWork {
            work: work.clone(),
            decision: split.plan.decisions.get(&work.id).cloned(),
        })
        .collect();
    remaining.sort_by_cached_key(|remaining| chronological_key(&remaining.work));
    remaining
}

/// In the preview's order.
fn refreshed_works(preview: &Preview, unlisted: &UnlistedChanges<'_>) -> Vec<RefreshedWork> {
    preview
        .works
        .iter()
        .filter(|change| unlisted.contains_key(change.before.id.as_str()))
        .map(|change| RefreshedWork {
            work: change.before.clone(),
            changes: change.fields(),
        })
        .collect()
}

fn findings(catalogue: &Catalogue, preview: &Preview) -> Result<Vec<Finding>> {
    let mut findings = swap_warnings(catalogue, &preview.split)?;
    findings.extend(preview.findings.iter().cloned());
    for remark in &preview.remarks {
        findings.push(Finding::warning(remark.clone()));
    }
    Ok(findings)
}

/// The checks warn of a swap only until it is committed. Whoever enters it must still be told.
fn swap_warnings(catalogue: &Catalogue, split: &Split) -> Result<Vec<Finding>> {
    let source = &split.source;
    let Some((former, target)) = source.swapped_out() else {
        return Ok(Vec::new());
    };
    let mut warnings = vec![Finding::warning(PlanFault::Swapped {
        source: source.id.clone(),
        heading: source.heading(),
    })];
    let count = catalogue.committed_changes(&source.id)?.undecided_in_swap;
    if count > 0 {
        warnings.push(Finding::warning(PersonFault::UndecidedInSwap {
            count,
            heading: former.name().heading(),
            target: target.to_owned(),
        }));
    }
    Ok(warnings)
}

fn worklist(catalogue: &Catalogue, source: &str) -> Result<Vec<WorklistRow>> {
    let entries = catalogue.worklist(source)?.into_iter();
    let rows = entries.map(|entry| WorklistRow {
        work: entry.work,
        target: entry.target.map(|target| target.id),
        reason: entry.why.label(),
    });
    Ok(rows.collect())
}
