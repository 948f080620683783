//! Splits a list into rows and cells, and keeps the number of each line.

use super::error::LineError;

const BYTE_ORDER_MARK: char = '\u{feff}';

/// The separators between cells, in the order in which they are tried.
const CELL_SEPARATORS: &[u8] = b"\t;,|";
/// The separators between words, in a list that is not a table.
pub const WORD_SEPARATORS: &[u8] = b" \t,;|";

#[derive(Debug)]
pub struct ListRow {
    /// Lines are numbered from 1.
    pub line: usize,
    pub cells: Vec<String>,
    /// Later than `line` if a quoted cell has line breaks.
    last_line: usize,
    has_unpaired_quote: bool,
}

impl ListRow {
    /// A cell beyond the end of the row is empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Fails if a stray quotation mark has drawn the following rows into one of this row's cells.
    ///
    /// A quoted cell may rightly have several lines. Such a line is taken for a row if it has `min_cells_in_row` cells.
    pub fn check_quotes(&self, separator: u8, min_cells_in_row: usize) -> Result<(), LineError> {
        let looks_like_row = |line: &str| {
            let cells = line.bytes().filter(|byte| *byte == separator).count() + 1;
            cells >= min_cells_in_row
        };
        let holds_rows = self
            .cells
            .iter()
            .any(|cell| cell.lines().skip(1).any(looks_like_row));
        let has_several_lines = self.last_line > self.line;
        if has_several_lines && (self.has_unpaired_quote || holds_rows) {
            return Err(LineError::UnclosedQuote {
                last_line: self.last_line,
            });
        }
        Ok(())
    }
}

/// A list's text, ready to be split into rows.
pub struct ListText {
    /// All its line breaks have been turned into `\n`.
    pub text: String,
    /// The separators that its cells may have. There is at least one.
    pub separators: Vec<u8>,
}

impl ListText {
    pub fn new(text: &str) -> Self {
        let mut text = text
            .trim_start_matches(BYTE_ORDER_MARK)
            // Old Windows programs end a file with these.
            .trim_end_matches(['\x1a', '\0'])
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace(['\r', '\u{85}', '\u{2028}'], "\n");
        let first_line = text.lines().next().unwrap_or_default();
        if let Some(separator) = declared_separator(first_line) {
            // The line is left empty, so that the others keep their numbers.
            text.drain(..first_line.len());
            return Self {
                text,
                separators: vec![separator],
            };
        }
        let mut separators = CELL_SEPARATORS.to_vec();
        separators.retain(|separator| text.as_bytes().contains(separator));
        if separators.is_empty() {
            // Any separator will do to read a single column.
            separators.push(b',');
        }
        Self { text, separators }
    }
}

/// The separator that a line such as Excel's `sep=;` names.
fn declared_separator(line: &str) -> Option<u8> {
    const PREFIX: &[u8] = b"sep=";
    let line = line.trim_start_matches('"').as_bytes();
    let (prefix, rest) = line.split_at_checked(PREFIX.len())?;
    let (&separator, padding) = rest.split_first()?;
    let is_declaration = prefix.eq_ignore_ascii_case(PREFIX)
        && separator.is_ascii()
        && padding.iter().all(|byte| b"\",;\t ".contains(byte));
    is_declaration.then_some(separator)
}

/// Reads the text as CSV, and leaves out the empty rows.
pub fn split_into_cells(text: &str, separator: u8) -> impl Iterator<Item = ListRow> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    // Where the text that has not been read begins: its byte offset, and its line.
    let mut offset = 0;
    let mut line = 1;
    let rows = std::iter::from_fn(move || {
        let has_row = reader.read_record(&mut record).ok()?;
        if !has_row {
            return None;
        }
        let end = usize::try_from(reader.position().byte()).ok()?;
        let raw = text.get(offset..end)?;
        // The CSV reader takes any empty lines above a row together with it.
        let first_line = line + raw.bytes().take_while(|byte| *byte == b'\n').count();
        offset = end;
        line += raw.matches('\n').count();
        Some(ListRow {
            line: first_line,
            cells: record.iter().map(|cell| cell.trim().to_owned()).collect(),
            last_line: first_line + raw.trim().matches('\n').count(),
            has_unpaired_quote: raw.matches('"').count() % 2 == 1,
        })
    });
    rows.filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
}

/// Gives a row for each line that has words, with a word in each cell.
pub fn split_into_words(text: &str, separators: &[u8]) -> Vec<ListRow> {
    let is_separator = |letter: char| {
        u8::try_from(letter)
            .is_ok_and(|byte| WORD_SEPARATORS.contains(&byte) || separators.contains(&byte))
    };
    let rows = (1..).zip(text.lines()).map(|(line, text)| {
        let words = text
            .split(is_separator)
            .map(str::trim)
            .filter(|word| word.contains(char::is_alphanumeric));
        ListRow {
            line,
            cells: words.map(str::to_owned).collect(),
            last_line: line,
            has_unpaired_quote: false,
        }
    });
    rows.filter(|row| !row.cells.is_empty()).collect()
}
