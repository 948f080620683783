//! Finds the works that the sync has to reach although the authority that they link to has not changed.

use crate::{
    catalogue::Catalogue,
    error::Result,
    store::RowSet,
    sync::{Lookup, waits_for_sync},
};

impl Catalogue {
    /// The rows of the works that were imported after the revision `since`, or whose way leads to an authority that
    /// was, and that a 990, a deletion or a doubt is waiting for.
    pub(super) fn rows_waiting_since(&self, since: i64) -> Result<RowSet> {
        // Before the first sync every authority counts as changed, so all works are reached anyway.
        if since <= 0 {
            return Ok(RowSet::default());
        }
        let mut ids = self.store.revisits_after(since)?;
        ids.extend(self.store.senders_to_changed_after(since)?);
        self.waiting_rows(ids, &|id| self.lookup(id))
    }

    /// The rows of the works that wait at these authorities, or at any that sends works to them.
    pub(in crate::catalogue) fn waiting_rows(
        &self,
        ids: impl IntoIterator<Item = String>,
        lookup: Lookup<'_>,
    ) -> Result<RowSet> {
        let mut rows = RowSet::default();
        for id in self.with_senders(ids)? {
            let Some(authority) = lookup(&id)? else {
                continue;
            };
            if authority.onward_ids().is_empty() && authority.id_history.is_none() {
                continue;
            }
            for (row, work) in self.store.linked_ids(&id)? {
                if waits_for_sync(&work, &authority) {
                    rows.insert(row);
                }
            }
        }
        Ok(rows)
    }
}
