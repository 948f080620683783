//! Reads rows that were copied from a table without its header, by finding the column of work IDs.

use super::{
    decision::{
        DecisionCells, contradicts_default, default_decision, is_decision_word_or_person,
        read_decision,
    },
    error::LineError,
    excerpt::excerpt,
    id_matcher::IdMatch,
    numbers::{has_digit, is_year},
    parsed::{ListBuilder, ListNotice, ListedDecision},
    people::{ChangedIds, RowPeople},
    resolver::CellResolver,
    rows::ListRow,
};
use crate::exchange::spreadsheet::{DecisionWord, read_stamp};

/// The column in which the rows have their work IDs.
#[derive(Clone, Copy)]
pub struct IdColumn {
    /// Counted from 0.
    pub position: usize,
    /// What the rows were split at. It is a space if each cell is one word.
    pub separator: u8,
}

impl IdColumn {
    /// Finds the column of work IDs, or gives `None` if the rows are not a table.
    ///
    /// In a table, all the linked works are in one column, and most rows have one. Most rows also have something
    /// other than IDs beside it, such as a title.
    pub fn find(rows: &[ListRow], separator: u8, resolver: &CellResolver<'_>) -> Option<Self> {
        let mut work_positions = rows
            .iter()
            .flat_map(|row| cells_without_years_or_row_number(row, resolver))
            .filter(|(_, cell)| resolver.names_work(cell))
            .map(|(position, _)| position);
        let position = work_positions.next()?;
        let mut rows_with_work = 1;
        for other_position in work_positions {
            if other_position != position {
                return None;
            }
            rows_with_work += 1;
        }
        // One number in the middle of a row may equal a work's ID by chance.
        let may_be_chance = rows_with_work == 1 && position > 0;
        if may_be_chance {
            return None;
        }
        let column = Self {
            position,
            separator,
        };
        let table_rows = rows.iter().filter(|row| column.is_table_row(row, resolver));
        let is_most_rows = |count: usize| count * 2 > rows.len();
        let is_table = is_most_rows(rows_with_work) && is_most_rows(table_rows.count());
        is_table.then_some(column)
    }

    /// True of `501;Butalci`, `501;stays` and `501;1949`. False of `501` alone, and of a series such as `501;503`.
    fn is_table_row(self, row: &ListRow, resolver: &CellResolver<'_>) -> bool {
        let filled_cells = row.cells.iter().filter(|cell| !cell.is_empty()).count();
        if filled_cells <= 1 {
            return false;
        }
        self.cells_beside_id(row, resolver).any(has_ordinary_word)
            || self
                .cells_beside_id(row, resolver)
                .all(|cell| is_decision_word_or_person(resolver, cell))
    }

    /// The row's other cells. Empty cells, years and the row's number are left out.
    fn cells_beside_id<'a>(
        self,
        row: &'a ListRow,
        resolver: &CellResolver<'_>,
    ) -> impl Iterator<Item = &'a str> + use<'a> {
        cells_without_years_or_row_number(row, resolver)
            .filter(move |(position, _)| *position != self.position)
            .map(|(_, cell)| cell)
    }

    pub fn read(self, rows: &[ListRow], resolver: &CellResolver<'_>, builder: &mut ListBuilder) {
        builder.add_notice(ListNotice::IdColumnGuessed {
            column: self.position + 1,
        });
        let mut changed_ids = ChangedIds::new(resolver.context);
        for row in rows {
            changed_ids.learn_from(&people(row, None, resolver));
        }
        for row in rows {
            match self.work(row, resolver) {
                Ok(work) => {
                    let decision = self.decision(row, &work.id, resolver).and_then(|listed| {
                        changed_ids.check(&people(row, Some(&listed), resolver))?;
                        Ok(listed)
                    });
                    builder.add(row.line, work, decision);
                }
                Err(error) => builder.reject(row.line, error),
            }
        }
    }

    fn work(self, row: &ListRow, resolver: &CellResolver<'_>) -> Result<IdMatch, LineError> {
        // No header says how many cells a row has, so even a line with one cell may be a row.
        let min_cells_in_row = 1;
        row.check_quotes(self.separator, min_cells_in_row)?;
        let id = row.cell(self.position);
        let work = resolver.work(id)?;
        let is_certainly_id = cells_without_years_or_row_number(row, resolver)
            .any(|(position, _)| position == self.position);
        if !is_certainly_id {
            return Err(LineError::MayBeYearOrRowNumber(excerpt(id)));
        }
        Ok(work)
    }

    /// The decision that follows the ID, or else the list's default.
    ///
    /// The default is refused if any cell looks like a different decision, since the user may have meant that one.
    pub fn decision(
        self,
        row: &ListRow,
        work: &str,
        resolver: &CellResolver<'_>,
    ) -> Result<ListedDecision, LineError> {
        if let Some(cells) = self.decision_cells(row, resolver)? {
            return read_decision(resolver, work, cells);
        }
        let mut others = self.cells_beside_id(row, resolver);
        match others.find(|cell| contradicts_default(resolver, cell)) {
            Some(cell) => Err(LineError::DecisionInUnnamedColumn(excerpt(cell))),
            None => default_decision(resolver),
        }
    }

    /// The cells that follow the ID, or `None` if they are not a decision.
    fn decision_cells<'a>(
        self,
        row: &'a ListRow,
        resolver: &CellResolver<'_>,
    ) -> Result<Option<DecisionCells<'a>>, LineError> {
        // The cells are named as in the exported CSV, which has them in this order. Other lists may have anything here.
        let [decision, target, note] = [1, 2, 3].map(|offset| row.cell(self.position + offset));
        let has_target = || is_decision_word_or_person(resolver, target);

        // Between spaces, a decision must end the line: `501 moves 1` has one, but `501 Stay with me` has a title.
        if self.separator == b' ' {
            let ends_line = target.is_empty() || (note.is_empty() && has_target());
            if !ends_line {
                return Ok(None);
            }
        }

        let alone = DecisionCells::only(decision);
        let cells = match DecisionWord::from_name(decision) {
            // `501,aside,,why`
            Some(DecisionWord::Aside) if target.is_empty() => DecisionCells { note, ..alone },
            // `501,aside,why`
            Some(DecisionWord::Aside) => DecisionCells {
                note: target,
                ..alone
            },
            // `501,stays` or `501,moves,1`
            Some(_) if target.is_empty() || has_target() => DecisionCells { target, ..alone },
            // `501,stays,Butalci`: these words need no target, so what follows is ignored.
            Some(DecisionWord::Stays | DecisionWord::Undecided) => alone,
            // `501,moves,7`: the word needs a target, but 7 is not one of the plan's people.
            Some(_) => return Err(LineError::DecisionInUnnamedColumn(excerpt(decision))),
            // `501,1`
            None if is_bare_target(decision, resolver) => alone,
            // `501,Butalci`
            None => return Ok(None),
        };
        Ok(Some(cells))
    }
}

/// A row that was copied from the exported CSV has its stamp, which is known by naming the source first.
fn people<'a>(
    row: &'a ListRow,
    listed: Option<&'a ListedDecision>,
    resolver: &'a CellResolver<'_>,
) -> RowPeople<'a> {
    let source = resolver.context.source();
    let is_stamp = |cell: &&String| {
        cell.starts_with('[')
            && read_stamp(cell)
                .first()
                .is_some_and(|first| first.id == source)
    };
    RowPeople {
        id: listed.and_then(|listed| listed.person(source)),
        heading: "",
        stamp: row.cells.iter().rfind(is_stamp).map_or("", String::as_str),
    }
}

/// Whether a cell that follows a work's ID, with no word such as "moves" before it, is that work's target.
fn is_bare_target(cell: &str, resolver: &CellResolver<'_>) -> bool {
    // A list that is given a default needs no targets, so a number there may be something else, such as a count.
    resolver.default.is_none()
        && is_decision_word_or_person(resolver, cell)
        && !is_year(cell)
        && !resolver.works.contains(cell)
}

/// The filled cells with their positions. Years and the row's number are left out, as they may equal an ID by chance.
fn cells_without_years_or_row_number<'a>(
    row: &'a ListRow,
    resolver: &CellResolver<'_>,
) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
    let is_numbered = row.cells.len() > 1 && resolver.may_start_with_row_number(row);
    let cells = row.cells.iter().map(String::as_str).enumerate();
    cells.filter(move |&(position, cell)| {
        let is_row_number = is_numbered && position == 0;
        !is_row_number && !cell.is_empty() && !is_year(cell)
    })
}

/// Whether the cell has a word with letters and no digits, which therefore is not an ID.
fn has_ordinary_word(cell: &str) -> bool {
    cell.split(' ')
        .any(|word| word.contains(char::is_alphabetic) && !has_digit(word))
}
