//! ISO 2709: a leader, a directory of tags and lengths, then the fields.

mod directory;
mod find;
mod read;
mod recover;
mod syntax;
mod write;

pub use find::{find_next, looks_like_iso2709};
pub use read::parse;
pub use write::write;
