//! Holds an imported record against the catalogue's record with the same ID.

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, RecordKind},
    error::Result,
    store::{Store, StoredRecord},
    sync::{Replacement, Side, Versions, same_content},
};

impl Catalogue {
    /// `None` if the imported record is a version of the catalogue's.
    pub(in crate::catalogue) fn replacement(
        &self,
        kind: RecordKind,
        imported: &StoredRecord,
    ) -> Result<Option<Replacement>> {
        match self.store.stored(kind, &imported.id)? {
            Some(mine) => replacement(&self.store, kind, &mine, imported),
            None => Ok(None),
        }
    }
}

pub(super) fn replacement(
    store: &Store,
    kind: RecordKind,
    mine: &StoredRecord,
    imported: &StoredRecord,
) -> Result<Option<Replacement>> {
    // The same record may come again with another `--dialect`.
    if same_content(&mine.record, &imported.record) {
        return Ok(None);
    }
    let (mine, imported) = (mine.clone(), imported.clone());
    if kind == RecordKind::Work {
        return Ok(Replacement::of_work(
            &mine.into_work(),
            &imported.into_work(),
        ));
    }
    let base = mine.imported.clone();
    let base = base.map(|record| Authority::new(mine.id.clone(), mine.dialect, record));
    let mut mine = mine.into_authority();
    mine.id_history = store.id_history(&mine.id)?;
    Ok(Replacement::of_authority(
        &mine,
        base.as_ref(),
        &imported.into_authority(),
    ))
}

pub(super) struct Joined {
    /// The imported record with the changes that were made here. Its revision is still the catalogue's record's.
    pub stored: StoredRecord,
    pub has_clash: bool,
}

/// Where both sides have changed one field, the `preferred` side has its way.
pub(super) fn joined(
    kind: RecordKind,
    mine: &StoredRecord,
    imported: &StoredRecord,
    preferred: Side,
) -> Joined {
    let versions = Versions {
        kind,
        dialect: imported.dialect,
        base: mine.imported.as_ref().unwrap_or(&mine.record),
        mine: &mine.record,
        imported: &imported.record,
    };
    let reconciled = versions.reconcile(preferred);
    let mut stored = StoredRecord {
        changed_at_revision: mine.changed_at_revision,
        ..imported.clone()
    };
    if !same_content(&reconciled.record, &stored.record) {
        stored.imported = Some(std::mem::replace(&mut stored.record, reconciled.record));
    }
    Joined {
        stored,
        has_clash: reconciled.has_clash,
    }
}
