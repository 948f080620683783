//! Why a plan cannot be exported from this catalogue, or a valid plan file cannot be opened in it.

use strum::IntoStaticStr;

use crate::{
    catalogue::plan::text_input::megabytes,
    dialect::Mismatch,
    error::Cause,
    exchange::MAX_PLAN_BYTES,
    message::{Message, msg},
};

#[derive(Debug, IntoStaticStr)]
pub enum PlanExchangeError {
    #[strum(serialize = "plan-file-none")]
    NoUnfinishedPlan { source: String },
    #[strum(serialize = "plan-file-too-large")]
    TooLargeToExport { source: String },
    #[strum(serialize = "plan-file-from-demo")]
    DemoPlanInRealCatalogue { file: String },
    #[strum(serialize = "plan-file-into-demo")]
    RealPlanInDemo { file: String },
    /// The file and the catalogue have different people under one ID.
    #[strum(serialize = "plan-file-other-person")]
    IdBelongsToAnotherPerson {
        file: String,
        authority: String,
        mismatch: Mismatch,
    },
}

impl Cause for PlanExchangeError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::NoUnfinishedPlan { source } => msg!("plan-file-none", source),
            Self::TooLargeToExport { source } => msg!(
                "plan-file-too-large",
                source,
                megabytes = megabytes(MAX_PLAN_BYTES)
            ),
            Self::DemoPlanInRealCatalogue { file } => msg!("plan-file-from-demo", file),
            Self::RealPlanInDemo { file } => msg!("plan-file-into-demo", file),
            Self::IdBelongsToAnotherPerson {
                file,
                authority,
                mismatch,
            } => mismatch.fill(msg!("plan-file-other-person", file, authority)),
        }
    }
}
