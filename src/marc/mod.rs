//! MARC records, and reading and writing them as ISO 2709, MARCXML, MarcEdit's `.mrk` or text.
//!
//! A [`Record`] is a leader and an ordered list of fields. A field's content, not its tag, decides whether it is a
//! control field, so every MARC dialect can be read, including COMARC, whose 001 has subfields.
//! A [`Reader`] detects the [`Format`] and the [`Encoding`] of its input. It also reads Aleph sequential and
//! MARC-in-JSON. A [`Writer`] always writes UTF-8.
//!
//! COMARC's 001 keeps its subfields in ISO 2709 and in XML:
//!
//! ```
//! use namesake::marc::{FieldBuf, Format, Reader, Record, Writer};
//!
//! let mut record = Record::default();
//! record.push(FieldBuf::data(b"001", [' ', ' ']).with('a', "c").with('b', "x").as_field());
//! record.push(FieldBuf::data(b"200", [' ', '1']).with('a', "Milčinski").as_field());
//!
//! for format in [Format::Iso2709, Format::Xml] {
//!     let mut writer = Writer::new(Vec::new(), format);
//!     writer.write(&record)?;
//!     let bytes = writer.finish()?;
//!
//!     let read = Reader::new(bytes.as_slice())?.next().expect("one record")?;
//!     assert_eq!(read.record.value(b"001", 'b'), Some("x"));
//!     assert_eq!(read.record, record);
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]

// Records.
mod field;
mod leader;
mod packed;
mod record;
mod tag;

// What all formats share.
mod boundary;
mod buffer;
mod charset;
mod format;
pub(crate) mod limits;
mod notice;
mod parsed;
mod read_error;
mod repair;
mod write_error;

// The formats.
mod aleph;
mod iso2709;
mod json;
mod lines;
mod xml;

// Reading and writing any format.
mod codec;
mod detect_format;
mod original;
mod plain_text;
mod reader;
mod writer;

#[cfg(test)]
mod tests;

pub use charset::Encoding;
pub use field::{Field, FieldBuf, Subfield};
pub use format::Format;
pub use read_error::{BrokenRecord, OtherContent, ReadError, RecordFault};
pub use reader::{ReadOptions, ReadRecord, Reader};
pub use record::Record;
pub use tag::Tag;
pub use write_error::{WriteError, WriteFault};
pub use writer::Writer;

pub(crate) use detect_format::{SQLITE_SIGNATURE, detect_format, has_records};
pub(crate) use lines::{Escaped, parse_field, parse_lines};
pub(crate) use notice::ReadNotice;
pub(crate) use original::Original;
pub(crate) use plain_text::{PlainTextError, decode_plain_text};
pub(crate) use repair::{Repair, RepairCount};
#[cfg(test)]
pub(crate) use tests::records;
pub(crate) use writer::append_record;
pub(crate) use xml::{declared_encoding, parse_record as parse_xml};
