//! What the user is told after a list has been applied or refused.

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
};

/// Further problems are only counted.
const MAX_LISTED_PROBLEMS: usize = 1000;

#[derive(Clone, Debug, Default)]
pub struct ListReport {
    /// Works that now have the list's decision, whether or not they had it before.
    pub assigned: usize,
    /// Each line that was not used, and why.
    pub problems: Vec<Message>,
    pub notices: Vec<Message>,
}

impl ListReport {
    pub fn summary(&self) -> Message {
        msg!("list-done", count = self.assigned)
    }
}

/// A line that the list reader or the catalogue refused.
#[derive(PartialEq)]
pub struct UnusedLine {
    pub line: usize,
    pub reason: Message,
}

/// Something that the user should know about a list that was applied.
#[derive(IntoStaticStr)]
pub enum AssignListWarning {
    #[strum(serialize = "list-problem")]
    LineNotUsed { file: String, unused: UnusedLine },
    #[strum(serialize = "list-more-problems")]
    MoreLinesNotUsed { count: usize },
    #[strum(serialize = "list-person-added")]
    PersonAdded { authority: String, heading: String },
    #[strum(serialize = "list-replaced")]
    DecisionsReplaced { count: usize },
}

impl AssignListWarning {
    pub fn message(&self) -> Message {
        match self {
            Self::LineNotUsed { file, unused } => msg!(
                "list-problem",
                file,
                line = unused.line,
                why = unused.reason.clone()
            ),
            Self::MoreLinesNotUsed { count } => msg!("list-more-problems", count),
            Self::PersonAdded { authority, heading } => {
                msg!("list-person-added", authority, heading)
            }
            Self::DecisionsReplaced { count } => msg!("list-replaced", count),
        }
    }
}

#[derive(Debug, IntoStaticStr)]
pub enum AssignListError {
    #[strum(serialize = "list-empty")]
    Empty { file: String },
    /// No line could be used. `problems` is their number.
    #[strum(serialize = "list-nothing-usable")]
    NothingUsable {
        problems: usize,
        first_problem: Message,
    },
}

impl Cause for AssignListError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::Empty { file } => msg!("list-empty", file),
            Self::NothingUsable {
                problems,
                first_problem,
            } => msg!(
                "list-nothing-usable",
                count = problems,
                first = first_problem.clone()
            ),
        }
    }
}

/// A message for each problem, in the order of the lines.
pub fn problem_messages(file: &str, mut lines: Vec<UnusedLine>) -> Vec<Message> {
    lines.sort_by_key(|unused| unused.line);
    lines.dedup();
    let unlisted = lines.len().saturating_sub(MAX_LISTED_PROBLEMS);
    let mut messages = Vec::new();
    for unused in lines.into_iter().take(MAX_LISTED_PROBLEMS) {
        let file = file.to_owned();
        messages.push(AssignListWarning::LineNotUsed { file, unused }.message());
    }
    if unlisted > 0 {
        messages.push(AssignListWarning::MoreLinesNotUsed { count: unlisted }.message());
    }
    messages
}
