//! What every command is given: its catalogue, its language, standard output and standard error.

use std::{
    cell::Cell,
    env,
    io::{self, BufWriter, IsTerminal, Write},
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use serde::Serialize;

use super::{options::GlobalOptions, table::align_columns};
use crate::{
    catalogue::{Catalogue, SavedServers, settings},
    dialect::Dialect,
    error::{Error, Result},
    files::TerminalSafe,
    message::{Language, Message, msg},
    sru::Server,
    text,
};

/// What an error message calls standard output.
pub const STDOUT_NAME: &str = "<stdout>";
const STDOUT_BUFFER_BYTES: usize = 64 * 1024;

/// Standard output. If it is a terminal, the control characters that records may contain are made harmless.
pub fn buffered_stdout() -> Box<dyn Write> {
    let out = BufWriter::with_capacity(STDOUT_BUFFER_BYTES, io::stdout());
    if io::stdout().is_terminal() {
        Box::new(TerminalSafe::new(out))
    } else {
        Box::new(out)
    }
}

pub fn stdout_error(cause: io::Error) -> Error {
    Error::writing(Path::new(STDOUT_NAME), &cause)
}

/// A time as it is printed, in the user's time zone.
pub fn local_time(time: jiff::Timestamp) -> String {
    let local = time.to_zoned_datetime(jiff::tz::TimeZone::system());
    local.strftime("%Y-%m-%d %H:%M:%S").to_string()
}

/// The `print` methods write to standard output, and the `warn` methods to standard error.
///
/// A failure to print stops a command only if the command has changed nothing, and the reader has not simply left.
/// Otherwise the rest of the output is dropped, so that the command still reaches its own exit code.
pub struct Console {
    pub language: Language,
    /// `--json` was given.
    pub json: bool,
    /// `--demo` was given.
    pub demo: bool,
    /// The user's own catalogue, even while the demo is in use.
    pub catalogue_path: PathBuf,
    /// That of the open catalogue, which may have its own wording of some messages.
    dialect: Cell<Option<Dialect>>,
    out: Box<dyn Write>,
    /// Why the rest of the output is being dropped.
    out_failure: Option<io::Error>,
    /// The command has changed the catalogue or written a file.
    has_changed: Arc<AtomicBool>,
}

impl Console {
    pub fn new(options: GlobalOptions) -> Self {
        Self {
            language: options.lang.unwrap_or_else(settings::language),
            json: options.json,
            demo: options.demo,
            catalogue_path: options.db.unwrap_or_else(default_catalogue_path),
            dialect: Cell::default(),
            out: buffered_stdout(),
            out_failure: None,
            has_changed: Arc::default(),
        }
    }

    /// If the file is missing, the user is told, and the command runs on an empty catalogue without making the file.
    pub fn open_catalogue(&self) -> Result<Catalogue> {
        if !self.demo && self.warn_if_catalogue_is_missing() {
            return Catalogue::open_empty(&self.catalogue_path);
        }
        self.open_or_create_catalogue()
    }

    /// For the commands that bring records in.
    pub fn open_or_create_catalogue(&self) -> Result<Catalogue> {
        let mut catalogue = if self.demo {
            let reset = false;
            Catalogue::open_demo(reset)?
        } else {
            Catalogue::open(&self.catalogue_path)?
        };
        catalogue.flag_writes(self.has_changed.clone());
        // A damaged catalogue is left for the command to report.
        self.dialect.set(catalogue.overall_dialect().ok().flatten());
        Ok(catalogue)
    }

    /// The server that `--server` names. The user is told what is unconfirmed about it.
    pub fn use_server(&self, name: &str) -> Result<Server> {
        let server = SavedServers::of_user().find(name)?;
        self.warn_all(&server.cautions());
        Ok(server)
    }

    /// Returns whether it is missing.
    pub fn warn_if_catalogue_is_missing(&self) -> bool {
        let is_missing = matches!(self.catalogue_path.try_exists(), Ok(false));
        if is_missing {
            self.warn(&msg!("store-missing", file = &self.catalogue_path));
        }
        is_missing
    }

    /// For a command that changes something other than the catalogue that it has opened here, and then prints.
    pub fn note_change(&self) {
        self.has_changed.store(true, Relaxed);
    }

    pub fn has_changed(&self) -> bool {
        self.has_changed.load(Relaxed)
    }

    /// The message in the user's language.
    pub fn text(&self, message: &Message) -> String {
        Dialect::text_in(self.dialect.get(), message, self.language)
    }

    pub fn texts<'a>(&self, messages: impl IntoIterator<Item = &'a Message>) -> Vec<String> {
        messages
            .into_iter()
            .map(|message| self.text(message))
            .collect()
    }

    pub fn print(&mut self, message: &Message) -> Result<()> {
        self.print_line(&self.text(message))
    }

    pub fn print_line(&mut self, line: &str) -> Result<()> {
        self.print_bytes(text::printable(line.trim_end()).as_bytes())?;
        self.print_bytes(b"\n")
    }

    pub fn print_lines(&mut self, lines: &[String]) -> Result<()> {
        lines.iter().try_for_each(|line| self.print_line(line))
    }

    pub fn print_table<const N: usize>(
        &mut self,
        header: [Message; N],
        mut rows: Vec<[String; N]>,
    ) -> Result<()> {
        rows.insert(0, header.map(|title| self.text(&title)));
        self.print_lines(&align_columns(&rows))
    }

    pub fn print_json(&mut self, value: &impl Serialize) -> Result<()> {
        self.use_output(|out| {
            serde_json::to_writer_pretty(&mut *out, value)?;
            out.write_all(b"\n")
        })
    }

    pub fn print_json_list(&mut self, items: impl Iterator<Item: Serialize>) -> Result<()> {
        self.print_json(&items.collect::<Vec<_>>())
    }

    pub fn print_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.use_output(|out| out.write_all(bytes))
    }

    pub fn flush(&mut self) -> Result<()> {
        self.use_output(|out| out.flush())
    }

    fn use_output(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        if self.out_failure.is_none()
            && let Err(cause) = write(&mut self.out)
        {
            if cause.kind() != io::ErrorKind::BrokenPipe && !self.has_changed() {
                return Err(stdout_error(cause));
            }
            self.out_failure = Some(cause);
        }
        Ok(())
    }

    /// Whether what is printed from now on is dropped.
    pub fn is_output_lost(&self) -> bool {
        self.out_failure.is_some()
    }

    /// Why the report of a change could not be printed. It is no failure if the reader stops early, as `head` does.
    pub fn report_failure(&self) -> Option<&io::Error> {
        self.out_failure
            .as_ref()
            .filter(|cause| cause.kind() != io::ErrorKind::BrokenPipe)
    }

    pub fn warn(&self, message: &Message) {
        // A failure to write to standard error cannot be reported anywhere.
        writeln!(io::stderr(), "{}", self.text(message)).ok();
    }

    pub fn warn_all(&self, messages: &[Message]) {
        for message in messages {
            self.warn(message);
        }
    }
}

fn default_catalogue_path() -> PathBuf {
    match env::var_os("NAMESAKE_DB") {
        Some(path) if !path.is_empty() => PathBuf::from(path),
        _ => settings::default_catalogue(),
    }
}
