//! Typing and pasting into one line of text.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use tui_input::{Input, InputRequest};

use super::key_name::typed_char;
use crate::text;

/// More than any name or path has.
const MAX_PASTED_CHARS: usize = 4096;

#[derive(Clone, Copy)]
pub enum TextEdit<'a> {
    /// One key's edit, such as typing a letter or moving the caret.
    Key(InputRequest),
    Paste(&'a str),
    /// A paste that takes the place of the whole line.
    Replace(&'a str),
}

impl TextEdit<'_> {
    /// `None` for a key that neither types nor edits.
    pub fn from_key(key: KeyEvent) -> Option<Self> {
        if let Some(letter) = typed_char(key) {
            return Some(Self::Key(InputRequest::InsertChar(letter)));
        }
        let control = key.modifiers.contains(KeyModifiers::CONTROL);
        let request = match key.code {
            // Without Num Lock, the digits of an Alt code come as the keys that move the caret.
            _ if key.modifiers == KeyModifiers::ALT && key.code != KeyCode::Backspace => {
                return None;
            }
            KeyCode::Backspace | KeyCode::Char('w') if control => InputRequest::DeletePrevWord,
            KeyCode::Char('u') if control => InputRequest::DeleteLine,
            // Some terminals send Ctrl+H for Backspace.
            KeyCode::Char('h') if control => InputRequest::DeletePrevChar,
            KeyCode::Backspace => InputRequest::DeletePrevChar,
            KeyCode::Delete => InputRequest::DeleteNextChar,
            KeyCode::Left if control => InputRequest::GoToPrevWord,
            KeyCode::Right if control => InputRequest::GoToNextWord,
            KeyCode::Left => InputRequest::GoToPrevChar,
            KeyCode::Right => InputRequest::GoToNextChar,
            KeyCode::Home => InputRequest::GoToStart,
            KeyCode::End => InputRequest::GoToEnd,
            _ => return None,
        };
        Some(Self::Key(request))
    }

    pub fn is_typed_character(self) -> bool {
        matches!(self, Self::Key(InputRequest::InsertChar(_)))
    }

    pub fn is_backspace(self) -> bool {
        matches!(self, Self::Key(InputRequest::DeletePrevChar))
    }

    /// Makes the edit, and tells whether the text has changed.
    pub fn apply_to(self, input: &mut Input) -> bool {
        let before = input.value().to_owned();
        match self {
            Self::Key(request) => {
                input.handle(request);
            }
            Self::Paste(pasted) => insert(input, pasted),
            Self::Replace(pasted) => {
                input.reset();
                insert(input, pasted);
            }
        }
        input.value() != before
    }
}

/// Line ends within the text become spaces.
fn insert(input: &mut Input, pasted: &str) {
    let line = text::printable(pasted.trim_matches(['\r', '\n']));
    for letter in line.chars().take(MAX_PASTED_CHARS) {
        input.handle(InputRequest::InsertChar(letter));
    }
}
