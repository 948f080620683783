//! The subfields of a name, in an authority and in a work alike.

use unicode_normalization::char::is_combining_mark;

use crate::{
    dialect::{Entity, Name, values::non_blank},
    marc::{Field, Subfield, Tag},
    text,
};

/// In a work: the main author, a subject, another contributor, and the author of a series.
pub fn is_personal_heading(tag: Tag) -> bool {
    matches!(&tag.0, b"100" | b"600" | b"700" | b"800")
}

/// The name, the numeral, a title or other word, the dates, and the fuller form of the forenames.
pub fn is_name_code(code: char) -> bool {
    matches!(code, 'a'..='d' | 'q')
}

fn is_subdivision(code: char) -> bool {
    matches!(code, 'v' | 'x' | 'y' | 'z')
}

/// $t, and the parts of a title that may stand without it, such as the `Selections` in $k.
pub fn is_title_code(code: char) -> bool {
    matches!(code, 't' | 'f' | 'k'..='p' | 'r' | 's')
}

/// A title has a $d of its own, so no code means a part of the name after this one.
pub fn ends_name(code: char) -> bool {
    is_title_code(code) || is_subdivision(code)
}

pub fn has_title(field: Field<'_>) -> bool {
    field
        .subfields()
        .any(|subfield| is_title_code(subfield.code))
}

pub fn subdivisions(field: Field<'_>) -> impl Iterator<Item = &str> {
    let subfields = field
        .subfields()
        .filter(|subfield| is_subdivision(subfield.code));
    subfields.map(|subfield| without_final_mark(subfield.value))
}

pub fn name_subfields(field: Field<'_>) -> impl Iterator<Item = Subfield<'_>> + Clone {
    let subfields = field
        .subfields()
        .take_while(|subfield| !ends_name(subfield.code));
    subfields.filter(|subfield| is_name_code(subfield.code) && !subfield.value.trim().is_empty())
}

/// The value without the punctuation that leads to the next subfield or ends the field. An initial keeps its stop.
pub fn without_final_mark(value: &str) -> &str {
    let value = value
        .trim_start()
        .trim_end_matches([' ', ',', ';', ':', '/', '=']);
    match value.strip_suffix('.') {
        Some(rest) if !ends_in_abbreviation(rest) => rest.trim_end(),
        _ => value,
    }
}

/// `text` is what stands before a full stop.
fn ends_in_abbreviation(text: &str) -> bool {
    const ABBREVIATIONS: [&str; 16] = [
        "Jr", "jr", "Sr", "St", "Dr", "Mr", "Mrs", "Prof", "Esq", "cent", "Jh", "ml", "st", "Ts",
        "Th", "Ph",
    ];
    let is_in_word = |letter: char| letter.is_alphanumeric() || is_combining_mark(letter);
    let word = text
        .rsplit(|letter| !is_in_word(letter))
        .next()
        .unwrap_or_default();
    let letters = || word.chars().filter(|letter| !is_combining_mark(*letter));
    // Romanised Russian ties two capitals together for one initial, as in I͡U.
    let is_initial = letters().all(char::is_uppercase)
        && letters().count() == 1 + word.matches(['\u{361}', '\u{fe20}']).count();
    is_initial || text.ends_with("..") || ABBREVIATIONS.contains(&word)
}

/// What two subfields of names are compared by. Even an initial loses its stop, which some fields leave out.
fn comparable(value: &str) -> &str {
    value
        .trim_start()
        .trim_end_matches([' ', ',', '.', ';', ':'])
}

/// Whether they differ at most in the punctuation at the end of a subfield, and in composed and decomposed letters.
pub fn is_same_name<'a>(
    one: impl Iterator<Item = Subfield<'a>>,
    mut other: impl Iterator<Item = Subfield<'a>>,
) -> bool {
    for own in one {
        let is_same = other.next().is_some_and(|other| {
            own.code == other.code
                && text::is_equivalent(comparable(own.value), comparable(other.value))
        });
        if !is_same {
            return false;
        }
    }
    other.next().is_none()
}

/// A text that is equal for two fields if [`is_same_name`] holds for them. It is empty if there is no name.
pub fn exact_name(field: Field<'_>) -> String {
    let mut name = String::new();
    for Subfield { code, value } in name_subfields(field) {
        name.extend(['$', code]);
        name.push_str(&text::composed(comparable(value)));
    }
    name
}

/// The two parts of $a. A name in direct order, which has the first indicator 0, is all surname.
pub fn surname_and_forename(field: Field<'_>) -> (&str, &str) {
    let name = without_final_mark(field.value('a').unwrap_or_default());
    match name.split_once(',') {
        Some((surname, forename)) if field.indicators()[0] != '0' => {
            (surname.trim(), forename.trim())
        }
        _ => (name, ""),
    }
}

/// The fuller form goes with the forename: `J. M. (John Madison)`.
pub fn parse_name(field: Field<'_>) -> Name {
    let parts = |code: char| -> Vec<&str> {
        let subfields = name_subfields(field).filter(|subfield| subfield.code == code);
        subfields
            .map(|subfield| without_final_mark(subfield.value))
            .collect()
    };
    let (surname, forename) = surname_and_forename(field);
    let forenames = Vec::from_iter(non_blank(forename).into_iter().chain(parts('q')));
    Name {
        surname: surname.to_owned(),
        forename: forenames.join(" "),
        dates: parts('d').join(" "),
        qualifier: parts('c').join(", "),
    }
}

/// `Cooper, John M. (John Madison), 1939-`, whatever punctuation the field has.
pub fn full_name(field: Field<'_>, entity: Entity) -> String {
    let subfields: Vec<Subfield<'_>> = if entity == Entity::Person {
        name_subfields(field).collect()
    } else {
        let is_text =
            |subfield: &Subfield<'_>| is_text_code(subfield.code) && !is_subdivision(subfield.code);
        field.subfields().filter(is_text).collect()
    };
    let mut name = String::new();
    for Subfield { code, value } in subfields {
        if !name.is_empty() {
            let is_title = is_title_code(code) || (code == 'b' && entity != Entity::Person);
            name.push_str(match code {
                _ if is_title && !name.ends_with('.') => ". ",
                'c' | 'd' if !value.starts_with('(') => ", ",
                _ => " ",
            });
        }
        name.push_str(without_final_mark(value));
    }
    text::for_display(&name)
}

/// Whether a subfield of a heading has words of the heading, and not a role, a relationship or a code.
pub fn is_text_code(code: char) -> bool {
    code.is_ascii_lowercase() && !matches!(code, 'e' | 'i' | 'w')
}

/// `Cooper, John M.`
pub fn short_name(field: Field<'_>, entity: Entity) -> String {
    if entity != Entity::Person {
        return full_name(field, entity);
    }
    text::for_display(without_final_mark(field.value('a').unwrap_or_default()))
}
