//! What every command is given: its catalogue, its language, standard output and standard error.

use std::{
    env,
    io::{self, BufWriter, IsTerminal, Write},
    path::{Path, PathBuf},
};

use serde::Serialize;

use super::{json, options::GlobalOptions, table::align_columns};
use crate::{
    catalogue::{Catalogue, settings},
    error::{Error, Result},
    files::TerminalSafe,
    message::{Language, Message},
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
pub struct Console {
    pub language: Language,
    /// `--json` was given.
    pub json: bool,
    /// `--demo` was given.
    pub demo: bool,
    /// The user's own catalogue, even while the demo is in use.
    pub catalogue_path: PathBuf,
    out: Box<dyn Write>,
}

impl Console {
    pub fn new(options: GlobalOptions) -> Self {
        Self {
            language: options.lang.unwrap_or_else(settings::language),
            json: options.json,
            demo: options.demo,
            catalogue_path: options.db.unwrap_or_else(default_catalogue_path),
            out: buffered_stdout(),
        }
    }

    pub fn open_catalogue(&self) -> Result<Catalogue> {
        if self.demo {
            let reset = false;
            Catalogue::open_demo(reset)
        } else {
            Catalogue::open(&self.catalogue_path)
        }
    }

    /// The message in the user's language.
    pub fn text(&self, message: &Message) -> String {
        message.text(self.language)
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
        self.print_bytes(json::pretty(value).map_err(stdout_error)?.as_bytes())
    }

    pub fn print_json_list(&mut self, items: impl Iterator<Item: Serialize>) -> Result<()> {
        self.print_json(&items.collect::<Vec<_>>())
    }

    pub fn print_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.out.write_all(bytes).map_err(stdout_error)
    }

    pub fn flush(&mut self) -> Result<()> {
        self.out.flush().map_err(stdout_error)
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
