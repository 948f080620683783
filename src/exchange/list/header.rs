//! Finds the row that names a table's columns.

use std::cmp::Reverse;

use super::{
    numbers::{is_digits, is_year},
    rows::{ListRow, ListText, split_into_cells},
};
use crate::exchange::spreadsheet::CsvColumn;

/// The header may stand under a title, but must be among this many rows.
const SEARCHED_ROWS: usize = 50;

/// The columns that may hold the works' IDs, the most certain first.
const WORK_COLUMNS: [CsvColumn; 3] = [CsvColumn::Work, CsvColumn::Id, CsvColumn::WorkOrTitle];

pub struct TableHeader {
    pub row: ListRow,
    pub separator: u8,
    /// One for each cell of the row. `None` where its name is not known.
    pub columns: Vec<Option<CsvColumn>>,
    /// The column that the works' IDs are taken from.
    pub work_column: CsvColumn,
}

impl TableHeader {
    /// Tries the first rows with each separator. Of those that name a column of works, the best is taken.
    pub fn find(list: &ListText) -> Option<Self> {
        let candidates = list.separators.iter().flat_map(|&separator| {
            split_into_cells(&list.text, separator)
                .take(SEARCHED_ROWS)
                .filter_map(move |row| Self::from_row(row, separator))
        });
        candidates.min_by_key(Self::rank)
    }

    fn from_row(row: ListRow, separator: u8) -> Option<Self> {
        let columns: Vec<Option<CsvColumn>> = row
            .cells
            .iter()
            .map(|cell| CsvColumn::from_name(cell))
            .collect();
        let work_column = WORK_COLUMNS
            .into_iter()
            .find(|column| columns.contains(&Some(*column)))?;
        // A row such as `ID;501` is a label and its value, not a header.
        let is_value = |cell: &String| is_digits(cell) && !is_year(cell);
        if row.cells.iter().any(is_value) {
            return None;
        }
        Some(Self {
            row,
            separator,
            columns,
            work_column,
        })
    }

    /// The candidate with the lowest rank is the header.
    fn rank(&self) -> impl Ord + use<> {
        let known_names = self.columns.iter().flatten().count();
        // Of the rows with several known names the first is best, since a later one may be a note that happens to
        // use the same words. A row with only one known name may be a title, so it comes after all of those.
        let line_or_last = if known_names > 1 {
            self.row.line
        } else {
            usize::MAX
        };
        // A tie goes to the candidate with the most known names, then the most columns, and then the earliest line.
        (
            line_or_last,
            Reverse(known_names),
            Reverse(self.columns.len()),
            self.row.line,
        )
    }

    pub fn has_several_columns(&self) -> bool {
        self.columns.len() > 1
    }

    /// A column called just "Work" may hold titles, and a title may be a number.
    pub fn work_column_may_hold_titles(&self) -> bool {
        self.work_column == CsvColumn::WorkOrTitle
    }

    pub fn has_decision_or_target_column(&self) -> bool {
        self.columns
            .iter()
            .any(|column| matches!(column, Some(CsvColumn::Decision | CsvColumn::Target)))
    }

    /// Whether the table has headings, beside the IDs of its people.
    pub fn names_people(&self) -> bool {
        self.columns
            .iter()
            .any(|column| matches!(column, Some(CsvColumn::Person | CsvColumn::Stamp)))
    }

    /// The row's cell in that column. It is empty if the table has no such column.
    pub fn cell<'a>(&self, row: &'a ListRow, column: CsvColumn) -> &'a str {
        self.positions_of(column)
            .next()
            .map_or("", |position| row.cell(position))
    }

    /// If the header has two columns of works, of decisions or of targets, this is the name of the second.
    pub fn repeated_column(&self) -> Option<&str> {
        [self.work_column, CsvColumn::Decision, CsvColumn::Target]
            .into_iter()
            .find_map(|column| self.positions_of(column).nth(1))
            .map(|position| self.row.cell(position))
    }

    fn positions_of(&self, column: CsvColumn) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&position| self.columns[position] == Some(column))
    }
}
