//! Reads a table whose header names its columns.

use super::{
    decision::{DecisionCells, contradicts_default, read_decision},
    error::LineError,
    excerpt::excerpt,
    header::TableHeader,
    id_matcher::IdMatch,
    numbers::{is_digits, is_year},
    parsed::{ListBuilder, ListedDecision},
    people::{ChangedIds, RowPeople},
    resolver::CellResolver,
    rows::{ListRow, split_into_cells},
};
use crate::exchange::spreadsheet::CsvColumn;

pub fn read_with_header(
    text: &str,
    header: &TableHeader,
    resolver: &CellResolver<'_>,
    builder: &mut ListBuilder,
) {
    if let Some(name) = header.repeated_column() {
        let error = LineError::RepeatedColumn(excerpt(name));
        builder.reject(header.row.line, error);
        return;
    }
    let reader = TableReader {
        header,
        resolver,
        ids_are_row_numbers: ids_are_row_numbers(text, header, resolver),
    };
    // The header may be repeated further down, where two tables were joined.
    let rows =
        || split_into_cells(text, header.separator).filter(|row| row.cells != header.row.cells);
    let mut changed_ids = ChangedIds::new(resolver.context);
    if header.names_people() {
        for row in rows().filter(|row| row.line > header.row.line) {
            if let Ok(work) = reader.work(&row) {
                let listed = reader.listed_decision(&row, &work.id).ok();
                changed_ids.learn_from(&reader.people(&row, listed.as_ref()));
            }
        }
    }
    for row in rows() {
        reader.read_row(&row, &changed_ids, builder);
    }
}

/// Whether the column that should have the works counts 1, 2 and so on, and has values that are not linked works.
///
/// Databases call their own running number "ID", so a column with so general a name may not hold works at all.
fn ids_are_row_numbers(text: &str, header: &TableHeader, resolver: &CellResolver<'_>) -> bool {
    let ids = || {
        split_into_cells(text, header.separator)
            .filter(|row| row.line > header.row.line)
            .map(|row| header.cell(&row, header.work_column).to_owned())
    };
    let has_general_name = header.work_column != CsvColumn::Work;
    has_general_name && ids().take(2).eq(["1", "2"]) && ids().any(|id| !resolver.names_work(&id))
}

struct TableReader<'a> {
    header: &'a TableHeader,
    resolver: &'a CellResolver<'a>,
    ids_are_row_numbers: bool,
}

impl TableReader<'_> {
    fn read_row(&self, row: &ListRow, changed_ids: &ChangedIds<'_>, builder: &mut ListBuilder) {
        // What stands above the header is a title, and is reported only if it has a work's ID.
        if row.line < self.header.row.line {
            if row.cells.iter().any(|cell| self.resolver.names_work(cell)) {
                builder.reject(row.line, LineError::AboveHeader);
            }
            return;
        }
        match self.work(row) {
            Err(error) => builder.reject(row.line, error),
            Ok(_) if self.is_left_blank(row) => builder.count_row_without_decision(),
            Ok(work) => {
                let decision = self.listed_decision(row, &work.id).and_then(|listed| {
                    changed_ids.check(&self.people(row, Some(&listed)))?;
                    Ok(listed)
                });
                builder.add(row.line, work, decision);
            }
        }
    }

    fn work(&self, row: &ListRow) -> Result<IdMatch, LineError> {
        self.check_width(row)?;
        self.check_source(row)?;
        let id = self.header.cell(row, self.header.work_column);
        let work = self.resolver.work(id)?;
        let may_be_row_number = self.ids_are_row_numbers && is_digits(id);
        let may_be_title = self.header.work_column_may_hold_titles() && is_year(id);
        if may_be_row_number || may_be_title {
            return Err(LineError::MayBeYearOrRowNumber(excerpt(id)));
        }
        Ok(work)
    }

    fn check_width(&self, row: &ListRow) -> Result<(), LineError> {
        let width = self.header.columns.len();
        row.check_quotes(self.header.separator, width)?;
        if row.cells.iter().skip(width).any(|cell| !cell.is_empty()) {
            return Err(LineError::TooManyCells);
        }
        Ok(())
    }

    /// Refuses a row that names another source.
    ///
    /// A work by two authors is linked to both. A list that was made to split one of them must not move the work away
    /// from the other.
    fn check_source(&self, row: &ListRow) -> Result<(), LineError> {
        let cell = self.header.cell(row, CsvColumn::Source);
        if cell.is_empty() || self.resolver.names_source(cell) {
            return Ok(());
        }
        Err(LineError::OtherSource {
            other: excerpt(cell),
            source: self.resolver.context.source().to_owned(),
        })
    }

    /// Whether the row's decision was not filled in, and there is no default for it.
    fn is_left_blank(&self, row: &ListRow) -> bool {
        let cells = self.decision_cells(row);
        self.header.has_decision_or_target_column()
            && cells.decision.is_empty()
            && cells.target.is_empty()
            && self.resolver.default.is_none()
    }

    fn decision_cells<'r>(&self, row: &'r ListRow) -> DecisionCells<'r> {
        DecisionCells {
            decision: self.header.cell(row, CsvColumn::Decision),
            target: self.header.cell(row, CsvColumn::Target),
            note: self.header.cell(row, CsvColumn::Note),
        }
    }

    fn listed_decision(&self, row: &ListRow, work: &str) -> Result<ListedDecision, LineError> {
        if !self.header.has_decision_or_target_column() {
            self.check_unknown_columns(row)?;
        }
        read_decision(self.resolver, work, self.decision_cells(row))
    }

    fn people<'r>(&'r self, row: &'r ListRow, listed: Option<&'r ListedDecision>) -> RowPeople<'r> {
        RowPeople {
            id: listed.and_then(|listed| listed.person(self.resolver.context.source())),
            heading: self.header.cell(row, CsvColumn::Person),
            stamp: self.header.cell(row, CsvColumn::Stamp),
        }
    }

    /// The decisions may be in a column whose name is not known. The default must not override them.
    fn check_unknown_columns(&self, row: &ListRow) -> Result<(), LineError> {
        for (position, (column, cell)) in self.header.columns.iter().zip(&row.cells).enumerate() {
            let is_row_number = position == 0 && is_digits(cell);
            if column.is_none() && !is_row_number && contradicts_default(self.resolver, cell) {
                return Err(LineError::DecisionInUnnamedColumn(excerpt(cell)));
            }
        }
        Ok(())
    }
}
