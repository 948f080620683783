//! Exports a split's decisions as CSV.

use super::context::split_context;
use crate::{catalogue::Catalogue, error::Result, exchange::write_csv, message::Language};

impl Catalogue {
    /// The linked works and their decisions, for a spreadsheet. [`Catalogue::assign_list`] reads it back.
    pub fn decisions_csv(&self, source: &str, language: Language) -> Result<Vec<u8>> {
        self.store.read(|| {
            let split = self.split(source)?;
            Ok(write_csv(&split_context(self, &split)?, language))
        })
    }
}
