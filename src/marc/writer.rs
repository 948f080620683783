//! Writes records in any format, always as UTF-8.

use std::io::Write;

use super::{
    codec,
    format::Format,
    original::Original,
    reader::ReadRecord,
    record::Record,
    write_error::{WriteError, WriteFault},
    xml,
};

const BUFFER_BYTES: usize = 128 * 1024;

/// Writes records as UTF-8. It has its own buffer, so the output is incomplete until [`finish`](Self::finish) is called.
#[derive(Debug)]
pub struct Writer<W> {
    out: W,
    format: Format,
    buffer: Vec<u8>,
    records_written: u64,
}

impl<W: Write> Writer<W> {
    /// A writer of this format. Nothing is written yet.
    pub fn new(out: W, format: Format) -> Self {
        let mut buffer = Vec::new();
        if format == Format::Xml {
            buffer.extend_from_slice(xml::COLLECTION_START.as_bytes());
        }
        Self {
            out,
            format,
            buffer,
            records_written: 0,
        }
    }

    /// Writes one record. A character set that the record declares in its leader or its fields is left as it is.
    pub fn write(&mut self, record: &Record) -> Result<(), WriteError> {
        self.write_with_original(record, None)
    }

    /// Like [`write`](Self::write), but keeps the layout of a sound, unchanged record that came in UTF-8 and in this
    /// format, such as the attributes and white space of its XML. The text format always gets its own layout.
    pub fn copy(&mut self, read: &ReadRecord) -> Result<(), WriteError> {
        self.write_with_original(&read.record, read.original.as_ref())
    }

    /// The original is used only if it is in this format and the record has not changed since.
    pub(crate) fn write_with_original(
        &mut self,
        record: &Record,
        original: Option<&Original>,
    ) -> Result<(), WriteError> {
        let start = self.buffer.len();
        // A blank line goes between records.
        if self.format == Format::Text && self.records_written > 0 {
            self.buffer.push(b'\n');
        }
        if let Err(fault) = append_record(record, original, self.format, &mut self.buffer) {
            self.buffer.truncate(start);
            let number = self.records_written + 1;
            return Err(WriteError::Unwritable { number, fault });
        }
        self.records_written += 1;
        if self.buffer.len() >= BUFFER_BYTES {
            self.write_buffer()?;
        }
        Ok(())
    }

    fn write_buffer(&mut self) -> Result<(), WriteError> {
        let written = self.out.write_all(&self.buffer);
        self.buffer.clear();
        written.map_err(WriteError::Io)
    }

    /// Ends the output, flushes it, and gives it back.
    pub fn finish(mut self) -> Result<W, WriteError> {
        if self.format == Format::Xml {
            self.buffer
                .extend_from_slice(xml::COLLECTION_END.as_bytes());
        }
        self.write_buffer()?;
        self.out.flush().map_err(WriteError::Io)?;
        Ok(self.out)
    }
}

/// Appends one record and any line end that follows it, without XML's `collection`.
///
/// After a failure, `out` may end with a part of the record.
pub fn append_record(
    record: &Record,
    original: Option<&Original>,
    format: Format,
    out: &mut Vec<u8>,
) -> Result<(), WriteFault> {
    match original.and_then(|original| original.bytes_for(record, format)) {
        Some(bytes) => out.extend_from_slice(bytes),
        None => codec::write(format, record, out)?,
    }
    out.extend_from_slice(match format {
        // The blank line after an original that has Windows line ends gets one too.
        Format::Mrk if out.ends_with(b"\r\n") => b"\r\n",
        Format::Mrk | Format::Xml => b"\n",
        Format::Text | Format::Iso2709 => b"",
    });
    Ok(())
}
