//! Runs the application in a pseudo-terminal, types keys into it, and reads its screen.
//!
//! The benchmark uses this file too, so it depends on no other.

use std::{
    error::Error,
    io::{Read, Write},
    mem,
    num::NonZeroU16,
    path::Path,
    sync::mpsc::{self, Receiver, Sender},
    thread,
    time::{Duration, Instant},
};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub const ENTER: &str = "\r";
pub const DOWN: &str = "\x1b[B";
/// Clears a text field.
pub const CTRL_U: &str = "\x15";

/// The application writes this "end synchronized update" sequence after each frame.
const END_OF_FRAME: &[u8] = b"\x1b[?2026l";
/// Only a run that fails waits so long for a frame.
const TIMEOUT: Duration = Duration::from_secs(120);

pub struct TerminalSize {
    pub columns: u16,
    pub rows: u16,
}

/// The output that draws the screen once.
struct Frame {
    bytes: Vec<u8>,
    /// When the last byte was read. Parsing it comes later, and so is not timed.
    arrived: Instant,
}

/// The running application. Dropping this kills it.
pub struct Terminal {
    /// Every byte of the frames that are parsed so far, escape sequences included.
    pub raw_output: Vec<u8>,
    child: Box<dyn Child + Send + Sync>,
    /// Dropping this would close the terminal.
    _master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    frames: Receiver<Frame>,
    parser: vt100::Parser,
    /// When the last key was pressed, or else when the program started.
    last_input: Instant,
}

impl Terminal {
    /// Starts the program in English, with `folder` as its current folder and its data folder.
    pub fn start(
        program: &Path,
        arguments: &[&str],
        folder: &Path,
        size: TerminalSize,
    ) -> Result<Self> {
        let mut command = CommandBuilder::new(program);
        command.args(["--lang", "en"]);
        command.args(arguments);
        command.cwd(folder);
        command.env("NAMESAKE_HOME", folder);
        command.env_remove("NAMESAKE_DB");

        let pty = native_pty_system().openpty(PtySize {
            rows: size.rows,
            cols: size.columns,
            ..PtySize::default()
        })?;
        let output = pty.master.try_clone_reader()?;
        let (sender, frames) = mpsc::channel();
        thread::spawn(move || read_frames(output, sender));

        let rows = NonZeroU16::try_from(size.rows)?;
        let columns = NonZeroU16::try_from(size.columns)?;
        Ok(Self {
            raw_output: Vec::new(),
            last_input: Instant::now(),
            child: pty.slave.spawn_command(command)?,
            keyboard: pty.master.take_writer()?,
            _master: pty.master,
            frames,
            parser: vt100::Parser::new(rows, columns, 0),
        })
    }

    pub fn process_id(&self) -> Result<u32> {
        Ok(self.child.process_id().ok_or("the process has no ID")?)
    }

    /// The screen as the last key press or wait left it.
    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    pub fn press(&mut self, keys: &str) -> Result<&mut Self> {
        // A frame that came before the keys must not be taken for the answer to them.
        while let Ok(frame) = self.frames.try_recv() {
            self.parse(&frame);
        }
        self.last_input = Instant::now();
        self.keyboard.write_all(keys.as_bytes())?;
        Ok(self)
    }

    /// Waits for a new frame whose text passes the test, and gives the time from the last key to it.
    pub fn wait_until(&mut self, is_expected: impl Fn(&str) -> bool) -> Result<Duration> {
        let deadline = Instant::now() + TIMEOUT;
        while let Some(frame) = self.next_frame(deadline) {
            self.parse(&frame);
            if is_expected(&self.screen().contents()) {
                return Ok(frame.arrived.saturating_duration_since(self.last_input));
            }
        }
        Err(format!("the screen stayed at:\n{}", self.screen().contents()).into())
    }

    /// Waits for the program to end, reads the rest of its output, and tells whether it succeeded.
    pub fn wait_for_exit(&mut self) -> Result<bool> {
        let status = self.child.wait()?;
        // Only on Unix does the output end when the program does.
        if cfg!(unix) {
            let deadline = Instant::now() + TIMEOUT;
            while let Some(frame) = self.next_frame(deadline) {
                self.parse(&frame);
            }
        }
        Ok(status.success())
    }

    /// Gives `None` once the deadline has passed or the output has ended.
    fn next_frame(&self, deadline: Instant) -> Option<Frame> {
        let time_left = deadline.checked_duration_since(Instant::now())?;
        self.frames.recv_timeout(time_left).ok()
    }

    fn parse(&mut self, frame: &Frame) {
        self.parser.process(&frame.bytes);
        self.raw_output.extend(&frame.bytes);
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            self.child.kill().ok();
        }
    }
}

/// Cuts the program's output into frames, and sends each as soon as it is whole.
fn read_frames(mut output: impl Read, frames: Sender<Frame>) {
    let send = |bytes| {
        let arrived = Instant::now();
        frames.send(Frame { bytes, arrived }).ok();
    };
    let mut buffer = [0; 64 * 1024];
    let mut unsent = Vec::new();
    while let Ok(count @ 1..) = output.read(&mut buffer) {
        unsent.extend(&buffer[..count]);
        while let Some(start) = memchr::memmem::find(&unsent, END_OF_FRAME) {
            send(unsent.drain(..start + END_OF_FRAME.len()).collect());
        }
        // Windows rewrites the output, and need not pass on the ends of frames.
        if cfg!(windows) {
            send(mem::take(&mut unsent));
        }
    }
    // What follows the last frame restores the terminal, or reports an error.
    send(unsent);
}
