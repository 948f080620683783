//! Reads the terminal, and evens out what Windows does differently.

use std::{io, sync::mpsc::Sender, thread, time::Duration};

use crossterm::event::{self, Event as TerminalEvent, KeyCode, MouseEventKind};

use super::event::Event;
use crate::tui::keys::typed_char;

/// Nobody types two keys within this time.
const BURST_GAP: Duration = Duration::from_millis(3);

/// Starts a thread that sends on what the terminal reports.
pub fn start_reading(sender: Sender<Event>) {
    thread::spawn(move || {
        while let Ok(burst) = read_burst() {
            for event in clean_up(burst) {
                if sender.send(Event::Terminal(event)).is_err() {
                    return;
                }
            }
        }
        sender.send(Event::TerminalClosed).ok();
    });
}

/// Waits for one event. Windows reports a paste as a burst of keys, so there it takes all that follow at once.
fn read_burst() -> io::Result<Vec<TerminalEvent>> {
    let mut burst = vec![event::read()?];
    while cfg!(windows) && event::poll(BURST_GAP)? {
        burst.push(event::read()?);
    }
    Ok(burst)
}

/// Turns a burst of typed characters into one paste. From any other burst, it drops the events that are of no use.
fn clean_up(burst: Vec<TerminalEvent>) -> Vec<TerminalEvent> {
    let text: String = burst.iter().filter_map(pressed_char).collect();
    // A key that is held down comes in a burst too, but without releases.
    if text.chars().count() > 1 && burst.iter().any(TerminalEvent::is_key_release) {
        return vec![TerminalEvent::Paste(text)];
    }
    burst.into_iter().filter(is_meaningful).collect()
}

fn pressed_char(event: &TerminalEvent) -> Option<char> {
    let key = event.as_key_press_event()?;
    match key.code {
        KeyCode::Enter => Some('\n'),
        KeyCode::Tab => Some('\t'),
        _ => typed_char(key),
    }
}

/// False for the release of a key or button, and for a mere movement of the mouse.
fn is_meaningful(event: &TerminalEvent) -> bool {
    match event {
        TerminalEvent::Mouse(mouse) => matches!(
            mouse.kind,
            MouseEventKind::Down(_) | MouseEventKind::ScrollUp | MouseEventKind::ScrollDown
        ),
        _ => !event.is_key_release(),
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::{KeyEvent, KeyEventKind, KeyModifiers};

    use super::*;

    fn key(code: KeyCode, kind: KeyEventKind) -> TerminalEvent {
        TerminalEvent::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, kind))
    }

    fn press_and_release(code: KeyCode) -> [TerminalEvent; 2] {
        [
            key(code, KeyEventKind::Press),
            key(code, KeyEventKind::Release),
        ]
    }

    #[test]
    fn a_release_is_not_a_second_press() {
        let [press, release] = press_and_release(KeyCode::Char('1'));
        assert_eq!(clean_up(vec![press.clone(), release]), [press]);
    }

    #[test]
    fn a_burst_of_keys_is_a_paste() {
        let burst = [KeyCode::Char('1'), KeyCode::Char('1'), KeyCode::Enter]
            .into_iter()
            .flat_map(press_and_release);
        assert_eq!(
            clean_up(burst.collect()),
            [TerminalEvent::Paste("11\n".into())]
        );
    }

    #[test]
    fn a_held_key_is_not_a_paste() {
        let held = vec![key(KeyCode::Char('0'), KeyEventKind::Press); 3];
        assert_eq!(clean_up(held.clone()), held);
    }
}
