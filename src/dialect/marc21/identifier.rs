//! One identifier of a person, in any of its spellings: `(DLC)n  79003362`, `n79003362` or an address at id.loc.gov.

use std::borrow::Cow;

use crate::{
    dialect::values::{is_number, non_blank},
    marc::Subfield,
};

/// Who has given out a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme<'a> {
    /// The Library of Congress.
    Lc,
    Gnd,
    /// The German national library's own number for a GND record.
    Dnb,
    /// A list of people that is no library's authority file, such as ORCID. Its numbers are never links.
    Registry(&'static str),
    /// The library with this code, as in `(CONS)17`.
    Agency(&'a str),
    /// Whoever has the web address that stands before the number.
    Address(&'a str),
    /// A number that stands alone in $0.
    Unnamed,
    /// The number in $7.
    Czech,
    /// The number in $9.
    Koha,
    /// The UUID in $9.
    Folio,
}

pub const FAST: Scheme<'_> = Scheme::Registry("fast");
pub const ISNI: Scheme<'_> = Scheme::Registry("isni");
pub const ORCID: Scheme<'_> = Scheme::Registry("orcid");

/// Each scheme, with the codes that name it in brackets or in $2, and a part of its addresses.
const KNOWN_SCHEMES: [(Scheme<'_>, &[&str], &str); 9] = [
    (Scheme::Lc, &["DLC", "lccn", "lcnaf", "naf"], "loc.gov/"),
    (Scheme::Gnd, &["DE-588", "DE-588a", "gnd"], "d-nb.info/gnd/"),
    (Scheme::Dnb, &["DE-101"], "d-nb.info/"),
    (ORCID, &["orcid"], "orcid.org/"),
    (ISNI, &["isni"], "isni.org/"),
    (Scheme::Registry("viaf"), &["viaf"], "viaf.org/"),
    (Scheme::Registry("wikidata"), &["wikidata"], "wikidata.org/"),
    (FAST, &["fast"], "worldcat.org/fast/"),
    (Scheme::Registry("oclc"), &["OCoLC"], "oclc.org/"),
];

impl<'a> Scheme<'a> {
    pub fn of_code(code: &'a str) -> Self {
        let is_named = |codes: &[&str]| codes.iter().any(|own| own.eq_ignore_ascii_case(code));
        let known = KNOWN_SCHEMES.iter().find(|(_, codes, _)| is_named(codes));
        known.map_or(Self::Agency(code), |(scheme, ..)| *scheme)
    }

    fn of_address(address: &'a str) -> Self {
        let known = KNOWN_SCHEMES
            .iter()
            .find(|(.., part)| address.contains(part));
        let without_protocol = address.split_once("://").map_or(address, |(_, rest)| rest);
        known.map_or(Self::Address(without_protocol), |(scheme, ..)| *scheme)
    }

    /// Whether libraries everywhere know a record by such a number.
    pub fn is_national(self) -> bool {
        matches!(self, Self::Lc | Self::Gnd | Self::Dnb)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Identifier<'a> {
    pub scheme: Scheme<'a>,
    /// The value is these three, one after the other.
    before: &'a str,
    number: &'a str,
    after: &'a str,
}

impl<'a> Identifier<'a> {
    /// `None` if the number is blank.
    pub fn new(scheme: Scheme<'a>, number: &'a str) -> Option<Self> {
        Some(Self {
            scheme,
            before: "",
            number: non_blank(number)?,
            after: "",
        })
    }

    /// `None` if the subfield holds no identifier.
    pub fn in_subfield(Subfield { code, value }: Subfield<'a>) -> Option<Self> {
        match code {
            '0' | '1' => Self::parse(value),
            // MARC 21 itself has since taken $7 for where a field's data came from, which begins with a bracket.
            '7' if is_czech_number(value.trim()) => Self::new(Scheme::Czech, value),
            '9' if is_uuid(value.trim()) => Self::new(Scheme::Folio, value),
            '9' if is_number(value.trim()) => Self::new(Scheme::Koha, value),
            _ => None,
        }
    }

    /// Reads the value of a $0, or of any subfield that is spelt like one.
    pub fn parse(value: &'a str) -> Option<Self> {
        let mut text = value.trim_end_matches([' ', '.', ',', '/']);
        let (scheme, start) = if text.contains("://") || text.contains("loc.gov/") {
            text = text.trim_end_matches(".html");
            let start = text.rfind('/')? + 1;
            (Scheme::of_address(&text[..start]), start)
        } else if let Some((code, _)) = text.split_once(')')
            && let Some(name) = code.trim_start().strip_prefix('(')
        {
            let is_fast = text[code.len() + 1..].starts_with("fst");
            (
                if is_fast { FAST } else { Scheme::of_code(name) },
                code.len() + 1,
            )
        } else if is_lccn(text) {
            (Scheme::Lc, 0)
        } else {
            (Scheme::Unnamed, 0)
        };
        let number = non_blank(&text[start..])?;
        let end = text.trim_end().len();
        Some(Self {
            scheme,
            before: &value[..end - number.len()],
            number,
            after: &value[end..],
        })
    }

    /// The number as it is written.
    pub fn number(self) -> &'a str {
        self.number
    }

    /// The number without its blanks, by which identifiers are compared.
    pub fn key(self) -> Cow<'a, str> {
        if self.number.contains(' ') {
            self.number.replace(' ', "").into()
        } else {
            self.number.into()
        }
    }

    pub fn is_same_as(self, other: Identifier<'_>) -> bool {
        self.scheme == other.scheme && self.key() == other.key()
    }

    /// `orcid:0000-0002-1825-0097`, if it stands for a person wherever their record is.
    pub fn personal_key(self) -> Option<String> {
        match self.scheme {
            Scheme::Registry("oclc") => None,
            Scheme::Registry(name) => Some(format!("{name}:{}", self.key())),
            _ => None,
        }
    }

    /// The number of `other` in this one's spelling.
    pub fn respelt(self, other: Identifier<'_>) -> String {
        let has_blanks = self.number.contains(' ');
        let number = if has_blanks {
            other.number.into()
        } else {
            other.key()
        };
        [self.before, &number, self.after].concat()
    }
}

/// Such as `n  79003362` or `no2019012345`.
pub fn is_lccn(text: &str) -> bool {
    let text = text.trim();
    let digits = text.trim_start_matches(|letter: char| letter.is_ascii_lowercase());
    let prefix = &text[..text.len() - digits.len()];
    matches!(prefix, "n" | "nb" | "no" | "nr" | "ns" | "sh") && is_number(digits.trim_start())
}

/// A person's has nine or ten digits, of which the last may be an X.
pub fn is_gnd_number(text: &str) -> bool {
    matches!(text.len(), 9 | 10) && is_number(text.strip_suffix('X').unwrap_or(text))
}

/// Such as `jk01051420`. A placeholder, such as `NEW-1`, has this form too.
fn is_czech_number(text: &str) -> bool {
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '_' | '-');
    text.chars().all(is_plain) && text.ends_with(|letter: char| letter.is_ascii_digit())
}

fn is_uuid(text: &str) -> bool {
    text.split('-').map(str::len).eq([8, 4, 4, 4, 12])
}
