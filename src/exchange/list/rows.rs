//! Splits a list into rows and cells, keeping the number of each line.

use crate::message::{Message, msg};

#[derive(Debug)]
pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
    /// The last line, which is later if a quoted cell runs on.
    last_line: usize,
    unclosed: bool,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Whether a stray quotation mark has drawn other rows of this width into it.
    pub fn runaway(&self, separator: u8, width: usize) -> Option<Message> {
        let is_row =
            |line: &str| line.bytes().filter(|byte| *byte == separator).count() + 1 >= width;
        let swallowed = self
            .cells
            .iter()
            .any(|cell| cell.lines().skip(1).any(is_row));
        (self.last_line > self.line && (self.unclosed || swallowed))
            .then(|| msg!("list-open-quote", last = self.last_line))
    }
}

/// The text with plain line ends, and the separators to try. Excel's `sep=` line settles those.
pub fn prepared(text: &str) -> (String, Vec<u8>) {
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\x1a', '\0'])
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}'], "\n");
    let first = text.lines().next().unwrap_or_default();
    match first.trim_start_matches('"').as_bytes() {
        [
            b's' | b'S',
            b'e' | b'E',
            b'p' | b'P',
            b'=',
            separator,
            rest @ ..,
        ] if separator.is_ascii() && rest.iter().all(|byte| b"\",;\t ".contains(byte)) => {
            (text[first.len()..].to_owned(), vec![*separator])
        }
        _ => {
            let mut separators = b"\t;,|".to_vec();
            separators.retain(|separator| text.as_bytes().contains(separator));
            // A single column is still read as rows.
            separators.resize(separators.len().max(1), b',');
            (text, separators)
        }
    }
}

/// The rows that are not empty.
pub fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let (mut record, mut start, mut line) = (csv::StringRecord::new(), 0, 1);
    let all = std::iter::from_fn(move || {
        reader.read_record(&mut record).ok().filter(|more| *more)?;
        let end = usize::try_from(reader.position().byte()).ok()?;
        let raw = text.get(std::mem::replace(&mut start, end)..end)?;
        let first = line + raw.bytes().take_while(|byte| *byte == b'\n').count();
        line += raw.matches('\n').count();
        Some(Row {
            line: first,
            cells: record.iter().map(|cell| cell.trim().to_owned()).collect(),
            last_line: first + raw.trim().matches('\n').count(),
            unclosed: raw.matches('"').count() % 2 == 1,
        })
    });
    all.filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
}

/// Each line as its words, whatever parts them.
pub fn words(text: &str, separators: &[u8]) -> Vec<Row> {
    let parts = |letter: char| {
        " \t,;|".contains(letter)
            || u8::try_from(letter).is_ok_and(|byte| separators.contains(&byte))
    };
    let rows = (1..).zip(text.lines()).map(|(line, text)| {
        let words = text
            .split(parts)
            .map(str::trim)
            .filter(|word| word.contains(char::is_alphanumeric));
        Row {
            line,
            cells: words.map(str::to_owned).collect(),
            last_line: line,
            unclosed: false,
        }
    });
    rows.filter(|row| !row.cells.is_empty()).collect()
}
