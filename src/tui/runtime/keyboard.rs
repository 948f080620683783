//! Turns the presses and releases that Windows reports into keys and pastes. Other systems report no releases.

use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseEventKind};

use crate::tui::keys::typed_char;

/// Typing an Alt code takes at least this long, and nothing is reported meanwhile. A release that comes sooner is that
/// of a shortcut which the terminal has kept, such as Ctrl+V.
const ALT_CODE_TIME: Duration = Duration::from_millis(300);
/// The signs that some layouts lack. The others, and the digits, decide works, so a stray release must not type them.
const SIGNS_BY_ALT_CODE: &str = "@\\|[]{}";
/// A dead key is not reported when it is pressed, but its release may have its accent.
const ACCENTS: &str = "¨¸´ˇ˘˛˙˝°";

#[derive(Default)]
pub struct Keyboard {
    /// The characters whose keys are down, the earliest first.
    held: Vec<char>,
    /// When a key or a change of focus was last reported.
    last_event: Option<Instant>,
}

impl Keyboard {
    /// Turns a burst of characters into one paste. From any other burst, it drops the events that are of no use.
    pub fn clean_up(&mut self, burst: Vec<Event>, now: Instant) -> Vec<Event> {
        let follows_pause = self
            .last_event
            .is_none_or(|last| now - last >= ALT_CODE_TIME);
        // A key that is held down comes in a burst too, but without releases.
        let has_release = burst.iter().any(Event::is_key_release);
        let mut text = String::new();
        let mut events: Vec<Event> = Vec::new();
        for event in burst {
            match event {
                Event::Key(key) if key.is_release() => {
                    self.last_event = Some(now);
                    let letter = self.release(key);
                    text.extend(letter);
                    if let Some(letter) =
                        letter.filter(|&letter| follows_pause && is_alt_code(letter))
                    {
                        events.push(Event::Key(KeyCode::Char(letter).into()));
                    }
                }
                Event::Key(key) => {
                    self.last_event = Some(now);
                    self.press(key);
                    text.extend(pasted_char(key));
                    events.push(event);
                }
                // The releases of the keys that are down go to another window.
                Event::FocusGained | Event::FocusLost => {
                    self.last_event = Some(now);
                    self.held.clear();
                }
                Event::Mouse(mouse) if !is_click_or_scroll(mouse.kind) => {}
                _ => events.push(event),
            }
        }
        if has_release && text.chars().count() > 1 {
            return vec![Event::Paste(text)];
        }
        events
    }

    fn press(&mut self, key: KeyEvent) {
        if let Some(letter) = key
            .code
            .as_char()
            .filter(|letter| !self.held.contains(letter))
        {
            self.held.push(letter);
        }
    }

    /// The character of a release that had no press. That is how an Alt code comes, and in a paste a character that
    /// the keyboard lacks.
    fn release(&mut self, key: KeyEvent) -> Option<char> {
        let letter = key.code.as_char()?;
        if self.held.is_empty() {
            return Some(letter).filter(|_| !key.modifiers.contains(KeyModifiers::CONTROL));
        }
        // A key goes up as another character after a dead key, or if Shift or AltGr went up before it.
        let position = self.held.iter().position(|held| *held == letter);
        self.held.remove(position.unwrap_or(0));
        None
    }
}

fn is_alt_code(letter: char) -> bool {
    if letter.is_ascii() {
        letter.is_ascii_alphabetic() || SIGNS_BY_ALT_CODE.contains(letter)
    } else {
        !ACCENTS.contains(letter)
    }
}

fn pasted_char(key: KeyEvent) -> Option<char> {
    match key.code {
        KeyCode::Enter => Some('\n'),
        KeyCode::Tab => Some('\t'),
        _ => typed_char(key),
    }
}

fn is_click_or_scroll(kind: MouseEventKind) -> bool {
    matches!(
        kind,
        MouseEventKind::Down(_) | MouseEventKind::ScrollUp | MouseEventKind::ScrollDown
    )
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyEventKind;

    use super::*;

    /// `+a` is a press and `-a` a release. `^` before it adds Ctrl, and `%` AltGr.
    fn event(word: &str) -> Event {
        let (modifiers, word) = match word.split_at(1) {
            ("^", rest) => (KeyModifiers::CONTROL, rest),
            ("%", rest) => (KeyModifiers::CONTROL | KeyModifiers::ALT, rest),
            _ => (KeyModifiers::NONE, word),
        };
        let (kind, key) = match word.split_at(1) {
            ("+", key) => (KeyEventKind::Press, key),
            ("-", key) => (KeyEventKind::Release, key),
            _ => return Event::FocusGained,
        };
        let code = match key {
            "Enter" => KeyCode::Enter,
            _ => KeyCode::Char(key.chars().next().unwrap()),
        };
        Event::Key(KeyEvent::new_with_kind(code, modifiers, kind))
    }

    /// What is typed, with a paste in brackets. A comma is a moment between bursts, and a semicolon a second.
    fn typed(script: &str) -> String {
        let (mut keyboard, mut now, mut text) =
            (Keyboard::default(), Instant::now(), String::new());
        for stretch in script.split("; ") {
            now += Duration::from_secs(1);
            for burst in stretch.split(", ") {
                now += Duration::from_millis(80);
                for event in keyboard.clean_up(burst.split(' ').map(event).collect(), now) {
                    match event {
                        Event::Paste(pasted) => text += &format!("[{pasted}]"),
                        Event::Key(key) => text.extend(typed_char(key)),
                        other => panic!("{other:?}"),
                    }
                }
            }
        }
        text
    }

    #[test]
    fn a_release_is_not_a_second_press() {
        assert_eq!(typed("+1 -1"), "1");
        assert_eq!(typed("+č; -č"), "č");
        assert_eq!(typed("+a, +b; -a -b"), "ab");
        assert_eq!(typed("+Š; -š; %+@; -v"), "Š@");
    }

    #[test]
    fn a_burst_of_keys_is_a_paste() {
        assert_eq!(typed("+1 -1 +1 -1 +Enter -Enter"), "[11\n]");
    }

    #[test]
    fn a_paste_keeps_the_letters_that_the_keyboard_lacks() {
        assert_eq!(typed("+C -C +: -: %+\\ %-\\ -Ж -č +1 -1"), "[C:\\Жč1]");
        assert_eq!(typed("-Ж -е"), "[Же]");
    }

    #[test]
    fn a_held_key_is_not_a_paste() {
        assert_eq!(typed("+0 +0 +0; -0; -ë"), "000ë");
    }

    #[test]
    fn an_alt_code_is_typed() {
        assert_eq!(typed("+M, -M; -ü, +l -l; -Ç; -A; -\\"), "MülÇA\\");
    }

    #[test]
    fn a_dead_key_types_only_its_letter() {
        // With AltGr it is reported as the digit or the sign that the key has by itself.
        assert_eq!(typed("%+2; %-ˇ; +č; -c"), "č");
        assert_eq!(typed("%+'; -'; +ü; -u; %+=; %-¸; +ç, -c"), "üç");
        assert_eq!(typed("-¨; +ë, -e"), "ë");
    }

    #[test]
    fn the_release_of_a_shortcut_types_nothing() {
        assert_eq!(typed("+5 -5 +0 -0, -v"), "[50]");
        assert_eq!(typed("^-v; -1; -=; focus, -e"), "");
    }

    #[test]
    fn a_release_in_another_window_does_not_swallow_an_alt_code() {
        assert_eq!(typed("+a; focus; -ë"), "aë");
    }
}
