//! A name's parts, and how it reads.

use serde::{Deserialize, Serialize};

use super::{Entity, filled};
use crate::{
    marc::{Field, FieldBuf, Subfield},
    text,
};

/// What a cataloguer types for a person. An empty part is left out of the record.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Name {
    pub surname: String,
    pub forename: String,
    pub dates: String,
    pub qualifier: String,
}

/// The order of a person's name subfields.
const ORDER: &str = "abgdcf";

impl Name {
    pub(super) fn of(field: Field<'_>) -> Self {
        let part = |code: char| field.value(code).unwrap_or_default().trim().to_owned();
        Self {
            surname: part('a'),
            forename: part('b'),
            dates: part('f'),
            qualifier: part('c'),
        }
    }

    pub fn parts(&self) -> [(char, &str); 4] {
        [
            ('a', self.surname.trim()),
            ('b', self.forename.trim()),
            ('c', self.qualifier.trim()),
            ('f', self.dates.trim()),
        ]
    }

    /// The heading as it would read.
    pub fn heading(&self) -> String {
        let field = self.parts().into_iter().fold(
            FieldBuf::data(b"200", [' ', ' ']),
            |field, (code, value)| field.with(code, value),
        );
        full(field.as_field(), Entity::Person)
    }
}

/// The field with its first `code` set, added in its usual place, or removed if `value` is empty.
pub(super) fn with_part(field: Field<'_>, code: char, value: &str) -> FieldBuf {
    let mut subfields: Vec<Subfield<'_>> = field.subfields().collect();
    match subfields.iter().position(|subfield| subfield.code == code) {
        Some(at) if value.is_empty() => drop(subfields.remove(at)),
        Some(at) => subfields[at].value = value,
        None if value.is_empty() => {}
        None => {
            let earlier = ORDER.split_once(code).map_or("", |(earlier, _)| earlier);
            let at = subfields
                .iter()
                .rposition(|subfield| earlier.contains(subfield.code))
                .map_or(subfields.len(), |last| last + 1);
            subfields.insert(at, Subfield { code, value });
        }
    }
    FieldBuf::data(field.tag, field.indicators()).with_all(subfields)
}

fn joined(field: Field<'_>, entity: Entity, wanted: impl Fn(char) -> bool) -> String {
    let mut name = String::new();
    for Subfield { code, value } in field
        .subfields()
        .filter(|subfield| entity.is_name_subfield(subfield.code) && wanted(subfield.code))
    {
        let Some(value) = filled(value.trim_end().trim_end_matches(',')) else {
            continue;
        };
        if !name.is_empty() {
            name.push_str(match (entity, code) {
                (Entity::Person, 'd') => " ",
                (Entity::Body, 'b') if !name.ends_with('.') => ". ",
                _ => ", ",
            });
        }
        name.push_str(value);
    }
    text::for_display(&name)
}

pub(super) fn full(field: Field<'_>, entity: Entity) -> String {
    joined(field, entity, |_| true)
}

pub(super) fn short(field: Field<'_>, entity: Entity) -> String {
    joined(field, entity, |code| matches!(code, 'a' | 'b'))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LifeDates {
    pub born: Option<i32>,
    pub died: Option<i32>,
}

impl LifeDates {
    /// Reads `1867-1932`, `1950-`, `-1580` or `1973-....`. Years of activity say nothing about a birth.
    pub fn from_dates(dates: &str) -> Self {
        const NOT_A_LIFE: [&str; 10] = [
            "fl", "active", "actif", "deloval", "delovala", "delovao", "pr", "av", "bc", "pne",
        ];
        let Some((before, after)) = dates.split_once(['-', '–']) else {
            return Self::default();
        };
        if text::fold(dates)
            .split(' ')
            .any(|word| NOT_A_LIFE.contains(&word))
        {
            return Self::default();
        }
        match (super::year_in(before), super::year_in(after)) {
            (Some(born), Some(died)) if died < born => Self::default(),
            (born, died) => Self { born, died },
        }
    }

    /// The person's age in `year`, if that is too young to have published.
    pub fn too_young_in(self, year: i32) -> Option<i32> {
        const YOUNGEST_AUTHOR: i32 = 15;
        self.born
            .map(|born| year - born)
            .filter(|age| *age < YOUNGEST_AUTHOR)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_give_a_life_only_when_they_are_one() {
        assert_eq!(
            LifeDates::from_dates("1867-1932"),
            LifeDates {
                born: Some(1867),
                died: Some(1932)
            }
        );
        assert_eq!(
            LifeDates::from_dates("1973-...."),
            LifeDates {
                born: Some(1973),
                died: None
            }
        );
        assert_eq!(
            LifeDates::from_dates("19..-2001"),
            LifeDates {
                born: None,
                died: Some(2001)
            }
        );
        assert_eq!(LifeDates::from_dates("fl. 1700-1720"), LifeDates::default());
    }

    #[test]
    fn a_new_part_takes_its_usual_place() {
        let field = FieldBuf::data(b"200", [' ', '1'])
            .with('7', "ba")
            .with('a', "Novak")
            .with('b', "Ana")
            .with('r', "1");
        assert_eq!(
            with_part(field.as_field(), 'f', "1950-")
                .as_field()
                .to_string(),
            "200 #1 $7ba $aNovak $bAna $f1950- $r1"
        );
    }
}
