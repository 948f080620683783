//! Imports those of a plan file's records that the catalogue lacks.

use super::notice::OpenPlanNotice;
use crate::{
    dialect::{Authority, RecordKind, Work},
    error::Result,
    exchange::PlanWithRecords,
    progress::Progress,
    store::{BulkLoader, StoredRecord, Transaction},
    sync::same_content,
};

/// What became of the file's authorities, or of its works.
#[derive(Default)]
struct ImportedRecords {
    added: usize,
    /// The IDs of the records that the catalogue has in another version.
    different: Vec<String>,
}

/// A real record that the catalogue already has is never changed.
pub fn import_missing_records(
    transaction: &Transaction<'_>,
    contents: &PlanWithRecords,
) -> Result<Vec<OpenPlanNotice>> {
    let mut loader = BulkLoader::new(transaction)?;
    let authorities = import_authorities(&mut loader, &contents.authorities, transaction.revision)?;
    let works = import_works(&mut loader, &contents.works)?;
    loader.finish(&Progress::default())?;

    let mut notices = Vec::new();
    if authorities.added + works.added > 0 {
        notices.push(OpenPlanNotice::RecordsImported {
            authorities: authorities.added,
            works: works.added,
        });
    }
    if !authorities.different.is_empty() {
        let ids = authorities.different;
        notices.push(OpenPlanNotice::AuthoritiesDiffer { ids });
    }
    if !works.different.is_empty() {
        let ids = works.different;
        notices.push(OpenPlanNotice::WorksDiffer { ids });
    }
    Ok(notices)
}

fn import_authorities(
    loader: &mut BulkLoader<'_>,
    authorities: &[Authority],
    revision: i64,
) -> Result<ImportedRecords> {
    let kind = RecordKind::Authority;
    let mut imported = ImportedRecords::default();
    for in_file in authorities {
        let incoming = StoredRecord {
            links_only: in_file.links_only,
            changed_at_revision: revision,
            ..StoredRecord::new(
                in_file.id.clone(),
                in_file.dialect,
                in_file.record().clone(),
            )
        };
        let Some((row, stored)) = loader.find(kind, &in_file.id)? else {
            loader.add(kind, incoming)?;
            imported.added += 1;
            continue;
        };
        let here = stored.clone().into_authority();
        // An authority known only from links is replaced by its real record, unless it holds a committed 990.
        if here.links_only && !in_file.links_only && here.relinks().next().is_none() {
            loader.replace(kind, row, stored, incoming)?;
            imported.added += 1;
        } else if !same_content(&stored.record, &incoming.record) {
            imported.different.push(incoming.id);
        }
    }
    Ok(imported)
}

fn import_works(loader: &mut BulkLoader<'_>, works: &[Work]) -> Result<ImportedRecords> {
    let mut imported = ImportedRecords::default();
    for work in works {
        match loader.find(RecordKind::Work, &work.id)? {
            None => {
                let incoming =
                    StoredRecord::new(work.id.clone(), work.dialect, work.record.clone());
                loader.add(RecordKind::Work, incoming)?;
                imported.added += 1;
            }
            Some((_, stored)) if !same_content(&stored.record, &work.record) => {
                imported.different.push(work.id.clone());
            }
            Some(_) => {}
        }
    }
    Ok(imported)
}
