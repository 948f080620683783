//! Finds the people in a report, and how their records differ from those that were imported.

use std::collections::HashSet;

use crate::{
    catalogue::{Catalogue, Preview},
    dialect::RecordKind,
    error::Result,
    exchange::report::{MovedWork, ReportedPerson},
    sync::diff,
};

/// The source, the targets, whoever else the commit changes, and the source's successors, in that order.
pub fn reported_people(
    catalogue: &Catalogue,
    preview: &Preview,
    moved: &[MovedWork],
) -> Result<Vec<ReportedPerson>> {
    let source = &preview.split.source;
    let changed = preview.authorities.iter();
    let mut ids = vec![source.id.as_str()];
    ids.extend(moved.iter().map(|moved| moved.target.as_str()));
    ids.extend(changed.map(|change| change.after.id.as_str()));
    ids.extend(source.successors());

    let mut seen = HashSet::new();
    let mut people = Vec::new();
    for id in ids {
        if seen.insert(id)
            && let Some(person) = reported_person(catalogue, preview, id)?
        {
            people.push(person);
        }
    }
    Ok(people)
}

/// `None` if neither the catalogue nor the plan has the record.
fn reported_person(
    catalogue: &Catalogue,
    preview: &Preview,
    id: &str,
) -> Result<Option<ReportedPerson>> {
    let current = catalogue.lookup(id)?;
    let stored = catalogue.store.stored(RecordKind::Authority, id)?;
    // Until a record is changed here, its imported version is the current one. A record made here has an empty one.
    let imported = stored
        .and_then(|stored| stored.imported)
        .or_else(|| current.as_ref().map(|current| current.record().clone()))
        .unwrap_or_default();
    let after_commit = preview
        .authorities
        .iter()
        .find(|change| change.after.id == id)
        .map(|change| change.after.clone());
    Ok(after_commit.or(current).map(|record| ReportedPerson {
        new: imported.fields().len() == 0,
        changes: diff(&imported, record.record()),
        record,
    }))
}
