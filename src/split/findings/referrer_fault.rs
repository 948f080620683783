//! What a commit would do to the records and plans that point to the source, each with its code and its message.

use strum::{IntoStaticStr, VariantNames};

use crate::{
    dialect::{Mention, Mismatch},
    message::{Message, msg},
    split::{IncomingWork, Sender},
};

/// Authorities and works are named by their IDs. `authority` points to `source`, and `now_at` is the record that the
/// source's person has after the commit.
#[derive(Clone, Debug, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum ReferrerFault {
    /// A work that is on its way to the source's person would no longer end with them.
    #[strum(serialize = "check-incoming-work")]
    IncomingWork {
        source: String,
        incoming: IncomingWork,
    },
    /// The work will come to the source from the deleted `authority`, and so is not among those that can be decided.
    #[strum(serialize = "check-unlisted-work")]
    UnlistedWork {
        work: String,
        authority: String,
        source: String,
    },
    /// The work has the source's ID in `field`, where it is no link.
    #[strum(serialize = "check-mention")]
    Mention {
        work: String,
        field: String,
        source: String,
    },
    /// This many works have the source's name without a link, and the plan gives them none.
    #[strum(serialize = "check-unlinked")]
    Unlinked { source: String, count: usize },
    /// The work has the source's name in `field`, which has an identifier that is not the source's link.
    #[strum(serialize = "check-name-elsewhere")]
    NameElsewhere { work: String, field: String },
    /// The work moves, but keeps the source's name in `field`, which has no link.
    #[strum(serialize = "check-name-left")]
    NameLeft { work: String, field: String },
    /// The plan gives the work a link, but it no longer has a heading for one.
    #[strum(serialize = "check-nothing-to-link")]
    NothingToLink { work: String, source: String },
    /// The work's new link would not stay with the person whom the plan gives it to.
    #[strum(serialize = "check-link-astray")]
    LinkAstray { work: String, authority: String },
    /// The target of the merge has a 990 that sends the work to the source, which would send it back.
    #[strum(serialize = "check-merge-cycle")]
    MergeCycle {
        authority: String,
        work: String,
        source: String,
    },
    /// `field` is the 5XX as a line of text. There is no `now_at` if nobody keeps the record.
    #[strum(serialize = "check-related-heading")]
    RelatedHeading {
        authority: String,
        heading: String,
        field: String,
        now_at: Option<String>,
    },
    #[strum(serialize = "check-successor")]
    Successor {
        authority: String,
        source: String,
        now_at: String,
    },
    /// The commit changes `authority` too, so that its references follow the source's person.
    #[strum(serialize = "check-redirected")]
    Redirected { authority: String, heading: String },
    /// The unfinished plan for `authority` gives works or edits to the source.
    #[strum(serialize = "check-open-plan")]
    OpenPlan { authority: String, source: String },
    /// The ID of a new person is one that `authority` points to already.
    #[strum(serialize = "check-id-in-use")]
    IdInUse { authority: String, id: String },
    /// The plan for `authority` gives the ID of a new person to someone else.
    #[strum(serialize = "check-id-in-other-plan")]
    IdInOtherPlan {
        authority: String,
        id: String,
        mismatch: Mismatch,
    },
}

impl ReferrerFault {
    pub fn of_mention(work: &str, mention: Mention<'_>) -> Self {
        Self::Mention {
            work: work.to_owned(),
            field: mention.field.to_string(),
            source: mention.id.into_owned(),
        }
    }

    pub fn message(&self) -> Message {
        match self {
            Self::IncomingWork { source, incoming } => {
                let message = match incoming.sender {
                    Sender::Relink => msg!("check-incoming-990"),
                    Sender::RelinkOfAbsentWork => msg!("check-incoming-absent"),
                    Sender::Deletion => msg!("check-incoming-deleted"),
                    Sender::Worklist { .. } => msg!("check-incoming-worklist"),
                };
                message
                    .with("source", source)
                    .with("work", &incoming.work)
                    .with("authority", &incoming.from)
            }
            Self::UnlistedWork {
                work,
                authority,
                source,
            } => msg!("check-unlisted-work", work, authority, source),
            Self::Mention {
                work,
                field,
                source,
            } => msg!("check-mention", work, field, source),
            Self::Unlinked { source, count } => msg!("check-unlinked", source, count),
            Self::NameElsewhere { work, field } => msg!("check-name-elsewhere", work, field),
            Self::NameLeft { work, field } => msg!("check-name-left", work, field),
            Self::NothingToLink { work, source } => msg!("check-nothing-to-link", work, source),
            Self::LinkAstray { work, authority } => msg!("check-link-astray", work, authority),
            Self::MergeCycle {
                authority,
                work,
                source,
            } => msg!("check-merge-cycle", authority, work, source),
            Self::RelatedHeading {
                authority,
                heading,
                field,
                now_at,
            } => match now_at {
                Some(now_at) => msg!("check-related-heading", authority, heading, field, now_at),
                None => msg!("check-related-heading-split", authority, heading, field),
            },
            Self::Successor {
                authority,
                source,
                now_at,
            } => msg!("check-successor", authority, source, now_at),
            Self::Redirected { authority, heading } => msg!("check-redirected", authority, heading),
            Self::OpenPlan { authority, source } => msg!("check-open-plan", authority, source),
            Self::IdInUse { authority, id } => msg!("check-id-in-use", authority, id),
            Self::IdInOtherPlan {
                authority,
                id,
                mismatch,
            } => mismatch.fill(msg!("check-id-in-other-plan", authority, id)),
        }
    }
}
