//! Writes one record as ISO 2709.

use super::syntax::{
    ENTRY_BYTES, ENTRY_LENGTH, ENTRY_POSITION, ENTRY_TAG, FIELD_END, LONGEST_FIELD, LONGEST_RECORD,
    RECORD_END, write_number,
};
use crate::marc::{
    field::{DELIMITER, Field},
    leader,
    record::Record,
    write_error::WriteFault,
};

/// After a failure, `out` may end with a part of the record.
pub fn write(record: &Record, out: &mut Vec<u8>) -> Result<(), WriteFault> {
    let mut leader = leader::for_output(record).ok_or(WriteFault::InvalidLeader)?;
    let start = out.len();
    // This holds the leader's place until its numbers are known.
    out.extend_from_slice(&leader);
    // Where the next field will start, counted from the first.
    let mut position = 0;
    for field in record.fields() {
        let length = checked_length(field)?;
        let mut entry = [0; ENTRY_BYTES];
        entry[ENTRY_TAG].copy_from_slice(&field.tag.0);
        write_number(&mut entry[ENTRY_LENGTH], length);
        write_number(&mut entry[ENTRY_POSITION], position);
        out.extend_from_slice(&entry);
        position += length;
    }
    out.push(FIELD_END);
    let base = out.len() - start;
    // The last byte is the record's end mark.
    let length = base + position + 1;
    if length > LONGEST_RECORD {
        return Err(WriteFault::RecordTooLong(length));
    }
    write_number(&mut leader[leader::RECORD_LENGTH], length);
    write_number(&mut leader[leader::BASE_ADDRESS], base);
    out[start..start + leader::LENGTH].copy_from_slice(&leader);
    for field in record.fields() {
        out.extend_from_slice(field.content.as_bytes());
        out.push(FIELD_END);
    }
    out.push(RECORD_END);
    Ok(())
}

/// The field's length with its end mark, if ISO 2709 can hold the field.
fn checked_length(field: Field<'_>) -> Result<usize, WriteFault> {
    let (tag, length) = (field.tag, field.content.len() + 1);
    if length > LONGEST_FIELD {
        return Err(WriteFault::FieldTooLong { tag, length });
    }
    if memchr::memchr2(FIELD_END, RECORD_END, field.content.as_bytes()).is_some()
        || (field.control && field.content.contains(DELIMITER))
    {
        return Err(WriteFault::SeparatorInField(tag));
    }
    Ok(length)
}
