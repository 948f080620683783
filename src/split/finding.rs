//! What a check found.

use crate::message::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// Blocks the commit.
    Error,
    Warning,
}

impl Severity {
    pub fn code(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

/// The step that settles a finding, for a face that can offer it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remedy {
    Establish(String),
    /// Type the real ID for this placeholder.
    TypeId(String),
    /// Add dates or a qualifier to this authority.
    EditName(String),
    /// Swap who keeps the record, or let nobody keep it.
    ChooseRoute,
    /// Clear the decision on the finding's work.
    ClearDecision,
    /// Drop the plan's edit with this index.
    DropEdit(usize),
    RemovePerson(String),
}

/// The message names the records and says what to do. Its key is the finding's code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub severity: Severity,
    pub message: Message,
    pub work: Option<String>,
    pub authority: Option<String>,
    pub remedy: Option<Remedy>,
}

impl Finding {
    pub fn error(message: Message) -> Self {
        Self {
            severity: Severity::Error,
            message,
            work: None,
            authority: None,
            remedy: None,
        }
    }

    pub fn warning(message: Message) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::error(message)
        }
    }

    pub fn on_work(self, work: &str) -> Self {
        Self {
            work: Some(work.to_owned()),
            ..self
        }
    }

    pub fn on_authority(self, authority: &str) -> Self {
        Self {
            authority: Some(authority.to_owned()),
            ..self
        }
    }

    pub fn with_remedy(self, remedy: Remedy) -> Self {
        Self {
            remedy: Some(remedy),
            ..self
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
