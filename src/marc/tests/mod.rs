//! Tests that go through a whole reader or writer. Files on disk are tested in `tests/`.

mod encodings;
mod invariants;
mod marc8;
mod round_trips;
mod text_forms;

use super::{ReadError, Reader, Record};

/// The records in these bytes, none of which may be broken.
fn read(bytes: &[u8]) -> Result<Vec<Record>, ReadError> {
    Reader::new(bytes)?.map(|read| Ok(read?.record)).collect()
}

/// The records in a piece of our text form.
pub fn records(text: &str) -> Vec<Record> {
    if text.trim().is_empty() {
        return Vec::new();
    }
    read(text.as_bytes()).unwrap()
}
