//! Reads a file for an import or a verification: each record gets its kind, dialect and ID.

use super::{
    options::ImportOptions,
    reading_thread::{BatchLimits, ReadEvent, ReadingThread, RecordPreparer},
};
use crate::{
    dialect::{Dialect, RecordKind, is_holdings},
    error::Result,
    files::{Input, RecordSource},
    marc::{self, Encoding, Format, Original, ReadRecord, Record},
    message::{Message, msg},
    progress::Progress,
    store::StoredRecord,
};

pub type ImportEvent = ReadEvent<IncomingRecord>;

/// A record from a file, ready to be stored.
pub struct IncomingRecord {
    pub kind: RecordKind,
    pub to_store: StoredRecord,
    /// Its position among the file's records, from 1.
    pub number: u64,
    /// Where it starts in the file, in bytes.
    pub offset: u64,
    pub encoding: Encoding,
    format: Format,
}

impl IncomingRecord {
    /// The record in its file's format, for the rejects.
    pub fn bytes(&self) -> Vec<u8> {
        let original = self
            .to_store
            .original
            .as_deref()
            .and_then(Original::from_bytes);
        bytes_for_rejects(&self.to_store.record, original.as_ref(), self.format)
    }
}

/// Calls `handle` with each event of the files, and with the position of its file among them.
///
/// Unless the options give the dialect, a record in UNIMARC has only that of its format.
pub(super) fn read_sources<'s, 'i: 's>(
    sources: impl IntoIterator<Item = (usize, &'s RecordSource<'i>)>,
    options: &ImportOptions,
    progress: &Progress,
    mut handle: impl FnMut(usize, &mut ImportEvent) -> Result<()>,
) -> Result<()> {
    let mut bytes_done = 0;
    for (index, source) in sources {
        let input = source.input;
        let thread = ReadingThread {
            source,
            options: options.read,
            progress,
            bytes_done,
        };
        thread.run(ImportPreparer { input, options }, |event| {
            handle(index, event)
        })?;
        bytes_done += input.size().unwrap_or(0);
    }
    Ok(())
}

struct ImportPreparer<'a> {
    input: &'a Input,
    options: &'a ImportOptions,
}

impl RecordPreparer for ImportPreparer<'_> {
    type Prepared = IncomingRecord;

    const BATCH: BatchLimits = BatchLimits {
        records: 500,
        bytes: 1 << 20,
        max_waiting: 4,
    };

    fn prepare(&mut self, read: ReadRecord, format: Format) -> Result<ImportEvent> {
        let ReadRecord {
            record,
            number,
            offset,
            original,
            encoding,
            ..
        } = read;
        let dialect = Dialect::chosen_for(&record, self.options.dialect);
        let kind = self.options.kind.unwrap_or_else(|| RecordKind::of(&record));
        let unusable = |why: Message| ImportEvent::Unusable {
            why: dialect
                .worded(why)
                .with("file", self.input.name())
                .with("number", number)
                .with("offset", offset),
            bytes: bytes_for_rejects(&record, original.as_ref(), format),
        };
        // Holdings are numbered by themselves, so one could take the place of a work with the same number.
        if is_holdings(&record) {
            return Ok(unusable(msg!("import-holdings")));
        }
        let Some(id) = kind.id_of(&record, dialect).map(String::from) else {
            return Ok(unusable(msg!("import-no-id")));
        };

        let to_store = StoredRecord {
            original: original.as_ref().map(Original::to_bytes),
            ..StoredRecord::new(id, dialect, record)
        };
        Ok(ImportEvent::Record(IncomingRecord {
            kind,
            to_store,
            number,
            offset,
            encoding,
            format,
        }))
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
