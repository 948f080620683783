//! The steps that the benchmark takes in the application.
//!
//! A step that returns a time measures it from the key to the end of the frame that answers it.

use std::{fs, path::Path, time::Duration};

use super::{
    units::kibibytes_to_megabytes,
    workspace::{CATALOGUE_FILE, NAMESAKE, Workspace},
};
use crate::{
    Result,
    generate::Split,
    terminal::{CTRL_U, ENTER, Terminal, TerminalSize},
};

const SIZE: TerminalSize = TerminalSize {
    columns: 160,
    rows: 45,
};
/// Opens the list of actions.
const CTRL_P: &str = "\x10";
/// Quits.
const CTRL_Q: &str = "\x11";
/// Marks the selected row of a list.
const SELECTION_MARK: char = '▸';

pub struct Application {
    terminal: Terminal,
    /// The time from the start to the first screen with its list of authorities.
    pub start_time: Duration,
}

impl Application {
    pub fn start(workspace: &Workspace) -> Result<Self> {
        Self::start_program(Path::new(NAMESAKE), CATALOGUE_FILE, workspace)
    }

    /// `catalogue` is the name of a file in the workspace.
    pub fn start_program(program: &Path, catalogue: &str, workspace: &Workspace) -> Result<Self> {
        let mut terminal =
            Terminal::start(program, &["--db", catalogue], workspace.folder(), SIZE)?;
        let start_time = terminal.wait_until(|screen| screen.contains(SELECTION_MARK))?;
        Ok(Self {
            terminal,
            start_time,
        })
    }

    pub fn quit(mut self) -> Result<()> {
        self.terminal.press(CTRL_Q)?.wait_for_exit()?;
        Ok(())
    }

    /// Presses the keys, and waits for a screen that passes the test.
    pub fn time(&mut self, keys: &str, is_expected: impl Fn(&str) -> bool) -> Result<Duration> {
        self.terminal.press(keys)?.wait_until(is_expected)
    }

    /// Presses a key on the Split screen, and waits until another work is the current one.
    pub fn move_to_another_work(&mut self, key: &str) -> Result<Duration> {
        let screen_before = self.terminal.press(key)?.screen().contents();
        let work_before = current_work(&screen_before);
        self.terminal
            .wait_until(|screen| current_work(screen) != work_before)
    }

    /// Replaces the query on the Find screen.
    pub fn search(&mut self, query: &str) -> Result<Duration> {
        let keys = format!("{CTRL_U}{query}");
        self.time(&keys, |screen| shows_results_of(screen, query))
    }

    pub fn selected_row(&self) -> String {
        let screen = self.terminal.screen().contents();
        let row = screen.lines().find(|line| line.contains(SELECTION_MARK));
        row.unwrap_or_default().to_owned()
    }

    pub fn open_split(&mut self, split: &Split) -> Result<Duration> {
        self.search(&split.source_id)?;
        self.time(ENTER, |screen| screen.contains("[Split]"))
    }

    /// Adds the namesake to the open split as person 1, and waits for the suggestions.
    pub fn add_namesake(&mut self, split: &Split) -> Result<()> {
        let id = &split.namesake_id;
        let namesake_row = format!("ID {id} ·");
        // `+` opens the search for a person to add.
        self.time(&format!("+{id}"), |screen| {
            screen.contains("Found") && screen.contains(&namesake_row)
        })?;
        self.time(ENTER, |screen| {
            screen.contains("to give them a work") && shows_suggestions(screen)
        })?;
        Ok(())
    }

    /// Goes back to Find by the list of actions, since a terminal would read Esc and the next key as Alt with that key.
    pub fn close_split(&mut self) -> Result<()> {
        let keys = format!("{CTRL_P}find another{ENTER}");
        self.time(&keys, |screen| screen.contains("[Find]"))?;
        Ok(())
    }

    /// The most memory that the application has held so far. This works only on Linux.
    pub fn peak_megabytes(&self) -> Result<f64> {
        // VmHWM is the "high water mark" of the resident memory.
        let status = fs::read_to_string(format!("/proc/{}/status", self.terminal.process_id()?))?;
        let peak = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:"))
            .ok_or("the process's status has no VmHWM")?;
        let kibibytes = peak.trim_end_matches("kB").trim().parse()?;
        Ok(kibibytes_to_megabytes(kibibytes))
    }
}

/// While a search is running, the Find screen has an ellipsis above the query.
pub fn shows_results_of(screen: &str, query: &str) -> bool {
    let Some((above, rest)) = screen.split_once("Name or ID:") else {
        return false;
    };
    let shown_query = rest.lines().next().unwrap_or_default();
    !above.contains('…') && shown_query.trim() == query.trim()
}

pub fn shows_suggestions(screen: &str) -> bool {
    screen.contains("Suggested ")
}

/// The ID in the title of the pane that shows the current work.
fn current_work(screen: &str) -> Option<&str> {
    let (_, rest) = screen.split_once("─ Work ")?;
    rest.split(' ').next()
}
