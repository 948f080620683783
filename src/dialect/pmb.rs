//! PMB's UNIMARC. Its link is written `$9id:7`, and each kind of authority is numbered by itself.

use super::{
    rules::{HeadingRules, HeadingSubfields, Rules, SubfieldRules},
    unimarc,
};
use crate::marc::Record;

const SUBFIELDS: SubfieldRules = SubfieldRules {
    link: '9',
    link_prefix: "id:",
    foreign_id: Some('3'),
    ..unimarc::SUBFIELDS
};

pub const RULES: Rules = Rules {
    name: "pmb",
    title: "PMB",
    recognises,
    heading: HeadingRules {
        subfields: HeadingSubfields::Unimarc(SUBFIELDS),
        // Publishers, series and subjects have an `id:` too, but from other lists.
        may_mention: |tag| matches!(&tag.0, [b'7', ..] | b"600" | b"601" | b"602"),
        ..unimarc::RULES.heading
    },
    authority: unimarc::WITHOUT_FORMER_IDS,
    ..unimarc::RULES
};

/// No other system writes a link in this way.
fn recognises(record: &Record) -> bool {
    let headings = record
        .fields()
        .filter(|field| unimarc::heading_entity(field.tag).is_some());
    let mut subfields = headings.flat_map(|field| field.subfields());
    subfields.any(|subfield| SUBFIELDS.link_in(subfield).is_some())
}
