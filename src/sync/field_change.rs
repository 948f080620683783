//! One field's change, as a value that can be kept, made again, and looked for in another version of the record.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::diff::{FieldDiff, LEADER, changed_fields, compare, with_leader};
use crate::{
    dialect::{Authority, RelinkField, Status, describes_person, is_relink_tag},
    marc::{Field, FieldBuf, Record, Subfield, Tag},
    text,
};

/// Its serialised form is part of the catalogue's format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FieldChange {
    /// `LDR` for the leader.
    pub tag: Tag,
    /// `None` if the field is added.
    pub before: Option<FieldBuf>,
    /// `None` if the field is removed.
    pub after: Option<FieldBuf>,
}

impl FieldChange {
    /// In tag order.
    pub fn between(before: &Record, after: &Record) -> Vec<Self> {
        let fields = changed_fields(before, after).into_iter();
        fields
            .map(|(tag, before, after)| Self {
                tag,
                before: before.map(Field::to_buf),
                after: after.map(Field::to_buf),
            })
            .collect()
    }

    pub fn old_field(&self) -> Option<Field<'_>> {
        self.before.as_ref().map(FieldBuf::as_field)
    }

    pub fn new_field(&self) -> Option<Field<'_>> {
        self.after.as_ref().map(FieldBuf::as_field)
    }

    pub fn diff(&self) -> FieldDiff {
        compare(self.tag, self.old_field(), self.new_field())
    }

    /// Whether both leave the same field, or remove the same one.
    pub fn has_result_of(&self, other: &Self) -> bool {
        self.after == other.after && (self.after.is_some() || self.before == other.before)
    }

    /// Making the change a second time does nothing.
    pub fn apply(&self, record: &mut Record) {
        if self.tag == LEADER {
            record.set_leader(self.new_field().map_or("", Field::content));
            return;
        }
        let old = record
            .fields()
            .position(|field| Some(field) == self.old_field());
        if let Some(index) = old {
            record.remove(index);
        }
        if let Some(new) = self.new_field()
            && record.fields().all(|field| field != new)
        {
            record.insert(new);
        }
    }

    /// Whether the record has exactly what the change leaves.
    pub fn is_made_in(&self, record: &Record) -> bool {
        let has = |wanted: Field<'_>| with_leader(record).any(|field| field == wanted);
        match self.new_field() {
            Some(new) => has(new),
            None => !self.old_field().is_some_and(has),
        }
    }

    /// Whether the authority has what the change is for. A library system adds subfields of its own, and a 990 may
    /// be typed on another day or in another order, so the fields need not be equal.
    pub fn is_shown_in(&self, authority: &Authority) -> bool {
        if is_relink_tag(self.tag) {
            return self.are_relinks_shown_in(authority);
        }
        let fields = with_leader(authority.record()).filter(|field| field.tag == self.tag);
        let fields: Vec<Field<'_>> = fields.collect();
        if authority.dialect.holds_status(self.tag) {
            return status_in(self.new_field().as_slice(), authority)
                == status_in(&fields, authority);
        }
        let has = |wanted: Field<'_>| fields.iter().any(|field| field.is_equivalent(wanted));
        let is_old_gone = !self.old_field().is_some_and(has);
        let has_new = self.new_field().is_none_or(|new| {
            let mut fields = fields.iter();
            has(new) || fields.any(|field| self.has_new_subfields(*field, new, authority))
        });
        is_old_gone && has_new
    }

    fn are_relinks_shown_in(&self, authority: &Authority) -> bool {
        let (old, new) = (moves_in(self.old_field()), moves_in(self.new_field()));
        let is_listed = |(work, target): &(&str, &str)| {
            authority.targets_of(work).iter().any(|id| id == target)
        };
        new.iter().all(is_listed) && !old.difference(&new).any(is_listed)
    }

    /// Whether `field` has the subfields that the change brings, and none that it takes away.
    fn has_new_subfields(&self, field: Field<'_>, new: Field<'_>, authority: &Authority) -> bool {
        let was_there = |subfield| self.old_field().is_some_and(|old| has(old, subfield));
        // In coded data, the subfields that the change leaves alone are the library system's to change.
        let is_coded = !describes_person(new, authority.dialect);
        let mut needed = new
            .subfields()
            .filter(|subfield| !(is_coded && was_there(*subfield)));
        let old_subfields = self.old_field().into_iter().flat_map(Field::subfields);
        let mut removed = old_subfields.filter(|subfield| !has(new, *subfield));
        !new.is_control()
            && needed.all(|subfield| has(field, subfield))
            && !removed.any(|subfield| has(field, subfield))
    }
}

fn has(field: Field<'_>, wanted: Subfield<'_>) -> bool {
    let mut values = field.values(wanted.code);
    values.any(|value| text::is_equivalent(value.trim(), wanted.value.trim()))
}

/// Each work that a 990 lists, with its target.
fn moves_in(field: Option<Field<'_>>) -> BTreeSet<(&str, &str)> {
    let Some(relink) = field.map(|field| RelinkField { field }) else {
        return BTreeSet::new();
    };
    let target = relink.target().unwrap_or_default();
    relink.works().map(|work| (work, target)).collect()
}

/// The status and the successors of a record like `authority` that has only these fields.
fn status_in(fields: &[Field<'_>], authority: &Authority) -> (Status, BTreeSet<String>) {
    let mut record = Record::default();
    for field in fields {
        if field.tag == LEADER {
            record.set_leader(field.content());
        } else {
            record.push(*field);
        }
    }
    let bare = Authority::new(authority.id.clone(), authority.dialect, record);
    let successors = bare.successors().into_iter().map(String::from).collect();
    (bare.status(), successors)
}
