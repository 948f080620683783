//! One split's list of what to enter, and the state that follows from it.

use std::sync::Arc;

use super::step::{Step, StepAction, StepProgress};
use crate::{
    dialect::{Authority, LibrarySystem},
    message::{Language, Message, msg},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SplitState {
    /// It has a plan that is not committed.
    BeingDecided,
    ToBeEntered,
    /// Every step is done, but no later export has shown the result yet.
    WaitingForSync,
    Verified,
}

impl SplitState {
    /// The value in JSON.
    pub fn code(self) -> &'static str {
        match self {
            Self::BeingDecided => "being-decided",
            Self::ToBeEntered => "to-be-entered",
            Self::WaitingForSync => "waiting-for-sync",
            Self::Verified => "verified",
        }
    }

    pub fn label(self) -> Message {
        match self {
            Self::BeingDecided => msg!("state-being-decided"),
            Self::ToBeEntered => msg!("state-to-be-entered"),
            Self::WaitingForSync => msg!("state-waiting"),
            Self::Verified => msg!("state-verified"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Todo {
    pub source: Arc<Authority>,
    /// In MARC 21, the system that the records show.
    pub system: Option<LibrarySystem>,
    /// Whether there is a plan that is not committed. Of its steps, only the new records are listed.
    pub has_plan: bool,
    /// In the order in which to take them. It does not depend on which are done.
    pub steps: Vec<Step>,
    /// The number of works whose move is committed, and how many of those a later export shows as moved.
    pub moves: usize,
    pub moves_seen: usize,
}

impl Todo {
    /// Within each kind of step the source comes last. Its fields are then next to its 990, and a 990 that would send
    /// a work back has been changed before.
    pub fn sort(&mut self) {
        self.steps.sort_by_cached_key(|step| {
            let record = step.work.as_ref().map_or(&step.authority, |work| &work.id);
            let is_source = step.work.is_none() && step.authority == self.source.id;
            let tag = step.changes.first().map(|change| change.tag);
            // Comparing the lengths first puts `99` before `100`.
            let record = (record.len(), record.clone());
            (step.action, is_source, record, tag, step.text())
        });
    }

    pub fn count_open(&self) -> usize {
        let steps = self.steps.iter();
        steps.filter(|step| !step.progress.is_done()).count()
    }

    fn has_ticks(&self) -> bool {
        let mut steps = self.steps.iter();
        steps.any(|step| step.progress == StepProgress::Ticked)
    }

    /// `None` if nothing is planned, and no commit has changed anything.
    pub fn state(&self) -> Option<SplitState> {
        Some(if self.has_plan {
            SplitState::BeingDecided
        } else if self.steps.is_empty() && self.moves == 0 {
            return None;
        } else if self.count_open() > 0 {
            SplitState::ToBeEntered
        } else if self.moves_seen < self.moves || (self.moves == 0 && self.has_ticks()) {
            SplitState::WaitingForSync
        } else {
            SplitState::Verified
        })
    }

    /// Where the split stands, and what comes next.
    pub fn summary(&self) -> Message {
        let (open, total) = (self.count_open(), self.steps.len());
        let (seen, moves) = (self.moves_seen, self.moves);
        let needs_id = self.steps.iter().any(Step::needs_id);
        match self.state() {
            None => msg!("todo-nothing"),
            Some(SplitState::BeingDecided) if needs_id => msg!("todo-needs-id"),
            Some(SplitState::BeingDecided) => msg!("todo-not-committed"),
            Some(SplitState::ToBeEntered) => msg!("todo-open", open, total),
            Some(SplitState::WaitingForSync) if self.source.dialect.runs_990() => {
                msg!("todo-waiting", seen, moves)
            }
            Some(SplitState::WaitingForSync) => msg!("todo-waiting-no-sync", seen, moves),
            Some(SplitState::Verified) if self.has_ticks() => msg!("todo-verified-works", moves),
            Some(SplitState::Verified) => msg!("todo-verified", moves),
        }
    }

    /// The state and the summary, as plain text.
    pub fn state_lines(&self, language: Language) -> Vec<String> {
        let (heading, id) = (self.source.heading(), &self.source.id);
        let state = self
            .state()
            .map(|state| msg!("todo-state", heading, id, state = state.label()));
        let messages = state.into_iter().chain([self.summary()]);
        messages.map(|message| message.text(language)).collect()
    }

    /// The whole list as plain text, with the steps numbered from 1.
    pub fn lines(&self, language: Language) -> Vec<String> {
        let mut lines = self.state_lines(language);
        lines.extend(self.cautions().iter().map(|caution| caution.text(language)));
        for (number, step) in (1..).zip(&self.steps) {
            let message = step.message().text(language);
            lines.push(match step.progress.label() {
                Some(label) => format!("{number}. [x] {message} ({})", label.text(language)),
                None => format!("{number}. [ ] {message}"),
            });
            for diff in step.diffs() {
                lines.extend(diff.before_text().map(|text| format!("     - {text}")));
                lines.extend(diff.after_text().map(|text| format!("     + {text}")));
            }
        }
        lines.extend(
            self.loading_advice()
                .iter()
                .map(|advice| advice.text(language)),
        );
        lines
    }

    /// How to load the changed records of MARC 21, and what can go wrong. If they show no system, it covers each.
    pub fn loading_advice(&self) -> Vec<Message> {
        if !self.source.dialect.is_marc21() || self.count_open() == 0 {
            return Vec::new();
        }
        let systems = self
            .system
            .as_ref()
            .map_or(&LibrarySystem::ALL[..], std::slice::from_ref);
        let advice = systems.iter().flat_map(|system| match system {
            LibrarySystem::Koha => [msg!("todo-load-koha"), msg!("todo-trap-koha")],
            LibrarySystem::Alma => [msg!("todo-load-alma"), msg!("todo-trap-alma")],
            LibrarySystem::Folio => [msg!("todo-load-folio"), msg!("todo-trap-folio")],
            LibrarySystem::Evergreen => [msg!("todo-load-evergreen"), msg!("todo-trap-evergreen")],
        });
        [msg!("todo-load")]
            .into_iter()
            .chain(advice)
            .chain([msg!("todo-load-untried")])
            .collect()
    }

    /// What the cataloguer must know before taking the open steps.
    pub fn cautions(&self) -> Vec<Message> {
        let is_open = |action: StepAction| {
            let mut steps = self.steps.iter();
            steps.any(|step| step.action == action && !step.progress.is_done())
        };
        let mut cautions: Vec<Message> = Vec::new();
        let works_are_to_move = is_open(StepAction::EditRelinks) || is_open(StepAction::RelinkWork);
        if self.source.swapped_out().is_some() && works_are_to_move {
            cautions.push(msg!("todo-swap", id = &self.source.id));
        }
        if !self.source.dialect.runs_990() && is_open(StepAction::RelinkWork) {
            cautions.push(self.source.dialect.worded(msg!("todo-no-990")));
        }
        cautions
    }
}
