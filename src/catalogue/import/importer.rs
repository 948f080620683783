//! Compares each imported record with the one that the catalogue has, and adds, replaces, joins or keeps it.
//!
//! A record is "changed here" if it was changed in namesake, and no import has brought that change yet.

use std::collections::BTreeMap;

use super::{
    ImportReport,
    changed_links::ChangedLinks,
    error::ImportError,
    newer_version::{is_read_otherwise, joined, replacement},
    other_people::note_person_in_file,
    read::{ImportEvent, IncomingRecord},
    report::WorkCounts,
};
use crate::{
    dialect::{self, Dialect, Identity, RecordKind},
    error::Result,
    files::{Input, Rejects},
    marc::{Encoding, Record},
    message::{Message, msg},
    progress::Progress,
    store::{BulkLoader, NoteKind, RowSet, StoredRecord, Transaction},
    sync::{Replacement, Side, same_content},
};

/// Whether `stored` has been changed here, and `record` is what it was before that change.
fn is_version_before_change(record: &Record, stored: &StoredRecord) -> bool {
    let imported = stored.imported.as_ref();
    imported.is_some_and(|imported| same_content(imported, record))
}

/// What an import has done.
pub(super) struct Imported {
    pub report: ImportReport,
    /// The rows of the works that were added or changed.
    pub new_rows: RowSet,
    /// The IDs under which a file has a namesake of the catalogue's person, each with that namesake.
    pub namesakes: Vec<(String, Identity)>,
    pub changed_links: Vec<ChangedLinks>,
}

pub(super) struct Importer<'a> {
    transaction: &'a Transaction<'a>,
    loader: BulkLoader<'a>,
    rejects: &'a mut Rejects,
    /// The rows of the records that the current file has given so far.
    rows_in_file: BTreeMap<RecordKind, RowSet>,
    /// The dialects of the current file's records so far, each with its works.
    dialects_in_file: BTreeMap<Dialect, WorkCounts>,
    /// The number of records that the current file has repeated exactly.
    exact_repeats: u64,
    /// Whether earlier imports left conflicts. If not, no time is spent on looking for one for each record.
    has_old_conflicts: bool,
    report: ImportReport,
    new_rows: RowSet,
    namesakes: Vec<(String, Identity)>,
    changed_links: Vec<ChangedLinks>,
}

impl<'a> Importer<'a> {
    pub fn new(
        transaction: &'a Transaction<'a>,
        rejects: &'a mut Rejects,
        has_old_conflicts: bool,
    ) -> Result<Self> {
        Ok(Self {
            transaction,
            loader: BulkLoader::new(transaction)?,
            rejects,
            rows_in_file: BTreeMap::new(),
            dialects_in_file: BTreeMap::new(),
            exact_repeats: 0,
            has_old_conflicts,
            report: ImportReport::default(),
            new_rows: RowSet::default(),
            namesakes: Vec::new(),
            changed_links: Vec::new(),
        })
    }

    pub fn handle(&mut self, input: &Input, event: &ImportEvent) -> Result<()> {
        match event {
            ImportEvent::Record(incoming) => self.import_record(input, incoming),
            ImportEvent::Unusable { why, bytes } => self.reject(input, why.clone(), bytes),
            ImportEvent::Notice(notice) => {
                self.report.notices.push(notice.clone());
                Ok(())
            }
            ImportEvent::End(encoding) => {
                self.end_file(input, *encoding);
                Ok(())
            }
        }
    }

    fn end_file(&mut self, input: &Input, encoding: Encoding) {
        for (dialect, works) in std::mem::take(&mut self.dialects_in_file) {
            self.report
                .add_reading(input.name(), dialect, encoding, works);
        }
        if self.exact_repeats > 0 {
            self.report.notices.push(msg!(
                "import-repeated-alike",
                file = input.name(),
                count = self.exact_repeats
            ));
        }
        self.exact_repeats = 0;
        self.rows_in_file.clear();
    }

    /// Fails if there were records and none of them could be used.
    pub fn finish(self, progress: &Progress) -> Result<Imported> {
        let report = self.report;
        if report.authorities + report.works == 0
            && let Some(first) = report.problems.first()
        {
            return Err(ImportError::NothingUsable {
                count: report.rejected,
                first: first.clone(),
            }
            .into());
        }
        self.loader.finish(progress)?;
        Ok(Imported {
            report,
            new_rows: self.new_rows,
            namesakes: self.namesakes,
            changed_links: self.changed_links,
        })
    }

    fn reject(&mut self, input: &Input, why: Message, bytes: &[u8]) -> Result<()> {
        self.report.rejected += 1;
        self.report.add_problem(why);
        self.rejects.add(input, bytes)
    }

    fn import_record(&mut self, input: &Input, incoming: &IncomingRecord) -> Result<()> {
        let (kind, packed) = (incoming.kind, &incoming.to_store);
        let rows_in_file = self.rows_in_file.entry(kind).or_default();
        if let Some((row, old)) = self.loader.find(kind, packed.id())? {
            let new = self.transaction.unpack(packed)?;
            let is_first_in_file = rows_in_file.insert(row);
            if !is_first_in_file {
                return self.handle_repeated_id(input, incoming, &old, &new);
            }
            let new = StoredRecord {
                changed_at_revision: self.transaction.revision_of_change(kind),
                ..new
            };
            if is_read_otherwise(&old, &new, incoming.encoding) {
                self.read_again(kind, row, old, new)?;
            } else {
                self.update(kind, row, old, new)?;
            }
        } else {
            let row = self.loader.add_packed(kind, packed)?;
            rows_in_file.insert(row);
            self.note_new(kind, row);
            self.report.added += 1;
        }
        let works = self.dialects_in_file.entry(packed.dialect()).or_default();
        match kind {
            RecordKind::Authority => self.report.authorities += 1,
            RecordKind::Work => {
                self.report.works += 1;
                works.all += 1;
                works.linked += u64::from(packed.has_links());
            }
        }
        Ok(())
    }

    /// For an ID that the current file has given already. An exact repeat is passed over. A different record is
    /// rejected, since nothing says which of the two is right.
    fn handle_repeated_id(
        &mut self,
        input: &Input,
        incoming: &IncomingRecord,
        old: &StoredRecord,
        new: &StoredRecord,
    ) -> Result<()> {
        if same_content(&old.record, &new.record) || is_version_before_change(&new.record, old) {
            self.exact_repeats += 1;
            return Ok(());
        }
        let why = msg!(
            "import-repeated-id",
            file = input.name(),
            number = incoming.number,
            offset = incoming.offset,
            id = &new.id
        );
        self.reject(input, why, &incoming.bytes(new))
    }

    /// For a record that the catalogue has from the same bytes, read in another dialect or encoding.
    fn read_again(
        &mut self,
        kind: RecordKind,
        row: i64,
        old: StoredRecord,
        mut new: StoredRecord,
    ) -> Result<()> {
        if old.is_changed_here() {
            // What was done to a work by its wrong links must not be joined with it, and must not be lost unasked.
            if let Some(reading) = Replacement::of_reading(kind, old.dialect, new.dialect) {
                return self.add_conflict(kind, &new, reading.message(&new.id));
            }
            let joined = joined(kind, &old, &new, Side::Mine);
            if joined.has_clash {
                return self.add_clash(kind, &new);
            }
            new = StoredRecord {
                changed_at_revision: new.changed_at_revision,
                ..joined.stored
            };
        }
        // An authority reads the same in all of UNIMARC's dialects.
        let is_same = kind == RecordKind::Authority
            && old.dialect.has_format_of(new.dialect)
            && old.record == new.record;
        match (is_same, old.has_change_to_export()) {
            (true, true) => self.report.kept += 1,
            (true, false) => self.report.unchanged += 1,
            (false, _) => self.report.updated += 1,
        }
        if self.has_old_conflicts && !old.is_changed_here() {
            self.transaction
                .remove_note(NoteKind::Conflict, kind.name(), &new.id)?;
        }
        if kind == RecordKind::Work {
            for link in dialect::links(&new.record, new.dialect) {
                self.loader.renew_links_only(&link);
            }
        }
        self.replace(kind, row, old, new)
    }

    /// For a record whose ID the catalogue has already: `old` is the catalogue's version, and `new` the file's.
    fn update(
        &mut self,
        kind: RecordKind,
        row: i64,
        old: StoredRecord,
        mut new: StoredRecord,
    ) -> Result<()> {
        let lacks_change_made_here = is_version_before_change(&new.record, &old);
        // This file's version supersedes the one that an earlier import left as a conflict. The exception is a file
        // that still has the record as it was before the change made here, since that tells nothing new.
        if self.has_old_conflicts && !lacks_change_made_here {
            self.transaction
                .remove_note(NoteKind::Conflict, kind.name(), &new.id)?;
        }

        if same_content(&old.record, &new.record) && old.dialect == new.dialect && !old.links_only {
            self.report.unchanged += 1;
            if !old.is_changed_here() {
                return Ok(());
            }
            // The change made here has reached the library system. Storing the file's version ends its status as
            // "changed here". The revision stays, since the content is the same and gives the sync nothing new to do.
            new.changed_at_revision = old.changed_at_revision;
            return self.loader.replace(kind, row, old, new);
        }
        if lacks_change_made_here && !old.links_only {
            if old.has_change_to_export() {
                self.report.kept += 1;
            } else {
                self.report.unchanged += 1;
            }
            return Ok(());
        }
        // A links-only authority is only a stand-in, made from one work's heading, and that heading may be the wrong one.
        // It gives way to any record of the same system, unless it holds a 990.
        let gives_way =
            old.links_only && !old.is_changed_here() && old.dialect.has_format_of(new.dialect);
        if !gives_way && let Some(replacement) = replacement(self.transaction, kind, &old, &new)? {
            if replacement.is_other_person() {
                let identity = new.clone().into_authority().identity();
                if replacement.is_namesake() && old.dialect.has_format_of(new.dialect) {
                    self.namesakes.push((new.id.clone(), identity));
                } else {
                    note_person_in_file(self.transaction, &new.id, &identity)?;
                }
            }
            return self.add_conflict(kind, &new, replacement.message(&new.id));
        }

        if old.links_only {
            self.report.added += 1;
            new = self.with_relinks_of(&old, new);
        } else if old.is_changed_here() {
            let joined = joined(kind, &old, &new, Side::Mine);
            if joined.has_clash {
                return self.add_clash(kind, &new);
            }
            self.report.updated += 1;
            self.report.joined += u64::from(joined.stored.has_change_to_export());
            new = StoredRecord {
                changed_at_revision: new.changed_at_revision,
                ..joined.stored
            };
        } else {
            self.report.updated += 1;
        }
        self.replace(kind, row, old, new)
    }

    fn replace(
        &mut self,
        kind: RecordKind,
        row: i64,
        old: StoredRecord,
        new: StoredRecord,
    ) -> Result<()> {
        self.note_new(kind, row);
        if kind == RecordKind::Work {
            self.changed_links.extend(ChangedLinks::between(&old, &new));
        }
        self.loader.replace(kind, row, old, new)
    }

    fn note_new(&mut self, kind: RecordKind, row: i64) {
        if kind == RecordKind::Work {
            self.new_rows.insert(row);
        }
    }

    /// For a record with a field that was changed both here and in the file.
    fn add_clash(&mut self, kind: RecordKind, imported: &StoredRecord) -> Result<()> {
        let problem = match kind {
            RecordKind::Authority => msg!("import-conflict-authority", id = &imported.id),
            RecordKind::Work => msg!("import-conflict-work", id = &imported.id),
        };
        self.add_conflict(kind, imported, problem)
    }

    fn add_conflict(
        &mut self,
        kind: RecordKind,
        imported: &StoredRecord,
        problem: Message,
    ) -> Result<()> {
        self.report.conflicts += 1;
        self.report.add_problem(problem);
        self.transaction.put_conflict(kind, imported)
    }

    /// Adds to an imported authority the 990 fields that were committed to its links-only stand-in, so that those moves
    /// are not lost.
    fn with_relinks_of(&mut self, stand_in: &StoredRecord, new: StoredRecord) -> StoredRecord {
        let stand_in = stand_in.clone().into_authority();
        let imported = new.clone().into_authority();
        let mut completed = imported.clone();
        for relink in stand_in.relinks() {
            let target = relink.target().unwrap_or_default();
            let is_listed = |work: &str| {
                imported
                    .targets_of(work)
                    .iter()
                    .any(|listed| listed == target)
            };
            let missing: Vec<&str> = relink.works().filter(|work| !is_listed(work)).collect();
            if !missing.is_empty() {
                completed.add_relink(target, &missing, relink.date().unwrap_or_default());
            }
        }
        if completed.record() == imported.record() {
            return new;
        }
        self.report
            .notices
            .push(msg!("import-990-kept", authority = &new.id));
        StoredRecord {
            record: completed.record().clone(),
            imported: Some(new.record),
            ..new
        }
    }
}
