//! IDs that say what they are: `COBISS.SI-ID 123`, `ID=123`, and links to a record in COBISS.

use super::ids::{GROUP_MARKS, is_digits};
use crate::text;

/// The line with each labelled ID as one word that starts with this, so that it survives splitting.
pub const MARK: &str = "ID=";

/// Longer than any label with its ID, and than any link to a record.
const REACH: usize = 400;

/// Rewrites every labelled work ID as `ID=123`.
pub fn marked(line: &str) -> String {
    let mut marked = String::with_capacity(line.len());
    let mut rest = line;
    let mut opens_word = true;
    while let Some(letter) = rest.chars().next() {
        let near = &rest[..rest.floor_char_boundary(REACH)];
        let labelled = opens_word
            .then(|| label(near, marked.is_empty()).or_else(|| link(near)))
            .flatten();
        let length = match labelled {
            Some((length, id)) => {
                marked.extend([MARK, &id]);
                length
            }
            None => {
                marked.push(letter);
                letter.len_utf8()
            }
        };
        opens_word = letter.is_whitespace() || ",;|\"'([<".contains(letter);
        rest = &rest[length..];
    }
    marked
}

/// The ID in a word of a marked line.
pub fn id_in(word: &str) -> Option<&str> {
    let word = word.trim_matches(|letter: char| !letter.is_alphanumeric());
    word.strip_prefix(MARK)
}

/// The ID in a cell that should have nothing else.
pub fn unlabelled(cell: &str) -> String {
    let marked = marked(cell.trim());
    id_in(&marked).map_or_else(|| cell.to_owned(), str::to_owned)
}

/// The ID in `CONOR.SI-ID 123`.
pub fn unlabelled_authority(cell: &str) -> &str {
    let labelled = cell
        .split_once("ID")
        .filter(|(label, _)| label.is_empty() || label.starts_with("CONOR"));
    labelled.map_or(cell, |(_, id)| {
        id.trim_start_matches([' ', '\u{a0}', '=', ':'])
    })
}

/// The length of a label with its ID, and the ID.
fn label(text: &str, opens_line: bool) -> Option<(usize, String)> {
    if !text.starts_with(['C', 'c', 'I', 'i', 'Ц']) {
        return None;
    }
    let (name, rest) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
    let name = text::serbian_latin(name).to_uppercase();
    let before = name
        .trim_end_matches([' ', '\u{a0}', '=', ':'])
        .strip_suffix("ID")?;
    let is_label = match before.strip_prefix("COBISS") {
        Some(country) => {
            let country = country.trim_matches(['.', '-', '‑', '–', ' ']);
            country.len() <= 3 && country.bytes().all(|byte| byte.is_ascii_uppercase())
        }
        // Amid other words, "ID 2" may be an authority's.
        None => before.is_empty() && (opens_line || name.contains('=')),
    };
    let mut end = rest
        .find(|letter: char| !letter.is_alphanumeric() && !".+-/".contains(letter))
        .unwrap_or(rest.len());
    // Thousands stay with their number. No-break spaces never part words.
    while end <= 11
        && rest.bytes().take_while(u8::is_ascii_digit).count() <= 3
        && let Some(group) =
            rest[end..].strip_prefix(|letter| letter != ',' && GROUP_MARKS.contains(&letter))
        && group.bytes().take_while(u8::is_ascii_digit).count() == 3
    {
        end = rest.len() - group.len() + 3;
    }
    is_label.then(|| {
        (
            text.len() - rest.len() + end,
            rest[..end].replace(' ', "\u{a0}"),
        )
    })
}

/// `https://plus.cobiss.net/cobiss/si/sl/bib/123`, and the older forms.
fn link(text: &str) -> Option<(usize, String)> {
    if !text.starts_with(['h', 'p', 'w']) {
        return None;
    }
    let end = text
        .find(|letter: char| letter.is_whitespace() || ",;|\"')]>".contains(letter))
        .unwrap_or(text.len());
    let address = text[..end].trim_end_matches('.').to_ascii_lowercase();
    let (host, path) = address.rsplit("://").next()?.split_once('/')?;
    if !host.split('.').any(|part| part == "cobiss") || path.contains("conor") {
        return None;
    }
    let parts: Vec<&str> = path.split(['/', '?', '&', '=', '#']).collect();
    let id = parts.windows(2).find_map(|pair| match pair {
        ["bib" | "cobib" | "rid", id] if is_digits(id) => Some(*id),
        _ => None,
    })?;
    Some((end, id.to_owned()))
}
