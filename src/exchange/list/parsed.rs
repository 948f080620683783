//! The result of reading a list, and how it is collected line by line.

use std::collections::{HashMap, HashSet};

use strum::IntoStaticStr;

use super::{error::LineError, id_matcher::IdMatch};
use crate::{
    message::{Message, msg},
    split::Decision,
};

#[derive(Debug, Default)]
pub struct ParsedList {
    /// At most one for each work.
    pub entries: Vec<ListEntry>,
    pub problems: Vec<LineProblem>,
    pub notices: Vec<ListNotice>,
}

/// A work that the list decides, with the number of the line that does so.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListEntry {
    pub line: usize,
    pub work: IdMatch,
    pub decision: ListedDecision,
}

/// What a line asks for its work.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ListedDecision {
    Decide(Decision),
    /// The plan is to have no decision: the work is undecided, or its committed move stands.
    Clear,
}

impl ListedDecision {
    pub fn as_decision(&self) -> Option<&Decision> {
        match self {
            Self::Decide(decision) => Some(decision),
            Self::Clear => None,
        }
    }

    /// The ID of whoever the line gives the work to.
    pub fn person<'a>(&'a self, source: &'a str) -> Option<&'a str> {
        match self.as_decision()? {
            Decision::Stay => Some(source),
            decision => decision.target(),
        }
    }
}

/// Why a line, or an ID on it, was not used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineProblem {
    pub line: usize,
    pub error: LineError,
}

/// Something that the reader assumed, and that the user should know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
pub enum ListNotice {
    #[strum(serialize = "list-title")]
    TitleSkipped { lines: usize },
    /// Columns are numbered from 1.
    #[strum(serialize = "list-column-taken")]
    IdColumnGuessed { column: usize },
    #[strum(serialize = "list-blank")]
    RowsWithoutDecision { rows: usize },
}

impl ListNotice {
    pub fn message(&self) -> Message {
        match self {
            Self::TitleSkipped { lines } => msg!("list-title", count = lines),
            Self::IdColumnGuessed { column } => msg!("list-column-taken", column),
            Self::RowsWithoutDecision { rows } => msg!("list-blank", count = rows),
        }
    }
}

/// Collects the entries and problems as the lines are read, and at the end compares the lines about each work.
#[derive(Default)]
pub struct ListBuilder {
    list: ParsedList,
    /// By work ID, the number of a line whose decision could not be read. That line may contradict the work's other
    /// lines, so they are rejected too.
    unreadable_lines: HashMap<String, usize>,
    rows_without_decision: usize,
}

impl ListBuilder {
    /// Adds a line whose work is known, whether or not its decision could be read.
    pub fn add(&mut self, line: usize, work: IdMatch, decision: Result<ListedDecision, LineError>) {
        match decision {
            Ok(decision) => self.list.entries.push(ListEntry {
                line,
                work,
                decision,
            }),
            Err(error) => {
                self.unreadable_lines.insert(work.id, line);
                self.reject(line, error);
            }
        }
    }

    pub fn reject(&mut self, line: usize, error: LineError) {
        self.list.problems.push(LineProblem { line, error });
    }

    pub fn add_notice(&mut self, notice: ListNotice) {
        self.list.notices.push(notice);
    }

    pub fn count_row_without_decision(&mut self) {
        self.rows_without_decision += 1;
    }

    /// Keeps the first of the lines that agree about a work, and rejects all of them if any disagree.
    pub fn finish(mut self) -> ParsedList {
        let entries = std::mem::take(&mut self.list.entries);
        let disagreements = disagreements(&entries);
        let mut accepted = HashSet::new();
        for entry in &entries {
            let work = entry.work.id.as_str();
            let contradicting_line = match disagreements.get(work) {
                Some(disagreement) => Some(disagreement.line_that_contradicts(entry)),
                None => self.unreadable_lines.get(work).copied(),
            };
            if let Some(other_line) = contradicting_line {
                let work = work.to_owned();
                self.reject(
                    entry.line,
                    LineError::ContradictsOtherLine { work, other_line },
                );
            } else if accepted.insert(work) {
                self.list.entries.push(entry.clone());
            }
        }
        if self.rows_without_decision > 0 {
            self.add_notice(ListNotice::RowsWithoutDecision {
                rows: self.rows_without_decision,
            });
        }
        self.list
    }
}

/// A work's first entry, and the first later one that decides it differently.
struct Disagreement<'a> {
    first: &'a ListEntry,
    different: &'a ListEntry,
}

impl Disagreement<'_> {
    fn line_that_contradicts(&self, entry: &ListEntry) -> usize {
        if entry.decision == self.first.decision {
            self.different.line
        } else {
            self.first.line
        }
    }
}

/// The works that the entries decide in more than one way, by work ID.
fn disagreements(entries: &[ListEntry]) -> HashMap<&str, Disagreement<'_>> {
    let mut first_entries = HashMap::new();
    let mut disagreements = HashMap::new();
    for entry in entries {
        let work = entry.work.id.as_str();
        let first = *first_entries.entry(work).or_insert(entry);
        if first.decision != entry.decision {
            disagreements.entry(work).or_insert(Disagreement {
                first,
                different: entry,
            });
        }
    }
    disagreements
}
