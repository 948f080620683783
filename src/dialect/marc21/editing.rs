//! Making and changing an authority.

use super::{
    authority::{
        DIFFERENTIATED_POSITION, ESTABLISHED_POSITION, FORMERLY_SHARED, FORMERLY_UNDIFFERENTIATED,
        STATUS_IN_LEADER, code_at, coded_data, is_undifferentiated,
    },
    identifier::{Identifier, Scheme, is_gnd_number, is_lccn},
    library_system::LibrarySystem,
    names::{name_subfields, without_final_mark},
    numbers::{agency, authority_id, identifiers_of, national_number},
    punctuation::{joined_name, renamed},
};
use crate::{
    dialect::{
        Name,
        values::{BLANKS, at, non_blank, with_letter},
    },
    marc::{Field, FieldBuf, Record, Subfield},
};

/// New, an authority, in Unicode, and complete.
const NEW_LEADER: &str = "00000nz  a2200000n  4500";
const PUNCTUATION_IN_LEADER: usize = 18;
/// No date of entry. An established heading of one person, for use as a name and as a subject.
const NEW_CODED_DATA: &str = "      n| azannaabn          |n aaa     d";
/// The positions in 008 of the rules of cataloguing and of the subject headings.
const RULES_POSITIONS: [usize; 2] = [10, 11];
const DATE_LENGTH: usize = 6;

/// The record has no heading and no source yet.
pub fn new_person(id: &str, source_id: &str, source: &Record) -> Record {
    let punctuation = source
        .leader()
        .and_then(|leader| leader.chars().nth(PUNCTUATION_IN_LEADER));
    let mut record = Record::new(&with_letter(
        NEW_LEADER,
        PUNCTUATION_IN_LEADER,
        punctuation.unwrap_or(' '),
    ));
    let mut coded = NEW_CODED_DATA.to_owned();
    for position in RULES_POSITIONS {
        if let Some(code) = code_at(source, position).filter(char::is_ascii_lowercase) {
            coded = with_letter(&coded, position, code);
        }
    }

    let is_national = national_number(source).is_some_and(|number| number == source_id);
    // A national library has not made this record, so of its 040 only the language and the rules are taken.
    let is_copied = |subfield: &Subfield<'_>| match subfield.code {
        'b' | 'e' => true,
        'a' | 'c' => national_number(source).is_none(),
        _ => false,
    };
    let origin = source
        .field(b"040")
        .into_iter()
        .flat_map(Field::subfields)
        .filter(is_copied);
    let words = if is_undifferentiated(source) {
        FORMERLY_UNDIFFERENTIATED
    } else {
        FORMERLY_SHARED
    };

    let mut fields = vec![
        FieldBuf::control(b"001", id),
        FieldBuf::control(b"008", &coded),
        FieldBuf::data(b"040", BLANKS).with_all(origin),
        at(b"667", 'a').new_field(&format!("{words}: {source_id}.")),
    ];
    if is_lccn(id) {
        fields.push(at(b"010", 'a').new_field(&padded_lccn(id)));
    } else if is_gnd_number(id) && is_national && is_in_gnd(source) {
        fields.push(at(b"035", 'a').new_field(&format!("(DE-588){id}")));
    } else if let Some(agency) = own_agency(source).filter(|_| !is_national) {
        fields.push(FieldBuf::control(b"003", agency));
    }
    if LibrarySystem::of(source) == Some(LibrarySystem::Koha) {
        fields.extend(source.field(b"942").map(Field::to_buf));
    }
    for field in fields.iter().map(FieldBuf::as_field) {
        if field.is_control() || field.subfields().next().is_some() {
            record.insert(field);
        }
    }
    record
}

/// Whether its ID is its number in the GND.
fn is_in_gnd(record: &Record) -> bool {
    let id = authority_id(record).unwrap_or_default();
    let mut numbers = identifiers_of(&id, record).into_iter();
    numbers.any(|number| number.scheme == Scheme::Gnd && number.key() == id)
}

/// The code in 003, unless it is that of a national file.
fn own_agency(record: &Record) -> Option<&str> {
    agency(record).filter(|code| matches!(Scheme::of_code(code), Scheme::Agency(_)))
}

/// In 010 the number has twelve places: `n  78009592 ` or `n 2019012345`.
fn padded_lccn(id: &str) -> String {
    let digits = id.trim_start_matches(|letter: char| letter.is_ascii_lowercase());
    let prefix = &id[..id.len() - digits.len()];
    match digits.len() {
        8 => format!("{prefix:3}{digits} "),
        _ => format!("{prefix:2}{digits}"),
    }
}

/// The heading with this name, in place of the one that it has. Its numeral stays.
pub fn with_name(heading: Field<'_>, name: &Name, is_punctuated: bool) -> FieldBuf {
    let (forename, fuller_form) = match name.forename.find('(') {
        Some(bracket) if name.forename.trim_end().ends_with(')') => name.forename.split_at(bracket),
        _ => (name.forename.as_str(), ""),
    };
    let (in_a, order) = match non_blank(forename) {
        Some(forename) => (format!("{}, {forename}", name.surname.trim()), '1'),
        None if name.surname.contains(',') => (name.surname.clone(), '1'),
        None => (name.surname.clone(), heading.indicators()[0]),
    };
    let numeral = name_subfields(heading).find(|subfield| subfield.code == 'b');
    let parts = [
        ('a', in_a.as_str()),
        (
            'b',
            numeral.map_or("", |numeral| without_final_mark(numeral.value)),
        ),
        ('q', fuller_form),
        ('c', &name.qualifier),
        ('d', &name.dates),
    ];
    let field = joined_name(heading.tag, order, parts.into_iter(), is_punctuated);
    // An authority's heading has no full stop of its own.
    renamed(heading, field.as_field(), false)
}

/// The heading `new` with the record's numbers that `old` has, and none of its own. Czech records have theirs in $7.
pub fn keep_own_numbers(new: Field<'_>, old: Field<'_>) -> FieldBuf {
    let is_number = |subfield: &Subfield<'_>| {
        Identifier::in_subfield(*subfield).is_some_and(|number| number.personal_key().is_none())
    };
    let kept = new.subfields().filter(|subfield| !is_number(subfield));
    new.emptied(new.indicators())
        .with_all(kept)
        .with_all(old.subfields().filter(is_number))
}

fn set_coded_data(record: &mut Record, change: impl Fn(&str) -> String) {
    let coded = change(
        Some(coded_data(record))
            .filter(|coded| !coded.is_empty())
            .unwrap_or(NEW_CODED_DATA),
    );
    let field = FieldBuf::control(b"008", &coded);
    let index = record.fields().position(|old| old.tag == b"008");
    match index {
        Some(index) => record.replace(index, field.as_field()),
        None => record.insert(field.as_field()),
    }
}

/// 008 begins with the date, as YYMMDD.
pub fn set_date_of_entry(record: &mut Record, date: &str) {
    let short_date = || {
        date.chars()
            .skip(2)
            .chain(std::iter::repeat(' '))
            .take(DATE_LENGTH)
    };
    set_coded_data(record, |coded| {
        short_date()
            .chain(coded.chars().skip(DATE_LENGTH))
            .collect()
    });
}

pub fn establish(record: &mut Record) {
    set_coded_data(record, |coded| {
        with_letter(coded, ESTABLISHED_POSITION, 'a')
    });
}

pub fn differentiate(record: &mut Record) {
    set_coded_data(record, |coded| {
        with_letter(coded, DIFFERENTIATED_POSITION, 'a')
    });
}

pub fn set_successors(record: &mut Record, successors: &[&str]) {
    let status = if successors.len() > 1 { 's' } else { 'x' };
    let leader = with_letter(
        record.leader().unwrap_or(NEW_LEADER),
        STATUS_IN_LEADER,
        status,
    );
    let mut note = at(b"682", 'i').new_field("Replaced by");
    for id in successors {
        let agency = match id {
            _ if is_lccn(id) => Some("DLC"),
            _ if is_gnd_number(id) && is_in_gnd(record) => Some("DE-588"),
            _ => own_agency(record),
        };
        note.push(
            '0',
            &agency.map_or_else(|| (*id).to_owned(), |agency| format!("({agency}){id}")),
        );
    }
    record.set_leader(&leader);
    record.retain(|field| field.tag != b"682");
    record.insert(note.as_field());
}
