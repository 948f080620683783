//! A command's surroundings: its catalogue, its language, its two streams, and Ctrl+C.

use std::{
    env,
    io::{self, BufWriter, IsTerminal, Write},
    path::{Path, PathBuf},
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::Duration,
};

use indicatif::{ProgressBar, ProgressStyle};

use super::{Exit, options::Global};
use crate::{
    catalogue::{Catalogue, settings},
    error::{Error, Result},
    files::TerminalSafe,
    message::{Language, Message},
    progress::Progress,
    text,
};

pub const STANDARD_OUTPUT: &str = "<stdout>";

pub fn standard_output() -> Box<dyn Write> {
    let out = BufWriter::with_capacity(64 * 1024, io::stdout());
    if io::stdout().is_terminal() {
        Box::new(TerminalSafe::new(out))
    } else {
        Box::new(out)
    }
}

pub struct Console {
    pub language: Language,
    pub json: bool,
    pub demo: bool,
    db: Option<PathBuf>,
    out: Box<dyn Write>,
}

impl Console {
    pub fn new(language: Language, global: Global) -> Self {
        Self {
            language,
            json: global.json,
            demo: global.demo,
            db: global.db,
            out: standard_output(),
        }
    }

    /// The user's own catalogue, even while the demo is in use.
    pub fn catalogue_path(&self) -> PathBuf {
        let from_environment = || {
            env::var_os("NAMESAKE_DB")
                .filter(|path| !path.is_empty())
                .map(PathBuf::from)
        };
        self.db
            .clone()
            .or_else(from_environment)
            .unwrap_or_else(settings::default_catalogue)
    }

    pub fn catalogue(&self) -> Result<Catalogue> {
        if self.demo {
            Catalogue::open_demo(false)
        } else {
            Catalogue::open(&self.catalogue_path())
        }
    }

    pub fn text(&self, message: &Message) -> String {
        message.text(self.language)
    }

    /// Bytes that are already safe for a terminal.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.out
            .write_all(bytes)
            .map_err(|cause| Error::writing(Path::new(STANDARD_OUTPUT), &cause))
    }

    pub fn flush(&mut self) -> Result<()> {
        self.out
            .flush()
            .map_err(|cause| Error::writing(Path::new(STANDARD_OUTPUT), &cause))
    }

    pub fn line(&mut self, line: &str) -> Result<()> {
        self.write(text::printable(line.trim_end()).as_bytes())
            .and_then(|()| self.write(b"\n"))
    }

    pub fn lines(&mut self, lines: impl IntoIterator<Item = String>) -> Result<()> {
        lines.into_iter().try_for_each(|line| self.line(&line))
    }

    pub fn say(&mut self, message: &Message) -> Result<()> {
        self.line(&self.text(message))
    }

    pub fn print_json(&mut self, value: &serde_json::Value) -> Result<()> {
        self.write(format!("{value:#}\n").as_bytes())
    }

    /// To standard error.
    pub fn warn(&self, message: &Message) {
        // With standard error gone there is nobody left to tell.
        writeln!(io::stderr(), "{}", self.text(message)).ok();
    }

    pub fn warn_all<'a>(&self, messages: impl IntoIterator<Item = &'a Message>) {
        messages.into_iter().for_each(|message| self.warn(message));
    }

    /// Runs a change of the catalogue, and reports it in the words of its entry in the log.
    pub fn change(&mut self, change: impl FnOnce(&Catalogue) -> Result<()>) -> Result<Exit> {
        self.change_in(&self.catalogue()?, change)
    }

    pub fn change_in(
        &mut self,
        catalogue: &Catalogue,
        change: impl FnOnce(&Catalogue) -> Result<()>,
    ) -> Result<Exit> {
        let before = catalogue.log(1)?;
        change(catalogue)?;
        let done = catalogue
            .log(1)?
            .into_iter()
            .find(|action| !before.contains(action));
        let summary = done.as_ref().map_or_else(
            || crate::message::msg!("cli-no-change"),
            |action| action.summary.message(),
        );
        if self.json {
            self.print_json(
                &serde_json::json!({"changed": done.is_some(), "summary": self.text(&summary)}),
            )?;
        } else {
            self.say(&summary)?;
        }
        Ok(Exit::Done)
    }
}

/// Runs slow work with a bar on a terminal. Ctrl+C cancels it, and a second one ends the process.
///
/// `streams` says that the work writes to standard output, where a bar would get in its way.
pub fn with_progress<T>(streams: bool, work: impl FnOnce(&Progress) -> Result<T>) -> Result<T> {
    const STEPS: u64 = 1000;
    const TICK: Duration = Duration::from_millis(150);
    let progress = Progress::default();
    let interrupted = progress.clone();
    // Without the handler Ctrl+C ends the process at once, which the catalogue survives too.
    ctrlc::set_handler(move || match interrupted.check() {
        Ok(()) => interrupted.cancel(),
        Err(_) => std::process::exit(Exit::Failed as i32),
    })
    .ok();
    if !io::stderr().is_terminal() || (streams && io::stdout().is_terminal()) {
        return work(&progress);
    }
    let (working, finished) = mpsc::channel::<()>();
    let shown = progress.clone();
    thread::scope(|scope| {
        scope.spawn(move || {
            let bar = ProgressBar::new(STEPS);
            while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                let template = if shown.fraction().is_some() {
                    "{spinner} {wide_bar} {percent:>3}% {elapsed}"
                } else {
                    "{spinner} {elapsed}"
                };
                bar.set_style(
                    ProgressStyle::with_template(template)
                        .unwrap_or_else(|_| ProgressStyle::default_bar()),
                );
                bar.set_position((shown.fraction().unwrap_or(0.0) * STEPS as f64) as u64);
                bar.tick();
            }
            bar.finish_and_clear();
        });
        let _working = working;
        work(&progress)
    })
}
