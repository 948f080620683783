//! Passes each step of reading and writing to the right format's code.

use super::{
    aleph,
    boundary::NextBytes,
    charset::{ESCAPE, Encoding},
    format::Format,
    iso2709, json, lines,
    notice::ReadNotice,
    parsed::ParsedRecord,
    read_error::RecordFault,
    record::Record,
    write_error::WriteFault,
    xml,
};

/// ISO 5426 has a second byte for `$`, which is data and must not open a subfield.
const ISO_5426_DOLLAR: u8 = 0xa4;

/// What a record is read as. Two are forms of [`Format::Text`] that have code of their own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    Iso2709,
    Xml,
    Lines,
    Aleph,
    Json,
}

impl Syntax {
    /// `start` is the beginning of the input.
    pub fn of(format: Format, start: &[u8]) -> Self {
        match format {
            Format::Iso2709 => Self::Iso2709,
            Format::Xml => Self::Xml,
            Format::Text if aleph::looks_like_aleph(start) => Self::Aleph,
            Format::Text if json::looks_like_json(start) => Self::Json,
            Format::Text | Format::Mrk => Self::Lines,
        }
    }
}

/// Finds where records begin and end.
pub enum RecordFinder {
    Iso2709,
    Xml(xml::XmlRecordFinder),
    Lines(lines::LineRecordFinder),
    Aleph,
    Json(json::JsonRecordFinder),
}

impl RecordFinder {
    pub fn new(syntax: Syntax) -> Self {
        match syntax {
            Syntax::Iso2709 => Self::Iso2709,
            Syntax::Xml => Self::Xml(Default::default()),
            Syntax::Lines => Self::Lines(Default::default()),
            Syntax::Aleph => Self::Aleph,
            Syntax::Json => Self::Json(Default::default()),
        }
    }

    /// `at_end` says that no bytes follow these.
    pub fn find_next(&mut self, bytes: &[u8], at_end: bool) -> NextBytes {
        match self {
            Self::Iso2709 => iso2709::find_next(bytes, at_end),
            Self::Xml(finder) => finder.find_next(bytes, at_end),
            Self::Lines(finder) => finder.find_next(bytes, at_end),
            Self::Aleph => aleph::find_next(bytes, at_end),
            Self::Json(finder) => finder.find_next(bytes, at_end),
        }
    }

    pub fn notice(&self) -> Option<ReadNotice> {
        match self {
            Self::Iso2709 | Self::Aleph | Self::Json(_) => None,
            Self::Xml(finder) => finder.notice(),
            Self::Lines(finder) => finder.notice(),
        }
    }
}

/// Parses the bytes of one record.
pub fn parse(
    syntax: Syntax,
    bytes: &[u8],
    encoding: Encoding,
) -> Result<ParsedRecord, RecordFault> {
    match syntax {
        Syntax::Iso2709 => iso2709::parse(bytes, encoding),
        Syntax::Xml => xml::parse(&encoding.decode(bytes)?),
        Syntax::Aleph => aleph::parse(&encoding.decode(bytes)?),
        Syntax::Json => json::parse(&encoding.decode(bytes)?),
        Syntax::Lines if encoding == Encoding::Iso5426 => {
            // Once decoded, the two dollar signs would look alike, so the one that is data is escaped first.
            let pieces: Vec<_> = bytes.split(|byte| *byte == ISO_5426_DOLLAR).collect();
            lines::parse(&encoding.decode(&pieces.join(&b"{dollar}"[..]))?)
        }
        Syntax::Lines if encoding == Encoding::Marc8 => {
            // Each subfield begins in ASCII again, so each is decoded by itself.
            let is_in_one_subfield = |before: &u8, byte: &u8| *byte != b'$' || *before == ESCAPE;
            let subfields = bytes
                .chunk_by(is_in_one_subfield)
                .map(|bytes| encoding.decode(bytes));
            lines::parse(&subfields.collect::<Result<String, _>>()?)
        }
        Syntax::Lines => lines::parse(&encoding.decode(bytes)?),
    }
}

/// Appends one record, without what separates it from the next.
pub fn write(format: Format, record: &Record, out: &mut Vec<u8>) -> Result<(), WriteFault> {
    match format {
        Format::Iso2709 => iso2709::write(record, out)?,
        Format::Xml => xml::write(record, out)?,
        Format::Text => lines::write_text(record, out),
        Format::Mrk => lines::write_mrk(record, out),
    }
    Ok(())
}
