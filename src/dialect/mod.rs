//! What tags mean in COMARC, UNIMARC and Koha: typed views of an authority and a work.

mod authority;
mod authority_edit;
mod belonging;
mod charset_label;
mod clues;
mod detect;
mod heading;
mod labels;
mod local;
mod marc21;
mod name;
mod relink;
mod tables;
mod work;

pub use authority::{Authority, Status, authority_key};
pub use belonging::MovableField;
pub use charset_label::{is_mislabelled, label_utf8};
pub use clues::Fact;
pub use detect::{RecordKind, record_id};
pub use heading::{Entity, Heading};
pub use labels::{field_name, role_name};
pub use local::{RecordTag, SerialIssue, inventory_numbers};
pub use marc21::is_marc21;
pub use name::{LifeDates, Name};
pub use relink::RelinkField;
pub use tables::{Copied, Dialect, GENERATED};
pub use work::{Work, links};

/// The value without its padding, unless nothing else is there.
fn filled(value: &str) -> Option<&str> {
    Some(value.trim()).filter(|value| !value.is_empty())
}

/// The first run of exactly four digits.
fn year_in(text: &str) -> Option<i32> {
    text.split(|letter: char| !letter.is_ascii_digit())
        .find(|digits| digits.len() == 4)?
        .parse()
        .ok()
        .filter(|year| (1..9999).contains(year))
}
