//! Making and changing an authority.

use super::{
    authority::{
        DIFFERENTIATED_POSITION, ESTABLISHED_POSITION, GENERAL_DATA, PERSONAL_DATA, SUCCESSORS,
    },
    leader::{NEW_LEADER, STATUS_POSITION},
};
use crate::{
    dialect::{
        Entity,
        values::{Location, at, set_subfield, set_subfields, with_letter},
    },
    marc::{Field, FieldBuf, Record},
};

/// No date of entry, established, language unknown, Unicode, Latin script.
const NEW_GENERAL_DATA: &str = "        aundy50      ba0";
const NO_DATE: &str = "        ";
/// The date on which an agency made the record.
const ORIGIN: Location = at(b"801", 'c');

pub fn new_person(id: &str, _source_id: &str, source: &Record) -> Record {
    let mut record = Record::new(NEW_LEADER);
    record.push(FieldBuf::control(b"001", id).as_field());
    let general_data = with_date(&established_data(source), NO_DATE);
    record.push(GENERAL_DATA.new_field(&general_data).as_field());
    // Gender unknown, differentiated.
    record.push(PERSONAL_DATA.new_field("ua").as_field());
    add_cataloguing_rules(&mut record, source);
    // The second indicator says that this agency made the record. It is taken to be the source's country and agency.
    let agency = source
        .field(ORIGIN.tag)
        .into_iter()
        .flat_map(Field::subfields);
    let origin = FieldBuf::data(ORIGIN.tag, [' ', '0'])
        .with_all(agency.filter(|subfield| matches!(subfield.code, 'a' | 'b')));
    record.push(origin.as_field());
    record
}

/// Copies how the name may be used as a subject (106), and by which rules it is formed (152).
pub fn add_cataloguing_rules(record: &mut Record, source: &Record) {
    for tag in [b"106", b"152"] {
        if let Some(field) = source.field(tag) {
            record.insert(field);
        }
    }
}

/// General data begins with the date of entry.
fn with_date(general_data: &str, date: &str) -> String {
    date.chars()
        .chain(general_data.chars().skip(NO_DATE.len()))
        .collect()
}

pub fn set_date_of_entry(record: &mut Record, date: &str) {
    let general_data = with_date(GENERAL_DATA.value(record).unwrap_or_default(), date);
    set_subfield(record, GENERAL_DATA, &general_data);
    set_subfield(record, ORIGIN, date);
}

pub fn heading_like(namesake: Field<'_>) -> FieldBuf {
    // $6 pairs the headings, $7 is the script, and $8 and $9 give the language or the kind of name.
    let codes = namesake
        .subfields()
        .filter(|subfield| matches!(subfield.code, '6'..='9'));
    let name = namesake
        .subfields()
        .filter(|subfield| matches!(subfield.code, 'a' | 'b'));
    let order = match namesake.indicators()[1] {
        order @ ('0' | '1') if namesake.value('b').is_none() => order,
        _ => '0',
    };
    FieldBuf::data(b"200", [' ', order]).with_all(codes.chain(name))
}

pub fn empty_heading(entity: Entity, indicators: [char; 2]) -> FieldBuf {
    match entity {
        Entity::Person => FieldBuf::data(b"200", [' ', indicators[1]]),
        Entity::Body | Entity::Other => FieldBuf::data(b"210", indicators),
    }
}

/// The record's general data, with the code for an established heading.
fn established_data(record: &Record) -> String {
    let general_data = GENERAL_DATA.value(record).unwrap_or(NEW_GENERAL_DATA);
    with_letter(general_data, ESTABLISHED_POSITION, 'a')
}

pub fn establish(record: &mut Record) {
    set_subfield(record, GENERAL_DATA, &established_data(record));
}

pub fn differentiate(record: &mut Record) {
    const GENDER_UNKNOWN: &str = "u";
    let personal_data = PERSONAL_DATA.value(record).unwrap_or(GENDER_UNKNOWN);
    set_subfield(
        record,
        PERSONAL_DATA,
        &with_letter(personal_data, DIFFERENTIATED_POSITION, 'a'),
    );
}

pub fn set_successors(record: &mut Record, successors: &[&str]) {
    let leader = record.leader().unwrap_or(NEW_LEADER);
    record.set_leader(&with_letter(leader, STATUS_POSITION, 'd'));
    set_subfields(record, SUCCESSORS, successors);
}
