//! COMARC, the format of COBISS. It is derived from UNIMARC, so only what differs is here.
//!
//! Its 000 and 001 have subfields, and its codes have a subfield each where UNIMARC has a position in $a.

use std::borrow::Cow;

use super::{
    Fact, LifeDates, Status,
    rules::{
        AuthorityRules, CopyRule, GeneratedRules, HeadingRules, HeadingSubfields, Rules,
        SubfieldRules, WorkRules,
    },
    unimarc,
    values::{BLANKS, Location, at, listed_ids, non_blank, set_subfield},
};
use crate::marc::{Field, FieldBuf, Record, Tag};

pub const RECORD_ID: Location = at(b"000", 'x');
/// The record's status: n new, c corrected, d deleted, r split.
const STATUS: Location = at(b"001", 'a');
/// x, y or z for an authority. For a work, its kind of material.
pub const RECORD_TYPE: Location = at(b"001", 'b');
const SUCCESSORS: Location = at(b"001", 'x');
/// The heading's status: a established, c provisional.
const ESTABLISHED: Location = at(b"100", 'b');
/// Whose the name is: a one person's (differentiated), b shared by several (undifferentiated).
const DIFFERENTIATED: Location = at(b"120", 'b');
const RESEARCHER_CODE: Location = at(b"200", 'r');

pub const RULES: Rules = Rules {
    name: "comarc",
    title: "COMARC",
    format: "COMARC",
    recognises,
    runs_990: true,
    checks_992: true,
    is_repeatable: unimarc::RULES.is_repeatable,
    names: unimarc::RULES.names,
    heading: HeadingRules {
        may_mention: |tag| (unimarc::RULES.heading.may_mention)(tag) || is_in_variant_block(tag),
        subfields: HeadingSubfields::Unimarc(SubfieldRules {
            previous_link: Some('9'),
            points_to_other_file: points_to_subject_file,
            identifier: '7',
            adds_identifier: true,
            identifier_key: |code| Some(code.trim().to_owned()),
            identifier_in_any_heading: false,
            script: 's',
            institution: Some('8'),
            ..unimarc::SUBFIELDS
        }),
        ..unimarc::RULES.heading
    },
    work: WorkRules {
        coded_year: |record| record.value(b"100", 'c'),
        material: |record| RECORD_TYPE.value(record),
        is_deleted: |record| deleted_or_split(record) == Some(Status::Deleted),
        ..unimarc::RULES.work
    },
    authority: AuthorityRules {
        successors: |record| {
            SUCCESSORS
                .values(record)
                .flat_map(listed_ids)
                .map(Cow::from)
                .collect()
        },
        researcher_code: Some(RESEARCHER_CODE),
        before_cited_year: ". - ",
        deleted_or_split,
        holds_status: |tag| tag == SUCCESSORS.tag,
        is_established: |record| has_code(record, ESTABLISHED, "a"),
        is_differentiated: |record| has_code(record, DIFFERENTIATED, "a"),
        is_undifferentiated: |record| has_code(record, DIFFERENTIATED, "b"),
        identifier: researcher_code,
        coded_dates,
        language: |record| record.value(b"100", 'c'),
        script_of_cataloguing: |record| record.value(b"100", 'g'),
        heading_language: |field| field.value('9'),
        fact: authority_fact,
        reduced_for_sync,
        new_person,
        // COBISS dates its records by itself.
        set_date_of_entry: |_, _| {},
        establish: |record| set_subfield(record, ESTABLISHED, "a"),
        differentiate: |record| set_subfield(record, DIFFERENTIATED, "a"),
        set_successors,
        ..unimarc::WITHOUT_FORMER_IDS
    },
    generated: Some(GeneratedRules {
        // 900 to 904, and 910 to 913.
        is_generated: |tag| matches!(tag.0, [b'9', b'0', b'0'..=b'4'] | [b'9', b'1', b'0'..=b'3']),
        copies: &COPIES,
    }),
};

/// Which fields of an authority the sync copies into its works, and under which tags.
const COPIES: [CopyRule; 5] = [
    // A person's variants.
    CopyRule {
        from: b"400",
        to: |heading| match &heading.0 {
            b"700" => Some(b"900"),
            b"701" => Some(b"901"),
            b"702" => Some(b"902"),
            _ => None,
        },
        subfields: "abcdf579",
        keeps_first_indicator: false,
    },
    // Related people.
    CopyRule {
        from: b"500",
        to: |_| Some(b"903"),
        subfields: "abcdf57",
        keeps_first_indicator: false,
    },
    // A person's heading in other languages.
    CopyRule {
        from: b"700",
        to: |_| Some(b"904"),
        subfields: "abcdf79",
        keeps_first_indicator: false,
    },
    // A body's variants.
    CopyRule {
        from: b"410",
        to: |heading| match &heading.0 {
            b"710" => Some(b"910"),
            b"711" => Some(b"911"),
            b"712" => Some(b"912"),
            _ => None,
        },
        subfields: "abcdefgh59",
        keeps_first_indicator: true,
    },
    // Related bodies.
    CopyRule {
        from: b"510",
        to: |_| Some(b"913"),
        subfields: "abcdefgh579",
        keeps_first_indicator: true,
    },
];

/// Whether a tag is 90X or 91X, where a work has the variant and related headings of its people and bodies.
pub fn is_in_variant_block(tag: Tag) -> bool {
    matches!(tag.0, [b'9', b'0' | b'1', _])
}

/// Each sign is a thing that UNIMARC never has: subfields in 000 or 001, or coded data in 100 outside $a.
fn recognises(record: &Record) -> bool {
    let has_data_001 = record.fields_with_tag(b"001").any(|field| !field.control);
    let has_100_without_a = || {
        let field = record.field(b"100");
        field.is_some_and(|field| field.value('a').is_none() && field.subfields().next().is_some())
    };
    has_data_001 || RECORD_ID.value(record).is_some() || has_100_without_a()
}

/// SGC, the subject file of COBISS, numbers its records by itself.
fn points_to_subject_file(field: Field<'_>) -> bool {
    field.tag.0[0] == b'6'
        && field
            .values('2')
            .any(|file| file.trim().eq_ignore_ascii_case("SGC"))
}

fn has_code(record: &Record, location: Location, code: &str) -> bool {
    location.value(record).map(str::trim) == Some(code)
}

fn deleted_or_split(record: &Record) -> Option<Status> {
    let code_in_001 = STATUS
        .value(record)
        .and_then(|code| code.trim().chars().next());
    match code_in_001.or_else(|| unimarc::status_in_leader(record))? {
        'r' => Some(Status::Split),
        'd' => Some(Status::Deleted),
        _ => None,
    }
}

fn researcher_code(record: &Record) -> Option<String> {
    let code = RESEARCHER_CODE.values(record).find_map(non_blank)?;
    Some(code.to_owned())
}

fn coded_dates(record: &Record) -> LifeDates {
    let year = |tag: &[u8; 3]| record.value(tag, 'a').unwrap_or_default();
    LifeDates::from_coded(year(b"190"), year(b"191"))
}

fn authority_fact<'a>(field: Field<'a>, code: char, value: &'a str) -> Option<Fact<'a>> {
    match (&field.tag.0, code) {
        // The researcher code.
        (b"200", 'r') => Some(Fact::Identifier(value)),
        // The ISNI is no evidence, since COMARC's works never have it.
        (b"010", 'a') => None,
        _ => unimarc::authority_fact(field, code, value),
    }
}

fn reduced_for_sync(record: &Record, status: Status) -> Record {
    if status != Status::Established {
        return unimarc::reduced_for_sync(record, status);
    }
    // Nearly all records are established. To save memory, their 001 and 100 shrink to the one subfield that says so.
    let established = ESTABLISHED.new_field("a");
    let names = record
        .fields()
        .filter(|field| unimarc::is_read_by_sync(field.tag));
    Record::default().with_fields(std::iter::once(established.as_field()).chain(names))
}

fn new_person(id: &str, _source_id: &str, source: &Record) -> Record {
    let language_and_script = source
        .field(b"100")
        .into_iter()
        .flat_map(Field::subfields)
        .filter(|subfield| matches!(subfield.code, 'c' | 'g'));
    let fields = [
        RECORD_ID.new_field(id),
        // New, an authority, a personal name.
        FieldBuf::data(b"001", BLANKS)
            .with('a', "n")
            .with('b', "x")
            .with('c', "a"),
        ESTABLISHED.new_field("a").with_all(language_and_script),
        // Gender unknown, differentiated.
        FieldBuf::data(DIFFERENTIATED.tag, BLANKS)
            .with('a', "u")
            .with(DIFFERENTIATED.code, "a"),
    ];
    let mut record = Record::default().with_fields(fields.iter().map(FieldBuf::as_field));
    unimarc::add_cataloguing_rules(&mut record, source);
    record
}

fn set_successors(record: &mut Record, successors: &[&str]) {
    let status = if successors.len() > 1 { "r" } else { "d" };
    set_subfield(record, STATUS, status);
    set_subfield(record, SUCCESSORS, &successors.join(","));
}
