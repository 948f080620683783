//! Rewrites files of records in another format, with no catalogue involved.

use std::{
    io::Write,
    path::{Path, PathBuf},
    sync::mpsc::{Receiver, SyncSender, channel, sync_channel},
    thread,
};

use crate::{
    dialect,
    error::{Error, Result},
    files::{Input, RecordReader, RecordWriter, Rejects},
    marc::{Broken, Entry, Format, Item, ReadOptions},
    message::{Message, msg},
    progress::Progress,
};

/// More broken records than this are counted and saved, but not named.
const NAMED: usize = 100;
/// How much of the input the reading thread hands over at a time.
const BATCH_BYTES: u64 = 128 * 1024;

#[derive(Debug, Default)]
pub struct ConvertReport {
    /// The records written.
    pub records: u64,
    /// The records set aside.
    pub rejected: u64,
    /// A sentence for each of the first records set aside.
    pub broken: Vec<Message>,
    pub notices: Vec<Message>,
    /// Where the records set aside were saved.
    pub rejects: Option<PathBuf>,
}

/// One thread reads while this one writes. Fails if no record at all could be read.
pub fn convert(
    inputs: &[Input],
    options: ReadOptions,
    format: Format,
    out: &mut dyn Write,
    out_name: &Path,
    rejects: Option<PathBuf>,
    progress: &Progress,
) -> Result<ConvertReport> {
    progress.start(Input::total_size(inputs).unwrap_or(0));
    let protected = inputs.iter().filter_map(Input::path).chain([out_name]);
    let (full, batches) = sync_channel(2);
    let (spent, empty) = channel();
    let mut reading = Reading {
        options,
        format,
        rejects: Rejects::new(rejects).protecting(protected.map(Path::to_owned)),
        report: ConvertReport::default(),
        progress,
        full,
        empty,
    };
    let mut writer = RecordWriter::new(out, format, out_name);
    let (mut report, rejects) = thread::scope(|scope| {
        let reader = scope.spawn(move || {
            reading.all(inputs)?;
            Ok::<_, Error>((reading.report, reading.rejects))
        });
        let written = batches.into_iter().try_for_each(|batch| {
            for entry in &batch {
                writer.write(&entry.record, entry.original.as_ref())?;
            }
            // Memory is freed fastest by the thread that took it.
            spent.send(batch).ok();
            Ok::<_, Error>(())
        });
        let read = reader
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        written.and(read)
    })?;
    if let (0, Some(first)) = (report.records, report.broken.first()) {
        return Err(msg!(
            "marc-all-broken",
            count = report.rejected,
            first = first.clone()
        )
        .into());
    }
    writer.finish()?;
    report.rejects = rejects.finish()?;
    Ok(report)
}

struct Reading<'a> {
    options: ReadOptions,
    format: Format,
    rejects: Rejects,
    report: ConvertReport,
    progress: &'a Progress,
    full: SyncSender<Vec<Entry>>,
    empty: Receiver<Vec<Entry>>,
}

impl Reading<'_> {
    fn all(&mut self, inputs: &[Input]) -> Result<()> {
        let mut done = 0;
        for input in inputs {
            self.file(input, done)?;
            done += input.size().unwrap_or(0);
        }
        Ok(())
    }

    fn file(&mut self, input: &Input, done: u64) -> Result<()> {
        let mut reader = RecordReader::open(input, self.options)?.bound_for(self.format);
        let (mut batch, mut batch_start) = (Vec::new(), 0);
        let mut mislabelled = 0_u64;
        while let Some(item) = reader.next() {
            match item? {
                Item::Record(mut entry) => {
                    if entry.transcoded {
                        dialect::label_utf8(&mut entry.record);
                    } else {
                        mislabelled += u64::from(dialect::is_mislabelled(&entry.record));
                    }
                    if entry.offset - batch_start >= BATCH_BYTES {
                        self.progress.advance_to(done + reader.position())?;
                        batch = self.hand_over(batch)?;
                        batch_start = entry.offset;
                    }
                    batch.push(entry);
                }
                Item::Broken(broken) => {
                    self.progress.advance_to(done + reader.position())?;
                    self.set_aside(input, &broken)?;
                }
            }
        }
        self.progress.advance_to(done + reader.position())?;
        self.hand_over(batch)?;
        self.report.notices.extend(reader.notices());
        if mislabelled > 0 {
            let notice = msg!(
                "marc-notice-mislabelled",
                file = input.name(),
                count = mislabelled
            );
            self.report.notices.push(notice);
        }
        Ok(())
    }

    fn set_aside(&mut self, input: &Input, broken: &Broken) -> Result<()> {
        self.rejects.add(input, &broken.bytes)?;
        self.report.rejected += 1;
        if self.report.broken.len() < NAMED {
            self.report.broken.push(broken.message(&input.name()));
        }
        Ok(())
    }

    /// Gives an empty batch in return. Fails when the writer has stopped.
    fn hand_over(&mut self, batch: Vec<Entry>) -> Result<Vec<Entry>> {
        self.report.records += batch.len() as u64;
        self.full.send(batch).map_err(|_| Error::OutputClosed)?;
        let mut next = self.empty.try_recv().unwrap_or_default();
        next.clear();
        Ok(next)
    }
}
