//! What the commits of one split have changed in the authority records.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::{marc::Record, sync::FieldChange};

/// It says which records and fields belong to the split, and keeps the steps that an import has shown to be done.
/// Its serialised form is part of the catalogue's format.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct CommittedChanges {
    /// By the authority's ID. A new record has an entry too, for the changes of later commits.
    pub fields: BTreeMap<String, Vec<FieldChange>>,
    /// The IDs of the new records.
    pub created: BTreeSet<String>,
    /// The number of undecided works that a swap moved with their person.
    pub undecided_in_swap: usize,
}

impl CommittedChanges {
    /// `before` is empty for a new record. Two changes of one field become one.
    pub fn add(&mut self, id: &str, before: &Record, after: &Record) {
        let changes = self.fields.entry(id.to_owned()).or_default();
        if before.fields().len() == 0 {
            self.created.insert(id.to_owned());
            return;
        }
        for change in FieldChange::between(before, after) {
            let earlier = changes
                .iter_mut()
                .find(|earlier| earlier.after.is_some() && earlier.after == change.before);
            match earlier {
                Some(earlier) => earlier.after = change.after,
                None => changes.push(change),
            }
        }
    }

    /// Whether the split has changed such a field of the authority. Another split may have changed other fields.
    pub fn covers(&self, id: &str, change: &FieldChange) -> bool {
        let mut changes = self.fields.get(id).into_iter().flatten();
        self.created.contains(id) || changes.any(|own| own.tag == change.tag)
    }
}
