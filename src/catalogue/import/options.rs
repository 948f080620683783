//! What the user may say about the files of an import.

use std::path::PathBuf;

use crate::{
    dialect::{Dialect, RecordKind},
    marc::ReadOptions,
};

/// A format, encoding, dialect or kind that is not given is detected.
#[derive(Clone, Default)]
pub struct ImportOptions {
    pub read: ReadOptions,
    pub dialect: Option<Dialect>,
    pub kind: Option<RecordKind>,
    /// The path of the file for the rejected records. Without one, a name is made from the input's.
    pub rejects: Option<PathBuf>,
}
