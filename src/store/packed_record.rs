//! A record of a file, in the form in which the catalogue takes it.
//!
//! An import makes these on its reading thread, so that the storing thread has only SQLite's work left.

use super::{
    Store, StoredRecord,
    index_keys::{IndexKeys, Key},
    stored_record::packed,
    write_record::RowValues,
};
use crate::{
    dialect::{Dialect, RecordKind},
    error::Result,
    marc::Record,
};

pub struct PackedRecord {
    id: Key,
    dialect: Dialect,
    record: Vec<u8>,
    original: Option<Vec<u8>>,
    pub(super) keys: IndexKeys,
}

impl PackedRecord {
    /// For a record as a file has it, which has not been changed here.
    pub fn new(kind: RecordKind, mut stored: StoredRecord) -> Self {
        Self {
            id: Key::new(&stored.id),
            dialect: stored.dialect,
            record: packed(&stored.record),
            original: stored.original.take(),
            keys: IndexKeys::of(kind, stored),
        }
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// Whether it is a work that links to an authority.
    pub fn has_links(&self) -> bool {
        matches!(&self.keys, IndexKeys::Work(keys) if !keys.links.is_empty())
    }

    pub(super) fn row_values(&self, changed_at_revision: i64) -> RowValues<'_> {
        RowValues {
            id: &self.id,
            dialect: self.dialect,
            record: &self.record,
            imported: None,
            original: self.original.as_deref(),
            changed_at_revision,
            links_only: false,
        }
    }
}

impl Store {
    /// It fails only for a record that could not be read back from the catalogue either.
    pub fn unpack(&self, packed: &PackedRecord) -> Result<StoredRecord> {
        let id = packed.id.to_string();
        let record =
            Record::unpack(&packed.record).ok_or_else(|| self.damaged(format!("ID {id}")))?;
        Ok(StoredRecord {
            original: packed.original.clone(),
            ..StoredRecord::new(id, packed.dialect, record)
        })
    }
}
