//! Reads a list whose columns are not named: as a table if one column has the works, and otherwise line by line.

use super::{
    header::TableHeader,
    id_column::IdColumn,
    labels::{STANDARD_LABEL, labelled_id, standardise_labels},
    numbers::{has_digit, is_digits, join_thousands},
    parsed::{ListBuilder, ListNotice},
    resolver::CellResolver,
    rows::{ListRow, ListText, split_into_cells, split_into_words},
    text_lines::{read_text_lines, without_full_stop},
};
use crate::exchange::spreadsheet::bare_id;

/// `header` is a line such as "ID" above a single column, if the list has one.
pub fn read_without_header(
    list: &ListText,
    header: Option<&TableHeader>,
    resolver: &CellResolver<'_>,
    builder: &mut ListBuilder,
) {
    let lines: Vec<String> = (1..)
        .zip(list.text.lines())
        .map(|(number, line)| clean_line(line, number, resolver))
        .collect();
    let text = lines.join("\n");
    let mut word_rows = split_into_words(&text, &list.separators);
    remove_title(&mut word_rows, header, resolver, builder);
    let Some(first_line_after_title) = word_rows.first().map(|row| row.line) else {
        return;
    };

    // A table with separators is tried first, then one with spaces, and lastly the lines are read one by one.
    for &separator in &list.separators {
        if !text.as_bytes().contains(&separator) {
            continue;
        }
        let rows: Vec<ListRow> = split_into_cells(&text, separator)
            .filter(|row| row.line >= first_line_after_title)
            .collect();
        if let Some(column) = IdColumn::find(&rows, separator, resolver)
            && !has_labelled_id_in_other_text(&rows, column, resolver)
        {
            column.read(&rows, resolver, builder);
            return;
        }
    }
    match id_column_between_spaces(&word_rows, resolver) {
        Some(column) => column.read(&word_rows, resolver, builder),
        None => read_text_lines(&lines, &word_rows, header, resolver, builder),
    }
}

/// Prepares a line for being split, so that each ID in it becomes one word.
fn clean_line(line: &str, line_number: usize, resolver: &CellResolver<'_>) -> String {
    let line = without_item_number(line.trim_matches(' '), line_number);
    id_with_separators(bare_id(line), resolver).unwrap_or_else(|| standardise_labels(line))
}

/// Drops the `1.` or `1)` of a numbered list. A number higher than the line's own is kept, since it may be an ID.
fn without_item_number(line: &str, line_number: usize) -> &str {
    if let Some((first, rest)) = line.split_once(' ')
        && let Some(digits) = first.strip_suffix(['.', ')'])
        && is_digits(digits)
        && digits.parse().is_ok_and(|item: usize| item <= line_number)
    {
        rest.trim_start()
    } else {
        line
    }
}

/// Turns a line such as `290 980 864` into `290980864`, if that is a linked work and 290, 980 and 864 are not.
fn id_with_separators(line: &str, resolver: &CellResolver<'_>) -> Option<String> {
    const SEPARATORS: [char; 2] = [' ', ','];
    if !line.starts_with(|letter: char| letter.is_ascii_digit()) || !line.contains(SEPARATORS) {
        return None;
    }
    let work = resolver.works.find(line).ok()?;
    let may_be_several_ids = join_thousands(line).is_some()
        && line
            .split(SEPARATORS)
            .any(|part| resolver.works.contains(part));
    if may_be_several_ids {
        return None;
    }
    // The list's own leading zeros are kept, so that a difference from the ID is still noticed when the line is read.
    Some(work.as_written.unwrap_or(work.id))
}

/// Removes the rows at the top that have no ID and do not start with a number. A notice counts them, except the header.
fn remove_title(
    rows: &mut Vec<ListRow>,
    header: Option<&TableHeader>,
    resolver: &CellResolver<'_>,
    builder: &mut ListBuilder,
) {
    let is_id = |word: &String| {
        labelled_id(word).is_some() || resolver.works.contains(without_full_stop(word))
    };
    let title_rows = rows
        .iter()
        .take_while(|row| !has_digit(row.cell(0)) && !row.cells.iter().any(is_id))
        .count();
    let header_line = header.map(|header| header.row.line);
    let title_lines = rows
        .drain(..title_rows)
        .filter(|row| Some(row.line) != header_line)
        .count();
    if title_lines > 0 {
        builder.add_notice(ListNotice::TitleSkipped { lines: title_lines });
    }
}

/// Whether another column has a cell such as `Butalci [ID=501]`. Reading the rows as a table would miss that ID.
fn has_labelled_id_in_other_text(
    rows: &[ListRow],
    column: IdColumn,
    resolver: &CellResolver<'_>,
) -> bool {
    rows.iter()
        .flat_map(|row| row.cells.iter().enumerate())
        .filter(|(position, _)| *position != column.position)
        .any(|(_, cell)| cell.contains(STANDARD_LABEL) && !resolver.names_work(cell))
}

/// Finds the column of IDs in rows that were split into words, such as `501 Butalci` or `1 501 Butalci`.
///
/// The IDs must come first, or after row numbers, because a number further along may be part of a title.
fn id_column_between_spaces(rows: &[ListRow], resolver: &CellResolver<'_>) -> Option<IdColumn> {
    if rows.len() <= 1 {
        return None;
    }
    IdColumn::find(rows, b' ', resolver).filter(|column| match column.position {
        0 => true,
        1 => rows
            .iter()
            .all(|row| resolver.may_start_with_row_number(row)),
        _ => false,
    })
}
