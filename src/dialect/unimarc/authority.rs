//! Reading an authority.

use super::leader::status_in_leader;
use crate::{
    dialect::{
        Entity, Fact, LifeDates, Status,
        values::{Location, at, authority_key, listed_ids, non_blank, year_in},
    },
    marc::{Field, Record, Tag},
};

/// General data, coded by position.
pub const GENERAL_DATA: Location = at(b"100", 'a');
/// In an authority's general data: a established, c provisional, x not applicable.
pub const ESTABLISHED_POSITION: usize = 8;

/// The gender, and then a for a differentiated name or b for an undifferentiated one.
pub const PERSONAL_DATA: Location = at(b"120", 'a');
pub const DIFFERENTIATED_POSITION: usize = 1;

pub const ISNI: Location = at(b"010", 'a');
pub const SUCCESSORS: Location = at(b"835", '9');

pub fn authority_entity(tag: Tag) -> Option<Entity> {
    match &tag.0 {
        b"200" => Some(Entity::Person),
        b"210" => Some(Entity::Body),
        [b'2', ..] => Some(Entity::Other),
        _ => None,
    }
}

pub fn related_entity(tag: Tag) -> Option<Entity> {
    match &tag.0 {
        b"500" => Some(Entity::Person),
        b"510" => Some(Entity::Body),
        [b'5', ..] => Some(Entity::Other),
        _ => None,
    }
}

/// Each $9 is one successor, whose ID may have a comma in it. The first release wrote `$92,9` for two.
pub fn successors(record: &Record) -> Vec<&str> {
    let is_number = |part: &str| {
        part.contains(|letter: char| letter.is_ascii_digit()) && !part.trim().contains(' ')
    };
    let mut ids: Vec<&str> = Vec::new();
    for value in SUCCESSORS.values(record) {
        if listed_ids(value).all(is_number) {
            ids.extend(listed_ids(value));
        } else {
            ids.extend(non_blank(value).map(authority_key));
        }
    }
    ids
}

/// IdRef keeps the number of each record that was merged into this one in `035 $a027000009 $9sudoc`.
pub fn former_ids(record: &Record) -> Vec<&str> {
    let is_own_number = |field: &Field<'_>| {
        field
            .value('9')
            .is_some_and(|system| system.trim().eq_ignore_ascii_case("sudoc"))
    };
    let fields = record.fields_with_tag(b"035").filter(is_own_number);
    fields
        .filter_map(|field| field.value('a').and_then(non_blank))
        .collect()
}

pub fn deleted_or_split(record: &Record) -> Option<Status> {
    match status_in_leader(record)? {
        // UNIMARC has no code for a split: it is a deletion with several successors.
        'd' if successors(record).len() > 1 => Some(Status::Split),
        'd' => Some(Status::Deleted),
        // COMARC's code, which a converted record may still have.
        'r' => Some(Status::Split),
        _ => None,
    }
}

/// A record that leaves the code blank counts as established.
pub fn is_established(record: &Record) -> bool {
    let general_data = GENERAL_DATA.value(record).unwrap_or_default();
    !matches!(
        general_data.chars().nth(ESTABLISHED_POSITION),
        Some('c' | 'x')
    )
}

pub fn differentiation_code(record: &Record) -> Option<char> {
    PERSONAL_DATA
        .value(record)?
        .chars()
        .nth(DIFFERENTIATED_POSITION)
}

pub fn isni(record: &Record) -> Option<String> {
    let isni = ISNI.value(record).and_then(non_blank)?;
    let digits = isni.trim_start_matches("ISNI").replace(' ', "");
    Some(format!("ISNI{digits}"))
}

/// The sixteen characters of an ISNI, however it is spaced or labelled. A $o may also hold an ORCID or the like.
pub fn isni_digits(value: &str) -> Option<String> {
    const LENGTH: usize = 16;
    let value = value.replace(' ', "").to_uppercase();
    let (label, digits) = value.split_at_checked(value.len().saturating_sub(LENGTH))?;
    let is_bare = label.is_empty()
        && digits.len() == LENGTH
        && digits
            .bytes()
            .all(|byte| byte.is_ascii_digit() || byte == b'X');
    (is_bare || value.contains("ISNI")).then(|| digits.trim_start_matches("ISNI").to_owned())
}

/// The BnF's 103$a has the dates of birth and death, of ten characters each. Each starts with a sign for the era, and
/// then the year. Sudoc has them in $a and $b, with no sign.
pub fn coded_dates(record: &Record) -> LifeDates {
    const DATE_LENGTH: usize = 10;
    let dates = record.value(b"103", 'a').unwrap_or_default();
    let (birth, death) = match record.value(b"103", 'b') {
        Some(death) => (dates, death),
        None => dates.split_at_checked(DATE_LENGTH).unwrap_or((dates, "")),
    };
    // A minus is the sign for a year before Christ.
    if birth.starts_with('-') || death.starts_with('-') {
        return LifeDates::default();
    }
    LifeDates::from_coded(birth.trim_start_matches('+'), death.trim_start_matches('+'))
}

/// The note in 820 ("Not to be confused with") gives no fact, since it describes the namesake and not this person.
pub fn authority_fact<'a>(field: Field<'a>, code: char, value: &'a str) -> Option<Fact<'a>> {
    Some(match (&field.tag.0, code) {
        (b"010", 'a') => Fact::Identifier(value),
        (b"200", 'b') => Fact::Forename(value),
        (b"200", 'f') => Fact::Dates(value),
        // The heading's qualifier, the notes, and what was found in a source.
        (b"200", 'c') | (b"300" | b"340" | b"830", 'a') | (b"810", 'b') => Fact::Words(value),
        // In a related heading, $5 is e for a pseudonym and f for the real name. Any other is somebody else.
        (b"500", 'a')
            if !field
                .value('5')
                .is_some_and(|code| code.starts_with(['e', 'f'])) =>
        {
            return None;
        }
        (b"400" | b"500", 'a') => Fact::Variant {
            surname: value,
            forename: field.value('b').unwrap_or_default(),
        },
        (b"510", 'a') => Fact::Body(value),
        (b"675", 'a') => Fact::Udc(value),
        (b"676", 'a') => Fact::Dewey(value),
        // A source that has no year, but has a note of what was found there ($b), is taken for a reference work.
        // Any other source is taken for one of the person's own works.
        (b"810", 'a') if field.value('b').is_some() && year_in(value).is_none() => return None,
        (b"810", 'a') => Fact::Citation(value),
        _ => return None,
    })
}

pub fn describes_person(tag: Tag) -> bool {
    let is_id = matches!(&tag.0, b"000" | b"001" | b"035" | b"039");
    let is_coded_data = matches!(&tag.0, b"100" | b"106" | b"150" | b"152");
    let is_record_history = matches!(&tag.0, b"801" | b"835" | b"836");
    let is_local = tag.0[0] == b'9';
    !(is_id || is_coded_data || is_record_history || is_local)
}

/// The headings (2XX), the ISNI (010), the 990s, and the other names that the sync copies into COMARC works.
pub fn is_read_by_sync(tag: Tag) -> bool {
    matches!(
        &tag.0,
        [b'2', ..] | b"010" | b"990" | b"400" | b"410" | b"500" | b"510" | b"700"
    )
}

pub fn reduced_for_sync(record: &Record, _status: Status) -> Record {
    // COMARC calls this too, and keeps its status and successors in 001.
    let gives_status = |tag: Tag| matches!(&tag.0, b"001" | b"100" | b"835");
    let fields = record.fields();
    record.with_fields(fields.filter(|field| is_read_by_sync(field.tag) || gives_status(field.tag)))
}
