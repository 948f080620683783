//! Reads the records of an input, with errors and notices that name it.

use std::io::Read;

use super::{
    error::read_error,
    gzip::{BytesRead, unpack_if_gzip},
    notices::notice_message,
    source::RecordSource,
};
use crate::{
    error::Result,
    marc::{BrokenRecord, Encoding, Format, ReadError, ReadOptions, ReadRecord, Reader},
    message::Message,
};

pub enum FileRecord {
    Sound(ReadRecord),
    Broken(BrokenRecord),
}

pub struct RecordReader<'a> {
    name: String,
    reader: Reader<Box<dyn Read + 'a>>,
    bytes_read: BytesRead,
}

impl<'a> RecordReader<'a> {
    pub fn open(source: &'a RecordSource<'_>, options: ReadOptions) -> Result<Self> {
        let name = source.input.name();
        let bytes_read = BytesRead::default();
        let reader = source
            .open()
            .and_then(|bytes| unpack_if_gzip(bytes, &bytes_read))
            .map_err(ReadError::Io)
            .and_then(|content| Reader::with_options(content, options))
            .map_err(|error| read_error(&name, error))?;
        Ok(Self {
            name,
            reader,
            bytes_read,
        })
    }

    /// Saves the work of keeping the records' original bytes, if they will be written in another format.
    pub fn set_output_format(&mut self, format: Format) {
        self.reader.set_output_format(format);
    }

    pub fn format(&self) -> Format {
        self.reader.format()
    }

    /// The encoding that was given, or that has been detected so far.
    pub fn encoding(&self) -> Encoding {
        self.reader.encoding()
    }

    /// How far into the input reading has come, for showing progress. For gzip, it counts packed bytes.
    pub fn position(&self) -> u64 {
        // `bytes_read` includes what was read ahead, and the offset counts unpacked bytes. Either can be too high.
        self.bytes_read.get().min(self.reader.offset())
    }

    /// Returns `None` at the end. An error means that the rest of the input cannot be read.
    pub fn next_record(&mut self) -> Result<Option<FileRecord>> {
        match self.reader.next() {
            None => Ok(None),
            Some(Ok(read)) => Ok(Some(FileRecord::Sound(read))),
            Some(Err(ReadError::Broken(broken))) => Ok(Some(FileRecord::Broken(broken))),
            Some(Err(error)) => Err(read_error(&self.name, error)),
        }
    }

    /// What has been guessed, left out or repaired so far.
    pub fn notices(&self) -> Vec<Message> {
        let notices = self.reader.notices().into_iter();
        notices
            .map(|notice| notice_message(&self.name, notice))
            .collect()
    }
}
