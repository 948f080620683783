//! The forms with a field on each line. All four are read, and the first two are written.
//!
//! | Form | Example |
//! |---|---|
//! | Our text form | `200 #1 $aKos $bJan` |
//! | MarcEdit's `.mrk` | `=200  \1$aKos$bJan` |
//! | What the program yaz-marcdump (yaz for short) prints | `200  1 $a Kos $b Jan` |
//! | Brackets, as in the COBISS display | `200 1 [a]Kos [b]Jan` |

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
pub use layout::first_line;
pub use line_kind::format_of_line;
pub use read::{parse, parse_field, parse_lines};
pub use write::{write_mrk, write_text};
