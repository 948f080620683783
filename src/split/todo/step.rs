//! One row of the list of what to enter.

use std::collections::HashSet;

use crate::{
    dialect::{Authority, RelinkField, describes_person, is_relink_tag},
    marc::Record,
    message::{Message, msg},
    split::is_placeholder,
    sync::{FieldChange, FieldDiff},
};

/// In the order in which the steps are safe to take: nothing points to a record before that is ready.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum StepAction {
    CreateRecord,
    EditField,
    /// Adding, changing or removing a 990.
    EditRelinks,
    /// Marking the record as deleted or split, with its successors.
    SetStatus,
    RelinkWork,
    /// The work names both people, so only one of its headings is relinked.
    RelinkOneHeading,
    /// A 990 moves a work that may name both people.
    CheckBoth,
    /// A later export has the work with somebody else.
    CheckElsewhere,
    /// Nobody keeps the record, and the work has not been given to anyone.
    DecideWork,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepProgress {
    Open,
    /// The cataloguer says that it is entered.
    Ticked,
    /// A later export shows it.
    Seen,
}

impl StepProgress {
    /// The value in JSON.
    pub fn code(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Ticked => "ticked",
            Self::Seen => "seen",
        }
    }

    pub fn is_done(self) -> bool {
        self != Self::Open
    }

    /// What stands beside a step that is done.
    pub fn label(self) -> Option<Message> {
        match self {
            Self::Open => None,
            Self::Ticked => Some(msg!("todo-ticked")),
            Self::Seen => Some(msg!("todo-seen")),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepWork {
    pub id: String,
    pub title: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub action: StepAction,
    /// The ID of the authority to make or change, or of the one that the work is to link to.
    pub authority: String,
    pub heading: String,
    pub work: Option<StepWork>,
    /// One field, or all those of a new record, or a work's headings.
    pub changes: Vec<FieldChange>,
    pub progress: StepProgress,
}

impl Step {
    pub fn create(person: &Authority, progress: StepProgress) -> Self {
        let mut record = person.record().clone();
        if is_placeholder(&person.id) {
            // The library system gives the ID, so the placeholder must not be typed there.
            record.retain(|field| {
                describes_person(field, person.dialect) || !field.content().contains(&person.id)
            });
        }
        Self {
            action: StepAction::CreateRecord,
            authority: person.id.clone(),
            heading: person.heading(),
            work: None,
            changes: FieldChange::between(&Record::default(), &record),
            progress,
        }
    }

    pub(super) fn change(
        authority: &Authority,
        change: FieldChange,
        progress: StepProgress,
    ) -> Self {
        let action = if is_relink_tag(change.tag) {
            StepAction::EditRelinks
        } else if authority.dialect.holds_status(change.tag) {
            StepAction::SetStatus
        } else {
            StepAction::EditField
        };
        Self {
            action,
            authority: authority.id.clone(),
            heading: authority.heading(),
            work: None,
            changes: vec![change],
            progress,
        }
    }

    /// Whether it makes a record whose ID is still to be typed.
    pub fn needs_id(&self) -> bool {
        is_placeholder(&self.authority)
    }

    /// Whether the cataloguer can tick it off, or take the tick away.
    pub fn takes_tick(&self) -> bool {
        self.progress != StepProgress::Seen
            && self.action != StepAction::DecideWork
            && !self.needs_id()
    }

    /// The value in JSON.
    pub fn code(&self) -> &'static str {
        let change = self.changes.first();
        let is_removal = change.is_some_and(|change| change.after.is_none());
        match self.action {
            StepAction::CreateRecord => "create",
            StepAction::EditField | StepAction::EditRelinks if is_removal => "remove",
            StepAction::EditField if change.is_some_and(|change| change.before.is_none()) => "add",
            StepAction::EditField => "change",
            StepAction::EditRelinks => "990",
            StepAction::SetStatus => "status",
            StepAction::RelinkWork | StepAction::RelinkOneHeading => "relink",
            StepAction::CheckBoth | StepAction::CheckElsewhere => "check",
            StepAction::DecideWork => "decide",
        }
    }

    /// What to do, and in which record.
    pub fn message(&self) -> Message {
        let message = match self.action {
            StepAction::CreateRecord if self.needs_id() => msg!("todo-create"),
            StepAction::CreateRecord => msg!("todo-create-with-id"),
            StepAction::EditField | StepAction::EditRelinks => self.field_message(),
            StepAction::SetStatus => msg!("todo-status"),
            StepAction::RelinkWork => msg!("todo-relink"),
            StepAction::RelinkOneHeading => msg!("todo-relink-one"),
            StepAction::CheckBoth => msg!("todo-check-both"),
            StepAction::CheckElsewhere => msg!("todo-check-elsewhere"),
            StepAction::DecideWork => msg!("todo-decide"),
        };
        let message = message
            .with("heading", &self.heading)
            .with("id", &self.authority);
        match &self.work {
            Some(work) => message.with("work", &work.id).with("title", &work.title),
            None => message,
        }
    }

    fn field_message(&self) -> Message {
        let change = self.changes.first();
        let tag = change.map(|change| change.tag.to_string());
        let tag = tag.unwrap_or_default();
        match change.map(|change| (&change.before, &change.after)) {
            Some((None, _)) => msg!("todo-add", tag),
            Some((_, None)) => msg!("todo-remove", tag),
            _ => msg!("todo-change", tag),
        }
    }

    pub fn diffs(&self) -> Vec<FieldDiff> {
        self.changes.iter().map(FieldChange::diff).collect()
    }

    /// The fields as they are now, a line for each. `None` if there are none.
    pub fn old_text(&self) -> Option<String> {
        lines(self.diffs().iter().filter_map(FieldDiff::before_text))
    }

    /// The fields to enter, or else those to remove or to look at.
    pub fn text(&self) -> String {
        let new_text = lines(self.diffs().iter().filter_map(FieldDiff::after_text));
        new_text.or_else(|| self.old_text()).unwrap_or_default()
    }

    /// The IDs of the works that the step puts into a 990, if that is all that it does.
    pub fn works_added_to_relink(&self) -> Option<Vec<&str>> {
        let change = self.changes.first();
        let change = change.filter(|_| self.action == StepAction::EditRelinks)?;
        let new = RelinkField {
            field: change.new_field()?,
        };
        let mut works: Vec<&str> = new.works().collect();
        if let Some(old) = change.old_field().map(|field| RelinkField { field }) {
            let old_works: HashSet<&str> = old.works().collect();
            let count = works.len();
            works.retain(|work| !old_works.contains(work));
            if old.target() != new.target() || count - works.len() < old_works.len() {
                return None;
            }
        }
        (!works.is_empty()).then_some(works)
    }
}

fn lines(texts: impl Iterator<Item = String>) -> Option<String> {
    texts.reduce(|all, line| format!("{all}\n{line}"))
}
