//! Reads and writes what the catalogue has seen of an authority's ID.
//!
//! An operation that can be undone writes the whole history as one note, which has no item. An import adds a note of
//! its own, since changing that one would stop the undo. Its item says how many people the ID had had by then.

use std::sync::Arc;

use serde::de::IgnoredAny;

use super::{NO_ITEM, NoteKind, Store, Transaction};
use crate::{dialect::IdHistory, error::Result};

/// The item of the note that an import adds to this history.
fn import_item(history: &IdHistory) -> String {
    format!("import {}", history.other_people.len())
}

impl Store {
    pub fn id_history(&self, authority: &str) -> Result<Option<Arc<IdHistory>>> {
        let notes = self.notes::<IdHistory>(NoteKind::IdHistory, authority)?;
        if notes.is_empty() {
            return Ok(None);
        }
        let mut history = self.id_history_without_imports(authority)?;
        let current_item = import_item(&history);
        for (item, mut addition) in notes.into_iter().filter(|(item, _)| item != NO_ITEM) {
            // An undo or a redo has since given the ID to someone else, so those works were another's.
            if item != current_item {
                addition.confirmed_works.clear();
            }
            history.extend(addition);
        }
        Ok(Some(Arc::new(history)))
    }

    fn id_history_without_imports(&self, authority: &str) -> Result<IdHistory> {
        Ok(self
            .note(NoteKind::IdHistory, authority, NO_ITEM)?
            .unwrap_or_default())
    }
}

impl Transaction<'_> {
    /// Replaces the whole history.
    pub fn put_id_history(&self, authority: &str, history: &IdHistory) -> Result<()> {
        for (item, _) in self.notes::<IgnoredAny>(NoteKind::IdHistory, authority)? {
            self.remove_note(NoteKind::IdHistory, authority, &item)?;
        }
        self.put_note(NoteKind::IdHistory, authority, NO_ITEM, history)
    }

    /// Adds what an import has shown.
    pub fn add_to_id_history(&self, authority: &str, addition: IdHistory) -> Result<()> {
        let item = import_item(&self.id_history_without_imports(authority)?);
        let earlier: Option<IdHistory> = self.note(NoteKind::IdHistory, authority, &item)?;
        let mut history = earlier.unwrap_or_default();
        history.extend(addition);
        self.put_note(NoteKind::IdHistory, authority, &item, &history)?;
        self.revisit(authority)
    }
}
