//! Why an import, or a choice in a conflict, is refused.

use std::path::PathBuf;

use strum::IntoStaticStr;

use crate::{
    dialect::DialectTally,
    error::Cause,
    message::{Message, msg},
};

#[derive(Debug, IntoStaticStr)]
pub enum ImportError {
    #[strum(serialize = "import-into-demo")]
    IntoDemo,
    #[strum(serialize = "import-itself")]
    CatalogueItself { file: PathBuf },

    /// The file's links may be those of any of these dialects.
    #[strum(serialize = "import-dialect-mixed")]
    MixedDialects {
        file: String,
        tallies: Vec<DialectTally>,
    },
    /// `count` records were rejected, and `first` says why the first one was.
    #[strum(serialize = "import-nothing-usable")]
    NothingUsable { count: u64, first: Message },
    #[strum(serialize = "conflict-none")]
    NoSuchConflict { id: String },
}

impl Cause for ImportError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::IntoDemo => msg!("import-into-demo"),
            Self::CatalogueItself { file } => msg!("import-itself", file),

            Self::MixedDialects { file, tallies } => {
                let option = |tally: &DialectTally| {
                    msg!(
                        "import-dialect-option",
                        dialect = tally.dialect.name(),
                        evidence = tally.message()
                    )
                };
                let question = msg!("import-dialect-mixed", file);
                tallies.iter().map(option).fold(question, |before, option| {
                    msg!("import-dialect-next", before, option)
                })
            }
            Self::NothingUsable { count, first } => {
                msg!("import-nothing-usable", count, first = first.clone())
            }
            Self::NoSuchConflict { id } => msg!("conflict-none", id),
        }
    }
}
