//! Small helpers for reading and writing the values of subfields.

use foldhash::HashSet;

use crate::marc::{Field, FieldBuf, Record, Subfield};

/// Both indicators blank.
pub(super) const BLANKS: [char; 2] = [' ', ' '];

/// A subfield of a certain field, such as 200$a.
#[derive(Clone, Copy, Debug)]
pub struct Location {
    pub tag: &'static [u8; 3],
    pub code: char,
}

pub(super) const fn at(tag: &'static [u8; 3], code: char) -> Location {
    Location { tag, code }
}

impl Location {
    pub fn value(self, record: &Record) -> Option<&str> {
        record.value(self.tag, self.code)
    }

    pub fn values(self, record: &Record) -> impl Iterator<Item = &str> {
        record.values(self.tag, self.code)
    }

    /// A field with blank indicators and this one subfield.
    pub fn new_field(self, value: &str) -> FieldBuf {
        FieldBuf::data(self.tag, BLANKS).with(self.code, value)
    }
}

/// The authority IDs in a value that separates them by commas or semicolons.
pub(super) fn listed_ids(value: &str) -> impl Iterator<Item = &str> {
    value
        .split([',', ';'])
        .filter_map(non_blank)
        .map(authority_key)
}

/// An authority's ID in the form that works link to: BnF's `FRBNF114472535` is linked as `11447253`.
pub fn authority_key(id: &str) -> &str {
    let id = non_blank(id).unwrap_or_default();
    id.strip_prefix("FRBNF")
        .filter(|rest| matches!(rest.len(), 8 | 9))
        .and_then(|rest| rest.get(..8))
        .unwrap_or(id)
}

/// The value without the spaces around it. `None` if nothing else is there.
pub(super) fn non_blank(value: &str) -> Option<&str> {
    // Nearly every value ends in plain characters, and those need not be decoded.
    if let [first, .., last] = value.as_bytes()
        && first.is_ascii_graphic()
        && last.is_ascii_graphic()
    {
        return Some(value);
    }
    Some(value.trim()).filter(|value| !value.is_empty())
}

pub(super) fn is_number(value: &str) -> bool {
    !value.is_empty() && value.bytes().all(|byte| byte.is_ascii_digit())
}

/// The first run of exactly four digits, unless that is 0000 or 9999: `cop. 1995` gives 1995.
pub(super) fn year_in(text: &str) -> Option<i32> {
    text.split(|letter: char| !letter.is_ascii_digit())
        .find(|digits| digits.len() == 4)?
        .parse()
        .ok()
        .filter(|year| (1..9999).contains(year))
}

/// The values in their order, without repeats and empty ones.
pub(super) fn distinct(values: impl Iterator<Item = String>) -> Vec<String> {
    /// Up to this many values, searching the list is quicker than building a set.
    const FEW: usize = 16;
    let mut kept: Vec<String> = Vec::new();
    let mut beyond_few: HashSet<String> = HashSet::default();
    for value in values {
        let is_new = !value.is_empty()
            && !kept.iter().take(FEW).any(|earlier| *earlier == value)
            && (kept.len() < FEW || beyond_few.insert(value.clone()));
        if is_new {
            kept.push(value);
        }
    }
    kept
}

/// `text` with the letter at `position` replaced. A text that is too short is padded with blanks.
pub(super) fn with_letter(text: &str, position: usize, letter: char) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    if letters.len() <= position {
        letters.resize(position + 1, ' ');
    }
    letters[position] = letter;
    letters.into_iter().collect()
}

/// The field with its first subfield `code` set to `value`, or removed if `value` is empty.
///
/// `order` lists subfield codes in their usual order. A new subfield goes after the last one whose code comes before
/// its own there, or else at the end. With the order `abf`, a new $f goes after the $a and the $b.
pub(super) fn with_subfield(field: Field<'_>, code: char, value: &str, order: &str) -> FieldBuf {
    let mut subfields: Vec<Subfield<'_>> = field.subfields().collect();
    match subfields.iter().position(|subfield| subfield.code == code) {
        Some(index) if value.is_empty() => {
            subfields.remove(index);
        }
        Some(index) => subfields[index].value = value,
        None if value.is_empty() => {}
        None => {
            let earlier = order.split_once(code).map_or("", |(earlier, _)| earlier);
            let index = subfields
                .iter()
                .rposition(|subfield| earlier.contains(subfield.code))
                .map_or(subfields.len(), |last| last + 1);
            subfields.insert(index, Subfield { code, value });
        }
    }
    FieldBuf::data(field.tag, field.indicators()).with_all(subfields)
}

/// Sets a subfield in the first data field with its tag. The field or the subfield is added if it is missing.
pub(super) fn set_subfield(record: &mut Record, location: Location, value: &str) {
    /// A new $b goes straight after $a. Any other new subfield goes at the end.
    const ORDER: &str = "ab";
    let changed = record
        .fields()
        .enumerate()
        .find(|(_, field)| field.tag == location.tag && !field.control)
        .map(|(index, field)| (index, with_subfield(field, location.code, value, ORDER)));
    match changed {
        Some((index, field)) => record.replace(index, field.as_field()),
        None => record.insert(location.new_field(value).as_field()),
    }
}

/// Gives the record one subfield at the location for each value, in place of all that it had there.
pub(super) fn set_subfields(record: &mut Record, location: Location, values: &[&str]) {
    let mut unwritten = values;
    let mut fields: Vec<FieldBuf> = Vec::new();
    if record.field(location.tag).is_none() {
        record.insert(FieldBuf::data(location.tag, BLANKS).as_field());
    }
    for field in record.fields() {
        if field.tag != location.tag {
            fields.push(field.to_buf());
            continue;
        }
        let others = field
            .subfields()
            .filter(|subfield| subfield.code != location.code);
        let mut changed = FieldBuf::data(field.tag, field.indicators()).with_all(others);
        for value in std::mem::take(&mut unwritten) {
            changed.push(location.code, value);
        }
        if changed.as_field().subfields().next().is_some() {
            fields.push(changed);
        }
    }
    *record = record.with_fields(fields.iter().map(FieldBuf::as_field));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_are_dropped_from_a_long_list() {
        let numbers = || (0..40).map(|number| number.to_string());
        let expected: Vec<String> = numbers().collect();
        assert_eq!(distinct(numbers().chain(numbers())), expected);
    }

    #[test]
    fn a_new_subfield_takes_its_usual_place() {
        let field = FieldBuf::data(b"200", [' ', '1'])
            .with('7', "ba")
            .with('a', "Novak")
            .with('b', "Ana")
            .with('r', "1");
        assert_eq!(
            with_subfield(field.as_field(), 'f', "1950-", "abgdcf")
                .as_field()
                .to_string(),
            "200 #1 $7ba $aNovak $bAna $f1950- $r1"
        );
    }
}
