//! MARCXML and MarcXchange, bare or inside an envelope, which is any other XML around the records.
//!
//! The tokenizer is our own, since one broken record must not end the input, and its bytes and offset
//! must be known in any encoding. Nothing here expands or fetches an entity.

mod escape;
mod find;
mod parser;
mod read;
mod syntax;
mod token;
mod write;

pub use find::XmlRecordFinder;
pub use read::{declared_encoding, parse, parse_record};
pub use syntax::{COLLECTION_END, COLLECTION_START};
pub use write::write;
