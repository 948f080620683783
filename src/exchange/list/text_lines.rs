//! Reads lines that do not form a table: series of IDs, and labelled IDs in running text.

use super::{
    decision::{contradicts_default, default_decision},
    error::LineError,
    excerpt::excerpt,
    header::TableHeader,
    id_column::IdColumn,
    labels::labelled_id,
    numbers::{has_digit, is_year, join_thousands},
    parsed::ListBuilder,
    resolver::CellResolver,
    rows::ListRow,
};
use crate::exchange::spreadsheet::{DecisionWord, bare_id};

/// An ID, a decision and a target.
const MAX_WORDS_IN_DECISION_LINE: usize = 3;

/// `rows` has the words of `lines`. `header` is that of a single column, if the list has one.
pub fn read_text_lines(
    lines: &[String],
    rows: &[ListRow],
    header: Option<&TableHeader>,
    resolver: &CellResolver<'_>,
    builder: &mut ListBuilder,
) {
    let has_only_works = rows
        .iter()
        .flat_map(|row| &row.cells)
        .all(|word| resolver.names_work(without_full_stop(word)));
    for row in rows {
        let is_certainly_ids = if row.cells.len() == 1 {
            has_only_works || is_under_id_header(row, header)
        } else {
            has_only_works
                && has_words_of_one_length(row)
                && (rows.len() == 1 || !resolver.may_start_with_row_number(row))
        };
        let line = TextLine {
            text: lines.get(row.line - 1).map_or("", String::as_str),
            row,
            resolver,
            is_certainly_ids,
        };
        let may_be_id = |word: &String| has_digit(word) || resolver.works.contains(word);
        if row.cells.iter().all(may_be_id) {
            line.read_series_of_ids(builder);
        } else {
            line.read_running_text(builder);
        }
    }
}

/// A list may end with a full stop, like a sentence.
pub fn without_full_stop(word: &str) -> &str {
    word.trim_end_matches('.')
}

fn is_under_id_header(row: &ListRow, header: Option<&TableHeader>) -> bool {
    header.is_some_and(|header| !header.work_column_may_hold_titles() && header.row.line < row.line)
}

fn has_words_of_one_length(row: &ListRow) -> bool {
    let length = bare_id(row.cell(0)).len();
    row.cells.iter().all(|word| bare_id(word).len() == length)
}

struct TextLine<'a> {
    text: &'a str,
    /// The line's words.
    row: &'a ListRow,
    resolver: &'a CellResolver<'a>,
    /// The rest of the list shows that even a number like a year or a row number is an ID here.
    is_certainly_ids: bool,
}

impl TextLine<'_> {
    fn unclear(&self) -> LineError {
        LineError::Unclear(excerpt(self.text))
    }

    fn read_series_of_ids(&self, builder: &mut ListBuilder) {
        let (row, resolver) = (self.row, self.resolver);
        let may_be_one_id = row.cells.len() > 1
            && join_thousands(bare_id(self.text)).is_some_and(|id| resolver.works.contains(&id));
        if may_be_one_id {
            builder.reject(row.line, LineError::AmbiguousNumber(excerpt(self.text)));
            return;
        }
        let mut works = Vec::new();
        let mut errors = Vec::new();
        for (position, word) in row.cells.iter().enumerate() {
            match resolver.work(without_full_stop(word)) {
                Ok(_) if self.may_be_year_or_row_number(position) => {
                    errors.push(LineError::MayBeYearOrRowNumber(excerpt(word)));
                }
                Ok(work) => works.push(work),
                Err(error) => errors.push(error),
            }
        }
        // A number beside a single work may be its target, or the rest of its ID.
        let is_single_among_numbers = works.len() == 1 && !errors.is_empty();
        if is_single_among_numbers || (!works.is_empty() && self.names_person()) {
            builder.reject(row.line, self.unclear());
            return;
        }
        for error in errors {
            builder.reject(row.line, error);
        }
        for work in works {
            builder.add(row.line, work, default_decision(resolver));
        }
    }

    fn may_be_year_or_row_number(&self, position: usize) -> bool {
        !self.is_certainly_ids
            && (is_year(without_full_stop(self.row.cell(position)))
                || (position == 0 && self.resolver.may_start_with_row_number(self.row)))
    }

    fn names_person(&self) -> bool {
        self.row
            .cells
            .iter()
            .any(|word| self.resolver.people.contains(word) && !self.resolver.works.contains(word))
    }

    /// Among other words, an ID counts only if it has a label, or if nothing but its decision follows it.
    fn read_running_text(&self, builder: &mut ListBuilder) {
        let (row, resolver) = (self.row, self.resolver);
        let id_positions: Vec<usize> = (0..row.cells.len())
            .filter(|&position| {
                labelled_id(row.cell(position)).is_some()
                    || (position == 0 && self.is_id_and_decision())
            })
            .collect();
        if id_positions.is_empty() || self.has_unlabelled_work_after_first_word() {
            builder.reject(row.line, self.unclear());
        }
        for &position in &id_positions {
            let work = match resolver.work(row.cell(position)) {
                Ok(work) => work,
                Err(error) => {
                    builder.reject(row.line, error);
                    continue;
                }
            };
            let decision = if id_positions == [0] {
                let column = IdColumn {
                    position,
                    separator: b' ',
                };
                column.decision(row, &work.id, resolver)
            } else if contradicts_default(resolver, row.cell(position + 1)) {
                Err(self.unclear())
            } else {
                default_decision(resolver)
            };
            builder.add(row.line, work, decision);
        }
    }

    /// Whether the line is like `501 stays` or `501 moves 1`.
    fn is_id_and_decision(&self) -> bool {
        self.row.cells.len() <= MAX_WORDS_IN_DECISION_LINE
            && DecisionWord::from_name(self.row.cell(1)).is_some()
            && !is_year(self.row.cell(0))
            && !self.resolver.may_start_with_row_number(self.row)
    }

    fn has_unlabelled_work_after_first_word(&self) -> bool {
        self.row.cells.iter().skip(1).any(|word| {
            let id = without_full_stop(word);
            labelled_id(word).is_none() && !is_year(id) && self.resolver.works.contains(id)
        })
    }
}
