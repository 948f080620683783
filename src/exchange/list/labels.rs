//! Recognises IDs that come with a label: `COBISS.SI-ID 123`, `ID=123`, and links to a record in COBISS.

use super::numbers::{GROUP_LENGTH, THOUSANDS_SEPARATORS, is_digits};
use crate::{exchange::spreadsheet::MAX_COUNTRY_CODE_LENGTH, text};

/// Every label is rewritten as this one, which stays with its ID when a line is split into words.
pub const STANDARD_LABEL: &str = "ID=";

/// What may stand between a label and its ID.
const AFTER_LABEL: [char; 4] = [' ', '\u{a0}', '=', ':'];

/// Besides white space, what may stand just before a label or a link.
const BEFORE_LABEL: &str = ",;|\"'([<";

/// Besides white space, what ends a link.
const AFTER_LINK: &str = ",;|\"')]>";

/// How far ahead to look for the end of a labelled ID or a link. The limit keeps long lines fast.
const MAX_LABELLED_BYTES: usize = 400;

/// Once an ID is longer than `290 980 864`, three more digits after a space are not taken to be part of it.
const MAX_GROUPED_BYTES: usize = 11;

/// An ID with its label, or in its link, at the start of some text.
struct LabelledId {
    id: String,
    /// The bytes that it takes up in the text, label included.
    length: usize,
}

/// Rewrites every labelled work ID in the line as `ID=123`.
pub fn standardise_labels(line: &str) -> String {
    let mut rewritten = String::with_capacity(line.len());
    let mut rest = line;
    let mut starts_word = true;
    while let Some(letter) = rest.chars().next() {
        let ahead = &rest[..rest.floor_char_boundary(MAX_LABELLED_BYTES)];
        if starts_word
            && let Some(labelled) = id_after_label(&rewritten, ahead).or_else(|| id_in_link(ahead))
        {
            rewritten.push_str(STANDARD_LABEL);
            rewritten.push_str(&labelled.id);
            rest = &rest[labelled.length..];
        } else {
            rewritten.push(letter);
            rest = &rest[letter.len_utf8()..];
        }
        starts_word = letter.is_whitespace() || BEFORE_LABEL.contains(letter);
    }
    rewritten
}

/// The `123` of a word such as `ID=123` or `[ID=123].`, or `None` if the word does not have that label.
pub fn labelled_id(word: &str) -> Option<&str> {
    word.trim_matches(|letter: char| !letter.is_alphanumeric())
        .strip_prefix(STANDARD_LABEL)
}

/// The cell without the label of a work's ID, if it starts with one.
pub fn without_work_label(cell: &str) -> String {
    let standardised = standardise_labels(cell.trim());
    labelled_id(&standardised).unwrap_or(cell).to_owned()
}

/// The cell without the label of an authority's ID (`CONOR.SI-ID` or `ID`), if it starts with one.
pub fn without_authority_label(cell: &str) -> &str {
    match cell.split_once("ID") {
        Some((prefix, id)) if prefix.is_empty() || prefix.starts_with("CONOR") => {
            id.trim_start_matches(AFTER_LABEL)
        }
        _ => cell,
    }
}

/// Reads `COBISS.SI-ID 123` or `ID=123`, in Latin or Cyrillic. `before` is the line up to `text`.
fn id_after_label(before: &str, text: &str) -> Option<LabelledId> {
    // A quick test of the first letter spares most words the transliteration below.
    if !text.starts_with(['C', 'c', 'I', 'i', 'Ц']) {
        return None;
    }
    let (label, rest) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
    let latin = text::serbian_latin(label).to_uppercase();
    let prefix = latin.trim_end_matches(AFTER_LABEL).strip_suffix("ID")?;
    let is_label = match prefix.strip_prefix("COBISS") {
        Some(country) => is_country_code(country.trim_matches(['.', '-', '‑', '–', ' '])),
        // A plain "ID" counts at the start of a line, or as `ID=`. Elsewhere, "ID 2" may be an authority's ID.
        None => prefix.is_empty() && (before.is_empty() || latin.contains('=')),
    };
    if !is_label {
        return None;
    }
    let id = leading_id(rest);
    Some(LabelledId {
        // A line is not split into words at no-break spaces, so `290 980 864` stays whole.
        id: id.replace(' ', "\u{a0}"),
        length: label.len() + id.len(),
    })
}

/// The code may be missing, as in `COBISS-ID`.
fn is_country_code(code: &str) -> bool {
    code.len() <= MAX_COUNTRY_CODE_LENGTH && code.bytes().all(|byte| byte.is_ascii_uppercase())
}

/// The ID that the text starts with, including any groups of thousands: the `290 980 864` of `290 980 864, 501`.
fn leading_id(text: &str) -> &str {
    let leading_digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    // A comma more probably separates two IDs.
    let separates_thousands = |letter| letter != ',' && THOUSANDS_SEPARATORS.contains(&letter);
    // The marks are allowed so that a number such as `2.9E+08` stays whole.
    let mut end = text
        .find(|letter: char| !letter.is_alphanumeric() && !".+-/".contains(letter))
        .unwrap_or(text.len());
    let may_have_groups = leading_digits(text) <= GROUP_LENGTH;
    if may_have_groups {
        while end <= MAX_GROUPED_BYTES
            && let Some(after_separator) = text[end..].strip_prefix(separates_thousands)
            && leading_digits(after_separator) == GROUP_LENGTH
        {
            let group_start = text.len() - after_separator.len();
            end = group_start + GROUP_LENGTH;
        }
    }
    &text[..end]
}

/// Reads `https://plus.cobiss.net/cobiss/si/sl/bib/123`, and the older forms of the link.
fn id_in_link(text: &str) -> Option<LabelledId> {
    // A link starts with `http`, `plus.` or `www.`.
    if !text.starts_with(['h', 'p', 'w']) {
        return None;
    }
    let length = text
        .find(|letter: char| letter.is_whitespace() || AFTER_LINK.contains(letter))
        .unwrap_or(text.len());
    let address = text[..length].trim_end_matches('.').to_ascii_lowercase();
    let without_scheme = address.rsplit("://").next()?;
    let (host, path) = without_scheme.split_once('/')?;
    // CONOR is the authority file, so such a link is not to a work.
    if !host.split('.').any(|part| part == "cobiss") || path.contains("conor") {
        return None;
    }
    // The ID follows one of three words, as in `/bib/123`, `/cobib/123` or `&rid=123`.
    let parts: Vec<&str> = path.split(['/', '?', '&', '=', '#']).collect();
    let id = parts.windows(2).find_map(|pair| match *pair {
        ["bib" | "cobib" | "rid", id] if is_digits(id) => Some(id.to_owned()),
        _ => None,
    })?;
    Some(LabelledId { id, length })
}
