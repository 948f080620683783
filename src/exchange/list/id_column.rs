//! Reads rows that were copied from a table without its header, by finding the column of work IDs.

use super::{
    decision::{
        DecisionCells, contradicts_default, default_decision, looks_like_decision, read_decision,
    },
    error::LineError,
    excerpt::excerpt,
    id_matcher::IdMatch,
    numbers::{has_digit, is_year},
    parsed::{ListBuilder, ListNotice, ListedDecision},
    resolver::CellResolver,
    rows::ListRow,
};
use crate::exchange::spreadsheet::DecisionWord;

/// Where the rows have their work IDs.
#[derive(Clone, Copy)]
pub struct IdColumn {
    pub position: usize,
    pub separator: u8,
}

impl IdColumn {
    /// The only column that has works, if most rows have one there and their other cells are not further IDs.
    pub fn find(rows: &[ListRow], separator: u8, resolver: &CellResolver<'_>) -> Option<Self> {
        let mut positions = rows
            .iter()
            .flat_map(|row| significant_cells(row, resolver))
            .filter(|(_, cell)| resolver.names_work(cell))
            .map(|(position, _)| position);
        let position = positions.next()?;
        let mut works = 1;
        for other in positions {
            if other != position {
                return None;
            }
            works += 1;
        }
        let column = Self {
            position,
            separator,
        };
        let table_rows = rows.iter().filter(|row| column.is_table_row(row, resolver));
        let is_majority = |count: usize| count * 2 > rows.len();
        // A single match further along a row may be chance.
        let is_table =
            is_majority(works) && is_majority(table_rows.count()) && (works > 1 || position == 0);
        is_table.then_some(column)
    }

    /// Whether the row has text or decisions beside its ID, as opposed to being a series of IDs.
    fn is_table_row(self, row: &ListRow, resolver: &CellResolver<'_>) -> bool {
        let others = || self.other_cells(row, resolver);
        row.cells.iter().filter(|cell| !cell.is_empty()).count() > 1
            && (others().any(has_ordinary_word)
                || others().all(|cell| looks_like_decision(resolver, cell)))
    }

    fn other_cells<'a>(
        self,
        row: &'a ListRow,
        resolver: &CellResolver<'_>,
    ) -> impl Iterator<Item = &'a str> + use<'a> {
        significant_cells(row, resolver)
            .filter(move |(position, _)| *position != self.position)
            .map(|(_, cell)| cell)
    }

    pub fn read(self, rows: &[ListRow], resolver: &CellResolver<'_>, builder: &mut ListBuilder) {
        builder.add_notice(ListNotice::IdColumnGuessed {
            column: self.position + 1,
        });
        for row in rows {
            match self.work(row, resolver) {
                Ok(work) => {
                    let decision = self.decision(row, &work.id, resolver);
                    builder.add(row.line, work, decision);
                }
                Err(error) => builder.reject(row.line, error),
            }
        }
    }

    fn work(self, row: &ListRow, resolver: &CellResolver<'_>) -> Result<IdMatch, LineError> {
        // The table's width is not known, so any further line in a cell may be a row.
        row.check_quotes(self.separator, 1)?;
        let id = row.cell(self.position);
        let work = resolver.work(id)?;
        if significant_cells(row, resolver).all(|(position, _)| position != self.position) {
            return Err(LineError::MayBeYearOrRowNumber(excerpt(id)));
        }
        Ok(work)
    }

    /// A decision counts only right after the ID. One elsewhere that differs from the default rejects the row.
    pub fn decision(
        self,
        row: &ListRow,
        work: &str,
        resolver: &CellResolver<'_>,
    ) -> Result<ListedDecision, LineError> {
        if let Some(cells) = self.decision_cells(row, resolver)? {
            return read_decision(resolver, work, cells);
        }
        let mut others = self.other_cells(row, resolver);
        match others.find(|cell| contradicts_default(resolver, cell)) {
            Some(cell) => Err(LineError::DecisionInUnnamedColumn(excerpt(cell))),
            None => default_decision(resolver),
        }
    }

    /// The cells after the ID, if they are a decision. The exported CSV has a decision, a target and a note there.
    fn decision_cells<'a>(
        self,
        row: &'a ListRow,
        resolver: &CellResolver<'_>,
    ) -> Result<Option<DecisionCells<'a>>, LineError> {
        let [first, second, third] = [1, 2, 3].map(|offset| row.cell(self.position + offset));
        let is_decision = |cell| looks_like_decision(resolver, cell);
        // Between spaces, a word such as "stay" may be the start of a title.
        let may_start_title = self.separator == b' '
            && !second.is_empty()
            && !(third.is_empty() && is_decision(second));
        if may_start_title {
            return Ok(None);
        }
        let mut cells = DecisionCells::only(first);
        match DecisionWord::from_name(first) {
            Some(DecisionWord::Aside) if second.is_empty() => cells.note = third,
            Some(DecisionWord::Aside) => cells.note = second,
            Some(_) if second.is_empty() || is_decision(second) => cells.target = second,
            Some(DecisionWord::Stays | DecisionWord::Undecided) => {}
            Some(_) => return Err(LineError::DecisionInUnnamedColumn(excerpt(first))),
            None => {
                let is_target = resolver.default.is_none()
                    && is_decision(first)
                    && !is_year(first)
                    && !resolver.works.contains(first);
                if !is_target {
                    return Ok(None);
                }
            }
        }
        Ok(Some(cells))
    }
}

/// The cells that are not empty, a year or the row's number, each with its position.
fn significant_cells<'a>(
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
