//! Rewrites files of records in another format, with no catalogue involved.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use crate::{
    catalogue::import::reading_thread::{BatchLimits, ReadEvent, ReadingThread, RecordPreparer},
    error::{Error, Result},
    files::{FileError, Input, RecordSource, RecordWriter, Rejects},
    marc::{Format, ReadOptions, ReadRecord},
    message::Message,
    progress::Progress,
};

/// Further broken records are counted and saved, but not listed.
const MAX_LISTED_BROKEN: usize = 100;

#[derive(Debug, Default)]
pub struct ConvertReport {
    /// The records written.
    pub records: u64,
    /// The records set aside.
    pub rejected: u64,
    /// Why each record was set aside, up to [`MAX_LISTED_BROKEN`].
    pub broken: Vec<Message>,
    pub notices: Vec<Message>,
    /// The path of the file that the records set aside were saved in.
    pub rejects: Option<PathBuf>,
    /// The reader of the output stopped early, as `head` does. The report covers the records up to there.
    pub is_output_closed: bool,
}

impl ConvertReport {
    /// Passes on the result of writing the output, and notes if nobody reads it any more.
    fn note_closing(&mut self, written: Result<()>) -> Result<()> {
        self.is_output_closed |= matches!(written, Err(Error::OutputClosed));
        written
    }
}

/// Fails if no record at all could be read. `out_name` is for messages.
pub fn convert(
    inputs: &[Input],
    options: ReadOptions,
    format: Format,
    out: &mut dyn Write,
    out_name: &Path,
    rejects_file: Option<PathBuf>,
    progress: &Progress,
) -> Result<ConvertReport> {
    progress.start(Input::total_size(inputs).unwrap_or(0));
    let protected = inputs.iter().filter_map(Input::path).chain([out_name]);
    let mut rejects = Rejects::new(rejects_file).protecting(protected.map(Path::to_owned));
    let mut writer = RecordWriter::new(out, format, out_name);
    let mut report = ConvertReport::default();
    let mut bytes_done = 0;
    for input in inputs {
        let thread = ReadingThread {
            source: &RecordSource::read_once(input),
            options,
            progress,
            bytes_done,
        };
        let preparer = ConvertPreparer {
            output_format: format,
        };
        let converted = thread.run(preparer, |event| {
            match event {
                ReadEvent::Record(read) => {
                    report.records += 1;
                    report.note_closing(writer.write(&read.record, read.original.as_ref()))?;
                }
                ReadEvent::Unusable { why, bytes } => {
                    rejects.add(input, bytes)?;
                    report.rejected += 1;
                    if report.broken.len() < MAX_LISTED_BROKEN {
                        report.broken.push(why.clone());
                    }
                }
                ReadEvent::Notice(notice) => report.notices.push(notice.clone()),
                ReadEvent::End(_) => {}
            }
            Ok(())
        });
        if report.is_output_closed {
            break;
        }
        converted?;
        bytes_done += input.size().unwrap_or(0);
    }
    if report.records == 0
        && let Some(first) = report.broken.first().cloned()
    {
        let count = report.rejected;
        return Err(FileError::AllBroken { count, first }.into());
    }
    let finished = report.note_closing(writer.finish().map(drop));
    if !report.is_output_closed {
        finished?;
    }
    report.rejects = rejects.finish()?;
    Ok(report)
}

/// Passes the records on as they were read.
struct ConvertPreparer {
    output_format: Format,
}

impl RecordPreparer for ConvertPreparer {
    type Prepared = ReadRecord;

    /// Small batches keep the memory of a conversion low.
    const BATCH: BatchLimits = BatchLimits {
        records: 1000,
        bytes: 128 * 1024,
        max_waiting: 2,
    };

    fn output_format(&self) -> Option<Format> {
        Some(self.output_format)
    }

    fn prepare(
        &mut self,
        read: ReadRecord,
        _input_format: Format,
    ) -> Result<ReadEvent<ReadRecord>> {
        Ok(ReadEvent::Record(read))
    }
}
