//! Why a line of a list was not used.

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    exchange::spreadsheet::{CsvColumn, DecisionWord},
    message::{Message, msg},
};

/// A variant with a single string holds the text that is at fault, shortened for the message.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr)]
pub enum LineError {
    #[strum(serialize = "list-too-long")]
    ListTooLong { limit: usize },

    // The shape of a table.
    #[strum(serialize = "list-column-twice")]
    RepeatedColumn(String),
    #[strum(serialize = "list-above-header")]
    AboveHeader,
    #[strum(serialize = "list-too-many-cells")]
    TooManyCells,
    /// A stray quotation mark has joined the lines up to `last_line` into one row.
    #[strum(serialize = "list-open-quote")]
    UnclosedQuote { last_line: usize },
    /// The row says that its source is `other`, but the list is being read for `source`.
    #[strum(serialize = "list-other-source")]
    OtherSource { other: String, source: String },

    // The work's ID.
    #[strum(serialize = "list-no-id")]
    NoId,
    #[strum(serialize = "list-not-linked")]
    NotLinked { id: String, source: String },
    /// A spreadsheet has dropped digits, as in `2.9E+08`.
    #[strum(serialize = "list-rounded")]
    Rounded(String),
    /// `123` may be either of the IDs `0123` and `00123`.
    #[strum(serialize = "list-zeros")]
    AmbiguousLeadingZeros(String),
    /// `501.000` may be 501 or 501000, and `501,503` may be one ID or two.
    #[strum(serialize = "list-two-readings")]
    AmbiguousNumber(String),
    #[strum(serialize = "list-doubtful")]
    MayBeYearOrRowNumber(String),
    /// It is not clear which word of the line, if any, is a work's ID.
    #[strum(serialize = "list-unclear")]
    Unclear(String),

    // The decision.
    #[strum(serialize = "list-no-decision")]
    NoDecision,
    #[strum(serialize = "list-no-target")]
    NoTarget,
    #[strum(serialize = "list-bad-decision")]
    UnknownDecision(String),
    #[strum(serialize = "list-stray-decision")]
    DecisionInUnnamedColumn(String),
    #[strum(serialize = "list-at-odds")]
    DecisionContradictsTarget { decision: String, target: String },
    #[strum(serialize = "list-contradicts")]
    ContradictsOtherLine { work: String, other_line: usize },
    /// The row has a placeholder such as `NEW-1`, beside a heading that is not that person's in this plan.
    #[strum(serialize = "list-other-placeholder")]
    PlaceholderIsAnotherPerson { target: String, heading: String },
    /// The list means the person `listed` by the ID, and here it is that of `heading`.
    #[strum(serialize = "list-other-person")]
    IdIsAnotherPerson {
        id: String,
        listed: String,
        heading: String,
    },
}

impl Cause for LineError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::ListTooLong { limit } => msg!("list-too-long", limit),
            Self::RepeatedColumn(name) => msg!("list-column-twice", column = name),
            Self::AboveHeader => msg!("list-above-header"),
            Self::TooManyCells => msg!("list-too-many-cells"),
            Self::UnclosedQuote { last_line } => msg!("list-open-quote", last = last_line),
            Self::OtherSource { other, source } => {
                msg!("list-other-source", other, source)
            }
            Self::NoId => msg!("list-no-id"),
            Self::NotLinked { id, source } => msg!("list-not-linked", text = id, source),
            Self::Rounded(text) => msg!("list-rounded", text),
            Self::AmbiguousLeadingZeros(text) => msg!("list-zeros", text),
            Self::AmbiguousNumber(text) => msg!("list-two-readings", text),
            Self::MayBeYearOrRowNumber(text) => msg!("list-doubtful", text),
            Self::Unclear(text) => msg!("list-unclear", text),
            Self::NoDecision => msg!("list-no-decision"),
            Self::NoTarget => msg!("list-no-target"),
            Self::UnknownDecision(text) => msg!(
                "list-bad-decision",
                text,
                stays = DecisionWord::Stays.label(),
                aside = DecisionWord::Aside.label()
            ),
            Self::DecisionInUnnamedColumn(text) => msg!(
                "list-stray-decision",
                text,
                column = CsvColumn::Decision.label()
            ),
            Self::DecisionContradictsTarget { decision, target } => {
                msg!("list-decision-contradicts-target", decision, target)
            }
            Self::ContradictsOtherLine { work, other_line } => {
                msg!("list-contradicts", work, other = other_line)
            }
            Self::IdIsAnotherPerson {
                id,
                listed,
                heading,
            } => msg!("list-other-person", id, listed, heading),
            Self::PlaceholderIsAnotherPerson { target, heading } => msg!(
                "list-other-placeholder",
                target,
                heading,
                column = CsvColumn::Person.label()
            ),
        }
    }
}
