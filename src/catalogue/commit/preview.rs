//! What a commit and the sync after it would do. It runs the real sync function on the records of the draft.

use std::collections::HashSet;

use super::{AuthorityChange, draft::commit_counts};
use crate::{
    catalogue::{Catalogue, Split, WorkChange, cache::AuthorityCache},
    dialect::{Authority, Heading, Work},
    error::Result,
    progress::Progress,
    split::{Finding, FirstLink, Move, PreviewCounts},
    sync::{Lookup, MovedLink, Remark, SyncOutcome, is_selected, sync_work},
};

#[derive(Clone, Debug)]
pub struct Preview {
    pub split: Split,
    /// The date of the commit, as YYYYMMDD.
    pub date: String,
    /// The source's 990 fields after the commit, as lines of text.
    pub relinks: Vec<String>,
    /// Errors first.
    pub findings: Vec<Finding>,
    /// The source first.
    pub authorities: Vec<AuthorityChange>,
    /// Every work that leaves the source, by the sync or by hand.
    pub moves: Vec<Move>,
    /// The works that the commit itself gives a link.
    pub first_links: Vec<FirstLink>,
    /// The works that the commit or the sync would change: those that move, then those only refreshed.
    pub works: Vec<WorkChange>,
    /// The links that the sync would follow through several authorities, and those that it could not follow.
    pub remarks: Vec<Remark>,
    /// The number of headings that the sync would pass over, because their authority is not in the catalogue.
    pub unknown: usize,
}

impl Preview {
    pub fn counts(&self) -> PreviewCounts {
        let moved = self.works.iter().filter(|change| change.moves()).count();
        let errors = self
            .findings
            .iter()
            .filter(|finding| finding.is_error())
            .count();
        PreviewCounts {
            commit: commit_counts(&self.split, &self.moves, &self.authorities),
            moved,
            refreshed: self.works.len() - moved,
            errors,
            warnings: self.findings.len() - errors,
        }
    }
}

impl Catalogue {
    /// `date` is that of the commit, as YYYYMMDD.
    pub fn preview(&self, source: &str, date: &str, progress: &Progress) -> Result<Preview> {
        self.store.read(|| {
            let split = self.split(source)?;
            let draft = self.draft(&split, date)?;
            let authorities = self.authority_changes(&split, &draft)?;
            let drafted_source = draft.records.get(&split.source.id).unwrap_or(&split.source);

            // A commit always marks the source as changed, so the sync goes through its works, unless the source is
            // one that the sync skips, such as a provisional or a split record.
            let source_works: &[Work] = if is_selected(drafted_source) {
                &split.works
            } else {
                &[]
            };
            let cache = AuthorityCache::new(self);
            let find_in_catalogue = |id: &str| cache.find(id);
            let find_after_commit = |id: &str| draft.find(id, &find_in_catalogue);
            let other_works =
                self.other_reached_works(&split, &authorities, source_works, &find_after_commit)?;

            let mut changes: Vec<WorkChange> = Vec::new();
            let mut remarks: Vec<Remark> = Vec::new();
            let mut unknown = 0;
            progress.start((source_works.len() + other_works.len()) as u64);
            for (done, work) in source_works.iter().chain(&other_works).enumerate() {
                progress.advance_to(done as u64)?;
                if split.plan.first_links.contains_key(&work.id) {
                    continue;
                }
                let outcome = sync_work(work, &find_after_commit)?;
                remarks.extend(outcome.remarks(&work.id));
                unknown += outcome.unknown;
                if let Some(after) = outcome.changed {
                    changes.push(WorkChange {
                        before: work.clone(),
                        after,
                        relinked: outcome.relinked,
                    });
                }
            }
            let is_synced = |id: &str| {
                let mut changed = authorities
                    .iter()
                    .map(|change| &change.after)
                    .chain([drafted_source]);
                changed.any(|authority| authority.id == id && is_selected(authority))
            };
            for link in &draft.first_links {
                let is_reached = link.after.links().any(|id| is_synced(&id));
                let outcome = if is_reached {
                    sync_work(&link.after, &find_after_commit)?
                } else {
                    SyncOutcome::default()
                };
                remarks.extend(outcome.remarks(&link.after.id));
                changes.push(first_link_change(link, &split.source, outcome));
            }
            let (moved, refreshed): (Vec<_>, Vec<_>) =
                changes.into_iter().partition(WorkChange::moves);

            Ok(Preview {
                date: date.to_owned(),
                relinks: drafted_source.relink_lines(),
                findings: draft.findings,
                authorities,
                moves: draft.moves,
                first_links: draft.first_links,
                works: moved.into_iter().chain(refreshed).collect(),
                remarks,
                unknown,
                split,
            })
        })
    }

    /// The sync also goes through the works of every other authority that the commit changes, and those that are on
    /// their way to one. These are those works, each once, and without those in `already_reached`.
    fn other_reached_works(
        &self,
        split: &Split,
        changes: &[AuthorityChange],
        already_reached: &[Work],
        find_after_commit: Lookup<'_>,
    ) -> Result<Vec<Work>> {
        let mut seen: HashSet<String> =
            already_reached.iter().map(|work| work.id.clone()).collect();
        let mut works: Vec<Work> = Vec::new();
        for AuthorityChange { after, .. } in changes {
            if after.id != split.source.id && is_selected(after) {
                works.extend(self.store.linked_works(&after.id)?);
            }
        }
        let changed = changes.iter().map(|change| change.after.id.clone());
        for row in self
            .waiting_rows(changed.chain([split.source.id.clone()]), find_after_commit)?
            .iter()
        {
            works.extend(self.store.work_at(row)?);
        }
        works.retain(|work| seen.insert(work.id.clone()));
        Ok(works)
    }
}

/// What the commit does to a work that gets a link, together with what the sync then does to it.
fn first_link_change(link: &FirstLink, source: &Authority, outcome: SyncOutcome) -> WorkChange {
    let first_link = |heading: Heading<'_>| MovedLink {
        tag: heading.field.tag,
        from: String::new(),
        through: Vec::new(),
        to: link.person.clone(),
    };
    let linked = link
        .before
        .unlinked_headings(source)
        .into_iter()
        .map(first_link);
    WorkChange {
        before: link.before.clone(),
        after: outcome.changed.unwrap_or_else(|| link.after.clone()),
        relinked: linked.chain(outcome.relinked).collect(),
    }
}
