//! Reads files for an import or a verification: each record gets its kind, dialect and ID.

use std::{
    cmp::Ordering,
    path::Path,
    sync::mpsc::{self, Receiver, SyncSender},
    thread,
};

use crate::catalogue::ImportOptions;
use crate::{
    dialect::{self, Dialect, RecordKind, authority_key, record_id},
    error::{Error, Result},
    files::{Input, RecordReader, RecordWriter},
    marc::{Entry, Format, Item, Original, Record},
    message::{Message, msg},
    progress::Progress,
    store::StoredRecord,
};

const BATCH_RECORDS: usize = 500;
const BATCH_BYTES: u64 = 1 << 20;

pub(in crate::catalogue) struct Arrival {
    pub kind: RecordKind,
    pub stored: StoredRecord,
    pub number: u64,
    pub offset: u64,
    pub format: Format,
}

impl Arrival {
    /// The record in its file's format, for the rejects.
    pub fn bytes(&self) -> Vec<u8> {
        written(
            &self.stored.record,
            self.stored
                .original
                .as_deref()
                .and_then(Original::from_bytes)
                .as_ref(),
            self.format,
        )
    }
}

pub(in crate::catalogue) enum Event {
    Record(Arrival),
    Unusable { why: Message, bytes: Vec<u8> },
    Notice(Message),
}

fn written(record: &Record, original: Option<&Original>, format: Format) -> Vec<u8> {
    let mut writer = RecordWriter::new(Vec::new(), format, Path::new(""));
    let Ok(bytes) = writer
        .write(record, original)
        .and_then(|()| writer.finish())
    else {
        return format!("{record:?}").into_bytes();
    };
    let ends = memchr::memmem::find(&bytes, b"<record")
        .zip(memchr::memmem::rfind(&bytes, b"</collection>"))
        .filter(|_| format == Format::Xml);
    ends.and_then(|(start, end)| bytes.get(start..end))
        .map_or_else(|| bytes.clone(), <[u8]>::to_vec)
}

/// Another thread reads, while this one gives each event of the file to `take`.
///
/// `done` is the progress before this file.
pub(in crate::catalogue) fn read(
    input: &Input,
    options: &ImportOptions,
    progress: &Progress,
    done: u64,
    mut take: impl FnMut(&Event) -> Result<()>,
) -> Result<()> {
    let (full, batches) = mpsc::sync_channel::<Vec<Event>>(4);
    let (spent, returned) = mpsc::channel::<Vec<Event>>();
    let reading = Reading {
        input,
        options,
        koha: None,
        mislabelled: 0,
        full,
        returned,
    };
    thread::scope(|scope| {
        let reader = scope.spawn(move || reading.run(progress, done));
        let taken = batches.into_iter().try_for_each(|batch| {
            batch.iter().try_for_each(&mut take)?;
            // Memory is freed fastest by the thread that took it.
            spent.send(batch).ok();
            Ok(())
        });
        taken.and(
            reader
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        )
    })
}

struct Reading<'a> {
    input: &'a Input,
    options: &'a ImportOptions,
    /// Decided once for the file, by the first records that show it.
    koha: Option<bool>,
    mislabelled: u64,
    full: SyncSender<Vec<Event>>,
    returned: Receiver<Vec<Event>>,
}

impl Reading<'_> {
    fn run(mut self, progress: &Progress, done: u64) -> Result<()> {
        let mut reader = RecordReader::open(self.input, self.options.read)?;
        let mut batch: Vec<Event> = Vec::new();
        let mut batch_start = 0;
        while let Some(item) = reader.next() {
            let (offset, event) = match item? {
                Item::Record(entry) => (entry.offset, self.classify(entry, reader.format())?),
                Item::Broken(broken) => (
                    broken.offset,
                    Event::Unusable {
                        why: broken.message(&self.input.name()),
                        bytes: broken.bytes,
                    },
                ),
            };
            batch.push(event);
            if batch.len() >= BATCH_RECORDS || offset.saturating_sub(batch_start) >= BATCH_BYTES {
                progress.advance_to(done + reader.position())?;
                batch = self.hand_over(batch)?;
                batch_start = offset;
            }
        }
        let mislabelled = (self.mislabelled > 0).then(|| {
            msg!(
                "marc-notice-mislabelled",
                file = self.input.name(),
                count = self.mislabelled
            )
        });
        batch.extend(
            reader
                .notices()
                .into_iter()
                .chain(mislabelled)
                .map(Event::Notice),
        );
        self.hand_over(batch).map(drop)
    }

    fn classify(&mut self, entry: Entry, format: Format) -> Result<Event> {
        let Entry {
            mut record,
            number,
            offset,
            transcoded,
            original,
        } = entry;
        if self.options.dialect.is_none() && dialect::is_marc21(&record) {
            return Err(msg!("import-marc21", file = self.input.name(), number = number).into());
        }
        if transcoded {
            dialect::label_utf8(&mut record);
        } else {
            self.mislabelled += u64::from(dialect::is_mislabelled(&record));
        }
        let kind = self.options.kind.unwrap_or_else(|| RecordKind::of(&record));
        let Some(id) = record_id(&record)
            .map(|id| {
                if kind == RecordKind::Authority {
                    authority_key(id)
                } else {
                    id
                }
            })
            .map(str::to_owned)
        else {
            let why = msg!(
                "import-no-id",
                file = self.input.name(),
                number = number,
                offset = offset
            );
            return Ok(Event::Unusable {
                why,
                bytes: written(&record, original.as_ref(), format),
            });
        };
        let dialect = self.options.dialect.unwrap_or_else(|| Dialect::of(&record));
        let stored = StoredRecord {
            original: original.as_ref().map(Original::to_bytes),
            ..StoredRecord::new(id, dialect, record)
        };
        Ok(Event::Record(Arrival {
            kind,
            stored,
            number,
            offset,
            format,
        }))
    }

    /// Gives an empty batch in return.
    fn hand_over(&mut self, mut batch: Vec<Event>) -> Result<Vec<Event>> {
        if self.options.dialect.is_none() {
            self.settle_dialect(&mut batch);
        }
        // The receiver has gone only if it failed, and then its error is the one reported.
        self.full.send(batch).map_err(|_| Error::Cancelled)?;
        let mut next = self.returned.try_recv().unwrap_or_default();
        next.clear();
        Ok(next)
    }

    /// In a Koha file a $3 is another system's ID even in a record without any $9, and the reverse.
    fn settle_dialect(&mut self, batch: &mut [Event]) {
        let mut records: Vec<&mut StoredRecord> = batch
            .iter_mut()
            .filter_map(|event| match event {
                Event::Record(arrival) if arrival.stored.dialect != Dialect::Comarc => {
                    Some(&mut arrival.stored)
                }
                _ => None,
            })
            .collect();
        if self.koha.is_none() {
            let koha = records
                .iter()
                .filter(|stored| stored.dialect == Dialect::Koha)
                .count();
            let linked = records
                .iter()
                .filter(|stored| {
                    stored.dialect == Dialect::Unimarc
                        && dialect::links(&stored.record, stored.dialect)
                            .next()
                            .is_some()
                })
                .count();
            self.koha = match (koha * 10).cmp(&linked) {
                Ordering::Equal => None,
                order => Some(order == Ordering::Greater),
            };
        }
        for stored in &mut records {
            stored.dialect = if self.koha == Some(true) {
                Dialect::Koha
            } else {
                Dialect::Unimarc
            };
        }
    }
}
