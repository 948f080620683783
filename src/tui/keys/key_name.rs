//! Gives a pressed key the name that it has in the table of bindings.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::text;

/// The character that the key types, if it types one.
pub fn typed_char(key: KeyEvent) -> Option<char> {
    let letter = key.code.as_char()?;
    let control = key.modifiers.contains(KeyModifiers::CONTROL);
    let alt = key.modifiers.contains(KeyModifiers::ALT);
    match (control, alt) {
        (false, false) => Some(letter),
        // Windows reports AltGr as both together.
        (true, true) if !is_plain_key(letter) => Some(letter),
        _ => None,
    }
}

/// Whether the character is what a key has without AltGr. crossterm gives that for a dead key, so AltGr+2, which is the
/// caron on a Slovenian keyboard, would give a work to person 2.
fn is_plain_key(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || matches!(letter, '\'' | '+' | '-' | '=')
}

/// Ctrl+V or Shift+Ins.
pub fn is_paste_key(key: KeyEvent) -> bool {
    let is_shift_insert = key.code == KeyCode::Insert && key.modifiers == KeyModifiers::SHIFT;
    is_shift_insert || key_name(key).is_some_and(|name| name == "Ctrl+V")
}

/// Such as `+`, `Ctrl+Z`, `F5` or `Shift+↓`. `None` for a key that nothing can be bound to.
pub fn key_name(key: KeyEvent) -> Option<String> {
    let shift = key.modifiers.contains(KeyModifiers::SHIFT);
    let name = match key.code {
        KeyCode::Char(' ') => "Space",
        KeyCode::Char(letter) if typed_char(key).is_some() => {
            return Some(letter.to_string());
        }
        _ if key.modifiers.contains(KeyModifiers::ALT) => return None,
        // It types nothing, and Alt is not held, so Ctrl is.
        KeyCode::Char(letter) => {
            return Some(format!(
                "Ctrl+{}",
                to_lowercase_latin(letter).to_uppercase()
            ));
        }
        KeyCode::F(number) => return Some(format!("F{number}")),
        KeyCode::Up if shift => "Shift+↑",
        KeyCode::Down if shift => "Shift+↓",
        KeyCode::Up => "↑",
        KeyCode::Down => "↓",
        KeyCode::Left => "←",
        KeyCode::Right => "→",
        KeyCode::PageUp => "PgUp",
        KeyCode::PageDown => "PgDn",
        KeyCode::Home => "Home",
        KeyCode::End => "End",
        KeyCode::Enter => "Enter",
        KeyCode::Esc => "Esc",
        KeyCode::Tab => "Tab",
        KeyCode::BackTab => "Shift+Tab",
        KeyCode::Delete => "Del",
        KeyCode::Backspace => "Backspace",
        KeyCode::Insert => "Ins",
        _ => return None,
    };
    Some(name.to_owned())
}

/// Lets Ctrl with a letter work on a Cyrillic layout, and with Caps Lock on.
fn to_lowercase_latin(letter: char) -> String {
    match letter {
        // The small and the capital Cyrillic letters.
        'а'..='џ' | 'Ѐ'..='Я' => text::fold(&letter.to_string()),
        _ => letter.to_lowercase().to_string(),
    }
}
