//! One thing that a check found, with its severity and the records that it is about.

use super::{AuditFault, PersonFault, PlanFault, ReferrerFault};
use crate::{
    dialect::{Dialect, LocalFault},
    error::Cause,
    message::Message,
    split::TargetError,
    sync::Remark,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// It blocks the commit.
    Error,
    Warning,
}

impl Severity {
    /// The value in JSON.
    pub fn code(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

/// The step that mends a finding, which the application offers. Each `String` is an authority's ID.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remedy {
    Establish(String),
    /// Type the real ID for this new person.
    TypeId(String),
    /// Add dates or a qualifier to this authority.
    EditName(String),
    /// Swap who keeps the record, or let nobody keep it.
    ChooseRoute,
    /// Clear the decision on the finding's work.
    ClearDecision,
    /// Drop the plan's edit with this index.
    DropEdit(usize),
    /// Take this person out of the plan.
    RemovePerson(String),
    /// Say that the record with this ID, as it is now, is the person whom the plan means.
    ConfirmPerson(String),
    /// Add [`crate::split::Edit::Redirect`] to the plan.
    Redirect,
    /// Fetch the source's works from a server.
    Fetch,
    /// Go through the works that have the source's name without a link.
    ListUnlinked,
    /// Take back the link that the plan gives to the finding's work.
    Unlink,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FindingKind {
    Plan(PlanFault),
    Person(PersonFault),
    Referrer(ReferrerFault),
    Target(TargetError),
    Audit(AuditFault),
    /// A fault in the local field 992 of the work with this ID.
    Local {
        work: String,
        fault: LocalFault,
    },
    Sync(Remark),
}

impl From<PlanFault> for FindingKind {
    fn from(fault: PlanFault) -> Self {
        Self::Plan(fault)
    }
}

impl From<PersonFault> for FindingKind {
    fn from(fault: PersonFault) -> Self {
        Self::Person(fault)
    }
}

impl From<ReferrerFault> for FindingKind {
    fn from(fault: ReferrerFault) -> Self {
        Self::Referrer(fault)
    }
}

impl From<AuditFault> for FindingKind {
    fn from(fault: AuditFault) -> Self {
        Self::Audit(fault)
    }
}

impl From<Remark> for FindingKind {
    fn from(remark: Remark) -> Self {
        Self::Sync(remark)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub severity: Severity,
    pub kind: FindingKind,
    /// The ID of the work that it is about.
    pub work: Option<String>,
    /// The ID of the authority that it is about.
    pub authority: Option<String>,
    pub remedy: Option<Remedy>,
    /// The dialect whose words the message is to have, if it is known.
    pub dialect: Option<Dialect>,
}

impl Finding {
    pub fn error(kind: impl Into<FindingKind>) -> Self {
        Self {
            severity: Severity::Error,
            kind: kind.into(),
            work: None,
            authority: None,
            remedy: None,
            dialect: None,
        }
    }

    pub fn warning(kind: impl Into<FindingKind>) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::error(kind)
        }
    }

    /// An error if `is_error`, and otherwise a warning.
    pub fn error_if(is_error: bool, kind: impl Into<FindingKind>) -> Self {
        if is_error {
            Self::error(kind)
        } else {
            Self::warning(kind)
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

    /// The value in JSON. It is the same in every language and release.
    pub fn code(&self) -> &'static str {
        match &self.kind {
            FindingKind::Plan(fault) => fault.into(),
            FindingKind::Person(fault) => fault.into(),
            FindingKind::Referrer(fault) => fault.into(),
            FindingKind::Target(error) => error.code(),
            FindingKind::Audit(fault) => fault.into(),
            FindingKind::Local { fault, .. } => fault.code(),
            FindingKind::Sync(remark) => remark.code(),
        }
    }

    /// Names the records, and says what to do.
    pub fn message(&self) -> Message {
        let message = match &self.kind {
            FindingKind::Plan(fault) => fault.message(),
            FindingKind::Person(fault) => fault.message(),
            FindingKind::Referrer(fault) => fault.message(),
            FindingKind::Target(error) => error.message(),
            FindingKind::Audit(fault) => fault.message(),
            FindingKind::Local { work, fault } => fault.message(work),
            FindingKind::Sync(remark) => remark.message(),
        };
        match self.dialect {
            Some(dialect) => dialect.worded(message),
            None => message,
        }
    }
}
