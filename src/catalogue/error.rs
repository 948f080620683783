//! The failures that operations of any kind share. `import`, `plan` and `commit` also have errors of their own.

use std::path::PathBuf;

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
};

#[derive(Debug, IntoStaticStr)]
pub enum CatalogueError {
    #[strum(serialize = "catalogue-no-authority")]
    NoAuthority { authority: String, file: PathBuf },
    #[strum(serialize = "catalogue-no-work")]
    NoWork { work: String, file: PathBuf },
    /// The catalogue has changed since the user was shown what they confirmed.
    #[strum(serialize = "catalogue-stale")]
    Stale,
    /// No link of the work, or to the authority, with this ID is in doubt.
    #[strum(serialize = "accept-no-doubt")]
    NoDoubt { id: String },
    #[strum(serialize = "history-nothing-to-undo")]
    NothingToUndo,
    #[strum(serialize = "history-nothing-to-redo")]
    NothingToRedo,
    /// The authority is known only from links, so there is no record to export.
    #[strum(serialize = "export-links-only")]
    ExportOfLinksOnly { authority: String },
}

impl Cause for CatalogueError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::NoAuthority { authority, file } => {
                msg!("catalogue-no-authority", authority, file)
            }
            Self::NoWork { work, file } => msg!("catalogue-no-work", work, file),
            Self::Stale => msg!("catalogue-stale"),
            Self::NoDoubt { id } => msg!("accept-no-doubt", id),
            Self::NothingToUndo => msg!("history-nothing-to-undo"),
            Self::NothingToRedo => msg!("history-nothing-to-redo"),
            Self::ExportOfLinksOnly { authority } => msg!("export-links-only", authority),
        }
    }
}
