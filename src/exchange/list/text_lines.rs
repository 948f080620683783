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

/// `lines` has every line of the list, and `rows` has those that are to be read, split into words.
/// `header` is a line such as "ID" above the IDs, if the list has one.
pub fn read_text_lines(
    lines: &[String],
    rows: &[ListRow],
    header: Option<&TableHeader>,
    resolver: &CellResolver<'_>,
    builder: &mut ListBuilder,
) {
    let list_has_only_works = rows
        .iter()
        .flat_map(|row| &row.cells)
        .all(|word| resolver.names_work(without_full_stop(word)));
    for row in rows {
        let is_certainly_ids = if row.cells.len() == 1 {
            list_has_only_works || is_under_id_header(row, header)
        } else {
            // Even if every word is a work's ID, words of different lengths may be an ID and a year, as in `501 1949`.
            // And in a list of several rows, the first word may be the row's number.
            let may_be_numbered = || rows.len() > 1 && resolver.may_start_with_row_number(row);
            list_has_only_works && has_words_of_one_length(row) && !may_be_numbered()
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

    /// Reads a line such as `501, 503, 505`. Each work gets the list's default decision.
    fn read_series_of_ids(&self, builder: &mut ListBuilder) {
        let (row, resolver) = (self.row, self.resolver);
        // `501,503` has two readings if 501503 is a linked work too.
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
        // In `501 7`, the number that is not a work may be the work's target, or the rest of its ID.
        let is_one_work_among_numbers = works.len() == 1 && !errors.is_empty();
        // In `501 503 1`, where 1 is one of the plan's people, that person may be meant as the target.
        let may_name_target = !works.is_empty() && self.has_id_of_person();
        if is_one_work_among_numbers || may_name_target {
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
        if self.is_certainly_ids {
            return false;
        }
        is_year(without_full_stop(self.row.cell(position)))
            || (position == 0 && self.resolver.may_start_with_row_number(self.row))
    }

    /// Whether a word is the ID of one of the plan's people, and cannot be a work's.
    fn has_id_of_person(&self) -> bool {
        self.row
            .cells
            .iter()
            .any(|word| self.resolver.people.contains(word) && !self.resolver.works.contains(word))
    }

    /// Reads a line that has words, such as `Butalci. 1949. [ID=501]` or `501 stays`.
    ///
    /// A number counts as an ID only if it has a label, or if it starts the line and only its decision follows.
    fn read_running_text(&self, builder: &mut ListBuilder) {
        let (row, resolver) = (self.row, self.resolver);
        let id_positions: Vec<usize> = (0..row.cells.len())
            .filter(|&position| {
                labelled_id(row.cell(position)).is_some()
                    || (position == 0 && self.is_id_and_decision())
            })
            .collect();
        // A line with a work that may have been missed is reported, but its certain IDs are still read below.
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
            let only_id_starts_line = id_positions == [0];
            let decision = if only_id_starts_line {
                // The line is like a row of a table, so a decision may follow the ID.
                let column = IdColumn {
                    position,
                    separator: b' ',
                };
                column.decision(row, &work.id, resolver)
            } else if contradicts_default(resolver, row.cell(position + 1)) {
                // In `Butalci ID=501 stays`, the next word may or may not be meant as the decision.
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
