//! Sets each imported record against the one that the catalogue has.

use crate::catalogue::{
    ImportReport,
    import::read::{Arrival, Event},
};
use crate::{
    dialect::RecordKind,
    error::Result,
    files::{Input, Rejects},
    marc::Record,
    message::{Message, msg},
    store::{BulkLoader, NoteKind, RowSet, StoredRecord, Transaction},
};

pub(in crate::catalogue) struct Import<'a> {
    transaction: &'a Transaction<'a>,
    pub loader: BulkLoader<'a>,
    pub rejects: Rejects,
    /// The rows of each kind that this file has given.
    seen: [RowSet; 2],
    /// Records that this file gives twice, alike.
    repeats: u64,
    had_conflicts: bool,
    pub report: ImportReport,
}

/// Leaders also hold lengths, which differ between formats, so only their codes count.
pub(in crate::catalogue) fn same_content(one: &Record, other: &Record) -> bool {
    let codes = one.leader().zip(other.leader()).is_none_or(|(one, other)| {
        one.get(5..9) == other.get(5..9) && one.get(17..20) == other.get(17..20)
    });
    codes
        && one.fields().len() == other.fields().len()
        && one
            .fields()
            .zip(other.fields())
            .all(|(one, other)| one.is_equivalent(other))
}

impl<'a> Import<'a> {
    pub fn new(
        transaction: &'a Transaction<'a>,
        rejects: Rejects,
        had_conflicts: bool,
    ) -> Result<Self> {
        Ok(Self {
            transaction,
            loader: BulkLoader::new(transaction)?,
            rejects,
            seen: Default::default(),
            repeats: 0,
            had_conflicts,
            report: ImportReport::default(),
        })
    }

    pub fn take(&mut self, input: &Input, event: &Event) -> Result<()> {
        match event {
            Event::Record(arrival) => self.record(input, arrival),
            Event::Unusable { why, bytes } => self.reject(input, why.clone(), bytes),
            Event::Notice(notice) => {
                self.report.notices.push(notice.clone());
                Ok(())
            }
        }
    }

    fn reject(&mut self, input: &Input, why: Message, bytes: &[u8]) -> Result<()> {
        self.report.rejected += 1;
        self.report.name(why);
        self.rejects.add(input, bytes)
    }

    pub fn end_file(&mut self, input: &Input) {
        self.seen = Default::default();
        let repeats = std::mem::take(&mut self.repeats);
        self.report.notices.extend((repeats > 0).then(|| {
            msg!(
                "import-repeated-alike",
                file = input.name(),
                count = repeats
            )
        }));
    }

    fn record(&mut self, input: &Input, arrival: &Arrival) -> Result<()> {
        let (kind, new) = (arrival.kind, &arrival.stored);
        match self.loader.find(kind, &new.id)? {
            None => {
                let row = self.loader.add(kind, new)?;
                self.seen[kind as usize].insert(row);
                self.report.added += 1;
            }
            Some((row, old)) if self.seen[kind as usize].insert(row) => {
                self.update(kind, row, old, new.clone())?
            }
            Some((_, old))
                if [Some(&old.record), old.imported.as_ref()]
                    .into_iter()
                    .flatten()
                    .any(|old| same_content(old, &new.record)) =>
            {
                self.repeats += 1;
                return Ok(());
            }
            Some(_) => {
                let why = msg!(
                    "import-repeated-id",
                    file = input.name(),
                    number = arrival.number,
                    offset = arrival.offset,
                    id = &new.id
                );
                return self.reject(input, why, &arrival.bytes());
            }
        }
        *if kind == RecordKind::Authority {
            &mut self.report.authorities
        } else {
            &mut self.report.works
        } += 1;
        Ok(())
    }

    fn update(
        &mut self,
        kind: RecordKind,
        row: i64,
        old: StoredRecord,
        mut new: StoredRecord,
    ) -> Result<()> {
        new.changed_in = if kind == RecordKind::Authority {
            self.transaction.revision
        } else {
            0
        };
        if old.links_only {
            self.report.added += 1;
            let new = self.with_relinks_of(&old, new);
            return self.loader.replace(kind, row, old, new);
        }
        let same = same_content(&old.record, &new.record) && old.dialect == new.dialect;
        // A conflict that an earlier export left is out of date, unless this one is older still.
        let older = old
            .imported
            .as_ref()
            .is_some_and(|imported| same_content(imported, &new.record));
        if self.had_conflicts && !older {
            self.transaction
                .remove_note(NoteKind::Conflict, kind.name(), &new.id)?;
        }
        match &old.imported {
            None if same => {
                self.report.unchanged += 1;
                return Ok(());
            }
            None => self.report.updated += 1,
            // The library system now has what was done here.
            Some(_) if same => {
                self.report.unchanged += 1;
                new.changed_in = old.changed_in;
            }
            Some(_) if older => {
                self.report.kept += 1;
                return Ok(());
            }
            Some(_) => {
                self.report.conflicts += 1;
                self.report.name(if kind == RecordKind::Authority {
                    msg!("import-conflict-authority", id = &new.id)
                } else {
                    msg!("import-conflict-work", id = &new.id)
                });
                return self.transaction.put_conflict(kind, &new);
            }
        }
        self.loader.replace(kind, row, old, new)
    }

    /// The 990s that were committed while the record was missing go into it now.
    fn with_relinks_of(&mut self, stand_in: &StoredRecord, new: StoredRecord) -> StoredRecord {
        let stand_in = stand_in.clone().into_authority();
        let arrived = new.clone().into_authority();
        let mut merged = arrived.clone();
        for relink in stand_in.relinks() {
            let target = relink.target().unwrap_or_default();
            let missing: Vec<&str> = relink
                .works()
                .filter(|work| {
                    !arrived
                        .targets_of(work)
                        .iter()
                        .any(|listed| listed == target)
                })
                .collect();
            if !missing.is_empty() {
                merged.add_relink(target, &missing, relink.date().unwrap_or_default());
            }
        }
        if merged.record() == arrived.record() {
            return new;
        }
        self.report
            .notices
            .push(msg!("import-990-carried", authority = &new.id));
        StoredRecord {
            record: merged.record().clone(),
            imported: Some(new.record),
            ..new
        }
    }
}
