//! Reads an input on a thread of its own, while the calling thread stores or writes its records.

use std::{
    sync::mpsc::{self, Receiver, SyncSender},
    thread,
};

use crate::{
    catalogue::threads,
    dialect,
    error::{Error, Result},
    files::{FileRecord, RecordReader, RecordSource, broken_record_message},
    marc::{Encoding, Format, ReadOptions, ReadRecord},
    message::{Message, msg},
    progress::Progress,
};

/// What the reading thread finds. A file's notices come after its last record.
pub enum ReadEvent<T> {
    Record(T),
    /// A record to set aside, with its bytes for the rejects.
    Unusable {
        why: Message,
        bytes: Vec<u8>,
    },
    Notice(Message),
    /// The last event, with the encoding that the file turned out to be in.
    End(Encoding),
}

/// Events pass between the threads in batches. A batch is full when it reaches either size.
pub struct BatchLimits {
    pub records: usize,
    /// The number of bytes that the batch's records take in the input.
    pub bytes: u64,
    /// How many full batches may wait for the calling thread.
    pub max_waiting: usize,
}

/// What an operation does to the records while they are still on the reading thread.
pub trait RecordPreparer: Send {
    type Prepared: Send;

    const BATCH: BatchLimits;

    /// The format that the records will be written in, if that is known already.
    fn output_format(&self) -> Option<Format> {
        None
    }

    /// `format` is the input's.
    fn prepare(&mut self, read: ReadRecord, format: Format) -> Result<ReadEvent<Self::Prepared>>;
}

/// One input to read.
pub struct ReadingThread<'a, 'i> {
    pub source: &'a RecordSource<'i>,
    pub options: ReadOptions,
    pub progress: &'a Progress,
    /// The progress that earlier inputs have made.
    pub bytes_done: u64,
}

impl ReadingThread<'_, '_> {
    /// Reads the whole input, and calls `handle` with each event in order, on the calling thread.
    pub fn run<P: RecordPreparer>(
        &self,
        preparer: P,
        mut handle: impl FnMut(&mut ReadEvent<P::Prepared>) -> Result<()>,
    ) -> Result<()> {
        let (full_sender, full_batches) = mpsc::sync_channel(P::BATCH.max_waiting);
        let (used_sender, used_batches) = mpsc::channel();
        let batcher = Batcher {
            preparer,
            batch: Vec::new(),
            full_batches: full_sender,
            used_batches,
        };
        thread::scope(|scope| {
            let reader = scope.spawn(|| self.read(batcher));
            let handled = full_batches.into_iter().try_for_each(|mut batch| {
                batch.iter_mut().try_for_each(&mut handle)?;
                // Memory is freed fastest by the thread that allocated it, so the batch goes back.
                used_sender.send(batch).ok();
                Ok(())
            });
            // If both threads failed, the calling thread's error is the one returned.
            handled.and(threads::join(reader))
        })
    }

    /// Runs on the reading thread.
    fn read<P: RecordPreparer>(&self, mut batcher: Batcher<P>) -> Result<()> {
        let file = self.source.input.name();
        let mut reader = RecordReader::open(self.source, self.options)?;
        if let Some(format) = batcher.preparer.output_format() {
            reader.set_output_format(format);
        }
        let mut batch_start_offset = 0;
        // Records that are in Unicode, but declare another character set.
        let mut mislabelled = 0_u64;
        while let Some(record) = reader.next_record()? {
            let (offset, event) = match record {
                FileRecord::Sound(mut read) => {
                    dialect::adapt_display(&mut read.record, read.display_id.as_deref());
                    // A record that was converted to Unicode must no longer declare its old character set.
                    if read.encoding != Encoding::Utf8 {
                        dialect::label_utf8(&mut read.record);
                    } else if dialect::is_mislabelled(&read.record) {
                        mislabelled += 1;
                    }
                    (
                        read.offset,
                        batcher.preparer.prepare(read, reader.format())?,
                    )
                }
                FileRecord::Broken(broken) => {
                    let why = broken_record_message(&file, &broken);
                    (
                        broken.offset,
                        ReadEvent::Unusable {
                            why,
                            bytes: broken.bytes,
                        },
                    )
                }
            };
            batcher.batch.push(event);
            if batcher.batch.len() >= P::BATCH.records
                || offset.saturating_sub(batch_start_offset) >= P::BATCH.bytes
            {
                self.progress
                    .advance_to(self.bytes_done + reader.position())?;
                batcher.send()?;
                batch_start_offset = offset;
            }
        }
        let mut notices = reader.notices();
        if mislabelled > 0 {
            notices.push(msg!("marc-notice-mislabelled", file, count = mislabelled));
        }
        batcher
            .batch
            .extend(notices.into_iter().map(ReadEvent::Notice));
        batcher.batch.push(ReadEvent::End(reader.encoding()));
        self.progress
            .advance_to(self.bytes_done + reader.position())?;
        batcher.send()
    }
}

/// The reading thread's ends of the two channels, and the batch that it is filling.
struct Batcher<P: RecordPreparer> {
    preparer: P,
    batch: Vec<ReadEvent<P::Prepared>>,
    full_batches: SyncSender<Vec<ReadEvent<P::Prepared>>>,
    used_batches: Receiver<Vec<ReadEvent<P::Prepared>>>,
}

impl<P: RecordPreparer> Batcher<P> {
    fn send(&mut self) -> Result<()> {
        // Sending fails only after the calling thread has failed, and then its error is the one reported.
        let sent = self.full_batches.send(std::mem::take(&mut self.batch));
        sent.map_err(|_| Error::Cancelled)?;
        self.batch = self.used_batches.try_recv().unwrap_or_default();
        self.batch.clear();
        Ok(())
    }
}
