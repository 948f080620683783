//! What the user may say about the files of an import.

use std::path::PathBuf;

use crate::{
    dialect::{Dialect, RecordKind},
    marc::ReadOptions,
};

/// What is not given is detected.
#[derive(Clone, Default)]
pub struct ImportOptions {
    pub read: ReadOptions,
    pub dialect: Option<Dialect>,
    pub kind: Option<RecordKind>,
    /// The file for the records that are set aside.
    pub rejects: Option<PathBuf>,
}
