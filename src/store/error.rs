//! Why the catalogue file cannot be read or written.

use std::path::{Path, PathBuf};

use rusqlite::ErrorCode;
use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
};

#[derive(Debug, IntoStaticStr)]
pub enum StoreError {
    #[strum(serialize = "store-busy")]
    Busy { file: PathBuf },
    #[strum(serialize = "store-disk-full")]
    DiskFull { file: PathBuf },
    #[strum(serialize = "store-read-only")]
    ReadOnly { file: PathBuf },
    #[strum(serialize = "store-cannot-open")]
    CannotOpen { file: PathBuf },
    #[strum(serialize = "store-disk-fault")]
    DiskFault { file: PathBuf },
    #[strum(serialize = "store-damaged")]
    Damaged { file: PathBuf, cause: String },
    /// The file is shorter than its header says.
    #[strum(serialize = "store-damaged")]
    CutShort { file: PathBuf },
    #[strum(serialize = "store-foreign")]
    NotACatalogue { file: PathBuf },
    #[strum(serialize = "store-newer")]
    NewerFormat {
        file: PathBuf,
        version: i64,
        supported: usize,
    },
    /// An undo or a redo would overwrite what an import has brought since.
    #[strum(serialize = "history-overtaken")]
    ChangedSince { id: String },
}

impl Cause for StoreError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::Busy { file } => msg!("store-busy", file),
            Self::DiskFull { file } => msg!("store-disk-full", file),
            Self::ReadOnly { file } => msg!("store-read-only", file),
            Self::CannotOpen { file } => msg!("store-cannot-open", file),
            Self::DiskFault { file } => msg!("store-disk-fault", file),
            Self::Damaged { file, cause } => msg!("store-damaged", file, cause),
            Self::CutShort { file } => msg!("store-damaged", file, cause = msg!("store-cut-short")),
            Self::NotACatalogue { file } => msg!("store-foreign", file),
            Self::NewerFormat {
                file,
                version,
                supported,
            } => msg!("store-newer", file, version, supported),
            Self::ChangedSince { id } => msg!("history-changed-since", id),
        }
    }
}

impl StoreError {
    pub fn from_sqlite(file: &Path, error: &rusqlite::Error) -> Self {
        let file = file.to_owned();
        match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => Self::Busy { file },
            Some(ErrorCode::DiskFull) => Self::DiskFull { file },
            Some(ErrorCode::ReadOnly | ErrorCode::PermissionDenied) => Self::ReadOnly { file },
            Some(ErrorCode::CannotOpen) => Self::CannotOpen { file },
            Some(ErrorCode::SystemIoFailure) => Self::DiskFault { file },
            _ => Self::Damaged {
                file,
                cause: error.to_string(),
            },
        }
    }
}
