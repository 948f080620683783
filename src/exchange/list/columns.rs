//! Rows copied from a table without its header.

use super::{
    Reading, Wish, excerpt,
    ids::{is_digits, is_year},
    labels,
    rows::Row,
};
use crate::{
    exchange::{
        cell::bare_id,
        words::{Column, Word},
    },
    message::{Message, msg},
};

pub fn stray(cell: &str) -> Message {
    msg!(
        "list-stray-decision",
        text = excerpt(cell),
        column = Column::Decision.label()
    )
}

/// Whether the cell has a word, and not only what may be IDs.
fn is_text(cell: &str) -> bool {
    cell.split(' ').any(|word| {
        word.contains(char::is_alphabetic) && !word.contains(|letter: char| letter.is_ascii_digit())
    })
}

impl Reading<'_> {
    /// Whether the first cell of several may only count the rows.
    pub(super) fn is_row_number(&self, row: &Row) -> bool {
        let first = bare_id(row.cell(0)).trim_end_matches('.');
        let longer_id = |cell: &String| {
            self.work(cell)
                .is_ok_and(|work| work.id.len() > first.len())
                && !is_year(cell)
        };
        is_digits(first)
            && first.len() <= 4
            && (first
                .parse()
                .is_ok_and(|number: usize| number <= row.line + 1)
                || row.cells.iter().skip(1).any(longer_id))
    }

    /// The cells that are not a year or the row's number.
    fn telling<'a>(&self, row: &'a Row) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        let cells = row.cells.iter().map(String::as_str).enumerate();
        cells
            .skip(usize::from(row.cells.len() > 1 && self.is_row_number(row)))
            .filter(|(_, cell)| !cell.is_empty() && !is_year(cell))
    }

    fn is_decision(&self, cell: &str) -> bool {
        Word::named(cell).is_some() || self.people.has(labels::unlabelled_authority(cell))
    }

    /// Whether the cell may be a decision, in a column that is not known to have them.
    pub(super) fn contradicts_default(&self, cell: &str) -> bool {
        self.default.is_some()
            && self.is_decision(cell)
            && self.wish("", [cell, ""], "") != self.default_wish("")
    }

    /// The one column that has works, if most rows have one there and the other cells are not more IDs.
    pub(super) fn id_column(&self, rows: &[Row]) -> Option<usize> {
        let mut found = rows
            .iter()
            .flat_map(|row| self.telling(row))
            .filter(|(_, cell)| self.work(cell).is_ok())
            .map(|(column, _)| column);
        let column = found.next()?;
        let works = found.try_fold(1, |count, other| (other == column).then_some(count + 1))?;
        let others = |row| {
            self.telling(row)
                .filter(move |(at, _)| *at != column)
                .map(|(_, cell)| cell)
        };
        let described = rows.iter().filter(|row| {
            row.cells.iter().filter(|cell| !cell.is_empty()).count() > 1
                && (others(row).any(is_text) || others(row).all(|cell| self.is_decision(cell)))
        });
        (works * 2 > rows.len() && described.count() * 2 > rows.len() && (works > 1 || column == 0))
            .then_some(column)
    }

    pub(super) fn columns(&mut self, rows: &[Row], column: usize, separator: u8) {
        self.list
            .notices
            .push(msg!("list-column-taken", column = column + 1));
        for row in rows {
            let id = row.cell(column);
            match row.runaway(separator, 1).map_or_else(|| self.work(id), Err) {
                Ok(_) if self.telling(row).all(|(at, _)| at != column) => {
                    self.refuse(row.line, msg!("list-doubtful", text = excerpt(id)))
                }
                Ok(work) => {
                    let wish = self.wish_beside(row, column, &work.id, separator);
                    self.take(row.line, work, wish);
                }
                Err(why) => self.refuse(row.line, why),
            }
        }
    }

    /// A decision counts right after the ID. Anywhere else it casts doubt on the row.
    pub(super) fn wish_beside(
        &self,
        row: &Row,
        column: usize,
        work: &str,
        separator: u8,
    ) -> Result<Wish, Message> {
        let [next, target, note] = [1, 2, 3].map(|step| row.cell(column + step));
        // Between spaces, such a word may only begin a title.
        let stands_alone =
            separator != b' ' || target.is_empty() || (note.is_empty() && self.is_decision(target));
        match Word::named(next).filter(|_| stands_alone) {
            Some(Word::Aside) if target.is_empty() => return self.wish(work, [next, ""], note),
            Some(Word::Aside) => return self.wish(work, [next, ""], target),
            Some(_) if self.is_decision(target) || target.is_empty() => {
                return self.wish(work, [next, target], "");
            }
            Some(Word::Stays | Word::Undecided) => return self.wish(work, [next, ""], ""),
            Some(_) => return Err(stray(next)),
            None if self.default.is_none()
                && stands_alone
                && self.is_decision(next)
                && !is_year(next)
                && !self.works.has(next) =>
            {
                return self.wish(work, [next, ""], "");
            }
            _ => {}
        }
        match self
            .telling(row)
            .find(|(at, cell)| *at != column && self.contradicts_default(cell))
        {
            Some((_, cell)) => Err(stray(cell)),
            None => self.default_wish(""),
        }
    }
}
