//! What a commit and the sync after it would do: the sync function, with the plan laid over the catalogue.

use std::{collections::HashSet, sync::Arc};

use crate::catalogue::{Catalogue, Split, WorkChange, cache::Cache};
use crate::{
    dialect::{Authority, Work},
    error::Result,
    message::Message,
    progress::Progress,
    split::{Draft, Finding, Move, WorkState},
    sync::{FieldDiff, diff, is_selected, sync_work},
};

#[derive(Clone, Debug)]
pub struct AuthorityChange {
    pub after: Arc<Authority>,
    /// The commit makes the record.
    pub new: bool,
    pub fields: Vec<FieldDiff>,
}

#[derive(Clone, Debug)]
pub struct Preview {
    pub split: Split,
    pub date: String,
    /// The source's 990 fields after the commit, as text to paste.
    pub relinks: Vec<String>,
    /// Errors first.
    pub findings: Vec<Finding>,
    /// The source first.
    pub authorities: Vec<AuthorityChange>,
    /// Every work that leaves the source, by the sync or by hand.
    pub moves: Vec<Move>,
    /// The works that the sync would change: those that move, then those only refreshed.
    pub works: Vec<WorkChange>,
    /// Chains followed and headings left, each with its work.
    pub remarks: Vec<(String, Message)>,
    /// Headings whose authority is not in the catalogue.
    pub unknown: usize,
}

impl Preview {
    pub fn errors(&self) -> usize {
        self.findings
            .iter()
            .filter(|finding| finding.is_error())
            .count()
    }

    pub fn undecided(&self) -> usize {
        self.split
            .count(|standing| standing == WorkState::Undecided)
    }
}

impl Catalogue {
    /// Errors first. `date` is that of the commit, as YYYYMMDD.
    pub fn check(&self, source: &str, date: &str) -> Result<Vec<Finding>> {
        self.store
            .read(|| Ok(self.draft(&self.split(source)?, date)?.findings))
    }

    pub(in crate::catalogue) fn draft(&self, split: &Split, date: &str) -> Result<Draft> {
        let cache = Cache::new(self);
        let mut draft = Draft::of(&split.plan, &split.source, &split.works, date, &|id| {
            cache.find(id)
        })?;
        for id in draft.records.keys() {
            if self
                .store
                .conflict(crate::dialect::RecordKind::Authority, id)?
                .is_some()
            {
                draft.findings.push(
                    Finding::warning(crate::message::msg!("check-conflict", authority = id))
                        .on_authority(id),
                );
            }
        }
        Ok(draft)
    }

    /// The draft's records that differ from the catalogue's, the source first.
    pub(in crate::catalogue) fn authority_changes(
        &self,
        split: &Split,
        draft: &Draft,
    ) -> Result<Vec<AuthorityChange>> {
        let mut changes: Vec<AuthorityChange> = Vec::new();
        for after in draft.records.values() {
            let before = self.lookup(&after.id)?;
            if before
                .as_ref()
                .is_none_or(|before| before.record() != after.record())
            {
                let fields = diff(
                    before
                        .as_ref()
                        .map_or(&Default::default(), |before| before.record()),
                    after.record(),
                );
                changes.push(AuthorityChange {
                    after: after.clone(),
                    new: before.is_none(),
                    fields,
                });
            }
        }
        changes.sort_by_key(|change| change.after.id != split.source.id);
        Ok(changes)
    }

    pub fn preview(&self, source: &str, date: &str, progress: &Progress) -> Result<Preview> {
        self.store.read(|| {
            let split = self.split(source)?;
            let draft = self.draft(&split, date)?;
            let authorities = self.authority_changes(&split, &draft)?;
            let drafted = draft.records.get(&split.source.id).unwrap_or(&split.source);

            // The commit always marks the source as changed, so the sync reaches its works unless it skips it.
            let mut seen: HashSet<String> = HashSet::new();
            let own: &[Work] = if is_selected(drafted) {
                &split.works
            } else {
                &[]
            };
            seen.extend(own.iter().map(|work| work.id.clone()));
            let mut others: Vec<Work> = Vec::new();
            for change in authorities
                .iter()
                .filter(|change| change.after.id != drafted.id && is_selected(&change.after))
            {
                others.extend(
                    self.store
                        .linked_works(&change.after.id, None)?
                        .into_iter()
                        .filter(|work| seen.insert(work.id.clone())),
                );
            }

            let cache = Cache::new(self);
            let (mut works, mut remarks, mut unknown) = (Vec::new(), Vec::new(), 0);
            progress.start(seen.len() as u64);
            for (done, work) in (0..).zip(own.iter().chain(&others)) {
                progress.advance_to(done)?;
                let outcome = sync_work(work, &|id| draft.find(id, &|id| cache.find(id)))?;
                remarks.extend(
                    outcome
                        .remarks(&work.id)
                        .into_iter()
                        .map(|remark| (work.id.clone(), remark)),
                );
                unknown += outcome.unknown;
                works.extend(outcome.changed.map(|after| WorkChange {
                    before: work.clone(),
                    after,
                    relinked: outcome.relinked,
                }));
            }
            works.sort_by_key(|change| !change.moves());
            let relinks = relink_lines(drafted);
            Ok(Preview {
                date: date.to_owned(),
                relinks,
                findings: draft.findings,
                authorities,
                moves: draft.moves,
                works,
                remarks,
                unknown,
                split,
            })
        })
    }
}

pub(in crate::catalogue) fn relink_lines(authority: &Authority) -> Vec<String> {
    authority
        .relinks()
        .map(|relink| crate::text::printable(&relink.field.to_string()).into_owned())
        .collect()
}
