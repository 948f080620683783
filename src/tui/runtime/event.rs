//! What the other threads send to the drawing thread.

use crate::tui::jobs::FinishedJob;

pub enum Event {
    Terminal(crossterm::event::Event),
    JobFinished(Box<FinishedJob>),
    /// The terminal can no longer be read, as when its window has been closed.
    TerminalClosed,
}
