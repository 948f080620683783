//! Keeps the control characters in records from acting on the terminal that they are written to.

use std::io::{self, Write};

use crate::{marc::Escaped, text};

/// Passes UTF-8 on, with `{U+001B}` for each character that a terminal would obey. CR is dropped.
pub struct TerminalSafe<W: Write> {
    out: W,
    /// The start of a character whose end has not been written yet.
    incomplete: Vec<u8>,
}

impl<W: Write> TerminalSafe<W> {
    pub fn new(out: W) -> Self {
        Self {
            out,
            incomplete: Vec::new(),
        }
    }
}

impl<W: Write> Write for TerminalSafe<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let given = [&std::mem::take(&mut self.incomplete), bytes].concat();
        let mut safe = Vec::with_capacity(given.len());
        for chunk in given.utf8_chunks() {
            // A chunk is valid text and then any bytes that are not. Those are held back, since the next write may
            // complete them. If another chunk follows in this write, they were simply invalid.
            if !self.incomplete.is_empty() {
                safe.extend_from_slice("\u{fffd}".as_bytes());
            }
            for letter in chunk.valid().chars().filter(|letter| *letter != '\r') {
                let mut utf8 = [0; 4];
                let plain = &*letter.encode_utf8(&mut utf8);
                if matches!(letter, '\n' | '\t') || text::printable(plain) == plain {
                    safe.extend_from_slice(plain.as_bytes());
                } else {
                    write!(safe, "{}", Escaped(letter))?;
                }
            }
            self.incomplete = chunk.invalid().to_vec();
        }
        self.out.write_all(&safe)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_are_escaped_even_when_written_in_pieces() {
        let mut out = TerminalSafe::new(Vec::new());
        for byte in "č\x1b[2J\u{9b}\u{202e}ж\r\n".bytes() {
            out.write_all(&[byte]).unwrap();
        }
        assert_eq!(out.out, "č{U+001B}[2J{U+009B}{U+202E}ж\n".as_bytes());
    }
}
