//! The sync as a program: selects the changed authorities, and brings their works into line.

use serde::{Deserialize, Serialize};

use crate::catalogue::{Catalogue, handle::save_changed};
use crate::{
    dialect::{Authority, RecordKind, RecordTag, Work},
    error::Result,
    message::{Message, msg},
    progress::Progress,
    store::{ActionKind, NoteKind, Transaction},
    sync::{FieldDiff, MovedLink, SkipReason, SyncOutcome, diff, is_selected},
};

/// More than this are counted, but not named.
const NAMED: usize = 1000;

#[derive(Clone, Debug, Default)]
pub struct SyncOptions {
    /// Every authority, changed or not.
    pub all: bool,
    pub dry_run: bool,
    /// For 992$b of each work that changes.
    pub tag: Option<RecordTag>,
}

#[derive(Clone, Debug)]
pub struct WorkChange {
    pub before: Work,
    pub after: Work,
    pub relinked: Vec<MovedLink>,
}

impl WorkChange {
    /// If not, it is only refreshed.
    pub fn moves(&self) -> bool {
        !self.relinked.is_empty()
    }

    pub fn fields(&self) -> Vec<FieldDiff> {
        diff(&self.before.record, &self.after.record)
    }

    fn of(before: Work, outcome: SyncOutcome, tag: Option<&RecordTag>) -> Option<Self> {
        let mut after = outcome.changed?;
        if let Some(tag) = tag {
            after.add_tag(tag);
        }
        Some(Self {
            before,
            after,
            relinked: outcome.relinked,
        })
    }
}

#[derive(Clone, Debug, Default)]
pub struct SyncReport {
    /// When a sync last took anything.
    pub previous: Option<jiff::Timestamp>,
    pub selected: u64,
    pub skipped_provisional: u64,
    pub skipped_split: u64,
    /// The first of the skipped authorities, each with its ID and the reason.
    pub skipped: Vec<(String, Message)>,
    pub reached: u64,
    /// Works with a link that moved.
    pub relinked: u64,
    /// Works that changed otherwise.
    pub refreshed: u64,
    /// Headings left as they were because their way is blocked.
    pub left: u64,
    /// Headings whose authority is not in the catalogue.
    pub unknown: u64,
    /// The first of the chains followed and the headings left, each with its work.
    pub remarks: Vec<(String, Message)>,
}

impl SyncReport {
    /// Whether the sync takes an authority that has changed.
    fn select(&mut self, authority: &Authority) -> bool {
        if let Some(skip) = SkipReason::of(authority) {
            let (count, why) = match skip {
                SkipReason::Provisional => (
                    &mut self.skipped_provisional,
                    msg!("sync-skipped-provisional"),
                ),
                SkipReason::Split => (&mut self.skipped_split, msg!("sync-skipped-split")),
            };
            *count += 1;
            if self.skipped.len() < NAMED {
                self.skipped.push((
                    authority.id.clone(),
                    why.with("authority", &authority.id)
                        .with("heading", authority.heading()),
                ));
            }
        }
        self.selected += u64::from(is_selected(authority));
        is_selected(authority)
    }

    fn count(&mut self, work: &Work, outcome: &SyncOutcome) {
        self.reached += 1;
        self.left += outcome.blocked.len() as u64;
        self.unknown += outcome.unknown as u64;
        if self.remarks.len() < NAMED {
            self.remarks.extend(
                outcome
                    .remarks(&work.id)
                    .into_iter()
                    .map(|remark| (work.id.clone(), remark)),
            );
        }
    }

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
        lines.extend(
            (self.left + self.unknown > 0)
                .then(|| msg!("sync-headings", left = self.left, unknown = self.unknown)),
        );
        lines
    }
}

#[derive(Serialize, Deserialize)]
struct LastSync {
    revision: i64,
    /// Seconds since 1970.
    at: i64,
}

impl Catalogue {
    /// One transaction. `changed` sees each work that changes, before anything is final.
    pub fn sync(
        &self,
        options: &SyncOptions,
        progress: &Progress,
        changed: &mut dyn FnMut(&WorkChange) -> Result<()>,
    ) -> Result<SyncReport> {
        if options.dry_run {
            return self
                .store
                .read(|| self.run_sync(options, None, progress, changed));
        }
        self.store.write(ActionKind::Sync, |transaction| {
            let report = self.run_sync(options, Some(transaction), progress, changed)?;
            // A night with nothing to do is logged, but leaves nothing to undo.
            if transaction.has_changed() || self.has_unsynced()? {
                transaction.put_note(
                    NoteKind::LastSync,
                    "",
                    "",
                    &LastSync {
                        revision: transaction.revision,
                        at: jiff::Timestamp::now().as_second(),
                    },
                )?;
            }
            transaction.log(
                &self.user,
                None,
                &msg!(
                    "log-sync",
                    relinked = report.relinked,
                    refreshed = report.refreshed
                ),
            )?;
            Ok(report)
        })
    }

    /// Whether any authority has changed since the last sync.
    pub fn has_unsynced(&self) -> Result<bool> {
        Ok(self.store.last_change()? > self.last_sync()?.map_or(0, |last| last.revision))
    }

    fn last_sync(&self) -> Result<Option<LastSync>> {
        self.store.note(NoteKind::LastSync, "", "")
    }

    fn run_sync(
        &self,
        options: &SyncOptions,
        transaction: Option<&Transaction<'_>>,
        progress: &Progress,
        changed: &mut dyn FnMut(&WorkChange) -> Result<()>,
    ) -> Result<SyncReport> {
        let last = self.last_sync()?;
        let mut report = SyncReport {
            previous: last
                .as_ref()
                .and_then(|last| jiff::Timestamp::from_second(last.at).ok()),
            ..SyncReport::default()
        };
        let mut selection = SyncReport::default();
        // A stand-in has revision 0, and even that is above this.
        let since = if options.all {
            -1
        } else {
            last.map_or(0, |last| last.revision)
        };
        self.reach(
            since,
            progress,
            |authority| selection.select(authority),
            &mut |row, work, outcome| {
                report.count(&work, &outcome);
                let Some(change) = WorkChange::of(work, outcome, options.tag.as_ref()) else {
                    return Ok(());
                };
                *if change.moves() {
                    &mut report.relinked
                } else {
                    &mut report.refreshed
                } += 1;
                changed(&change)?;
                if let Some(transaction) = transaction
                    && let Some(old) = transaction.stored_at(RecordKind::Work, row)?
                {
                    save_changed(transaction, RecordKind::Work, old, change.after.record)?;
                }
                Ok(())
            },
        )?;
        let SyncReport {
            selected,
            skipped_provisional,
            skipped_split,
            skipped,
            ..
        } = selection;
        Ok(SyncReport {
            selected,
            skipped_provisional,
            skipped_split,
            skipped,
            ..report
        })
    }
}
