//! The subfields of a name, in an authority and in a work alike.

use crate::{
    dialect::{
        Entity, Name,
        name::{separator_before, without_commas},
    },
    marc::{Field, Subfield},
    text,
};

pub fn is_name_subfield(entity: Entity, code: char) -> bool {
    match entity {
        Entity::Person => matches!(code, 'a'..='d' | 'f' | 'g'),
        Entity::Body => matches!(code, 'a'..='h'),
        Entity::Other => code.is_ascii_lowercase(),
    }
}

pub fn parse_name(field: Field<'_>) -> Name {
    let part = |code: char| field.value(code).unwrap_or_default().trim().to_owned();
    Name {
        surname: part('a'),
        forename: part('b'),
        dates: part('f'),
        qualifier: part('c'),
    }
}

/// A value of eight characters has the script of cataloguing first, and that of the name at positions 4 and 5.
pub fn script_code(value: &str) -> Option<&str> {
    let code = value.get(4..6).or_else(|| value.trim().get(..2))?;
    code.bytes()
        .all(|byte| byte.is_ascii_lowercase())
        .then_some(code)
}

/// Joins the name's subfields that are `wanted`, with the punctuation that records leave out.
pub fn join_name(field: Field<'_>, entity: Entity, wanted: impl Fn(char) -> bool) -> String {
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
