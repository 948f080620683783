//! Runs the sync: selects the changed authorities, brings their works into line, and saves them.

use serde::{Deserialize, Serialize};

use super::{SyncReport, WorkChange};
use crate::{
    catalogue::{
        Catalogue,
        handle::{require_shown, save_changed_record},
    },
    dialect::{RecordKind, RecordTag},
    error::Result,
    progress::Progress,
    store::{LogSummary, NO_ITEM, NO_OWNER, NoteKind, OperationKind, Transaction},
};

/// The sync takes the authorities that changed after a given revision. This value takes them all, even the links-only
/// ones, whose revision is 0.
const BEFORE_ALL_REVISIONS: i64 = -1;

#[derive(Clone, Debug, Default)]
pub struct SyncOptions {
    /// Take every authority, changed or not.
    pub all: bool,
    pub dry_run: bool,
    /// The record tag to add to each work that changes.
    pub tag: Option<RecordTag>,
    /// The revision of the dry run that the user confirmed. If the catalogue has changed since, nothing is written.
    pub shown_revision: Option<i64>,
}

/// When the last sync ran. The catalogue keeps it in this form.
#[derive(Serialize, Deserialize)]
struct LastSync {
    revision: i64,
    /// Seconds since 1970.
    at: i64,
}

impl Catalogue {
    /// One transaction. `on_change` sees each work that changes before it is saved, and an error from it cancels all.
    pub fn sync(
        &self,
        options: &SyncOptions,
        progress: &Progress,
        on_change: &mut dyn FnMut(&WorkChange) -> Result<()>,
    ) -> Result<SyncReport> {
        if options.dry_run {
            return self
                .store
                .read(|| self.run_sync(options, None, progress, on_change));
        }
        self.store.write(OperationKind::Sync, |transaction| {
            require_shown(transaction, options.shown_revision)?;
            let report = self.run_sync(options, Some(transaction), progress, on_change)?;
            // A sync with nothing to do is logged, but writes nothing else, so that it leaves nothing to undo.
            if transaction.has_changed() || self.has_unsynced()? {
                let this_sync = LastSync {
                    revision: transaction.revision,
                    at: jiff::Timestamp::now().as_second(),
                };
                transaction.put_note(NoteKind::LastSync, NO_OWNER, NO_ITEM, &this_sync)?;
            }
            let summary = LogSummary::Sync {
                relinked: report.relinked,
                refreshed: report.refreshed,
            };
            transaction.log(&self.user, None, &summary)?;
            Ok(report)
        })
    }

    /// Whether any authority has changed since the last sync, or a work has come that it has to look at.
    pub fn has_unsynced(&self) -> Result<bool> {
        let last_change = self.store.last_authority_change()?;
        let synced_up_to = self.last_sync()?.map_or(0, |last| last.revision);
        Ok(last_change > synced_up_to || self.rows_waiting_since(synced_up_to)?.count() > 0)
    }

    fn last_sync(&self) -> Result<Option<LastSync>> {
        self.store.note(NoteKind::LastSync, NO_OWNER, NO_ITEM)
    }

    /// Without a transaction, it is a dry run.
    fn run_sync(
        &self,
        options: &SyncOptions,
        transaction: Option<&Transaction<'_>>,
        progress: &Progress,
        on_change: &mut dyn FnMut(&WorkChange) -> Result<()>,
    ) -> Result<SyncReport> {
        let mut report = SyncReport::default();
        let mut since = 0;
        if let Some(last) = self.last_sync()? {
            report.previous = jiff::Timestamp::from_second(last.at).ok();
            since = last.revision;
        }
        if options.all {
            since = BEFORE_ALL_REVISIONS;
        }
        let works = self.works_to_sync(since, progress, |authority| {
            report.count_authority(authority)
        })?;
        self.sync_each(&works, progress, &mut |row, before, outcome| {
            report.count_work(&before, &outcome);
            let Some(mut after) = outcome.changed else {
                return Ok(());
            };
            if let Some(tag) = &options.tag {
                after.add_tag(tag);
            }
            let change = WorkChange {
                before,
                after,
                relinked: outcome.relinked,
            };
            on_change(&change)?;
            if let Some(transaction) = transaction
                && let Some(old) = transaction.stored_at(RecordKind::Work, row)?
            {
                save_changed_record(transaction, RecordKind::Work, old, change.after.record)?;
            }
            Ok(())
        })?;
        Ok(report)
    }
}
