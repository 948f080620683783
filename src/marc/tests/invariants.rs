//! What must hold for any bytes at all. Each check panics if it does not.
//!
//! The fuzz crate compiles this file too, so it may use only the public API.

use crate::marc::{
    Encoding, Field, Format, ReadError, ReadOptions, ReadRecord, Reader, Record, WriteError, Writer,
};

/// Further records of one input are not checked, so that the fuzzer stays quick.
const MAX_RECORDS: usize = 50;

/// Reading ends, broken records keep their bytes, and sound ones survive every format.
pub fn check_reader(format: Format, bytes: &[u8]) {
    // Half of all inputs have their format given, and half have it detected.
    let given = bytes.len().is_multiple_of(2).then_some(format);
    let Ok(mut reader) = Reader::with_options(bytes, read_options(given, None)) else {
        return;
    };
    // Another format has a fuzz target of its own.
    let found = reader.format();
    if found != format && !(is_text(found) && is_text(format)) {
        return;
    }
    // A broken record from UTF-16 is given as UTF-8, so its bytes are not those of the input.
    let may_be_utf16 = bytes.contains(&0) || matches!(bytes, [0xfe | 0xff, ..]);
    for result in reader.by_ref().take(MAX_RECORDS) {
        match result {
            Ok(read) => {
                check_round_trips(&read.record);
                check_written(copy_twice(&read, found), &read.record, found);
            }
            Err(ReadError::Broken(broken)) if !may_be_utf16 => {
                // ISO 2709 that is wrapped in lines is read without its line ends.
                let joined: Vec<u8> = bytes
                    .iter()
                    .copied()
                    .filter(|byte| !b"\r\n".contains(byte))
                    .collect();
                let is_in = |input: &[u8]| {
                    input
                        .get(broken.offset as usize..)
                        .is_some_and(|rest| rest.starts_with(&broken.bytes))
                };
                assert!(is_in(bytes) || (found == Format::Iso2709 && is_in(&joined)));
                assert!(!broken.bytes.is_empty());
            }
            Err(_) => {}
        }
    }
    assert!(reader.offset() <= bytes.len() as u64);
}

/// Each format either gives the record back or refuses it.
pub fn check_round_trips(record: &Record) {
    for format in [Format::Text, Format::Xml, Format::Iso2709, Format::Mrk] {
        check_written(write_all([record; 2], format), record, format);
    }
}

/// `written` should be the record twice, which also tests what separates records.
fn check_written(written: Result<Vec<u8>, WriteError>, record: &Record, format: Format) {
    let Ok(bytes) = written else {
        assert!(!is_text(format), "the text formats refuse nothing");
        return;
    };
    let is_same_field = |(one, other): (Field<'_>, Field<'_>)| match format {
        // ISO 2709 does not say whether a field without subfields is a control field.
        Format::Iso2709 => one.tag == other.tag && one.content() == other.content(),
        _ => one == other,
    };
    let copies = read_back(&bytes, format);
    let shown = String::from_utf8_lossy(&bytes);
    assert_eq!(copies.len(), 2, "{shown}");
    for copy in copies {
        let has_same_fields = copy.fields().len() == record.fields().len()
            && copy.fields().zip(record.fields()).all(is_same_field);
        assert!(has_same_fields, "{record:?}\n{copy:?}\n{shown}");
        assert_eq!(leader_codes(&copy), leader_codes(record), "{shown}");
        assert!(
            !is_text(format) || copy.leader() == record.leader(),
            "{shown}"
        );
    }
}

fn is_text(format: Format) -> bool {
    matches!(format, Format::Text | Format::Mrk)
}

/// The parts of the leader that describe the record, and not its layout.
fn leader_codes(record: &Record) -> String {
    let leader = record.leader().unwrap_or_default().chars().enumerate();
    let codes = leader.filter(|(at, _)| matches!(at, 5..10 | 17..20 | 23));
    let codes: String = codes.map(|(_, code)| code).collect();
    codes.trim_end().to_owned()
}

#[allow(
    clippy::field_reassign_with_default,
    reason = "other crates cannot use a struct literal"
)]
fn read_options(format: Option<Format>, encoding: Option<Encoding>) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.format = format;
    options.encoding = encoding;
    options
}

pub fn write_all<'a>(
    records: impl IntoIterator<Item = &'a Record>,
    format: Format,
) -> Result<Vec<u8>, WriteError> {
    let mut writer = Writer::new(Vec::new(), format);
    for record in records {
        writer.write(record)?;
    }
    writer.finish()
}

pub fn copy_twice(read: &ReadRecord, format: Format) -> Result<Vec<u8>, WriteError> {
    let mut writer = Writer::new(Vec::new(), format);
    writer.copy(read)?;
    writer.copy(read)?;
    writer.finish()
}

/// Our own output must be detected as its format, and must have no broken record.
pub fn read_back(bytes: &[u8], format: Format) -> Vec<Record> {
    let shown = String::from_utf8_lossy(bytes);
    let reader = Reader::with_options(bytes, read_options(None, Some(Encoding::Utf8)));
    let reader = reader.unwrap_or_else(|error| panic!("{error}\n{shown}"));
    assert_eq!(reader.format(), format, "{shown}");
    reader
        .map(|read| {
            read.unwrap_or_else(|error| panic!("{error}\n{shown}"))
                .record
        })
        .collect()
}
