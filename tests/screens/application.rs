//! The application as the tests drive it: in 80 by 24, and failing the test on any error.

pub use crate::common::terminal::{CTRL_U, DOWN, ENTER};
use crate::common::{
    Sandbox, program_path, split_arguments,
    terminal::{Terminal, TerminalSize},
};

pub const TAB: &str = "\t";
/// Opens the preview.
pub const F5: &str = "\x1b[15~";
/// Asks to commit.
pub const F9: &str = "\x1b[20~";
/// Quits.
pub const F10: &str = "\x1b[21~";
/// Copies the step under the cursor.
pub const F12: &str = "\x1b[24~";

/// The smallest terminal that the application supports.
const SIZE: TerminalSize = TerminalSize {
    columns: 80,
    rows: 24,
};

pub struct Application {
    terminal: Terminal,
}

impl Application {
    pub fn start(sandbox: &Sandbox, arguments: &str) -> Self {
        let arguments = split_arguments(arguments);
        let terminal = Terminal::start(&program_path(), &arguments, sandbox.folder(), SIZE);
        Self {
            terminal: terminal.unwrap(),
        }
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.terminal.press(keys).unwrap();
        self
    }

    /// Waits until the text is on the screen, if it is not there already.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        if !self.terminal.screen().contents().contains(text)
            && let Err(error) = self.terminal.wait_until(|screen| screen.contains(text))
        {
            panic!("no {text:?}: {error}");
        }
        self
    }

    /// Commits the plan that is being previewed, and waits for the Export screen.
    #[track_caller]
    pub fn commit(&mut self) -> &mut Self {
        self.press(F9).wait_for("Go on without them");
        self.press(DOWN).press(ENTER).wait_for("Commit the plan?");
        self.press(DOWN).press(ENTER).wait_for("[Export]")
    }

    /// Waits for the program to end, and tells whether it succeeded.
    pub fn wait_for_exit(&mut self) -> bool {
        self.terminal.wait_for_exit().unwrap()
    }

    /// `name` is as `kill -s` takes it, such as `TERM`.
    #[cfg(unix)]
    pub fn send_signal(&mut self, name: &str) -> &mut Self {
        let kill = format!("kill -s {name} {}", self.terminal.process_id().unwrap());
        let status = std::process::Command::new("sh")
            .args(["-c", &kill])
            .status();
        assert!(status.unwrap().success());
        self
    }

    /// Ends the program with no chance to save anything.
    #[cfg(unix)]
    pub fn kill(mut self) {
        self.send_signal("KILL").wait_for_exit();
    }

    /// Ends the program with no chance to save anything.
    #[cfg(not(unix))]
    pub fn kill(self) {
        drop(self.terminal);
    }

    /// All that the program has written, escape sequences included.
    pub fn raw_output(&self) -> String {
        String::from_utf8_lossy(&self.terminal.raw_output).into_owned()
    }

    /// Whether every mode that the application sets is back as a shell expects it.
    pub fn is_terminal_restored(&self) -> bool {
        let screen = self.terminal.screen();
        !screen.alternate_screen()
            && !screen.hide_cursor()
            && !screen.bracketed_paste()
            && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
    }
}
