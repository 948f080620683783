//! Puts the parts of the report together.

use std::collections::HashSet;

use super::{
    evidence::add_evidence,
    moved::{UnlistedChanges, chronological_key, moved_works},
    people::reported_people,
};
use crate::{
    catalogue::{Catalogue, Preview, Split, today},
    dialect::Status,
    error::Result,
    exchange::report::{self, MovedWork, RefreshedWork, RemainingWork, SplitReport, WorklistRow},
    message::Language,
    progress::Progress,
    split::Finding,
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
        findings: findings(&preview),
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

fn findings(preview: &Preview) -> Vec<Finding> {
    let split = &preview.split;
    // The checks are about the next commit. A source that is already retired or merged, with no plan, will have none.
    let is_closed =
        !split.unfinished && matches!(split.source.status(), Status::Split | Status::Deleted);
    let mut findings = if is_closed {
        Vec::new()
    } else {
        preview.findings.clone()
    };
    for remark in &preview.remarks {
        findings.push(Finding::warning(remark.clone()));
    }
    findings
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
