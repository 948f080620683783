//! What a work's fields say.

use super::{
    identifier::Identifier,
    names::{name_subfields, without_final_mark},
    roles::{role_in, unimarc_role},
};
use crate::{
    dialect::{Fact, values::non_blank},
    marc::{Field, Record, Tag},
};

/// 245's second indicator counts the letters that sorting skips, such as those of an initial "The".
pub fn filing_title(record: &Record) -> &str {
    let Some(field) = record.field(b"245") else {
        return "";
    };
    let title = field.value('a').unwrap_or_default();
    let skipped = field.indicators()[1].to_digit(10).unwrap_or(0) as usize;
    let start = title
        .char_indices()
        .nth(skipped)
        .map_or(0, |(start, _)| start);
    // The count is often wrong, so no word is cut in two.
    let is_whole_word = !title[..start].ends_with(char::is_alphanumeric);
    without_final_mark(if is_whole_word {
        &title[start..]
    } else {
        title
    })
}

/// The language in 008, and those in 041, where old records run several codes together.
pub fn languages(record: &Record) -> Vec<&str> {
    const LENGTH: usize = 3;
    let coded = record
        .field(b"008")
        .and_then(|field| field.content().get(35..38));
    let listed = record.values(b"041", 'a').flat_map(|codes| {
        let starts = (0..codes.len()).step_by(LENGTH);
        starts.filter_map(|start| codes.get(start..start + LENGTH))
    });
    let is_language = |code: &&str| {
        code.bytes().all(|byte| byte.is_ascii_lowercase()) && !matches!(*code, "und" | "zxx")
    };
    coded
        .into_iter()
        .chain(listed)
        .filter(is_language)
        .collect()
}

pub fn work_fact(tag: Tag, code: char, value: &str) -> Option<Fact<'_>> {
    let fact = match (&tag.0, code) {
        // The title proper, and uniform and translated titles.
        (b"245" | b"240" | b"130" | b"242", 'a') => Fact::Title,
        // The titles of the original, of translations, and of other editions.
        (b"765" | b"767" | b"775" | b"776", 't') => Fact::Title,
        // The subtitle, a part's name, a variant title, and a title as a subject.
        (b"245", 'b' | 'p') | (b"246" | b"630", 'a') => Fact::Words,
        (b"245", 'c') => Fact::Responsibility,
        (b"260" | b"264", 'a') => Fact::Place,
        (b"260" | b"264", 'b') => Fact::Publisher,
        // The series, the journal that holds an article, and the ISSN.
        (b"440" | b"490" | b"830" | b"022", 'a') | (b"773", 't') => Fact::Series,
        (b"650" | b"651" | b"653" | b"689", 'a' | 'x' | 'z') | (b"610" | b"611", 'a') => {
            Fact::Subject
        }
        (b"655", 'a') => Fact::Form,
        (b"110" | b"111" | b"710" | b"711", 'a') => Fact::Body,
        (b"080", 'a') => Fact::Udc,
        (b"082", 'a') => Fact::Dewey,
        _ => return None,
    };
    non_blank(without_final_mark(value)).map(fact)
}

/// What a heading says of its own person.
pub fn own_heading_facts(field: Field<'_>) -> impl Iterator<Item = Fact<'_>> {
    let of_name = name_subfields(field).filter(|subfield| subfield.code == 'd');
    let dates = of_name.map(|dates| Fact::Dates(without_final_mark(dates.value)));
    let others = field
        .subfields()
        .filter_map(|subfield| match subfield.code {
            '4' | 'e' => Some(Fact::Role(unimarc_role(role_in(subfield)?))),
            'u' => Some(Fact::Affiliation(subfield.value)),
            // The title of a part, or of a series.
            't' => Some(Fact::Words(without_final_mark(subfield.value))),
            _ => {
                let identifier = Identifier::in_subfield(subfield)?;
                identifier
                    .personal_key()
                    .map(|_| Fact::Identifier(identifier.number()))
            }
        });
    dates.chain(others)
}

/// UNIMARC's tag for the same thing, by which a field finds its name.
pub fn unimarc_tag(tag: Tag, is_authority: bool) -> Option<&'static str> {
    Some(match (&tag.0, is_authority) {
        (b"001", _) => "001",
        (b"005", _) => "005",
        (b"008", _) => "100",
        (b"010" | b"035", _) => "035",
        (b"040", _) => "801",
        (b"856", _) => "856",
        (b"020", false) => "010",
        (b"022", false) => "011",
        (b"041", false) => "101",
        (b"080", false) => "675",
        (b"082", false) => "676",
        (b"100", false) => "700",
        (b"110", false) => "710",
        (b"130" | b"240", false) => "500",
        (b"245", false) => "200",
        (b"250", false) => "205",
        (b"260" | b"264", false) => "210",
        (b"300", false) => "215",
        (b"440" | b"490", false) => "225",
        (b"500", false) => "300",
        (b"502", false) => "328",
        (b"504", false) => "320",
        (b"505", false) => "327",
        (b"520", false) => "330",
        (b"600", false) => "600",
        (b"610", false) => "601",
        (b"650", false) => "606",
        (b"651", false) => "607",
        (b"653", false) => "610",
        (b"655", false) => "608",
        (b"700", false) => "702",
        (b"710", false) => "712",
        (b"800" | b"830", false) => "410",
        (b"024", true) => "017",
        (b"046", true) => "103",
        (b"100", true) => "200",
        (b"110", true) => "210",
        (b"400", true) => "400",
        (b"410", true) => "410",
        (b"500", true) => "500",
        (b"510", true) => "510",
        (b"667", true) => "830",
        (b"670", true) => "810",
        (b"675", true) => "815",
        (b"678", true) => "340",
        (b"682", true) => "835",
        (b"700", true) => "700",
        _ => return None,
    })
}
