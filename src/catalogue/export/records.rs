//! Records and 990 fields, on their way back to the library system.

use std::{io::Write, path::Path, sync::Arc};

use crate::catalogue::{Catalogue, commit::preview::relink_lines};
use crate::{
    dialect::{Authority, RecordKind, authority_key},
    error::Result,
    files::RecordWriter,
    marc::{Format, Original},
    message::msg,
    progress::Progress,
    store::{Selection, StoredRecord},
};

/// The conditions all apply together.
#[derive(Clone, Debug)]
pub struct ExportOptions {
    pub kind: RecordKind,
    /// Empty for all.
    pub ids: Vec<String>,
    /// Only those changed or made here.
    pub changed: bool,
    /// Only works with this tag in 992$b.
    pub tag: Option<String>,
    pub format: Format,
}

impl Catalogue {
    /// Streams the records, and gives their number. `out_name` is for errors.
    pub fn export(
        &self,
        export: &ExportOptions,
        out: &mut dyn Write,
        out_name: &Path,
        progress: &Progress,
    ) -> Result<u64> {
        self.store.read(|| {
            // Asked for first, so that a wrong ID stops the export before it starts.
            let named: Vec<StoredRecord> = export
                .ids
                .iter()
                .map(|id| self.exportable(export.kind, id))
                .collect::<Result<_>>()?;
            let mut writer = RecordWriter::new(out, export.format, out_name);
            let mut count = 0;
            let mut write = |stored: StoredRecord| {
                let tagged = export
                    .tag
                    .as_ref()
                    .is_none_or(|tag| stored.clone().into_work().has_tag(tag));
                if stored.links_only || (export.changed && stored.imported.is_none()) || !tagged {
                    return Ok(());
                }
                count += 1;
                let original = stored
                    .original
                    .as_deref()
                    .filter(|_| stored.imported.is_none())
                    .and_then(Original::from_bytes);
                writer.write(&stored.record, original.as_ref())
            };
            if export.ids.is_empty() {
                progress.start(self.store.last_row(export.kind)?.unsigned_abs());
                let selection = if export.changed {
                    Selection::Edited
                } else {
                    Selection::All
                };
                self.store
                    .each_stored(export.kind, selection, |row, stored| {
                        progress
                            .advance_to(row.unsigned_abs())
                            .and_then(|()| write(stored))
                    })?;
            } else {
                named.into_iter().try_for_each(write)?;
            }
            writer.finish()?;
            Ok(count)
        })
    }

    fn exportable(&self, kind: RecordKind, id: &str) -> Result<StoredRecord> {
        let key = if kind == RecordKind::Authority {
            authority_key(id)
        } else {
            id.trim()
        };
        match (self.store.stored(kind, key)?, kind) {
            (Some(stored), _) if stored.links_only => {
                Err(msg!("export-links-only", authority = id).into())
            }
            (Some(stored), _) => Ok(stored),
            (None, RecordKind::Authority) => {
                Err(msg!("catalogue-no-authority", authority = id, file = self.path()).into())
            }
            (None, RecordKind::Work) => {
                Err(msg!("catalogue-no-work", work = id, file = self.path()).into())
            }
        }
    }

    /// The 990 fields of these authorities as text to paste, or of all that were changed here and have any.
    pub fn relinks(&self, ids: &[String]) -> Result<Vec<(Arc<Authority>, Vec<String>)>> {
        self.store.read(|| {
            let mut authorities: Vec<Arc<Authority>> = ids
                .iter()
                .map(|id| self.authority(id))
                .collect::<Result<_>>()?;
            if ids.is_empty() {
                self.store
                    .each_stored(RecordKind::Authority, Selection::Edited, |_, stored| {
                        authorities.extend(
                            Some(stored.into_authority())
                                .filter(|authority| authority.relinks().next().is_some())
                                .map(Arc::new),
                        );
                        Ok(())
                    })?;
            }
            Ok(authorities
                .into_iter()
                .map(|authority| (authority.clone(), relink_lines(&authority)))
                .collect())
        })
    }
}
