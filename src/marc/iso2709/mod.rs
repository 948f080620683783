//! ISO 2709: a leader, a directory of tags and lengths, then the fields.
//!
//! The directory and each field close with an end mark, and the record with another. The leader gives the record's
//! length and its base address, which is the position of the first field.

mod directory;
mod find;
mod read;
mod recover;
mod syntax;
mod write;

pub use find::{find_next, has_isis_separators, is_wrapped, looks_like_iso2709};
pub use read::parse;
pub use write::write;
