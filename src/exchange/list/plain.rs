//! A list without a header: IDs between any separators, labelled IDs in running text, or rows of a table.

use super::{
    Reading, excerpt,
    headed::Header,
    ids::{is_digits, is_year, ungrouped},
    labels,
    rows::{self, Row},
};
use crate::{
    exchange::{cell::bare_id, words::Word},
    message::msg,
};

fn may_be_id(word: &str) -> bool {
    word.contains(|letter: char| letter.is_ascii_digit())
}

/// Without the full stop that may end a list.
fn unstopped(word: &str) -> &str {
    word.trim_end_matches('.')
}

impl Reading<'_> {
    /// `header` is that of a single column.
    pub(super) fn plain(&mut self, text: &str, separators: &[u8], header: Option<&Header>) {
        let lines: Vec<String> = (1..)
            .zip(text.lines())
            .map(|(number, line)| self.tidied(number, line))
            .collect();
        let text = lines.join("\n");
        let mut words = rows::words(&text, separators);
        let titles = words.iter().take_while(|row| self.is_title(row)).count();
        let skipped = words
            .drain(..titles)
            .filter(|row| header.is_none_or(|header| header.row.line != row.line))
            .count();
        self.list
            .notices
            .extend((skipped > 0).then(|| msg!("list-title", count = skipped)));
        let Some(start) = words.first().map(|row| row.line) else {
            return;
        };

        for separator in separators
            .iter()
            .filter(|separator| text.as_bytes().contains(separator))
        {
            let rows: Vec<Row> = rows::rows(&text, *separator)
                .filter(|row| row.line >= start)
                .collect();
            if let Some(column) = self.id_column(&rows)
                && !self.hides_ids(&rows, column)
            {
                return self.columns(&rows, column, *separator);
            }
        }
        // Further on in a line, a number between spaces may be part of a title.
        if let Some(column) = self.id_column(&words).filter(|column| {
            words.len() > 1
                && (*column == 0
                    || (*column == 1 && words.iter().all(|row| self.is_row_number(row))))
        }) {
            return self.columns(&words, column, b' ');
        }

        let all_linked = words
            .iter()
            .flat_map(|row| &row.cells)
            .all(|word| self.work(unstopped(word)).is_ok());
        for row in &words {
            let under_header =
                header.is_some_and(|header| header.is_sure() && header.row.line < row.line);
            let width = bare_id(row.cell(0)).len();
            let trusted = match row.cells.len() {
                1 => all_linked || under_header,
                _ => {
                    all_linked
                        && row.cells.iter().all(|word| bare_id(word).len() == width)
                        && (words.len() == 1 || !self.is_row_number(row))
                }
            };
            let line = lines.get(row.line - 1).map_or("", String::as_str);
            if row
                .cells
                .iter()
                .all(|word| may_be_id(word) || self.works.has(word))
            {
                self.run(row, line, trusted);
            } else {
                self.prose(row, line);
            }
        }
    }

    /// Marks the labels, drops the `1.` of a numbered list, and keeps a number with thousands in one piece.
    fn tidied(&self, number: usize, line: &str) -> String {
        let line = line.trim_matches(' ');
        let (first, rest) = line.split_once(' ').unwrap_or((line, ""));
        let counter = first
            .strip_suffix(['.', ')'])
            .filter(|digits| is_digits(digits) && !rest.is_empty());
        let line = if counter
            .is_some_and(|digits| digits.parse().is_ok_and(|count: usize| count <= number))
        {
            rest.trim_start()
        } else {
            line
        };
        let whole = bare_id(line);
        let is_one_number = whole.contains([' ', ','])
            && self.works.has(whole)
            && ungrouped(whole)
                .is_none_or(|_| !whole.split([' ', ',']).any(|part| self.works.has(part)));
        if is_one_number && whole.starts_with(|letter: char| letter.is_ascii_digit()) {
            return match self.works.find(whole) {
                Ok(found) => found.written.unwrap_or(found.id),
                Err(_) => line.to_owned(),
            };
        }
        labels::marked(line)
    }

    /// A line of words above the first ID.
    fn is_title(&self, row: &Row) -> bool {
        !may_be_id(row.cell(0))
            && row
                .cells
                .iter()
                .all(|word| labels::id_in(word).is_none() && !self.works.has(unstopped(word)))
    }

    /// Whether a labelled ID stands amid the text of another cell, as in a citation.
    fn hides_ids(&self, rows: &[Row], column: usize) -> bool {
        let mut others = rows
            .iter()
            .flat_map(|row| row.cells.iter().enumerate().filter(|(at, _)| *at != column));
        others.any(|(_, cell)| cell.contains(labels::MARK) && self.work(cell).is_err())
    }

    /// A line with nothing but IDs. Those like a year or a row number count only if `trusted`.
    fn run(&mut self, row: &Row, line: &str, trusted: bool) {
        if row.cells.len() > 1
            && ungrouped(bare_id(line)).is_some_and(|joined| self.works.has(&joined))
        {
            return self.refuse(row.line, msg!("list-two-readings", text = excerpt(line)));
        }
        let counts_rows = self.is_row_number(row);
        let mut works = Vec::new();
        let mut refused = Vec::new();
        for (nth, word) in row.cells.iter().enumerate() {
            match self.work(unstopped(word)) {
                Ok(_) if !trusted && (is_year(unstopped(word)) || (nth == 0 && counts_rows)) => {
                    refused.push(msg!("list-doubtful", text = excerpt(word)))
                }
                Ok(work) => works.push(work),
                Err(why) => refused.push(why),
            }
        }
        // The number beside a lone work may be its target, or the rest of its ID.
        let names_person = row
            .cells
            .iter()
            .any(|word| self.people.has(word) && !self.works.has(word));
        if !works.is_empty() && (names_person || (works.len() == 1 && !refused.is_empty())) {
            return self.refuse(row.line, msg!("list-unclear", text = excerpt(line)));
        }
        refused
            .into_iter()
            .for_each(|why| self.refuse(row.line, why));
        works
            .into_iter()
            .for_each(|work| self.take(row.line, work, self.default_wish("")));
    }

    /// Amid words, only an ID with a label counts, or one that is followed by its decision alone.
    fn prose(&mut self, row: &Row, line: &str) {
        let decided = row.cells.len() <= 3
            && Word::named(row.cell(1)).is_some()
            && !is_year(row.cell(0))
            && !self.is_row_number(row);
        let ids: Vec<usize> = (0..row.cells.len())
            .filter(|at| labels::id_in(row.cell(*at)).is_some() || (*at == 0 && decided))
            .collect();
        let unlabelled = |word: &String| {
            labels::id_in(word).is_none()
                && !is_year(unstopped(word))
                && self.works.has(unstopped(word))
        };
        if ids.is_empty() || row.cells.iter().skip(1).any(unlabelled) {
            self.refuse(row.line, msg!("list-unclear", text = excerpt(line)));
        }
        for at in &ids {
            match self.work(row.cell(*at)) {
                Ok(work) if *at == 0 && ids.len() == 1 => {
                    let wish = self.wish_beside(row, 0, &work.id, b' ');
                    self.take(row.line, work, wish);
                }
                Ok(work) => {
                    let next = row.cell(at + 1);
                    let wish = if self.contradicts_default(next) {
                        Err(msg!("list-unclear", text = excerpt(line)))
                    } else {
                        self.default_wish("")
                    };
                    self.take(row.line, work, wish);
                }
                Err(why) => self.refuse(row.line, why),
            }
        }
    }
}
