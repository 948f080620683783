//! The steps in one authority record.

use super::{
    committed::CommittedChanges,
    step::{Step, StepProgress},
};
use crate::{
    dialect::{Authority, describes_person, is_relink_tag},
    sync::FieldChange,
};

/// An authority as it should be, and what is known of it in the library system.
pub struct RecordProgress {
    pub current: Authority,
    /// As it was last imported. It has no fields if it was made here.
    pub imported: Authority,
    /// The changes since then that an export has shown without being imported.
    pub seen: Vec<FieldChange>,
    /// The changes after those that the cataloguer has ticked off.
    pub ticked: Vec<FieldChange>,
}

impl RecordProgress {
    fn is_made_here(&self) -> bool {
        self.imported.record().fields().len() == 0
    }

    /// The imported record with these changes.
    fn imported_with<'a>(&self, changes: impl IntoIterator<Item = &'a FieldChange>) -> Authority {
        let mut authority = self.imported.clone();
        for change in changes {
            change.apply(authority.record_mut());
        }
        authority
    }

    /// The changes that `version` lacks, and that the library system needs.
    fn missing_from(&self, version: &Authority) -> Vec<FieldChange> {
        let mut changes = FieldChange::between(version.record(), self.current.record());
        changes.retain(|change| self.is_to_enter(change));
        changes
    }

    fn is_to_enter(&self, change: &FieldChange) -> bool {
        let dialect = self.current.dialect;
        if is_relink_tag(change.tag) {
            return dialect.runs_990();
        }
        // The rest of a links-only authority is a stand-in for a record that the library system has.
        if self.current.links_only {
            return false;
        }
        // The library system fills in a new record's ID, dates and codes by itself.
        let field = change.new_field().or(change.old_field());
        !self.is_made_here()
            || dialect.holds_status(change.tag)
            || field.is_some_and(|field| describes_person(field, dialect))
    }

    /// The changes since the last import that this export of the record shows.
    pub fn shown_by(&self, exported: &Authority) -> Vec<FieldChange> {
        if self.is_made_here() && self.current.mismatch(&exported.identity()).is_some() {
            return Vec::new();
        }
        let is_shown = |change: &FieldChange| {
            change.is_shown_in(exported)
                || (self.is_made_here() && exported.dialect.is_only_proposed(change.tag))
        };
        // The export may have what an earlier commit asked for, and a later one has changed again.
        let entered = self.imported_with(self.seen.iter().chain(&self.ticked));
        let mut shown = FieldChange::between(self.imported.record(), entered.record());
        shown.retain(is_shown);
        let missing = self.missing_from(&self.imported_with(&shown));
        shown.extend(missing.into_iter().filter(is_shown));
        shown
    }

    /// The steps that belong to the split, in no particular order.
    pub fn steps(&self, committed: &CommittedChanges) -> Vec<Step> {
        let id = &self.current.id;
        let mut steps: Vec<Step> = Vec::new();
        if committed.created.contains(id) {
            let progress = self.progress_of_creation();
            steps.push(Step::create(&self.current, progress));
            if progress == StepProgress::Open {
                return steps;
            }
        }

        let entered = self.imported_with(self.seen.iter().chain(&self.ticked));
        let mut changes: Vec<(FieldChange, StepProgress)> = Vec::new();
        for change in self.missing_from(&entered) {
            let progress = if !self.is_made_here() && self.is_exported(&change, &entered) {
                StepProgress::Seen
            } else {
                StepProgress::Open
            };
            changes.push((change, progress));
        }
        // A new record's own step stands for all the fields that it was made with.
        let is_part_of_creation = |change: &FieldChange| {
            self.is_made_here() && change.before.is_none() && !is_relink_tag(change.tag)
        };
        for change in self.seen.iter().chain(&self.ticked) {
            if change.is_made_in(self.current.record()) && !is_part_of_creation(change) {
                changes.push((change.clone(), self.progress_of_entered(change)));
            }
        }
        for change in committed.fields.get(id).into_iter().flatten() {
            if change.before != change.after
                && change.is_shown_in(&self.current)
                && change.is_shown_in(&self.imported)
            {
                changes.push((change.clone(), StepProgress::Seen));
            }
        }

        // The cataloguer finds the record by the heading that the library system has.
        let named = if self.is_made_here() {
            &self.current
        } else {
            &self.imported
        };
        for (index, (change, progress)) in changes.iter().enumerate() {
            let mut earlier = changes[..index].iter();
            let is_repeat = earlier.any(|(earlier, _)| earlier.has_result_of(change));
            if !is_repeat && committed.covers(id, change) && self.is_to_enter(change) {
                steps.push(Step::change(named, change.clone(), *progress));
            }
        }
        steps
    }

    /// Whether the library system has the change in a form of its own, and no step taken since has undone that.
    fn is_exported(&self, change: &FieldChange, entered: &Authority) -> bool {
        change.is_shown_in(entered) && change.is_shown_in(&self.imported_with(&self.seen))
    }

    fn progress_of_creation(&self) -> StepProgress {
        if !self.is_made_here() || !self.seen.is_empty() {
            StepProgress::Seen
        } else if self.ticked.is_empty() {
            StepProgress::Open
        } else {
            StepProgress::Ticked
        }
    }

    fn progress_of_entered(&self, change: &FieldChange) -> StepProgress {
        if self.ticked.contains(change) && !self.seen.contains(change) {
            StepProgress::Ticked
        } else {
            StepProgress::Seen
        }
    }
}
