//! What the checks before a commit can find, each with its code and its message.

use strum::{IntoStaticStr, VariantNames};

use crate::{
    dialect::Contradiction,
    error::Cause,
    message::{Message, msg},
    split::EditError,
    sync::Obstacle,
};

/// Authorities and works are named by their IDs. The check that finds a fault chooses its severity.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum PlanFault {
    // The plan and its edits.
    #[strum(serialize = "check-bad-date")]
    BadDate { date: String },
    /// The plan's edit with this number, counted from 1, no longer applies.
    #[strum(serialize = "check-edit-fails")]
    EditFails { number: usize, why: EditError },
    /// A record with a new person's ID has been imported since the ID was typed. `heading` is that record's, and
    /// `typed` is that of the person who was to get the ID. `why` is given if they cannot be one person.
    #[strum(serialize = "check-id-arrived")]
    IdArrived {
        authority: String,
        heading: String,
        typed: String,
        why: Option<Contradiction>,
    },
    /// A new person has no works and no real ID, so no record is made.
    #[strum(serialize = "check-person-unused")]
    PersonUnused { authority: String, heading: String },
    /// An imported version of the record waits for the cataloguer's choice.
    #[strum(serialize = "check-conflict")]
    Conflict { authority: String },

    // The source.
    #[strum(serialize = "check-source-split")]
    SourceSplit { source: String },
    #[strum(serialize = "check-source-not-established")]
    SourceNotEstablished { source: String },
    #[strum(serialize = "check-source-links-only")]
    SourceLinksOnly { source: String },
    /// `count` says how many of how many records came from the server with this name.
    #[strum(serialize = "check-fetch-incomplete")]
    FetchIncomplete {
        source: String,
        server: String,
        count: Message,
    },
    #[strum(serialize = "check-not-fetched")]
    NotFetched { source: String },
    /// After a swap the source's record has this heading, and so will every work that links to it.
    #[strum(serialize = "check-swapped")]
    Swapped { source: String, heading: String },
    #[strum(serialize = "check-too-few-successors")]
    TooFewSuccessors { source: String },
    #[strum(serialize = "check-too-many-successors")]
    TooManySuccessors { source: String, limit: usize },
    /// The 990 for this target lists more works than a field of ISO 2709 can hold.
    #[strum(serialize = "check-990-too-long")]
    RelinkTooLong { target: String, count: usize },

    // The targets.
    #[strum(serialize = "check-target-placeholder")]
    TargetPlaceholder { target: String, heading: String },
    #[strum(serialize = "check-target-provisional")]
    TargetProvisional { target: String, heading: String },
    #[strum(serialize = "check-same-heading")]
    SameHeading {
        one: String,
        other: String,
        heading: String,
    },
    /// The works that stay would keep an identifier that is now the target's.
    #[strum(serialize = "check-identifier-left")]
    IdentifierLeft {
        code: String,
        source: String,
        target: String,
    },
    /// Works return to an authority whose 990 once sent them away.
    #[strum(serialize = "check-moves-back")]
    MovesBack { authority: String, count: usize },

    // The totals.
    #[strum(serialize = "check-undecided")]
    Undecided { count: usize },
    /// Nobody keeps the record, so the undecided works would stay linked to a split one.
    #[strum(serialize = "check-undecided-retired")]
    UndecidedWithoutOwner { count: usize },
    #[strum(serialize = "check-aside")]
    Aside { count: usize },
    /// The merge takes the works that are set aside to its target too.
    #[strum(serialize = "check-aside-merged")]
    AsideButMerged { count: usize, target: String },
    #[strum(serialize = "check-most-move")]
    MostMove { count: usize, total: usize },

    // One work.
    #[strum(serialize = "check-work-not-linked")]
    WorkNotLinked { work: String, source: String },
    /// The plan decides the work anew, so it is taken out of the earlier 990s that sent it to `targets`.
    #[strum(serialize = "check-withdrawn")]
    Withdrawn {
        work: String,
        title: String,
        targets: Vec<String>,
    },
    /// The work is to stay, but nobody keeps the record.
    #[strum(serialize = "check-stays-with-nobody")]
    StaysWithNobody { work: String, title: String },
    #[strum(serialize = "check-work-in-two-990s")]
    WorkInTwoRelinks {
        work: String,
        title: String,
        targets: Vec<String>,
    },
    #[strum(serialize = "check-cycle")]
    Cycle { work: String, ids: Vec<String> },
    /// The target's own 990 sends the work on to `end`.
    #[strum(serialize = "check-passed-on")]
    PassedOn {
        work: String,
        target: String,
        end: String,
    },
    /// The target's own 990 sends the work on, but that link cannot be followed.
    #[strum(serialize = "check-passed-on-blocked")]
    PassedOnBlocked {
        work: String,
        target: String,
        why: Obstacle,
    },
    #[strum(serialize = "check-both")]
    NamesBoth {
        work: String,
        title: String,
        target: String,
    },
    #[strum(serialize = "check-names-target")]
    AlreadyNamesTarget {
        work: String,
        title: String,
        target: String,
    },
    #[strum(serialize = "check-linked-twice")]
    LinkedTwice {
        work: String,
        title: String,
        stays: bool,
    },
    /// The heading has an institution's code, which the sync keeps although it may be the namesake's.
    #[strum(serialize = "check-institution")]
    Institution {
        work: String,
        title: String,
        code: String,
    },
    #[strum(serialize = "check-before-birth")]
    BeforeBirth {
        work: String,
        title: String,
        year: i32,
        heading: String,
    },
    #[strum(serialize = "check-too-young")]
    TooYoung {
        work: String,
        title: String,
        year: i32,
        heading: String,
        /// `None` if the year of birth is not known exactly.
        age: Option<i32>,
    },
}

impl PlanFault {
    pub fn message(&self) -> Message {
        match self {
            Self::BadDate { date } => msg!("check-bad-date", date),
            Self::EditFails { number, why } => {
                msg!("check-edit-fails", number, why = why.message())
            }
            Self::IdArrived {
                authority,
                heading,
                typed,
                why,
            } => match why {
                None => msg!("check-id-arrived", authority, heading, typed),
                Some(why) => msg!(
                    "check-id-is-anothers",
                    authority,
                    heading,
                    typed,
                    why = why.message()
                ),
            },
            Self::PersonUnused { authority, heading } => {
                msg!("check-person-unused", authority, heading)
            }
            Self::Conflict { authority } => msg!("check-conflict", authority),
            Self::SourceSplit { source } => msg!("check-source-split", source),
            Self::SourceNotEstablished { source } => msg!("check-source-not-established", source),
            Self::SourceLinksOnly { source } => msg!("check-source-links-only", source),
            Self::FetchIncomplete {
                source,
                server,
                count,
            } => msg!(
                "check-fetch-incomplete",
                source,
                server,
                count = count.clone()
            ),
            Self::NotFetched { source } => msg!("check-not-fetched", source),
            Self::Swapped { source, heading } => msg!("check-swapped", source, heading),
            Self::TooFewSuccessors { source } => msg!("check-too-few-successors", source),
            Self::TooManySuccessors { source, limit } => {
                msg!("check-too-many-successors", source, limit)
            }
            Self::RelinkTooLong { target, count } => msg!("check-990-too-long", target, count),
            Self::TargetPlaceholder { target, heading } => {
                msg!("check-target-placeholder", target, heading)
            }
            Self::TargetProvisional { target, heading } => {
                msg!("check-target-provisional", target, heading)
            }
            Self::SameHeading {
                one,
                other,
                heading,
            } => msg!("check-same-heading", one, other, heading),
            Self::IdentifierLeft {
                code,
                source,
                target,
            } => msg!("check-identifier-left", code, source, target),
            Self::MovesBack { authority, count } => msg!("check-moves-back", authority, count),
            Self::Undecided { count } => msg!("check-undecided", count),
            Self::UndecidedWithoutOwner { count } => msg!("check-undecided-retired", count),
            Self::Aside { count } => msg!("check-aside", count),
            Self::AsideButMerged { count, target } => msg!("check-aside-merged", count, target),
            Self::MostMove { count, total } => msg!("check-most-move", count, total),
            Self::WorkNotLinked { work, source } => msg!("check-work-not-linked", work, source),
            Self::Withdrawn {
                work,
                title,
                targets,
            } => msg!("check-withdrawn", work, title, target = targets.join(", ")),
            Self::StaysWithNobody { work, title } => msg!("check-stays-with-nobody", work, title),
            Self::WorkInTwoRelinks {
                work,
                title,
                targets,
            } => msg!(
                "check-work-in-two-990s",
                work,
                title,
                targets = targets.join(", ")
            ),
            Self::Cycle { work, ids } => msg!("check-cycle", work, way = ids.join(" → ")),
            Self::PassedOn { work, target, end } => msg!("check-passed-on", work, target, end),
            Self::PassedOnBlocked { work, target, why } => {
                msg!("check-passed-on-blocked", work, target, why = why.message())
            }
            Self::NamesBoth {
                work,
                title,
                target,
            } => msg!("check-both", work, title, target),
            Self::AlreadyNamesTarget {
                work,
                title,
                target,
            } => msg!("check-names-target", work, title, target),
            Self::LinkedTwice {
                work,
                title,
                stays: false,
            } => msg!("check-linked-twice", work, title),
            Self::LinkedTwice {
                work,
                title,
                stays: true,
            } => msg!("check-stays-linked-twice", work, title),
            Self::Institution { work, title, code } => msg!("check-institution", work, title, code),
            Self::BeforeBirth {
                work,
                title,
                year,
                heading,
            } => msg!("check-before-birth", work, title, year, heading),
            Self::TooYoung {
                work,
                title,
                year,
                heading,
                age,
            } => match age {
                Some(age) => msg!("check-too-young", work, title, year, heading, age),
                None => msg!("check-still-a-child", work, title, year, heading),
            },
        }
    }
}
