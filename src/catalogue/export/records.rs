//! Exports records and 990 fields, to take back to the library system.

use std::{
    borrow::Cow,
    collections::{BTreeMap, BTreeSet},
    io::Write,
    path::Path,
    sync::Arc,
};

use crate::{
    catalogue::{Catalogue, CatalogueError},
    dialect::{Authority, RecordKind, is_mislabelled, label_utf8},
    error::Result,
    files::RecordWriter,
    marc::{Format, Original, Record},
    progress::Progress,
    store::{Selection, StoredRecord},
};

/// A record is exported if it meets all the conditions.
#[derive(Clone, Debug)]
pub struct ExportOptions {
    pub kind: RecordKind,
    /// Only the records with these IDs. If it is empty, all records.
    pub ids: Vec<String>,
    /// Only those changed or made here.
    pub changed: bool,
    /// Only works with this record tag.
    pub tag: Option<String>,
    pub format: Format,
}

impl ExportOptions {
    fn includes(&self, stored: &StoredRecord) -> bool {
        // A links-only authority is a stand-in, and no record of the library system's.
        if stored.links_only {
            return false;
        }
        if self.changed && !stored.has_change_to_export() {
            return false;
        }
        self.tag
            .as_ref()
            .is_none_or(|tag| stored.clone().into_work().has_tag(tag))
    }
}

impl Catalogue {
    /// Writes the records to `out` as they are read, and returns their number. `out_name` is for messages.
    pub fn export(
        &self,
        options: &ExportOptions,
        out: &mut dyn Write,
        out_name: &Path,
        progress: &Progress,
    ) -> Result<u64> {
        self.store.read(|| {
            // These are read first, so that a wrong ID stops the export before anything is written.
            let mut named: Vec<StoredRecord> = Vec::new();
            for id in &options.ids {
                named.push(self.record_to_export(options.kind, id)?);
            }
            let mut writer = RecordWriter::new(out, options.format, out_name);
            let mut count = 0;
            let mut write = |stored: StoredRecord| {
                if !options.includes(&stored) {
                    return Ok(());
                }
                count += 1;
                writer.write(
                    &exported_record(&stored),
                    original_if_unchanged(&stored).as_ref(),
                )
            };
            if options.ids.is_empty() {
                progress.start(self.store.last_row(options.kind)?.unsigned_abs());
                let selection = if options.changed {
                    Selection::ChangedHere
                } else {
                    Selection::All
                };
                self.store
                    .each_stored(options.kind, selection, |row, stored| {
                        progress.advance_to(row.unsigned_abs())?;
                        write(stored)
                    })?;
            } else {
                named.into_iter().try_for_each(write)?;
            }
            writer.finish()?;
            Ok(count)
        })
    }

    /// The IDs of the changed works of a split's people. The first sync may have changed many others as well.
    pub fn changed_works_of_split(&self, source: &str) -> Result<Vec<String>> {
        self.store.read(|| {
            let mut people = BTreeSet::from([source.to_owned()]);
            people.extend(
                self.moves_from(source)?
                    .into_iter()
                    .map(|moved| moved.target),
            );
            let mut by_row: BTreeMap<i64, String> = BTreeMap::new();
            for person in &people {
                by_row.extend(self.store.changed_linked_ids(person)?);
            }
            Ok(by_row.into_values().collect())
        })
    }

    fn record_to_export(&self, kind: RecordKind, typed_id: &str) -> Result<StoredRecord> {
        let id = match kind {
            RecordKind::Authority => self.exact_id(typed_id)?,
            RecordKind::Work => typed_id.trim().into(),
        };
        match self.store.stored(kind, &id)? {
            None => Err(self.not_found(kind, typed_id)),
            Some(stored) if stored.links_only => Err(CatalogueError::ExportOfLinksOnly {
                authority: typed_id.to_owned(),
            }
            .into()),
            Some(stored) => Ok(stored),
        }
    }

    /// Those of these authorities that have a 990. With no IDs, it looks at all that were changed here.
    pub fn authorities_with_990(&self, ids: &[String]) -> Result<Vec<Arc<Authority>>> {
        let has_990 = |authority: &Authority| !authority.relink_lines().is_empty();
        self.store.read(|| {
            let mut found: Vec<Arc<Authority>> = Vec::new();
            for id in ids {
                let authority = self.authority(id)?;
                if has_990(&authority) {
                    found.push(authority);
                }
            }
            if ids.is_empty() {
                self.store.each_stored(
                    RecordKind::Authority,
                    Selection::ChangedHere,
                    |_, stored| {
                        let authority = stored.into_authority();
                        if has_990(&authority) {
                            found.push(Arc::new(authority));
                        }
                        Ok(())
                    },
                )?;
            }
            Ok(found)
        })
    }
}

fn exported_record(stored: &StoredRecord) -> Cow<'_, Record> {
    let mut record = stored.dialect.without_hidden_fields(&stored.record);
    // A record in plain ASCII may say that it is MARC-8, and a new name may have brought it an accent.
    if stored.dialect.is_marc21() && stored.has_change_to_export() && is_mislabelled(&record) {
        label_utf8(record.to_mut());
    }
    record
}

/// A record that was not changed here goes out with the very bytes that it came in with.
fn original_if_unchanged(stored: &StoredRecord) -> Option<Original> {
    if stored.has_change_to_export() {
        return None;
    }
    Original::from_bytes(stored.original.as_deref()?)
}
