//! The forms with a field on each line: ours, MarcEdit's, yaz's, and those with `[a]` for `$a`.

mod escape;
mod field;
mod find;
mod layout;
mod line_kind;
mod mnemonic;
mod read;
mod subfields;
mod write;

pub use escape::Escaped;
pub use find::LineRecordFinder;
pub use line_kind::format_of_line;
pub use read::{parse, parse_field, parse_lines};
pub use write::{write_mrk, write_text};
