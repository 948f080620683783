//! Field 880, which repeats a heading in another script. `700 $6880-02` goes with `880 $6700-02/(N`.

use super::{
    names::{has_title, is_same_name, name_subfields, without_final_mark},
    punctuation::joined_name,
};
use crate::{
    marc::{Field, FieldBuf, Record, Subfield},
    text::{self, Script},
};

/// The tag and the number in $6. The number 0 means that the field has no partner.
fn linkage(field: Field<'_>) -> Option<(&str, u32)> {
    let (tag, rest) = field.value('6')?.trim().split_once('-')?;
    let number = rest.split(|letter: char| !letter.is_ascii_digit()).next()?;
    Some((tag, number.parse().ok()?))
}

/// The 880s of a field, each with its position in the record.
pub fn parallel_of<'a>(record: &'a Record, field: Field<'a>) -> Vec<(usize, Field<'a>)> {
    let Some(("880", number @ 1..)) = linkage(field) else {
        return Vec::new();
    };
    let is_partner = |other: Field<'_>| {
        other.tag == b"880" && linkage(other) == Some((field.tag.as_str(), number))
    };
    record
        .fields()
        .enumerate()
        .filter(|(_, other)| is_partner(*other))
        .collect()
}

fn name_in(field: Field<'_>) -> &str {
    without_final_mark(field.value('a').unwrap_or_default())
}

fn has_same(code: char, one: Field<'_>, other: Field<'_>) -> bool {
    let has_code = |subfield: &Subfield<'_>| subfield.code == code;
    is_same_name(
        name_subfields(one).filter(has_code),
        name_subfields(other).filter(has_code),
    )
}

/// The authority's name in the script of a work's 880: its own 880, or else the variant that fits best.
///
/// A variant may be a pseudonym, so one that is neither the 880's name nor a spelling of the heading is taken only in
/// a script whose romanisation cannot be checked here.
fn form_for<'a>(authority: &'a Record, parallel: Field<'_>) -> Option<Field<'a>> {
    let script = text::script_of(name_in(parallel))?;
    let heading = name_in(authority.field(b"100")?);
    let rank = |form: Field<'_>| match &form.tag.0 {
        b"880" | b"400" | b"700"
            if has_title(form) || text::script_of(name_in(form)) != Some(script) =>
        {
            None
        }
        b"880" => matches!(linkage(form), Some(("100", _))).then_some(0),
        b"400" | b"700" if script != Script::Cyrillic => {
            Some(if has_same('a', form, parallel) { 1 } else { 2 })
        }
        b"400" | b"700" => {
            let is_spelling = text::is_romanisation(heading, name_in(form))
                || text::fold(heading) == text::fold(name_in(form));
            let has_surname =
                name_in(form).split(',').next() == name_in(parallel).split(',').next();
            (is_spelling || has_surname).then_some(if is_spelling { 1 } else { 2 })
        }
        _ => None,
    };
    let ranked = authority
        .fields()
        .filter_map(|form| Some((rank(form)?, form)));
    ranked.min_by_key(|(rank, _)| *rank).map(|(_, form)| form)
}

/// Whether [`parallel_name`] stays in the 880's script when the work goes to this authority.
pub fn has_form_for(authority: &Record, heading: Field<'_>, parallel: Field<'_>) -> bool {
    let has_name = |own: Field<'_>| {
        has_same('a', own, heading)
            || text::script_of(name_in(own)) == text::script_of(name_in(parallel))
    };
    authority.field(b"100").is_none_or(has_name) || form_for(authority, parallel).is_some()
}

/// The name that a work's 880 is to have, once its `heading` has that of the authority.
///
/// If the authority has no form in that script, each part that the heading has kept stays as the 880 had it. But
/// another person's name never stays: it gives way to the heading, in the heading's script.
pub fn parallel_name(
    authority: &Record,
    heading: Field<'_>,
    parallel: Field<'_>,
    is_same_person: bool,
) -> Option<FieldBuf> {
    let new = authority.field(b"100")?;
    let form = form_for(authority, parallel).filter(|form| !is_same_person || form.tag == b"880");
    if form.is_none() && !is_same_person && !has_same('a', heading, new) {
        return Some(new.to_buf());
    }
    let origin = |code: char| match form {
        // A variant's dates may be older than the heading's.
        Some(form) if name_subfields(form).any(|subfield| subfield.code == code) && code != 'd' => {
            form
        }
        _ if code == 'a' || has_same(code, heading, new) => parallel,
        _ => new,
    };
    let is_punctuated = name_subfields(new).any(|subfield| subfield.value.ends_with(','));
    let parts = "abqcd".chars().flat_map(|code| {
        name_subfields(origin(code)).filter(move |subfield| subfield.code == code)
    });
    let parts = parts.map(|subfield| (subfield.code, without_final_mark(subfield.value)));
    Some(joined_name(
        parallel.tag,
        form.unwrap_or(parallel).indicators()[0],
        parts,
        is_punctuated,
    ))
}
