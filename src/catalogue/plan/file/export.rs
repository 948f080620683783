//! Exports an unfinished plan as a file.

use std::sync::Arc;

use super::error::PlanExchangeError;
use crate::{
    catalogue::Catalogue,
    dialect::Work,
    error::Result,
    exchange::{MAX_PLAN_BYTES, PlanWithRecords, write_plan_file},
};

impl Catalogue {
    /// The unfinished plan with its records, so that it opens in an empty catalogue too.
    pub fn plan_file(&self, source: &str) -> Result<String> {
        self.store.read(|| {
            let split = self.split(source)?;
            let source = split.source.id.clone();
            if !split.unfinished {
                return Err(PlanExchangeError::NoUnfinishedPlan { source }.into());
            }
            // The records go out unedited, since the colleague's catalogue will apply the plan's edits itself.
            let mut authorities = Vec::new();
            for person in &split.people {
                if let Some(unedited) = self.lookup(&person.id)? {
                    authorities.push(Arc::unwrap_or_clone(unedited));
                }
            }
            let mut works = Vec::clone(&split.works);
            let gets_link = |work: &&Work| {
                split.plan.first_links.contains_key(&work.id) && !work.links_to(&source)
            };
            works.extend(split.unlinked_works().iter().filter(gets_link).cloned());
            let text = write_plan_file(&PlanWithRecords {
                demo: self.demo,
                plan: split.plan,
                authorities,
                works,
            });
            if text.len() > MAX_PLAN_BYTES {
                return Err(PlanExchangeError::TooLargeToExport { source }.into());
            }
            Ok(text)
        })
    }
}
