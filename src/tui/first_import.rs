//! The import of the files that are named on the command line, which happens before the application opens.

use std::path::PathBuf;

use super::requests::{FileReading, FileToRead};
use crate::{catalogue::ImportReport, error::Result, files::Input};

pub struct FirstImport {
    /// They can be read again, so standard input is not among them.
    pub(super) paths: Vec<PathBuf>,
    pub(super) result: Result<ImportReport>,
}

impl FirstImport {
    /// Fails with the import's error, unless that is a question which the application can put.
    pub fn new(paths: &[PathBuf], inputs: &[Input], result: Result<ImportReport>) -> Result<Self> {
        let has_pipe = Input::total_size(inputs).is_none();
        let paths = if has_pipe { Vec::new() } else { paths.to_vec() };
        let reading = FileReading::from(FileToRead::Records(paths.clone()));
        match result {
            Err(error) if has_pipe || reading.question(&error).is_none() => Err(error),
            result => Ok(Self { paths, result }),
        }
    }
}
