//! Every entry of MARC 21's rules.

use super::{
    authority::{
        DIFFERENTIATED_POSITION, ESTABLISHED_POSITION, STATUS_IN_LEADER, authority_fact, code_at,
        coded_dates, deleted_or_split, describes_person, entity_of, is_undifferentiated,
        reduced_for_sync, successors,
    },
    editing::{differentiate, establish, new_person, set_date_of_entry, set_successors},
    library_system::LibrarySystem,
    links::LinkStyle,
    names::{
        ends_name, full_name, is_name_code, is_personal_heading, is_text_code, parse_name,
        short_name, surname_and_forename, without_final_mark,
    },
    numbers::former_ids,
    sources::cited_work,
    work::{filing_title, languages, work_fact},
};
use crate::{
    dialect::{
        Entity,
        rules::{AuthorityRules, HeadingRules, HeadingSubfields, NameRules, Rules, WorkRules},
        unimarc::{AUTHOR, OTHER_ROLE},
        values::at,
    },
    marc::FieldBuf,
};

pub const RULES: Rules = Rules {
    name: "marc21",
    title: "MARC 21",
    format: "MARC 21",
    // It is what a record in MARC 21 is taken for when no other dialect recognises it.
    recognises: |_| false,
    runs_990: false,
    checks_992: false,
    // The control fields, the LC number, the agencies, the heading, the title and the deletion note.
    is_repeatable: |tag| {
        !matches!(
            &tag.0,
            [b'0', b'0', _] | b"010" | b"040" | [b'1', ..] | b"245" | b"682"
        )
    },
    names: NameRules {
        surname: 'a',
        forename: 'a',
        dates: 'd',
        order: "abqcd",
        includes: |entity, code| {
            if entity == Entity::Person {
                is_name_code(code)
            } else {
                is_text_code(code)
            }
        },
        ends_name,
        parse: parse_name,
        surname_and_forename,
        script_code: |_| None,
        full: full_name,
        short: short_name,
    },
    heading: HeadingRules {
        entity: |tag| is_personal_heading(tag).then_some(Entity::Person),
        is_host: |_| false,
        is_subject: |tag| tag.0[0] == b'6',
        default_role: |tag| if tag == b"700" { OTHER_ROLE } else { AUTHOR },
        // Other headings, and local ones. Elsewhere a $9 is the number of an item, and a $7 a code.
        may_mention: |tag| {
            matches!(
                &tag.0,
                [b'1' | b'6', ..]
                    | [b'7', b'0'..=b'5' | b'9', _]
                    | [b'8', b'0'..=b'3' | b'9', _]
                    | b"400"
                    | b"880"
            )
        },
        subfields: HeadingSubfields::Marc21(LinkStyle::Standard),
    },
    work: WorkRules {
        title: at(b"245", 'a'),
        filing_title,
        subtitle: at(b"245", 'b'),
        responsibility: at(b"245", 'c'),
        series: &[at(b"490", 'a'), at(b"440", 'a'), at(b"830", 'a')],
        languages,
        coded_language: |record| languages(record).first().copied(),
        publishers: &[at(b"260", 'b'), at(b"264", 'b')],
        publication_dates: &[at(b"260", 'c'), at(b"264", 'c')],
        classes: &[at(b"080", 'a'), at(b"082", 'a')],
        without_punctuation: without_final_mark,
        coded_year: |record| record.field(b"008")?.content().get(7..11),
        material: |record| record.leader()?.get(6..7),
        is_deleted: |record| {
            record
                .leader()
                .and_then(|leader| leader.chars().nth(STATUS_IN_LEADER))
                == Some('d')
        },
        is_topic: |tag, code| {
            code == 'a' && matches!(&tag.0, b"630" | b"650" | b"651" | b"653" | b"655" | b"689")
        },
        // The ISBN, the language, the classes, and everything from the main heading to the series and the 880s.
        is_searchable: |tag| {
            matches!(
                &tag.0,
                b"020"
                    | b"041"
                    | b"080"
                    | b"082"
                    | b"992"
                    | [b'1'..=b'7', ..]
                    | [b'8', b'0'..=b'3' | b'8', _]
            )
        },
        fact: work_fact,
    },
    authority: AuthorityRules {
        heading_entity: |field| (field.tag.0[0] == b'1').then(|| entity_of(field)),
        is_other_name: |field| {
            matches!(field.tag.0[0], b'4' | b'7')
                || (field.tag == b"880"
                    && field
                        .value('6')
                        .is_some_and(|tag| tag.starts_with(['1', '4'])))
        },
        script: '6',
        related_entity: |field| (field.tag.0[0] == b'5').then(|| entity_of(field)),
        researcher_code: None,
        isni: at(b"024", 'a'),
        agency: at(b"040", 'a'),
        biography: at(b"678", 'a'),
        citation: at(b"670", 'a'),
        cited_work,
        before_cited_year: ", ",
        namesake_note: at(b"667", 'a'),
        successors,
        former_ids: Some(former_ids),
        deleted_or_split,
        holds_status: |tag| tag == b"LDR" || tag == b"682",
        is_established: |record| {
            !matches!(code_at(record, ESTABLISHED_POSITION), Some('c' | 'd' | 'n'))
        },
        is_differentiated: |record| code_at(record, DIFFERENTIATED_POSITION) == Some('a'),
        is_undifferentiated,
        // A heading has any number of identifiers, which `relinking.rs` sees to.
        identifier: |_| None,
        coded_dates,
        language: |record| record.value(b"040", 'b'),
        script_of_cataloguing: |_| None,
        fact: authority_fact,
        describes_person,
        has_own_edit: |tag| tag.0[0] == b'1',
        reduced_for_sync,
        new_person,
        set_date_of_entry,
        is_only_proposed: |tag| {
            matches!(&tag.0, b"003" | b"008" | b"010" | b"035" | b"040" | b"942")
        },
        heading_like: |namesake| FieldBuf::data(b"100", [namesake.indicators()[0], ' ']),
        indicators_with_forename: |[_, second]| ['1', second],
        heading_language: |_| None,
        empty_heading: |_, [order, _]| FieldBuf::data(b"100", [order, ' ']),
        establish,
        differentiate,
        set_successors,
    },
    generated: None,
};

/// These systems number the authorities which they copy anew, so a national file's former numbers mean nothing there.
const WITHOUT_FORMER_IDS: AuthorityRules = AuthorityRules {
    former_ids: None,
    ..RULES.authority
};

pub const KOHA_RULES: Rules = Rules {
    name: "marc21-koha",
    title: "MARC 21 (Koha)",
    recognises: |record| LibrarySystem::of(record) == Some(LibrarySystem::Koha),
    heading: HeadingRules {
        subfields: HeadingSubfields::Marc21(LinkStyle::Koha),
        ..RULES.heading
    },
    authority: WITHOUT_FORMER_IDS,
    ..RULES
};

pub const EVERGREEN_RULES: Rules = Rules {
    name: "marc21-evergreen",
    title: "MARC 21 (Evergreen)",
    recognises: |record| LibrarySystem::of(record) == Some(LibrarySystem::Evergreen),
    heading: HeadingRules {
        subfields: HeadingSubfields::Marc21(LinkStyle::Evergreen),
        ..RULES.heading
    },
    authority: WITHOUT_FORMER_IDS,
    ..RULES
};
