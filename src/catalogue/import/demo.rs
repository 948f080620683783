//! The built-in catalogue. It has a file of its own, so a split in it resumes like any other.

use std::path::Path;

use super::ImportOptions;
use crate::{
    catalogue::{Catalogue, settings},
    error::Result,
    files::Input,
    progress::Progress,
};

const RECORDS: &str = include_str!("../../../assets/demo/records.txt");

impl Catalogue {
    /// Opens the demo in the user's data folder. With `reset`, what was done in it is forgotten.
    pub fn open_demo(reset: bool) -> Result<Self> {
        Self::open_demo_at(&settings::demo_catalogue(), reset)
    }

    pub fn open_demo_at(path: &Path, reset: bool) -> Result<Self> {
        let catalogue = Self {
            demo: true,
            ..Self::open(path)?
        };
        if reset || catalogue.is_empty()? {
            catalogue.reset_demo()?;
        }
        Ok(catalogue)
    }

    /// Forgets what was done in the demo. Any other catalogue is left as it is.
    pub fn reset_demo(&self) -> Result<()> {
        if self.demo {
            let records = Input::Bytes {
                name: "demo".to_owned(),
                bytes: RECORDS.into(),
            };
            self.store.clear()?;
            let (options, progress) = (ImportOptions::default(), Progress::default());
            self.load(&[records], &options, &progress, |_| Ok(()))?;
        }
        Ok(())
    }

    /// The demo takes no imports, so that made-up IDs never mix with real ones.
    pub fn is_demo(&self) -> bool {
        self.demo
    }
}
