//! Gives a pressed key the name that it has in the table of bindings.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::text;

/// The character that the key types, if it types one.
pub fn typed_char(key: KeyEvent) -> Option<char> {
    let control = key.modifiers.contains(KeyModifiers::CONTROL);
    let alt = key.modifiers.contains(KeyModifiers::ALT);
    // Ctrl alone or Alt alone makes a shortcut. Both together type a character, since Windows reports AltGr that way.
    if control == alt {
        key.code.as_char()
    } else {
        None
    }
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
