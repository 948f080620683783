//! What the user is told after a plan file has been opened.

use strum::IntoStaticStr;

use crate::{
    catalogue::history::abridged,
    message::{Message, msg},
};

#[derive(IntoStaticStr)]
pub enum OpenPlanNotice {
    #[strum(serialize = "plan-file-opened")]
    Opened {
        source: String,
        heading: String,
        decisions: usize,
    },
    #[strum(serialize = "plan-file-imported")]
    RecordsImported { authorities: usize, works: usize },
    #[strum(serialize = "plan-file-authorities-differ")]
    AuthoritiesDiffer { ids: Vec<String> },
    #[strum(serialize = "plan-file-works-differ")]
    WorksDiffer { ids: Vec<String> },
    #[strum(serialize = "plan-file-decision-dropped")]
    DecisionDropped { work: String, reason: Message },
    #[strum(serialize = "plan-file-more-works")]
    WorksNotInFile { ids: Vec<String> },
    #[strum(serialize = "plan-file-renumbered")]
    PlaceholderRenumbered { in_file: String, here: String },
    #[strum(serialize = "plan-file-replaced")]
    OwnPlanReplaced { source: String },
}

impl OpenPlanNotice {
    pub fn message(&self) -> Message {
        match self {
            Self::Opened {
                source,
                heading,
                decisions,
            } => msg!("plan-file-opened", source, heading, count = decisions),
            Self::RecordsImported { authorities, works } => {
                msg!("plan-file-imported", authorities, works)
            }
            Self::AuthoritiesDiffer { ids } => {
                msg!("plan-file-authorities-differ", ids = abridged(ids))
            }
            Self::WorksDiffer { ids } => msg!("plan-file-works-differ", ids = abridged(ids)),
            Self::DecisionDropped { work, reason } => {
                msg!("plan-file-decision-dropped", work, why = reason.clone())
            }
            Self::WorksNotInFile { ids } => msg!("plan-file-more-works", ids = abridged(ids)),
            Self::PlaceholderRenumbered { in_file, here } => {
                msg!("plan-file-renumbered", there = in_file, here)
            }
            Self::OwnPlanReplaced { source } => msg!("plan-file-replaced", source),
        }
    }
}
