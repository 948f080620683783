//! Reads and writes what the catalogue has seen of an authority's ID.
//!
//! It is kept in up to two notes. An import writes one of its own, because it cannot be undone, and changing the other
//! would stop the undo of the operation that wrote it.

use std::sync::Arc;

use super::{NO_ITEM, NoteKind, Store, Transaction};
use crate::{dialect::IdHistory, error::Result};

const FROM_IMPORT: &str = "import";

impl Store {
    pub fn id_history(&self, authority: &str) -> Result<Option<Arc<IdHistory>>> {
        let notes = self.notes::<IdHistory>(NoteKind::IdHistory, authority)?;
        let joined = notes
            .into_iter()
            .map(|(_, part)| part)
            .reduce(|mut whole, part| {
                whole.extend(part);
                whole
            });
        Ok(joined.map(Arc::new))
    }
}

impl Transaction<'_> {
    /// Replaces the whole history.
    pub fn put_id_history(&self, authority: &str, history: &IdHistory) -> Result<()> {
        self.remove_note(NoteKind::IdHistory, authority, FROM_IMPORT)?;
        self.put_note(NoteKind::IdHistory, authority, NO_ITEM, history)
    }

    /// Adds what an import has shown.
    pub fn add_to_id_history(&self, authority: &str, addition: IdHistory) -> Result<()> {
        let earlier: Option<IdHistory> = self.note(NoteKind::IdHistory, authority, FROM_IMPORT)?;
        let mut history = earlier.unwrap_or_default();
        history.extend(addition);
        self.put_note(NoteKind::IdHistory, authority, FROM_IMPORT, &history)?;
        self.revisit(authority)
    }
}
