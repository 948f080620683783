//! Brings records into the catalogue, without ever discarding what was done here.

use std::path::PathBuf;

use crate::catalogue::{Catalogue, import::merge::Import, import::read};
use crate::{
    dialect::{Dialect, RecordKind},
    error::Result,
    files::{Input, Rejects},
    marc::ReadOptions,
    message::{Message, msg},
    progress::Progress,
    store::{ActionKind, NoteKind},
};

/// More than this are counted, but not named.
const NAMED: usize = 100;
/// From this size on, the load is worth changing the journal for.
const BULK_BYTES: u64 = 8 << 20;

/// What is not given is detected.
#[derive(Clone, Default)]
pub struct ImportOptions {
    pub read: ReadOptions,
    pub dialect: Option<Dialect>,
    pub kind: Option<RecordKind>,
    pub rejects: Option<PathBuf>,
}

#[derive(Clone, Debug, Default)]
pub struct ImportReport {
    /// The usable records that were read, of each kind.
    pub authorities: u64,
    pub works: u64,
    pub added: u64,
    pub updated: u64,
    pub unchanged: u64,
    /// Changed here, and in the file as they were before: the change stays.
    pub kept: u64,
    /// Changed both here and in the file. Both are kept: see [`Catalogue::conflicts`].
    pub conflicts: u64,
    /// Broken, without an ID, or with a repeated one.
    pub rejected: u64,
    pub rejects: Option<PathBuf>,
    /// Names the first of the rejected records, the conflicts, and the plans that are affected.
    pub problems: Vec<Message>,
    pub notices: Vec<Message>,
}

impl ImportReport {
    /// What happened, in a few sentences.
    pub fn summary(&self) -> Vec<Message> {
        let mut lines = vec![msg!(
            "import-done",
            authorities = self.authorities,
            works = self.works,
            added = self.added,
            updated = self.updated,
            unchanged = self.unchanged
        )];
        lines.extend((self.kept > 0).then(|| msg!("import-kept", count = self.kept)));
        lines
            .extend((self.conflicts > 0).then(|| msg!("import-conflicts", count = self.conflicts)));
        lines.extend(
            self.rejects
                .as_deref()
                .map(|file| msg!("import-rejected", count = self.rejected, file = file)),
        );
        lines
    }

    pub(in crate::catalogue) fn name(&mut self, problem: Message) {
        if self.problems.len() < NAMED {
            self.problems.push(problem);
        }
    }
}

impl Catalogue {
    /// All files go in as one transaction. A later file's record replaces an earlier file's.
    pub fn import(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        progress: &Progress,
    ) -> Result<ImportReport> {
        if self.demo {
            return Err(msg!("import-into-demo").into());
        }
        self.refuse_itself(inputs)?;
        if Input::total_size(inputs).is_none_or(|size| size >= BULK_BYTES) {
            self.store.in_bulk(|| self.load(inputs, options, progress))
        } else {
            self.load(inputs, options, progress)
        }
    }

    /// Reading the catalogue as an input would also drop this process's locks on it.
    pub(in crate::catalogue) fn refuse_itself(&self, inputs: &[Input]) -> Result<()> {
        let own = self.path().canonicalize().ok();
        match inputs
            .iter()
            .filter_map(Input::path)
            .find(|path| own.is_some() && path.canonicalize().ok() == own)
        {
            Some(path) => Err(msg!("import-itself", file = path).into()),
            None => Ok(()),
        }
    }

    pub(in crate::catalogue) fn load(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        progress: &Progress,
    ) -> Result<ImportReport> {
        progress.start(Input::total_size(inputs).unwrap_or(0));
        let protected = inputs
            .iter()
            .filter_map(Input::path)
            .chain([self.path()])
            .map(PathBuf::from);
        let rejects = Rejects::new(options.rejects.clone()).protecting(protected);
        self.store.write(ActionKind::Import, |transaction| {
            let errors_before = self.plan_errors()?;
            let mut import = Import::new(transaction, rejects, self.count_conflicts()? > 0)?;
            let mut done = 0;
            for input in inputs {
                read::read(input, options, progress, done, |event| {
                    import.take(input, event)
                })?;
                import.end_file(input);
                done += input.size().unwrap_or(0);
            }
            let Import {
                loader,
                rejects,
                mut report,
                ..
            } = import;
            if let (0, Some(first)) = (report.authorities + report.works, report.problems.first()) {
                return Err(msg!(
                    "import-nothing-usable",
                    count = report.rejected,
                    first = first.clone()
                )
                .into());
            }
            loader.finish(progress)?;
            for (source, error) in self
                .plan_errors()?
                .into_iter()
                .filter(|error| !errors_before.contains(error))
            {
                report.name(msg!(
                    "import-plan-affected",
                    source = source,
                    finding = error
                ));
            }
            let names: Vec<String> = inputs.iter().map(Input::name).collect();
            transaction.log(
                &self.user,
                None,
                &msg!(
                    "log-import",
                    files = crate::catalogue::history::abridged(&names),
                    authorities = report.authorities,
                    works = report.works
                ),
            )?;
            report.rejects = rejects.finish()?;
            Ok(report)
        })
    }

    /// The errors of all unfinished plans, with their sources.
    fn plan_errors(&self) -> Result<Vec<(String, Message)>> {
        let mut errors: Vec<(String, Message)> = Vec::new();
        for source in self.store.owners(NoteKind::Plan)? {
            if self.lookup(&source)?.is_some() {
                let findings = self.check(&source, &crate::catalogue::today())?;
                errors.extend(
                    findings
                        .into_iter()
                        .filter(|finding| finding.is_error())
                        .map(|finding| (source.clone(), finding.message)),
                );
            }
        }
        Ok(errors)
    }
}
