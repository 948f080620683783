//! Writes the works and their decisions as CSV.

use std::collections::BTreeSet;

use super::{
    cell::{CSV_SEPARATORS, escape_cell, escape_id},
    stamp::{Headings, write_stamp},
    vocabulary::{CsvColumn, DecisionWord},
};
use crate::{
    dialect::{Work, role_name},
    exchange::SplitContext,
    message::{Language, Message, msg},
    split::Decision,
};

/// Writes a row for each linked work. An undecided work's decision and target are left empty, to be filled in.
pub fn write_csv(context: &SplitContext<'_>, language: Language) -> Vec<u8> {
    // The byte-order mark tells Excel that the file is UTF-8. A `sep=` line would make Excel ignore the mark.
    let mut csv = String::from('\u{feff}');
    csv.push_str(&csv_line(&header(language), language));
    let headings = headings(context);
    for work in context.works {
        csv.push_str(&csv_line(
            &row(context, &headings, work, language),
            language,
        ));
    }
    csv.into_bytes()
}

/// Those of everyone whom a row can name.
fn headings<'a>(context: &'a SplitContext<'_>) -> Headings<'a> {
    let mut ids: BTreeSet<&str> = BTreeSet::from([context.source()]);
    ids.extend(context.plan.decisions.values().filter_map(Decision::target));
    ids.extend(context.committed_targets.values().map(String::as_str));
    ids.into_iter()
        .filter_map(|id| Some((id, context.meant_heading(id)?)))
        .collect()
}

fn csv_line(cells: &[String], language: Language) -> String {
    // Where the comma marks decimals, spreadsheets expect semicolons.
    let separator = if language == Language::English {
        ","
    } else {
        ";"
    };
    let cells: Vec<String> = cells.iter().map(|cell| quote(cell)).collect();
    cells.join(separator) + "\r\n"
}

/// LibreOffice splits at both commas and semicolons unless told otherwise, so a cell with either is quoted.
fn quote(cell: &str) -> String {
    if cell.contains(CSV_SEPARATORS) || cell.contains('"') {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell.to_owned()
    }
}

/// The columns that help a person to decide, and are ignored when the file is read back.
pub(super) fn descriptive_columns() -> [Message; 5] {
    [
        msg!("csv-column-title"),
        msg!("csv-column-year"),
        msg!("csv-column-role"),
        msg!("csv-column-with"),
        msg!("csv-column-publisher"),
    ]
}

fn header(language: Language) -> Vec<String> {
    let mut labels = vec![
        CsvColumn::Work.label(),
        CsvColumn::Decision.label(),
        CsvColumn::Target.label(),
        CsvColumn::Note.label(),
        CsvColumn::Person.label(),
    ];
    labels.extend(descriptive_columns());
    labels.extend([CsvColumn::Source.label(), CsvColumn::Stamp.label()]);
    labels.iter().map(|label| label.text(language)).collect()
}

/// The cells are in the order of [`header`].
fn row(
    context: &SplitContext<'_>,
    headings: &Headings<'_>,
    work: &Work,
    language: Language,
) -> Vec<String> {
    let source = context.source();
    let decision = context.plan.decisions.get(&work.id);
    let target = match decision {
        Some(decision) => decision.target(),
        None => context.committed_target(&work.id),
    };
    let word = match decision {
        Some(Decision::Stay) => Some(DecisionWord::Stays),
        Some(Decision::Move(_)) => Some(DecisionWord::Moves),
        Some(Decision::Both(_)) => Some(DecisionWord::Both),
        Some(Decision::Aside(_)) => Some(DecisionWord::Aside),
        None if target.is_some() => Some(DecisionWord::Committed),
        None => None,
    };
    let note = match decision {
        Some(Decision::Aside(note)) => note,
        _ => "",
    };
    let person = match decision {
        Some(Decision::Stay) => Some(source),
        _ => target,
    };
    let heading = person.and_then(|id| headings.get(id));
    vec![
        escape_id(&work.id),
        word.map(|word| word.label().text(language))
            .unwrap_or_default(),
        escape_id(target.unwrap_or_default()),
        escape_cell(note),
        escape_cell(heading.map_or("", String::as_str)),
        escape_cell(&work.title()),
        work.year().map(|year| year.to_string()).unwrap_or_default(),
        escape_cell(&role_names(work, source, language)),
        escape_cell(&work.co_contributors(source).join("; ")),
        escape_cell(&work.publisher().unwrap_or_default()),
        escape_id(source),
        write_stamp(context, headings, person),
    ]
}

fn role_names(work: &Work, source: &str, language: Language) -> String {
    let names: Vec<String> = work
        .roles(source)
        .iter()
        .map(|code| role_name(code).text(language))
        .collect();
    names.join(", ")
}
