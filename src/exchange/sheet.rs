//! The works and their decisions as CSV for a spreadsheet.

use super::{
    Known,
    cell::{guarded, id_cell},
    words::{Column, Word},
};
use crate::{
    dialect::{Work, role_name},
    message::{Language, Message, msg},
    split::Decision,
};

/// The columns that are only there to be looked at.
pub(super) fn described() -> [Message; 5] {
    [
        msg!("csv-column-title"),
        msg!("csv-column-year"),
        msg!("csv-column-role"),
        msg!("csv-column-with"),
        msg!("csv-column-publisher"),
    ]
}

/// An undecided work has empty cells, ready to be filled in.
pub fn write_sheet(known: &Known<'_>, language: Language) -> Vec<u8> {
    // Where the comma marks decimals, spreadsheets expect semicolons.
    let separator = if language == Language::English {
        ","
    } else {
        ";"
    };
    let header = [
        Column::Work,
        Column::Decision,
        Column::Target,
        Column::Note,
        Column::Person,
    ]
    .map(Column::label);
    let header = header
        .into_iter()
        .chain(described())
        .chain([Column::Source.label()]);
    let header: Vec<String> = header.map(|name| name.text(language)).collect();
    let rows = known.works.iter().map(|work| row(known, work, language));

    // Without the byte-order mark Excel takes the system's code page. A `sep=` line would make it ignore the mark.
    let mut sheet = String::from('\u{feff}');
    for cells in std::iter::once(header).chain(rows) {
        let cells: Vec<String> = cells.into_iter().map(quoted).collect();
        sheet.extend([&cells.join(separator), "\r\n"]);
    }
    sheet.into_bytes()
}

/// LibreOffice splits at both separators unless told otherwise, so either one is quoted.
fn quoted(cell: String) -> String {
    if cell.contains([',', ';', '"']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

fn row(known: &Known<'_>, work: &Work, language: Language) -> Vec<String> {
    let source = known.plan.source.as_str();
    let committed = known.committed.get(&work.id).map(String::as_str);
    let (word, target, note) = match known.plan.decisions.get(&work.id) {
        Some(Decision::Stay) => (Some(Word::Stays), None, ""),
        Some(Decision::Move(target)) => (Some(Word::Moves), Some(target.as_str()), ""),
        Some(Decision::Both(target)) => (Some(Word::Both), Some(target.as_str()), ""),
        Some(Decision::Aside(note)) => (Some(Word::Aside), None, note.as_str()),
        None => (committed.map(|_| Word::Committed), committed, ""),
    };
    let whose = target.or((word == Some(Word::Stays)).then_some(source));
    let person = known
        .people
        .iter()
        .find(|person| Some(person.id.as_str()) == whose);
    let roles: Vec<String> = work
        .roles(source)
        .iter()
        .map(|code| role_name(code).text(language))
        .collect();
    vec![
        id_cell(&work.id),
        word.map(|word| word.label().text(language))
            .unwrap_or_default(),
        id_cell(target.unwrap_or_default()),
        guarded(note),
        guarded(&person.map(|person| person.heading()).unwrap_or_default()),
        guarded(&work.title()),
        work.year().map(|year| year.to_string()).unwrap_or_default(),
        guarded(&roles.join(", ")),
        guarded(&work.co_contributors(source).join("; ")),
        guarded(&work.publisher().unwrap_or_default()),
        id_cell(source),
    ]
}
