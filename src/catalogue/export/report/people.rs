//! Finds the people in a report, and how their records differ from those that were imported.

use std::collections::HashSet;

use crate::{
    catalogue::{Catalogue, Preview},
    dialect::{Authority, RecordKind},
    error::Result,
    exchange::report::{MovedWork, ReportedPerson},
    split::tell_apart,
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
    let successors = source.successors();
    ids.extend(successors.iter().map(AsRef::as_ref));

    let mut seen = HashSet::new();
    let mut people: Vec<ReportedPerson> = Vec::new();
    for id in ids {
        if seen.insert(id)
            && let Some(person) = reported_person(catalogue, preview, id)?
        {
            people.push(person);
        }
    }
    let records: Vec<&Authority> = people.iter().map(|person| &*person.record).collect();
    let labels = tell_apart(&records, |person| {
        let first = moved.iter().find(|moved| moved.target == person.id);
        Ok(first.map(|moved| moved.work.title()))
    })?;
    for (person, label) in people.iter_mut().zip(labels) {
        person.name = label.full();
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
        name: record.heading(),
        new: imported.fields().len() == 0,
        changes: diff(&imported, &record.public_record()),
        record,
    }))
}
