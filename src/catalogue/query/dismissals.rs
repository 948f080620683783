//! Authorities that the cataloguer has marked as one person, and that the scan therefore leaves out.

use std::collections::HashSet;

use crate::{
    catalogue::Catalogue,
    error::Result,
    store::{LogSummary, NO_ITEM, NoteKind, OperationKind},
};

impl Catalogue {
    /// Leaves the authority out of the scan until it gains or loses a work.
    pub fn dismiss(&self, authority: &str) -> Result<()> {
        self.store.write(OperationKind::Dismiss, |transaction| {
            let authority = self.authority(authority)?;
            let checksum = transaction.links_checksum(&authority.id)?;
            transaction.put_note(NoteKind::Dismissal, &authority.id, NO_ITEM, &checksum)?;
            if !transaction.has_changed() {
                return Ok(());
            }
            let summary = LogSummary::Dismiss {
                authority: authority.heading(),
            };
            transaction.log(&self.user, Some(&authority.id), &summary)
        })
    }

    /// The IDs of the dismissed authorities whose works have not changed since.
    pub(super) fn dismissed(&self) -> Result<HashSet<String>> {
        let mut dismissed = HashSet::new();
        for id in self.store.note_owners(NoteKind::Dismissal)? {
            let checksum_when_dismissed = self.store.note(NoteKind::Dismissal, &id, NO_ITEM)?;
            if checksum_when_dismissed == Some(self.store.links_checksum(&id)?) {
                dismissed.insert(id);
            }
        }
        Ok(dismissed)
    }
}
