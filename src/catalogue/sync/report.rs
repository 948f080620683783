//! What a sync did: to one work, and in all.

use crate::{
    dialect::{Authority, Work},
    message::{Message, msg},
    sync::{FieldDiff, MovedLink, Remark, SkipReason, SyncOutcome, diff, is_selected},
};

/// Further remarks are counted, but not listed.
const MAX_REMARKS: usize = 1000;

/// One work, before and after the sync or a relinking by hand.
#[derive(Clone, Debug)]
pub struct WorkChange {
    pub before: Work,
    pub after: Work,
    pub relinked: Vec<MovedLink>,
}

impl WorkChange {
    /// Whether a link moves. If none does, the work is only refreshed: its headings are brought up to date.
    pub fn moves(&self) -> bool {
        !self.relinked.is_empty()
    }

    /// The links that move, for display: `2 → 1, 7 → 8`.
    pub fn moved_links(&self) -> String {
        let mut links: Vec<String> = self
            .relinked
            .iter()
            .map(|moved| {
                format!("{} → {}", moved.from, moved.to)
                    .trim_start()
                    .to_owned()
            })
            .collect();
        links.dedup();
        links.join(", ")
    }

    pub fn fields(&self) -> Vec<FieldDiff> {
        diff(&self.before.record, &self.after.record)
    }
}

#[derive(Clone, Debug, Default)]
pub struct SyncReport {
    /// The time of the last earlier sync that had anything to do.
    pub previous: Option<jiff::Timestamp>,
    /// Changed authorities whose works were synced.
    pub selected: u64,
    /// Changed authorities that the sync skips because they are provisional.
    pub skipped_provisional: u64,
    /// Changed authorities that the sync skips because they are marked as split.
    pub skipped_split: u64,
    /// A remark on each skipped authority, up to [`MAX_REMARKS`].
    pub skipped: Vec<Remark>,
    /// Works that the sync looked at. Those that are neither `relinked` nor `refreshed` were already right, or were left.
    pub reached: u64,
    /// Works with a link that moved.
    pub relinked: u64,
    /// Works that changed in other ways only.
    pub refreshed: u64,
    /// Headings left as they were, because their link could not be followed.
    pub left: u64,
    /// Headings whose authority is not in the catalogue.
    pub unknown: u64,
    /// The links that were followed through several authorities, and those that could not be followed. The list stops
    /// at about [`MAX_REMARKS`].
    pub remarks: Vec<Remark>,
}

impl SyncReport {
    /// Counts an authority that has changed since the last sync.
    pub(super) fn count_authority(&mut self, record: &Authority) {
        if is_selected(record) {
            self.selected += 1;
        }
        let Some(reason) = SkipReason::of(record) else {
            return;
        };
        match reason {
            SkipReason::Provisional => self.skipped_provisional += 1,
            SkipReason::Split => self.skipped_split += 1,
        }
        if self.skipped.len() < MAX_REMARKS {
            let (authority, heading) = (record.id.clone(), record.heading());
            self.skipped.push(match reason {
                SkipReason::Provisional => Remark::SkippedProvisional { authority, heading },
                SkipReason::Split => Remark::SkippedSplit { authority, heading },
            });
        }
    }

    pub(super) fn count_work(&mut self, work: &Work, outcome: &SyncOutcome) {
        self.reached += 1;
        self.left += outcome.blocked.len() as u64;
        self.unknown += outcome.unknown as u64;
        if outcome.changed.is_some() {
            if outcome.relinked.is_empty() {
                self.refreshed += 1;
            } else {
                self.relinked += 1;
            }
        }
        if self.remarks.len() < MAX_REMARKS {
            self.remarks.extend(outcome.remarks(&work.id));
        }
    }

    /// What happened, in a few sentences.
    pub fn summary(&self) -> Vec<Message> {
        let mut lines = vec![
            msg!(
                "sync-authorities",
                selected = self.selected,
                provisional = self.skipped_provisional,
                split = self.skipped_split
            ),
            msg!(
                "sync-works",
                reached = self.reached,
                relinked = self.relinked,
                refreshed = self.refreshed,
                right = self.reached - self.relinked - self.refreshed
            ),
        ];
        if self.left + self.unknown > 0 {
            lines.push(msg!(
                "sync-headings",
                left = self.left,
                unknown = self.unknown
            ));
        }
        lines
    }
}
