//! Reads the terminal on a thread of its own.

use std::{
    io,
    sync::mpsc::Sender,
    thread,
    time::{Duration, Instant},
};

use crossterm::event::{self, Event as TerminalEvent};

use super::{clipboard, event::Event, keyboard::Keyboard};
use crate::tui::keys::is_paste_key;

/// Nobody types two keys within this time.
const BURST_GAP: Duration = Duration::from_millis(3);
/// A paste may stall for this long. Its rest must not be taken for keys.
const PASTE_GAP: Duration = Duration::from_millis(40);
/// The presses and releases of two characters.
const EVENTS_OF_A_PASTE: usize = 4;

/// Starts a thread that sends on what the terminal reports.
pub fn start_reading(sender: Sender<Event>) {
    thread::spawn(move || {
        let mut keyboard = Keyboard::default();
        while let Ok(burst) = read_burst() {
            for event in keyboard.clean_up(burst, Instant::now()) {
                if sender.send(Event::Terminal(with_clipboard(event))).is_err() {
                    return;
                }
            }
        }
        sender.send(Event::TerminalClosed).ok();
    });
}

/// Waits for one event. Windows reports a paste as a burst of keys, so there it takes all that follow at once.
fn read_burst() -> io::Result<Vec<TerminalEvent>> {
    let mut burst: Vec<TerminalEvent> = Vec::new();
    let mut keys = 0;
    loop {
        let event = event::read()?;
        keys += usize::from(event.is_key());
        let is_in_paste = event.is_key() && keys >= EVENTS_OF_A_PASTE;
        burst.push(event);
        if !cfg!(windows) || !event::poll(if is_in_paste { PASTE_GAP } else { BURST_GAP })? {
            return Ok(burst);
        }
    }
}

/// The old console of Windows leaves pasting to a program that reads single keys.
fn with_clipboard(event: TerminalEvent) -> TerminalEvent {
    if cfg!(windows) && event.as_key_event().is_some_and(is_paste_key) {
        return TerminalEvent::Paste(clipboard::text().unwrap_or_default());
    }
    event
}
