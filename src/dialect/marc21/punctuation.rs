//! Puts another name into a heading. The punctuation inside the name is the authority's, and that after it the field's.

use super::names::{
    ends_name, is_name_code, is_same_name, is_title_code, name_subfields, without_final_mark,
};
use crate::{
    dialect::values::non_blank,
    marc::{Field, FieldBuf, Record, Subfield, Tag},
};

/// Leader/18 says whether punctuation is left out, as it is in German records.
pub fn is_punctuated(record: &Record) -> bool {
    const POSITION: usize = 18;
    !matches!(
        record
            .leader()
            .and_then(|leader| leader.chars().nth(POSITION)),
        Some('c' | 'n')
    )
}

/// The field with the name and the first indicator of `heading`. A name that is the same keeps its bytes.
///
/// `is_punctuated` is said of the field's record.
pub fn renamed(field: Field<'_>, heading: Field<'_>, is_punctuated: bool) -> FieldBuf {
    let mut indicators = field.indicators();
    indicators[0] = order_of_name(field, heading);
    let mut name: Vec<Subfield<'_>> = name_subfields(heading).collect();
    let last = name
        .last()
        .filter(|_| !is_same_name(name_subfields(field), name_subfields(heading)));
    let Some(last) = last.map(|last| with_mark(last.value, Ending::of(field, is_punctuated)))
    else {
        return field.emptied(indicators).with_all(field.subfields());
    };
    if let Some(subfield) = name.last_mut() {
        subfield.value = &last;
    }

    let mut subfields: Vec<Subfield<'_>> = field.subfields().collect();
    let after_name = subfields.split_off(end_of_name(&subfields));
    // Without an old name, the new one follows only $6, which must come first.
    let start = subfields
        .iter()
        .position(|subfield| is_name_code(subfield.code));
    let start = start.unwrap_or(usize::from(
        subfields.first().is_some_and(|first| first.code == '6'),
    ));
    subfields.retain(|subfield| !is_name_code(subfield.code));
    subfields.splice(start..start, name);
    field
        .emptied(indicators)
        .with_all(subfields)
        .with_all(after_name)
}

/// The first indicator of `heading`. Koha's authorities often lack one, and then the field keeps its own, unless the
/// name gains or loses the comma that follows a surname.
fn order_of_name(field: Field<'_>, heading: Field<'_>) -> char {
    let has_comma =
        |field: Field<'_>| without_final_mark(field.value('a').unwrap_or_default()).contains(',');
    match (heading.indicators()[0], field.indicators()[0]) {
        (order @ '0'..='9', _) => order,
        (_, '0') if !has_comma(field) && has_comma(heading) => '1',
        (_, '1') if has_comma(field) && !has_comma(heading) => '0',
        (_, own) => own,
    }
}

/// A heading with this first indicator, made of the parts of a name, each with its code. Blank parts are left out.
pub fn joined_name<'a>(
    tag: Tag,
    order: char,
    parts: impl Iterator<Item = (char, &'a str)>,
    is_punctuated: bool,
) -> FieldBuf {
    let mut parts = parts
        .filter_map(|(code, value)| Some((code, non_blank(value)?)))
        .peekable();
    let follows_comma =
        |(code, value): &(char, &str)| matches!(code, 'c' | 'd') && !value.starts_with('(');
    let mut field = FieldBuf::data(tag, [order, ' ']);
    while let Some((code, value)) = parts.next() {
        let has_comma = is_punctuated && parts.peek().is_some_and(follows_comma);
        field.push(
            code,
            &[
                value.trim_end_matches(','),
                if has_comma { "," } else { "" },
            ]
            .concat(),
        );
    }
    field
}

fn end_of_name(subfields: &[Subfield<'_>]) -> usize {
    let end = subfields
        .iter()
        .position(|subfield| ends_name(subfield.code));
    end.unwrap_or(subfields.len())
}

/// The mark after a name.
#[derive(Clone, Copy)]
enum Ending {
    None,
    /// Before a role in words.
    Comma,
    /// Before a title.
    Stop,
    /// At the end of the field's text, where a closing bracket serves as well.
    FinalStop,
}

impl Ending {
    fn of(field: Field<'_>, is_punctuated: bool) -> Self {
        let subfields: Vec<Subfield<'_>> = field.subfields().collect();
        let up_to_title = &subfields[..end_of_name(&subfields)];
        let Some(index) = up_to_title
            .iter()
            .rposition(|subfield| is_name_code(subfield.code))
        else {
            return Self::None;
        };
        let mut following = subfields[index + 1..].iter().map(|subfield| subfield.code);
        let usual = match following.find(char::is_ascii_lowercase) {
            Some('e' | 'j') => Self::Comma,
            Some(code) if is_title_code(code) => Self::Stop,
            Some(code) if ends_name(code) => Self::None,
            _ => Self::FinalStop,
        };
        let last = subfields[index].value.trim_end();
        let has_own_stop = last.ends_with('.') && without_final_mark(last) != last;
        match usual {
            _ if last.ends_with(',') => Self::Comma,
            Self::FinalStop if has_own_stop && !last.ends_with(").") => usual,
            _ if has_own_stop => Self::Stop,
            _ if is_punctuated && hides_mark(last, usual) && !lacks_comma(field) => usual,
            _ => Self::None,
        }
    }
}

/// Whether the rules leave the mark out after such a text, so that its absence says nothing about the field.
fn hides_mark(text: &str, ending: Ending) -> bool {
    match ending {
        Ending::None => true,
        Ending::Comma => text.ends_with('-'),
        Ending::Stop => text.ends_with(['-', '.', '?', '!']),
        Ending::FinalStop => text.ends_with(['-', '.', '?', '!', ')']),
    }
}

/// Whether the dates follow the name without a comma, which shows that the field has no punctuation.
fn lacks_comma(field: Field<'_>) -> bool {
    let mut pairs = name_subfields(field).zip(name_subfields(field).skip(1));
    pairs.any(|(before, next)| next.code == 'd' && !before.value.trim_end().ends_with([',', '.']))
}

fn with_mark(value: &str, ending: Ending) -> String {
    let value = without_final_mark(value);
    match ending {
        _ if hides_mark(value, ending) => value.to_owned(),
        Ending::Comma => format!("{value},"),
        _ => format!("{value}."),
    }
}
