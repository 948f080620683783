//! Reads a file for an import or a verification: each record gets its kind, dialect and ID.

use super::{
    error::ImportError,
    options::ImportOptions,
    reading_thread::{BatchLimits, ReadEvent, ReadingThread, RecordPreparer},
};
use crate::{
    dialect::{self, Dialect, DialectDetector, RecordKind, authority_key, record_id},
    error::Result,
    files::Input,
    marc::{self, Format, Original, ReadRecord, Record},
    message::msg,
    progress::Progress,
    store::StoredRecord,
};

pub type ImportEvent = ReadEvent<IncomingRecord>;

/// A record from a file, ready to be stored.
pub struct IncomingRecord {
    pub kind: RecordKind,
    pub stored: StoredRecord,
    /// Its position among the file's records, from 1.
    pub number: u64,
    pub offset: u64,
    format: Format,
}

impl IncomingRecord {
    /// The record in its file's format, for the rejects.
    pub fn bytes(&self) -> Vec<u8> {
        let original = self
            .stored
            .original
            .as_deref()
            .and_then(Original::from_bytes);
        bytes_for_rejects(&self.stored.record, original.as_ref(), self.format)
    }
}

/// Calls `handle` with each event of the file. `bytes_done` is the progress that earlier files have made.
pub fn read(
    input: &Input,
    options: &ImportOptions,
    progress: &Progress,
    bytes_done: u64,
    handle: impl FnMut(&ImportEvent) -> Result<()>,
) -> Result<()> {
    let preparer = ImportPreparer {
        input,
        options,
        detector: DialectDetector::default(),
    };
    let thread = ReadingThread {
        input,
        options: options.read,
        progress,
        bytes_done,
    };
    thread.run(preparer, handle)
}

struct ImportPreparer<'a> {
    input: &'a Input,
    options: &'a ImportOptions,
    detector: DialectDetector,
}

impl RecordPreparer for ImportPreparer<'_> {
    type Prepared = IncomingRecord;

    /// The dialect is detected a batch at a time, so other sizes could give some files another dialect.
    const BATCH: BatchLimits = BatchLimits {
        records: 500,
        bytes: 1 << 20,
        waiting: 4,
    };

    fn prepare(&mut self, read: ReadRecord, format: Format) -> Result<ImportEvent> {
        let ReadRecord {
            record,
            number,
            offset,
            original,
            ..
        } = read;
        if self.options.dialect.is_none() && dialect::is_marc21(&record) {
            let file = self.input.name();
            return Err(ImportError::Marc21 { file, number }.into());
        }
        let kind = self.options.kind.unwrap_or_else(|| RecordKind::of(&record));
        let id = match (record_id(&record), kind) {
            (Some(id), RecordKind::Authority) => authority_key(id).to_owned(),
            (Some(id), RecordKind::Work) => id.to_owned(),
            (None, _) => {
                return Ok(ImportEvent::Unusable {
                    why: msg!("import-no-id", file = self.input.name(), number, offset),
                    bytes: bytes_for_rejects(&record, original.as_ref(), format),
                });
            }
        };
        let dialect = self.options.dialect.unwrap_or_else(|| Dialect::of(&record));
        let stored = StoredRecord {
            original: original.as_ref().map(Original::to_bytes),
            ..StoredRecord::new(id, dialect, record)
        };
        Ok(ImportEvent::Record(IncomingRecord {
            kind,
            stored,
            number,
            offset,
            format,
        }))
    }

    fn finish_batch(&mut self, batch: &mut [ImportEvent]) {
        if self.options.dialect.is_some() {
            return;
        }
        let records = batch.iter_mut().filter_map(|event| match event {
            ImportEvent::Record(IncomingRecord { stored, .. }) => {
                Some((&stored.record, &mut stored.dialect))
            }
            ImportEvent::Unusable { .. } | ImportEvent::Notice(_) => None,
        });
        self.detector.correct(records.collect());
    }
}

/// A record that its own format cannot hold is given as text.
fn bytes_for_rejects(record: &Record, original: Option<&Original>, format: Format) -> Vec<u8> {
    let mut bytes = Vec::new();
    match marc::append_record(record, original, format, &mut bytes) {
        Ok(()) => bytes,
        Err(_) => format!("{record:?}").into_bytes(),
    }
}
