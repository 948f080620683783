//! The import: brings records into the catalogue, and never discards what was done here.

use std::path::PathBuf;

use super::{
    ImportOptions, ImportReport,
    error::ImportError,
    importer::{Imported, Importer},
};
use crate::{
    catalogue::{Catalogue, history::abridged},
    error::Result,
    files::{Input, Rejects},
    progress::Progress,
    store::{LogSummary, OperationKind, Transaction},
};

/// From this size of input on, switching the store to its bulk settings saves time.
const BULK_BYTES: u64 = 8 * 1024 * 1024;

impl Catalogue {
    /// All files go in as one transaction. A later file's record replaces an earlier file's.
    pub fn import(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        progress: &Progress,
    ) -> Result<ImportReport> {
        self.import_and(inputs, options, progress, |_| Ok(()))
    }

    /// The import, with more to be written in its transaction once the records are in.
    pub(in crate::catalogue) fn import_and(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        progress: &Progress,
        also: impl FnOnce(&Transaction<'_>) -> Result<()>,
    ) -> Result<ImportReport> {
        self.refuse_demo()?;
        self.refuse_own_file(inputs)?;
        let may_be_large = Input::total_size(inputs).is_none_or(|size| size >= BULK_BYTES);
        if may_be_large {
            self.store
                .with_bulk_settings(|| self.load(inputs, options, progress, also))
        } else {
            self.load(inputs, options, progress, also)
        }
    }

    pub(in crate::catalogue) fn refuse_demo(&self) -> Result<()> {
        if self.demo {
            return Err(ImportError::IntoDemo.into());
        }
        Ok(())
    }

    /// Refuses the catalogue's own file as an input. Opening and closing it would drop this process's locks on it.
    pub(in crate::catalogue) fn refuse_own_file(&self, inputs: &[Input]) -> Result<()> {
        let Ok(own) = self.path().canonicalize() else {
            return Ok(());
        };
        for path in inputs.iter().filter_map(Input::path) {
            if path.canonicalize().is_ok_and(|path| path == own) {
                return Err(ImportError::CatalogueItself {
                    file: path.to_owned(),
                }
                .into());
            }
        }
        Ok(())
    }

    /// The import itself, without the checks of [`Catalogue::import`], so that the demo can be filled by it too.
    pub(super) fn load(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        progress: &Progress,
        also: impl FnOnce(&Transaction<'_>) -> Result<()>,
    ) -> Result<ImportReport> {
        let not_to_overwrite = inputs
            .iter()
            .filter_map(Input::path)
            .chain([self.path()])
            .map(PathBuf::from);
        let mut rejects = Rejects::new(options.rejects.clone()).protecting(not_to_overwrite);
        self.store.write(OperationKind::Import, |transaction| {
            let problems_before = self.plan_problems()?;
            // A doubt may rest on a heading that the import is about to replace.
            self.note_standing_doubts(transaction)?;
            let has_old_conflicts = self.count_conflicts()? > 0;
            let mut importer = Importer::new(transaction, &mut rejects, has_old_conflicts)?;
            self.read_inputs(inputs, options, progress, |input, event| {
                importer.handle(input, event)
            })?;
            let Imported {
                mut report,
                new_rows,
                namesakes,
                changed_links,
            } = importer.finish(progress)?;
            for (id, identity) in namesakes {
                progress.check()?;
                self.note_namesake(transaction, &id, identity, &new_rows)?;
            }
            // These are told only this once, so the limit on the list does not hold for them.
            let mut overruled = self.new_plan_problems(&problems_before)?;
            overruled.extend(self.problems_of_links(&changed_links, progress)?);
            for remark in self.note_new_doubts(transaction, &new_rows)? {
                report.add_problem(remark.message());
            }
            report.problems.splice(..0, overruled);

            self.end_outdated_progress(transaction)?;
            also(transaction)?;

            let names: Vec<String> = inputs.iter().map(Input::name).collect();
            let summary = LogSummary::Import {
                files: abridged(&names),
                authorities: report.authorities,
                works: report.works,
            };
            transaction.log(&self.user, None, &summary)?;
            report.rejects = rejects.finish()?;
            Ok(report)
        })
    }
}
