//! Every entry of UNIMARC's rules.

use std::borrow::Cow;

use super::{
    authority::{
        GENERAL_DATA, ISNI, PERSONAL_DATA, SUCCESSORS, authority_entity, authority_fact,
        coded_dates, deleted_or_split, describes_person, differentiation_code, former_ids,
        is_established, isni, isni_digits, reduced_for_sync, related_entity, successors,
    },
    editing::{
        differentiate, empty_heading, establish, heading_like, new_person, set_date_of_entry,
        set_successors,
    },
    leader::{TYPE_POSITION, status_in_leader},
    names::{is_name_subfield, join_name, parse_name, script_code},
    work::{AUTHOR, OTHER_ROLE, heading_entity, synced_indicators, work_fact},
};
use crate::dialect::{
    rules::{
        AuthorityRules, HeadingRules, HeadingSubfields, NameRules, Rules, SubfieldRules, WorkRules,
    },
    values::at,
};

pub const RULES: Rules = Rules {
    name: "unimarc",
    title: "UNIMARC",
    format: "UNIMARC",
    // It has no mark of its own, and is what a record is taken for when no other dialect recognises it.
    recognises: |_| false,
    runs_990: false,
    checks_992: false,
    // The record's numbers, its coded data, its heading or title, and the local field. The ISNI or ISBN (010) and the
    // numbers in other systems (03X) may repeat.
    is_repeatable: |tag| {
        !matches!(
            &tag.0,
            [b'0', b'0', _] | [b'1', ..] | b"200" | b"210" | b"992"
        )
    },
    names: NameRules {
        surname: 'a',
        forename: 'b',
        dates: 'f',
        order: "abgdcf",
        includes: is_name_subfield,
        ends_name: |_| false,
        parse: parse_name,
        surname_and_forename: |field| {
            let part = |code: char| field.value(code).unwrap_or_default().trim();
            (part('a'), part('b'))
        },
        script_code,
        full: |field, entity| join_name(field, entity, |_| true),
        short: |field, entity| join_name(field, entity, |code| matches!(code, 'a' | 'b')),
    },
    heading: HeadingRules {
        entity: heading_entity,
        // The links to other works (4XX), and a name with a title as a subject.
        is_host: |tag| matches!(&tag.0, [b'4', ..] | b"604"),
        is_subject: |tag| tag.0[0] == b'6',
        // 702 and 712 are for secondary responsibility, and 703 and 713 for former owners and the like.
        default_role: |tag| if tag.0[2] >= b'2' { OTHER_ROLE } else { AUTHOR },
        // 9XX is each library's own.
        may_mention: |tag| matches!(tag.0[0], b'2'..=b'8'),
        subfields: HeadingSubfields::Unimarc(SUBFIELDS),
    },
    work: WorkRules {
        title: at(b"200", 'a'),
        filing_title: |record| record.value(b"200", 'a').unwrap_or_default(),
        subtitle: at(b"200", 'e'),
        responsibility: at(b"200", 'f'),
        series: &[at(b"225", 'a')],
        languages: |record| record.values(b"101", 'a').collect(),
        coded_language: |_| None,
        publishers: &[at(b"210", 'c'), at(b"214", 'c')],
        publication_dates: &[at(b"210", 'd'), at(b"214", 'd')],
        classes: &[at(b"675", 'a'), at(b"676", 'a')],
        without_punctuation: |value| value,
        coded_year: |record| GENERAL_DATA.value(record)?.get(9..13),
        material: |record| record.leader()?.get(TYPE_POSITION..=TYPE_POSITION),
        is_deleted: |record| status_in_leader(record) == Some('d'),
        // 604 to 609 are subject headings, 610 is keywords, and 615 is a subject category.
        is_topic: |tag, code| {
            code == 'a' && matches!(&tag.0, [b'6', b'0', b'4'..=b'9'] | b"610" | b"615")
        },
        // The ISBN, the language, the local field, and everything from the title (2XX) to the names (7XX).
        is_searchable: |tag| matches!(&tag.0, b"010" | b"101" | b"992" | [b'2'..=b'7', ..]),
        fact: work_fact,
    },
    authority: AuthorityRules {
        heading_entity: |field| authority_entity(field.tag),
        // 4XX is a variant, and 7XX is the heading in another language or script.
        is_other_name: |field| matches!(field.tag.0[0], b'4' | b'7'),
        script: '7',
        related_entity: |field| related_entity(field.tag),
        researcher_code: None,
        isni: ISNI,
        agency: at(b"801", 'b'),
        biography: at(b"340", 'a'),
        citation: at(b"810", 'a'),
        cited_work: |field| field.value('a'),
        before_cited_year: ", ",
        namesake_note: at(b"820", 'a'),
        successors: |record| successors(record).into_iter().map(Cow::from).collect(),
        former_ids: Some(|record| former_ids(record).into_iter().map(Cow::from).collect()),
        deleted_or_split,
        holds_status: |tag| tag == b"LDR" || tag == SUCCESSORS.tag,
        is_established,
        is_differentiated: |record| differentiation_code(record) == Some('a'),
        is_undifferentiated: |record| differentiation_code(record) == Some('b'),
        identifier: isni,
        coded_dates,
        language: |record| GENERAL_DATA.value(record)?.get(9..12),
        script_of_cataloguing: |record| GENERAL_DATA.value(record)?.get(21..23),
        fact: authority_fact,
        describes_person: |field| describes_person(field.tag),
        has_own_edit: |tag| authority_entity(tag).is_some() || tag == PERSONAL_DATA.tag,
        reduced_for_sync,
        new_person,
        set_date_of_entry,
        is_only_proposed: |tag| matches!(&tag.0, b"106" | b"120" | b"152" | b"801"),
        heading_like,
        // The second indicator is 0 for a name in direct order, and 1 for one entered under a surname.
        indicators_with_forename: |[first, _]| [first, '1'],
        // $8 has the language of cataloguing, and then that of the heading.
        heading_language: |field| field.value('8')?.get(3..6),
        empty_heading,
        establish,
        differentiate,
        set_successors,
    },
    generated: None,
};

pub const SUBFIELDS: SubfieldRules = SubfieldRules {
    indicators: synced_indicators,
    link: '3',
    link_prefix: "",
    has_form_of_id: |_| true,
    points_to_other_file: |_| false,
    previous_link: None,
    identifier: 'o',
    adds_identifier: false,
    identifier_key: isni_digits,
    identifier_in_any_heading: true,
    foreign_id: None,
    script: '7',
    role: '4',
    affiliation: 'p',
    institution: None,
    subdivisions: "jxyz",
};

/// For the systems that number the authorities which they copy anew, so that IdRef's former numbers mean nothing there.
pub const WITHOUT_FORMER_IDS: AuthorityRules = AuthorityRules {
    former_ids: None,
    ..RULES.authority
};
