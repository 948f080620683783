//! Imports those of a plan file's records that the catalogue lacks.

use std::collections::HashSet;

use super::{error::PlanExchangeError, notice::OpenPlanNotice};
use crate::{
    catalogue::import::same_content::same_content,
    dialect::{Authority, RecordKind, Work},
    error::Result,
    exchange::PlanWithRecords,
    progress::Progress,
    store::{BulkLoader, StoredRecord, Transaction},
    text,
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
    file: &str,
    contents: &PlanWithRecords,
) -> Result<Vec<OpenPlanNotice>> {
    let mut loader = BulkLoader::new(transaction)?;
    let authorities = import_authorities(
        &mut loader,
        &contents.authorities,
        transaction.revision,
        file,
    )?;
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
    file: &str,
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
            loader.add(kind, &incoming)?;
            imported.added += 1;
            continue;
        };
        let here = stored.clone().into_authority();
        check_same_person(&here, in_file, file)?;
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
                loader.add(RecordKind::Work, &incoming)?;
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

/// Two library systems may give one ID to unrelated people. This fails if the records have no surname in common.
fn check_same_person(here: &Authority, in_file: &Authority, file: &str) -> Result<()> {
    let surnames_here: HashSet<String> = here.surnames().map(text::fold).collect();
    let surnames_in_file: HashSet<String> = in_file.surnames().map(text::fold).collect();
    let both_have_surnames = !surnames_here.is_empty() && !surnames_in_file.is_empty();
    if both_have_surnames && surnames_here.is_disjoint(&surnames_in_file) {
        let error = PlanExchangeError::IdBelongsToAnotherPerson {
            file: file.to_owned(),
            authority: here.id.clone(),
            heading_here: here.heading(),
            heading_in_file: in_file.heading(),
        };
        return Err(error.into());
    }
    Ok(())
}
