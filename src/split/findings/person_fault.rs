//! The ways in which a plan could leave a work with someone whom nobody chose, each with its code and its message.

use strum::{IntoStaticStr, VariantNames};

use crate::{
    dialect::Mismatch,
    message::{Message, msg},
    sync::Doubt,
};

/// Authorities and works are named by their IDs.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum PersonFault {
    // The people.
    /// The record is no longer that of the person who came into the plan.
    #[strum(serialize = "check-person-changed")]
    PersonChanged {
        authority: String,
        mismatch: Mismatch,
    },
    /// A newer export of the same system has someone else under the ID, and the cataloguer has not chosen yet.
    #[strum(serialize = "check-person-disputed")]
    PersonDisputed {
        authority: String,
        mismatch: Mismatch,
    },
    #[strum(serialize = "check-edit-changes-person")]
    EditChangesPerson {
        authority: String,
        mismatch: Mismatch,
    },
    #[strum(serialize = "check-merge-other-person")]
    MergeWithOtherPerson {
        source: String,
        target: String,
        mismatch: Mismatch,
    },
    /// A name that was typed in one script has been spelled in another, in one of these `headings`.
    #[strum(serialize = "check-spelling-guessed")]
    SpellingGuessed {
        authority: String,
        headings: Vec<String>,
    },
    #[strum(serialize = "check-target-other-system")]
    TargetOfOtherSystem { target: String, heading: String },

    // The routes.
    /// The source is swapped, but is deleted, or is to be retired or merged.
    #[strum(serialize = "check-swap-with-route")]
    SwapWithOtherRoute { source: String },
    /// The works that nobody has decided go with the source's person, whose heading and new ID these are.
    #[strum(serialize = "check-undecided-swapped")]
    UndecidedInSwap {
        count: usize,
        heading: String,
        target: String,
    },
    #[strum(serialize = "check-aside-swapped")]
    AsideInSwap { work: String, title: String },
    #[strum(serialize = "check-both-merged")]
    BothInMerge { work: String, title: String },

    // One work.
    #[strum(serialize = "check-link-in-doubt")]
    LinkInDoubt {
        work: String,
        title: String,
        doubt: Box<Doubt>,
    },
    /// The work is to move to an authority that it has a doubtful link to already.
    #[strum(serialize = "check-target-link-in-doubt")]
    TargetLinkInDoubt {
        work: String,
        title: String,
        doubt: Box<Doubt>,
    },
    /// The work moves, and keeps this variant of the name, which the sync did not make.
    #[strum(serialize = "check-hand-made-variant")]
    HandMadeVariant {
        work: String,
        title: String,
        field: String,
    },
    /// The work has the heading `name` in a script in which the target has none.
    #[strum(serialize = "check-script-missing")]
    ScriptMissing {
        work: String,
        name: String,
        target: String,
    },
    #[strum(serialize = "check-work-deleted")]
    WorkDeleted { work: String, title: String },
}

impl PersonFault {
    pub fn message(&self) -> Message {
        match self {
            Self::PersonChanged {
                authority,
                mismatch,
            } => mismatch.fill(msg!("check-person-changed", authority)),
            Self::PersonDisputed {
                authority,
                mismatch,
            } => mismatch.fill(msg!("check-person-disputed", authority)),
            Self::EditChangesPerson {
                authority,
                mismatch,
            } => mismatch.fill(msg!("check-edit-changes-person", authority)),
            Self::MergeWithOtherPerson {
                source,
                target,
                mismatch,
            } => mismatch.fill(msg!("check-merge-other-person", source, target)),
            Self::TargetOfOtherSystem { target, heading } => {
                msg!("check-target-other-system", target, heading)
            }
            Self::SpellingGuessed {
                authority,
                headings,
            } => msg!(
                "check-spelling-guessed",
                authority,
                headings = headings.join(" = ")
            ),
            Self::SwapWithOtherRoute { source } => msg!("check-swap-with-route", source),
            Self::UndecidedInSwap {
                count,
                heading,
                target,
            } => msg!("check-undecided-swapped", count, heading, target),
            Self::AsideInSwap { work, title } => msg!("check-aside-swapped", work, title),
            Self::BothInMerge { work, title } => msg!("check-both-merged", work, title),
            Self::LinkInDoubt { work, title, doubt } => {
                msg!("check-link-in-doubt", work, title, why = doubt.message())
            }
            Self::TargetLinkInDoubt { work, title, doubt } => {
                msg!(
                    "check-target-link-in-doubt",
                    work,
                    title,
                    target = &doubt.authority,
                    why = doubt.message()
                )
            }
            Self::HandMadeVariant { work, title, field } => {
                msg!("check-hand-made-variant", work, title, field)
            }
            Self::ScriptMissing { work, name, target } => {
                msg!("check-script-missing", work, name, target)
            }
            Self::WorkDeleted { work, title } => msg!("check-work-deleted", work, title),
        }
    }
}
