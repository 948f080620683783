//! UNIMARC, as Sudoc and the BnF write it. COMARC and Koha take from here whatever they do not change.

use super::{
    Entity, Fact, LifeDates, Name, Status,
    name::{separator_before, without_commas},
    rules::{AuthorityRules, HeadingRules, NameRules, Rules, WorkRules},
    values::{
        Location, at, authority_key, listed_ids, non_blank, set_subfield, set_subfields,
        with_letter, year_in,
    },
};
use crate::{
    marc::{Field, FieldBuf, Record, Subfield, Tag},
    text,
};

/// The relator code for an author.
pub const AUTHOR: &str = "070";
/// The relator code for "other".
pub const OTHER_ROLE: &str = "570";

/// The position of the record's status in the leader.
const STATUS_POSITION: usize = 5;
/// The position of the record's type in the leader: x, y or z for an authority, and for a work its kind of material.
const TYPE_POSITION: usize = 6;
/// The leader of a new personal name record.
const NEW_LEADER: &str = "00000nx  a2200000   450 ";

/// General data, coded by position.
const GENERAL_DATA: Location = at(b"100", 'a');
/// In an authority's general data: a established, c provisional, x not applicable.
const ESTABLISHED_POSITION: usize = 8;
/// No date of entry, established, language unknown, Unicode, Latin script.
const NEW_GENERAL_DATA: &str = "        aundy50      ba0";

/// The gender, and then a for a differentiated name or b for an undifferentiated one.
const PERSONAL_DATA: Location = at(b"120", 'a');
const DIFFERENTIATED_POSITION: usize = 1;

const NO_DATE: &str = "        ";
/// The date on which an agency made the record.
const ORIGIN: Location = at(b"801", 'c');

const ISNI: Location = at(b"010", 'a');
const SUCCESSORS: Location = at(b"835", '9');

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
        parse: parse_name,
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
        indicators: synced_indicators,
        link: '3',
        link_prefix: "",
        has_form_of_id: |_| true,
        points_to_other_file: |_| false,
        // 9XX is each library's own.
        may_mention: |tag| matches!(tag.0[0], b'2'..=b'8'),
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
    },
    work: WorkRules {
        title: at(b"200", 'a'),
        subtitle: at(b"200", 'e'),
        responsibility: at(b"200", 'f'),
        series: at(b"225", 'a'),
        language: at(b"101", 'a'),
        publishers: &[at(b"210", 'c'), at(b"214", 'c')],
        publication_dates: &[at(b"210", 'd'), at(b"214", 'd')],
        classes: &[at(b"675", 'a'), at(b"676", 'a')],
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
        heading_entity: authority_entity,
        // 4XX is a variant, and 7XX is the heading in another language or script.
        is_other_name: |tag| matches!(tag.0[0], b'4' | b'7'),
        script: '7',
        related_entity,
        related_link: '3',
        researcher_code: None,
        isni: ISNI,
        agency: at(b"801", 'b'),
        biography: at(b"340", 'a'),
        citation: at(b"810", 'a'),
        before_cited_year: ", ",
        namesake_note: at(b"820", 'a'),
        successors,
        former_ids: Some(former_ids),
        deleted_or_split,
        is_established,
        is_differentiated: |record| differentiation_code(record) == Some('a'),
        is_undifferentiated: |record| differentiation_code(record) == Some('b'),
        identifier: isni,
        coded_dates,
        language: |record| GENERAL_DATA.value(record)?.get(9..12),
        // The codes of Cyrillic scripts start with c.
        is_catalogued_in_cyrillic: |record| {
            GENERAL_DATA.value(record).and_then(|data| data.get(21..22)) == Some("c")
        },
        fact: authority_fact,
        describes_person,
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

/// For the systems that number the authorities which they copy anew, so that IdRef's former numbers mean nothing there.
pub const WITHOUT_FORMER_IDS: AuthorityRules = AuthorityRules {
    former_ids: None,
    ..RULES.authority
};

// The leader

pub fn status_in_leader(record: &Record) -> Option<char> {
    record.leader()?.chars().nth(STATUS_POSITION)
}

pub fn type_in_leader(record: &Record) -> Option<u8> {
    record.leader()?.as_bytes().get(TYPE_POSITION).copied()
}

pub fn has_authority_leader(record: &Record) -> bool {
    matches!(type_in_leader(record), Some(b'x' | b'y' | b'z'))
}

// Names

fn is_name_subfield(entity: Entity, code: char) -> bool {
    match entity {
        Entity::Person => matches!(code, 'a'..='d' | 'f' | 'g'),
        Entity::Body => matches!(code, 'a'..='h'),
        Entity::Other => code.is_ascii_lowercase(),
    }
}

fn parse_name(field: Field<'_>) -> Name {
    let part = |code: char| field.value(code).unwrap_or_default().trim().to_owned();
    Name {
        surname: part('a'),
        forename: part('b'),
        dates: part('f'),
        qualifier: part('c'),
    }
}

/// A value of eight characters has the script of cataloguing first, and that of the name at positions 4 and 5.
fn script_code(value: &str) -> Option<&str> {
    let code = value.get(4..6).or_else(|| value.trim().get(..2))?;
    code.bytes()
        .all(|byte| byte.is_ascii_lowercase())
        .then_some(code)
}

/// Joins the name's subfields that are `wanted`, with the punctuation that records leave out.
fn join_name(field: Field<'_>, entity: Entity, wanted: impl Fn(char) -> bool) -> String {
    let mut name = String::new();
    for Subfield { code, value } in field.subfields() {
        if !is_name_subfield(entity, code) || !wanted(code) {
            continue;
        }
        let Some(value) = without_commas(value) else {
            continue;
        };
        if !name.is_empty() {
            name.push_str(match (entity, code) {
                // Roman numerals, as in "Jovan II".
                (Entity::Person, 'd') => " ",
                // A subordinate body.
                (Entity::Body, 'b') if !name.ends_with('.') => ". ",
                _ => separator_before(value),
            });
        }
        name.push_str(value);
    }
    text::for_display(&name)
}

// Works

pub fn heading_entity(tag: Tag) -> Option<Entity> {
    match &tag.0 {
        [b'7', b'0', b'0'..=b'3'] | b"600" => Some(Entity::Person),
        [b'7', b'1', b'0'..=b'3'] | b"601" => Some(Entity::Body),
        _ => None,
    }
}

/// A person's second indicator and both of a body's come from the authority, where it has a digit there.
fn synced_indicators(entity: Entity, own: [char; 2], authority: [char; 2]) -> [char; 2] {
    let mut indicators = own;
    if entity == Entity::Body && authority[0].is_ascii_digit() {
        indicators[0] = authority[0];
    }
    if authority[1].is_ascii_digit() {
        indicators[1] = authority[1];
    }
    indicators
}

fn work_fact(tag: Tag, code: char, value: &str) -> Option<Fact<'_>> {
    Some(match (&tag.0, code) {
        (b"101", 'a') => Fact::Language(value),
        // The title proper, and parallel, uniform and translated titles.
        (b"200", 'a' | 'd') | (b"500" | b"510" | b"541", 'a') => Fact::Title(value),
        // The titles of other editions, of translations, and of the original.
        (b"451" | b"452" | b"453" | b"454" | b"455", 't') => Fact::Title(value),
        // The subtitle, a part's name, a variant title, and a title as a subject.
        (b"200", 'e' | 'i') | (b"517" | b"605", 'a') => Fact::Words(value),
        (b"200", 'f' | 'g') => Fact::Responsibility(value),
        (b"210" | b"214", 'a') => Fact::Place(value),
        (b"210" | b"214", 'c') => Fact::Publisher(value),
        // The series, the set or issue that holds the work, and the ISSN.
        (b"225", 'a') | (b"410" | b"461" | b"463", 't') | (b"011", 'a') => Fact::Series(value),
        (b"606" | b"607" | b"610" | b"615", 'a' | 'x' | 'y') => Fact::Subject(value),
        (b"608" | b"609", 'a') => Fact::Form(value),
        (b"675", 'a') => Fact::Udc(value),
        (b"676", 'a') => Fact::Dewey(value),
        _ => return None,
    })
}

// Reading an authority

fn authority_entity(tag: Tag) -> Option<Entity> {
    match &tag.0 {
        b"200" => Some(Entity::Person),
        b"210" => Some(Entity::Body),
        [b'2', ..] => Some(Entity::Other),
        _ => None,
    }
}

fn related_entity(tag: Tag) -> Option<Entity> {
    match &tag.0 {
        b"500" => Some(Entity::Person),
        b"510" => Some(Entity::Body),
        [b'5', ..] => Some(Entity::Other),
        _ => None,
    }
}

/// Each $9 is one successor, whose ID may have a comma in it. The first release wrote `$92,9` for two.
fn successors(record: &Record) -> Vec<&str> {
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
fn former_ids(record: &Record) -> Vec<&str> {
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

fn deleted_or_split(record: &Record) -> Option<Status> {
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
fn is_established(record: &Record) -> bool {
    let general_data = GENERAL_DATA.value(record).unwrap_or_default();
    !matches!(
        general_data.chars().nth(ESTABLISHED_POSITION),
        Some('c' | 'x')
    )
}

fn differentiation_code(record: &Record) -> Option<char> {
    PERSONAL_DATA
        .value(record)?
        .chars()
        .nth(DIFFERENTIATED_POSITION)
}

fn isni(record: &Record) -> Option<String> {
    let isni = ISNI.value(record).and_then(non_blank)?;
    let digits = isni.trim_start_matches("ISNI").replace(' ', "");
    Some(format!("ISNI{digits}"))
}

/// The sixteen characters of an ISNI, however it is spaced or labelled. A $o may also hold an ORCID or the like.
fn isni_digits(value: &str) -> Option<String> {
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
fn coded_dates(record: &Record) -> LifeDates {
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
pub fn authority_fact<'a>(field: Field<'_>, code: char, value: &'a str) -> Option<Fact<'a>> {
    Some(match (&field.tag.0, code) {
        (b"010", 'a') => Fact::Identifier(value),
        (b"200", 'b') => Fact::Forename(value),
        (b"200", 'f') => Fact::Dates(value),
        // The heading's qualifier, the notes, and what was found in a source.
        (b"200", 'c') | (b"300" | b"340" | b"830", 'a') | (b"810", 'b') => Fact::Words(value),
        (b"400", 'a') => Fact::Variant(value),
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

fn describes_person(tag: Tag) -> bool {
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

// Making and changing an authority

fn new_person(id: &str, source: &Record) -> Record {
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

fn set_date_of_entry(record: &mut Record, date: &str) {
    let general_data = with_date(GENERAL_DATA.value(record).unwrap_or_default(), date);
    set_subfield(record, GENERAL_DATA, &general_data);
    set_subfield(record, ORIGIN, date);
}

fn heading_like(namesake: Field<'_>) -> FieldBuf {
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

fn empty_heading(entity: Entity, indicators: [char; 2]) -> FieldBuf {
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

fn establish(record: &mut Record) {
    set_subfield(record, GENERAL_DATA, &established_data(record));
}

fn differentiate(record: &mut Record) {
    const GENDER_UNKNOWN: &str = "u";
    let personal_data = PERSONAL_DATA.value(record).unwrap_or(GENDER_UNKNOWN);
    set_subfield(
        record,
        PERSONAL_DATA,
        &with_letter(personal_data, DIFFERENTIATED_POSITION, 'a'),
    );
}

fn set_successors(record: &mut Record, successors: &[&str]) {
    let leader = record.leader().unwrap_or(NEW_LEADER);
    record.set_leader(&with_letter(leader, STATUS_POSITION, 'd'));
    set_subfields(record, SUCCESSORS, successors);
}
