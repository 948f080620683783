//! The names by which the tests press keys.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

/// The key that the word names, or else the keys that type the word.
pub fn key_events(word: &str) -> Vec<KeyEvent> {
    let code = match word {
        "Shift+Down" => return vec![KeyEvent::new(KeyCode::Down, KeyModifiers::SHIFT)],
        "Ctrl+U" => return vec![KeyEvent::new(KeyCode::Char('u'), KeyModifiers::CONTROL)],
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
        _ => match word
            .strip_prefix('F')
            .and_then(|number| number.parse().ok())
        {
            Some(number) => KeyCode::F(number),
            None => {
                return word
                    .chars()
                    .map(|letter| KeyCode::Char(letter).into())
                    .collect();
            }
        },
    };
    vec![code.into()]
}
