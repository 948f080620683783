//! A table whose header says which column has what.

use std::cmp::Reverse;

use super::{
    Reading, Wish,
    columns::stray,
    excerpt,
    ids::{is_digits, is_year},
    labels,
    rows::{Row, rows},
};
use crate::{
    exchange::words::Column,
    message::{Message, msg},
    split::{Decision, is_placeholder},
    text,
};

/// How many rows of title may stand above the header.
const SEARCHED: usize = 50;

pub struct Header {
    pub row: Row,
    separator: u8,
    columns: Vec<Option<Column>>,
    /// The name of the column with the works' IDs.
    works: Column,
}

impl Header {
    /// The first row that names the works' column and another, or else that one alone.
    pub fn find(text: &str, separators: &[u8]) -> Option<Self> {
        let rows = separators.iter().flat_map(|separator| {
            rows(text, *separator)
                .take(SEARCHED)
                .map(|row| (*separator, row))
        });
        let headers = rows.filter_map(|(separator, row)| {
            let columns: Vec<Option<Column>> =
                row.cells.iter().map(|cell| Column::named(cell)).collect();
            let works = [Column::Work, Column::Id, Column::WorkOrTitle]
                .into_iter()
                .find(|name| columns.contains(&Some(*name)))?;
            // `ID;501` is a label and its value.
            let has_number = row
                .cells
                .iter()
                .any(|cell| is_digits(cell) && !is_year(cell));
            (!has_number).then_some(Self {
                row,
                separator,
                columns,
                works,
            })
        });
        headers.min_by_key(|header| {
            let names = header.columns.iter().flatten().count();
            // One name alone may be a title. Further down, names may be the words of a note.
            let line = if names > 1 {
                header.row.line
            } else {
                usize::MAX
            };
            (
                line,
                Reverse((names, header.columns.len())),
                header.row.line,
            )
        })
    }

    pub fn is_table(&self) -> bool {
        self.columns.len() > 1
    }

    pub fn is_sure(&self) -> bool {
        self.works != Column::WorkOrTitle
    }

    fn cell<'a>(&self, row: &'a Row, name: Column) -> &'a str {
        self.columns
            .iter()
            .position(|column| *column == Some(name))
            .map_or("", |column| row.cell(column))
    }

    fn repeated(&self) -> Option<&str> {
        let named = |name: Column| {
            self.columns
                .iter()
                .zip(&self.row.cells)
                .filter(move |(column, _)| **column == Some(name))
        };
        [self.works, Column::Decision, Column::Target]
            .into_iter()
            .find_map(|name| named(name).nth(1))
            .map(|(_, cell)| cell.as_str())
    }

    fn decides(&self) -> bool {
        self.columns
            .iter()
            .any(|column| matches!(column, Some(Column::Decision | Column::Target)))
    }
}

impl Reading<'_> {
    pub(super) fn headed(&mut self, text: &str, header: &Header) {
        if let Some(name) = header.repeated() {
            return self.refuse(
                header.row.line,
                msg!("list-column-twice", column = excerpt(name)),
            );
        }
        let counts_rows = self.counts_rows(text, header);
        for row in rows(text, header.separator).filter(|row| row.cells != header.row.cells) {
            if row.line < header.row.line {
                if row.cells.iter().any(|cell| self.work(cell).is_ok()) {
                    self.refuse(row.line, msg!("list-above-header"));
                }
            } else if let Err(why) = self.headed_row(&row, header, counts_rows) {
                self.refuse(row.line, why);
            }
        }
    }

    /// Databases call their own running number "ID".
    fn counts_rows(&self, text: &str, header: &Header) -> bool {
        let ids = || {
            let body = rows(text, header.separator).filter(|row| row.line > header.row.line);
            body.map(|row| header.cell(&row, header.works).to_owned())
        };
        header.works != Column::Work
            && ids().take(2).eq(["1", "2"])
            && ids().any(|id| self.work(&id).is_err())
    }

    /// Each catalogue numbers its own placeholders, so a colleague's NEW-1 may be someone else.
    fn confirmed(&self, wish: Wish, heading: &str) -> Result<Wish, Message> {
        let Wish::Decide(Decision::Move(target) | Decision::Both(target)) = &wish else {
            return Ok(wish);
        };
        // After a change of target, the cell still names the earlier person.
        let mut possible = self
            .known
            .people
            .iter()
            .filter(|person| person.id == *target || !is_placeholder(&person.id));
        if !is_placeholder(target)
            || heading.is_empty()
            || possible.any(|person| text::fold(&person.heading()) == text::fold(heading))
        {
            return Ok(wish);
        }
        Err(msg!(
            "list-other-placeholder",
            target = target,
            heading = excerpt(heading),
            column = Column::Person.label()
        ))
    }

    fn headed_row(&mut self, row: &Row, header: &Header, counts_rows: bool) -> Result<(), Message> {
        let width = header.columns.len();
        if let Some(why) = row.runaway(header.separator, width) {
            return Err(why);
        }
        if row.cells.iter().skip(width).any(|cell| !cell.is_empty()) {
            return Err(msg!("list-too-many-cells"));
        }
        let (source, ours) = (header.cell(row, Column::Source), &self.known.plan.source);
        // A work by two people is linked to both, so a list for the one would move the other's link.
        if !source.is_empty()
            && !self
                .people
                .find(labels::unlabelled_authority(source))
                .is_ok_and(|found| found.id == *ours)
        {
            return Err(msg!(
                "list-other-source",
                other = excerpt(source),
                source = ours
            ));
        }
        let id = header.cell(row, header.works);
        let work = self.work(id)?;
        if (counts_rows && is_digits(id)) || (!header.is_sure() && is_year(id)) {
            return Err(msg!("list-doubtful", text = excerpt(id)));
        }
        let cells = [Column::Decision, Column::Target].map(|name| header.cell(row, name));
        if cells == ["", ""] && self.default.is_none() && header.decides() {
            self.blank += 1;
            return Ok(());
        }
        // The decisions may be under a name that we do not know. A first column of numbers counts the rows.
        let mut unnamed = header
            .columns
            .iter()
            .zip(&row.cells)
            .skip(usize::from(is_digits(row.cell(0))))
            .filter(|(column, _)| column.is_none());
        let wish =
            match unnamed.find(|(_, cell)| !header.decides() && self.contradicts_default(cell)) {
                Some((_, cell)) => Err(stray(cell)),
                None => self.wish(&work.id, cells, header.cell(row, Column::Note)),
            };
        let wish = wish.and_then(|wish| self.confirmed(wish, header.cell(row, Column::Person)));
        self.take(row.line, work, wish);
        Ok(())
    }
}
