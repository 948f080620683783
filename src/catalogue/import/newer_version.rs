//! Holds an imported record against the catalogue's record with the same ID.

use crate::{
    catalogue::Catalogue,
    dialect::{self, Authority, RecordKind},
    error::Result,
    marc::{Encoding, Field},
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
    if mine
        .imported
        .as_ref()
        .is_some_and(|base| same_content(base, &imported.record))
        && let Some(reading) = Replacement::of_reading(kind, mine.dialect, imported.dialect)
    {
        return Ok(Some(reading));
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

/// Whether the catalogue's record came from the same bytes as the imported one, but in another dialect or encoding.
/// `encoding` is the imported one's.
pub(super) fn is_read_otherwise(
    mine: &StoredRecord,
    imported: &StoredRecord,
    encoding: Encoding,
) -> bool {
    let (old, new) = (
        mine.imported.as_ref().unwrap_or(&mine.record),
        &imported.record,
    );
    if mine.links_only || old.fields().len() != new.fields().len() {
        return false;
    }
    if same_content(old, new) {
        return mine.dialect != imported.dialect;
    }
    let is_text = |field: Field<'_>| !field.content().is_ascii();
    let mut differing = old
        .fields()
        .zip(new.fields())
        .filter(|(old, new)| old != new && !dialect::declares_charset(*new));
    // The first test is quick, and rules out nearly every record that has really changed.
    differing.clone().next().is_some()
        && differing
            .clone()
            .all(|(old, new)| old.tag == new.tag && is_text(old) && is_text(new))
        && differing.all(|(old, new)| encoding.was_misread(new.content(), old.content()))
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
