//! Koha's UNIMARC. It differs from plain UNIMARC in its link, which is in $9.
//!
//! It is the model for any dialect that is a variation on UNIMARC: the entries that it leaves out are UNIMARC's.

use super::{
    rules::{HeadingRules, HeadingSubfields, Rules, SubfieldRules},
    unimarc,
    values::{Location, at, is_number},
};
use crate::marc::Record;

pub const WORK_NUMBER: Location = at(b"090", '9');

pub const RULES: Rules = Rules {
    name: "koha",
    title: "Koha",
    recognises,
    heading: HeadingRules {
        subfields: HeadingSubfields::Unimarc(SubfieldRules {
            link: '9',
            has_form_of_id: is_number,
            // Records that were copied from Sudoc or the BnF keep that system's link.
            foreign_id: Some('3'),
            ..unimarc::SUBFIELDS
        }),
        // Elsewhere a $9 is the number of the record, or of an item.
        may_mention: |tag| matches!(tag.0[0], b'2'..=b'7'),
        ..unimarc::RULES.heading
    },
    authority: unimarc::WITHOUT_FORMER_IDS,
    ..unimarc::RULES
};

fn recognises(record: &Record) -> bool {
    // Koha's types of authority: a personal name, and a corporate one.
    let has_authority_type = matches!(record.value(b"152", 'b'), Some("NP" | "CO"));
    // 995 is Koha's field for an item, which is one copy of the work.
    let has_item_number = record.value(b"995", '9').is_some_and(is_number);
    // Koha keeps a work's number in 090, and many catalogues have it in 001 too.
    let in_001 = record.field(b"001").map(|field| field.content());
    let has_work_number = WORK_NUMBER.value(record).is_some_and(is_number)
        || record
            .value(b"090", 'a')
            .is_some_and(|number| is_number(number) && Some(number) == in_001);
    has_authority_type || has_item_number || has_work_number
}
