//! Why weights could not be fitted.

use std::path::PathBuf;

use crate::{
    error::Cause,
    message::{Message, msg},
};

#[derive(Debug)]
pub struct TooFewNames {
    pub file: PathBuf,
    pub found: usize,
    pub needed: usize,
}

impl Cause for TooFewNames {
    fn code(&self) -> &'static str {
        "calibrate-too-few"
    }

    fn message(&self) -> Message {
        let file = self.file.display().to_string();
        msg!(
            "calibrate-too-few",
            file,
            found = self.found,
            needed = self.needed
        )
    }
}
