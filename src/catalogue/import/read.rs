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
    store::{PackedRecord, StoredRecord},
};

pub type ImportEvent<T = PackedRecord> = ReadEvent<IncomingRecord<T>>;

/// A record from a file, ready to be stored.
pub struct IncomingRecord<T = PackedRecord> {
    pub kind: RecordKind,
    pub to_store: T,
    /// Its position among the file's records, from 1.
    pub number: u64,
    /// Where it starts in the file, in bytes.
    pub offset: u64,
    pub encoding: Encoding,
    format: Format,
}

impl IncomingRecord {
    /// The record, given `unpacked`, in its file's format. This is for the rejects.
    pub fn bytes(&self, unpacked: &StoredRecord) -> Vec<u8> {
        let original = unpacked.original.as_deref().and_then(Original::from_bytes);
        bytes_for_rejects(&unpacked.record, original.as_ref(), self.format)
    }
}

/// Calls `handle` with each event of the files, and with the position of its file among them.
///
/// `finish` gives each record its last form, on the reading thread. Unless the options give the dialect, a record in
/// UNIMARC comes to it with only that of its format.
pub(super) fn read_sources<'s, 'i: 's, T: Send>(
    sources: impl IntoIterator<Item = (usize, &'s RecordSource<'i>)>,
    options: &ImportOptions,
    progress: &Progress,
    finish: impl Fn(usize, RecordKind, StoredRecord) -> T + Sync,
    mut handle: impl FnMut(usize, &mut ImportEvent<T>) -> Result<()>,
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
        let finish = |kind: RecordKind, stored: StoredRecord| finish(index, kind, stored);
        thread.run(
            ImportPreparer {
                input,
                options,
                finish,
            },
            |event| handle(index, event),
        )?;
        bytes_done += input.size().unwrap_or(0);
    }
    Ok(())
}

struct ImportPreparer<'a, F> {
    input: &'a Input,
    options: &'a ImportOptions,
    finish: F,
}

impl<T: Send, F: Fn(RecordKind, StoredRecord) -> T + Send> RecordPreparer
    for ImportPreparer<'_, F>
{
    type Prepared = IncomingRecord<T>;

    const BATCH: BatchLimits = BatchLimits {
        records: 500,
        bytes: 1 << 20,
        max_waiting: 4,
    };

    fn prepare(&mut self, read: ReadRecord, format: Format) -> Result<ImportEvent<T>> {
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
        let unusable = |why: Message| ReadEvent::Unusable {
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

        let stored = StoredRecord {
            original: original.as_ref().map(Original::to_bytes),
            ..StoredRecord::new(id, dialect, record)
        };
        Ok(ReadEvent::Record(IncomingRecord {
            kind,
            to_store: (self.finish)(kind, stored),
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
