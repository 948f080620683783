//! Writes records, with errors that name the output.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use super::output_error::OutputError;
use crate::{
    error::{Error, Result},
    marc::{Format, Original, Record, WriteError, Writer},
    text,
};

/// How much of a record's first field an error quotes.
const QUOTED_FIELD_COLUMNS: usize = 50;

pub struct RecordWriter<W> {
    writer: Writer<W>,
    name: PathBuf,
}

impl<W: Write> RecordWriter<W> {
    /// `name` is only for messages. The output is incomplete until `finish` is called.
    pub fn new(out: W, format: Format, name: &Path) -> Self {
        Self {
            writer: Writer::new(out, format),
            name: name.to_owned(),
        }
    }

    /// `original` is the bytes that the record came in. They are copied if they are in this format and the record has
    /// not changed since.
    pub fn write(&mut self, record: &Record, original: Option<&Original>) -> Result<()> {
        let written = self.writer.write_with_original(record, original);
        written.map_err(|error| write_error(&self.name, error, Some(record)))
    }

    pub fn finish(self) -> Result<W> {
        let finished = self.writer.finish();
        finished.map_err(|error| write_error(&self.name, error, None))
    }
}

/// `record` is the one that was being written, or `None` if the output was being finished.
fn write_error(file: &Path, error: WriteError, record: Option<&Record>) -> Error {
    match error {
        WriteError::Io(cause) => Error::writing(file, &cause),
        WriteError::Unwritable { number, fault } => {
            let field = record.and_then(|record| record.fields().next());
            let field = field.map(|field| field.to_string()).unwrap_or_default();
            Error::from(OutputError::Unwritable {
                file: file.to_owned(),
                number,
                first_field: text::truncate(&field, QUOTED_FIELD_COLUMNS).into_owned(),
                fault,
            })
        }
    }
}
