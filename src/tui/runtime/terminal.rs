//! Takes over the terminal, and gives it back on every way out.

use std::{
    io::{self, BufWriter, Stdout},
    mem::ManuallyDrop,
    panic,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    time::Duration,
};

use crossterm::{
    cursor::Show,
    event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture},
    execute, queue,
    terminal::{
        BeginSynchronizedUpdate, EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
        disable_raw_mode, enable_raw_mode,
    },
};
use ratatui::{Terminal, backend::CrosstermBackend, buffer::Buffer};

use crate::{
    error::Result,
    termination,
    tui::{error::TuiError, widgets::DrawnFrame},
};

/// Large enough for a whole frame to go out in one write.
const OUTPUT_BUFFER_SIZE: usize = 1 << 16;

/// After a signal, the application has this long to restore the terminal and stop its jobs. One may wait for input.
const TIME_TO_STOP: Duration = Duration::from_secs(2);

/// Whether the terminal is still to be restored. It is global because the panic hook needs it.
static NEEDS_RESTORING: AtomicBool = AtomicBool::new(false);

pub struct TerminalSession {
    /// It is never dropped. If the window has been closed, ratatui's `Drop` tries to print an error, and that panics.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
    /// Set by a signal that asks the process to end.
    signalled: Arc<AtomicBool>,
}

impl TerminalSession {
    pub fn start() -> Result<Self> {
        let backend =
            CrosstermBackend::new(BufWriter::with_capacity(OUTPUT_BUFFER_SIZE, io::stdout()));
        let terminal = ManuallyDrop::new(Terminal::new(backend).map_err(TuiError::Terminal)?);
        let session = Self {
            terminal,
            signalled: Arc::default(),
        };

        termination::catch_signals_with_grace(TIME_TO_STOP);
        #[cfg(unix)]
        for signal in signal_hook::consts::TERM_SIGNALS
            .iter()
            .chain([&signal_hook::consts::SIGHUP])
        {
            signal_hook::flag::register(*signal, session.signalled.clone())
                .map_err(TuiError::Terminal)?;
        }

        // The terminal is restored before a panic's message is printed, so that the message can be read.
        let previous_hook = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            restore();
            previous_hook(panic);
        }));

        NEEDS_RESTORING.store(true, Relaxed);
        enable_raw_mode()
            .and_then(|()| execute!(io::stdout(), EnterAlternateScreen))
            .map_err(TuiError::Terminal)?;
        // Errors are ignored: the application works without these two, and an old Windows console lacks
        // bracketed paste.
        execute!(io::stdout(), EnableMouseCapture).ok();
        execute!(io::stdout(), EnableBracketedPaste).ok();
        Ok(session)
    }

    /// The terminal is told where the frame starts and ends, so that it never shows half of one.
    pub fn draw(&mut self, draw: impl FnOnce(&mut Buffer) -> DrawnFrame) -> io::Result<DrawnFrame> {
        let mut drawn = DrawnFrame::default();
        queue!(self.terminal.backend_mut(), BeginSynchronizedUpdate)?;
        self.terminal.draw(|frame| {
            drawn = draw(frame.buffer_mut());
            if let Some(caret) = drawn.caret {
                frame.set_cursor_position(caret);
            }
        })?;
        execute!(self.terminal.backend_mut(), EndSynchronizedUpdate)?;
        Ok(drawn)
    }

    /// Whether any thread has panicked. While the session lasts, only the panic hook restores the terminal, so a
    /// restored terminal is the sign of a panic.
    pub fn has_panicked(&self) -> bool {
        !NEEDS_RESTORING.load(Relaxed)
    }

    pub fn must_stop(&self) -> bool {
        self.signalled.load(Relaxed) || self.has_panicked()
    }
}

impl Drop for TerminalSession {
    fn drop(&mut self) {
        restore();
    }
}

/// Each step is tried even if the one before has failed.
fn restore() {
    if NEEDS_RESTORING.swap(false, Relaxed) {
        execute!(io::stdout(), DisableBracketedPaste).ok();
        execute!(io::stdout(), DisableMouseCapture).ok();
        execute!(
            io::stdout(),
            EndSynchronizedUpdate,
            LeaveAlternateScreen,
            Show
        )
        .ok();
        disable_raw_mode().ok();
    }
}
