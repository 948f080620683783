//! What an import did.

use std::path::PathBuf;

use crate::{
    catalogue::history::abridged,
    dialect::Dialect,
    marc::Encoding,
    message::{Message, msg},
};

/// Further problems are not listed, though the counts still include their records.
const MAX_PROBLEMS: usize = 100;

/// Each count is a number of records. They add up like this:
///
/// `authorities + works = added + updated + unchanged + kept + conflicts`
///
/// The `rejected` records come on top of these. A record that one file repeats exactly is counted once.
#[derive(Clone, Debug, Default)]
pub struct ImportReport {
    /// The usable authorities that were read.
    pub authorities: u64,
    /// The usable works that were read.
    pub works: u64,
    /// They are new to the catalogue, or were known only from the links of works.
    pub added: u64,
    /// They replaced an older version.
    pub updated: u64,
    /// Those of the `updated` that kept changes made here.
    pub joined: u64,
    pub unchanged: u64,
    /// They were changed here, and the file still has them as they were before. The catalogue keeps its own version.
    pub kept: u64,
    /// One field was changed both here and in the file, or the file has another person or work under the ID.
    /// Both versions are kept until the user chooses.
    pub conflicts: u64,
    /// They are broken, have no ID, or repeat another record's ID.
    pub rejected: u64,
    /// The path of the file that the rejected records were written to. `None` if there were none.
    pub rejects: Option<PathBuf>,
    /// A message for each plan or decision that the records have put in question. Then, up to [`MAX_PROBLEMS`] in all,
    /// one for each rejected record, each conflict and each link in doubt.
    pub problems: Vec<Message>,
    /// Remarks that lose no record, such as that an encoding was guessed.
    pub notices: Vec<Message>,
    pub readings: Vec<InputReading>,
}

/// The files that were read in one dialect and one encoding.
#[derive(Clone, Debug)]
pub struct InputReading {
    pub files: Vec<String>,
    pub dialect: Dialect,
    pub encoding: Encoding,
    pub works: WorkCounts,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct WorkCounts {
    pub all: u64,
    /// Those with at least one link.
    pub linked: u64,
}

impl InputReading {
    pub fn message(&self) -> Message {
        msg!(
            "import-reading",
            files = abridged(&self.files),
            dialect = self.dialect.title(),
            link = self.dialect.link_subfield(),
            encoding = self.encoding.name(),
            linked = self.works.linked,
            works = self.works.all
        )
    }
}

impl ImportReport {
    /// Whether every record of the files went in.
    pub fn is_complete(&self) -> bool {
        self.rejected == 0 && self.conflicts == 0
    }

    /// The counts, and how the files were read.
    pub fn summary(&self) -> Vec<Message> {
        let totals = msg!(
            "import-done",
            authorities = self.authorities,
            works = self.works,
            added = self.added,
            updated = self.updated,
            unchanged = self.unchanged
        );
        [totals]
            .into_iter()
            .chain(self.readings.iter().map(InputReading::message))
            .collect()
    }

    /// The counts of the records that did not simply go in.
    pub fn warnings(&self) -> Vec<Message> {
        let mut lines: Vec<Message> = Vec::new();
        if self.kept > 0 {
            lines.push(msg!("import-kept", count = self.kept));
        }
        if self.joined > 0 {
            lines.push(msg!("import-joined", count = self.joined));
        }
        if self.conflicts > 0 {
            lines.push(msg!("import-conflicts", count = self.conflicts));
        }
        if let Some(file) = &self.rejects {
            lines.push(msg!("import-rejected", count = self.rejected, file));
        }
        lines
    }

    pub(super) fn add_reading(
        &mut self,
        file: String,
        dialect: Dialect,
        encoding: Encoding,
        works: WorkCounts,
    ) {
        let mut readings = self.readings.iter_mut();
        match readings.find(|other| (other.dialect, other.encoding) == (dialect, encoding)) {
            Some(alike) => {
                alike.files.push(file);
                alike.works.all += works.all;
                alike.works.linked += works.linked;
            }
            None => self.readings.push(InputReading {
                files: vec![file],
                dialect,
                encoding,
                works,
            }),
        }
    }

    pub(super) fn add_problem(&mut self, problem: Message) {
        if self.problems.len() < MAX_PROBLEMS {
            self.problems.push(problem);
        }
    }
}
