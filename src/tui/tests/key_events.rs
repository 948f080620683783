//! The names by which the tests press keys.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

/// The key that the word names, or else the keys that type the word.
pub fn key_events(word: &str) -> Vec<KeyEvent> {
    let code = match word {
        "Shift+Down" => return vec![KeyEvent::new(KeyCode::Down, KeyModifiers::SHIFT)],
        _ if let Some(letter) = word.strip_prefix("Ctrl+") => {
            let with_control = |key: KeyEvent| KeyEvent::new(key.code, KeyModifiers::CONTROL);
            return typed_keys(&letter.to_lowercase())
                .into_iter()
                .map(with_control)
                .collect();
        }
        "Backspace" => KeyCode::Backspace,
        "Enter" => KeyCode::Enter,
        "Esc" => KeyCode::Esc,
        "Tab" => KeyCode::Tab,
        "Space" => KeyCode::Char(' '),
        "Up" => KeyCode::Up,
        "Down" => KeyCode::Down,
        "Left" => KeyCode::Left,
        "Home" => KeyCode::Home,
        "End" => KeyCode::End,
        "PgDn" => KeyCode::PageDown,
        "Del" => KeyCode::Delete,
        _ => match function_key(word) {
            Some(code) => code,
            None => return typed_keys(word),
        },
    };
    vec![code.into()]
}

/// The key for a word such as `F5`.
fn function_key(word: &str) -> Option<KeyCode> {
    let number = word.strip_prefix('F')?.parse().ok()?;
    Some(KeyCode::F(number))
}

fn typed_keys(word: &str) -> Vec<KeyEvent> {
    word.chars()
        .map(|letter| KeyCode::Char(letter).into())
        .collect()
}
