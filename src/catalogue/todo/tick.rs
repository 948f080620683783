//! Ticks steps off the list of what to enter.

use strum::IntoStaticStr;

use super::progress::{MoveProgress, ProgressNote};
use crate::{
    catalogue::Catalogue,
    dialect::RecordKind,
    error::{Cause, Result},
    message::{Message, msg},
    split::{MoveStatus, Step, StepAction, StepProgress},
    store::{LogSummary, NO_ITEM, NoteKind, OperationKind, Transaction},
    sync::FieldChange,
};

#[derive(Debug, IntoStaticStr)]
enum TickError {
    /// `number` counts from 1.
    #[strum(serialize = "todo-no-step")]
    NoSuchStep { source: String, number: usize },
    #[strum(serialize = "check-target-placeholder")]
    NeedsId { target: String, heading: String },
    #[strum(serialize = "todo-decide")]
    NeedsDecision(Message),
}

impl Cause for TickError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::NoSuchStep { source, number } => msg!("todo-no-step", source, number),
            Self::NeedsId { target, heading } => msg!("check-target-placeholder", target, heading),
            Self::NeedsDecision(step) => step.clone(),
        }
    }
}

impl Catalogue {
    /// Like [`Catalogue::tick`], for the steps with these numbers in the list, from 1.
    pub fn tick_numbers(&self, source: &str, numbers: &[usize], is_entered: bool) -> Result<()> {
        let todo = self.todo(source)?;
        let mut steps: Vec<Step> = Vec::new();
        for &number in numbers {
            let step = number
                .checked_sub(1)
                .and_then(|index| todo.steps.get(index));
            steps.push(step.cloned().ok_or_else(|| TickError::NoSuchStep {
                source: todo.source.id.clone(),
                number,
            })?);
        }
        self.tick(source, &steps, is_entered)
    }

    /// Ticks off the making of the record with this ID, if the list has that step.
    pub fn tick_new_record(&self, source: &str, id: &str) -> Result<()> {
        let mut steps = self.todo(source)?.steps;
        steps.retain(|step| step.action == StepAction::CreateRecord && step.authority == id);
        let is_entered = true;
        self.tick(source, &steps, is_entered)
    }

    /// Says that the steps have been taken in the library system, or that they have not after all. It is one step to
    /// undo. What an export has shown stays done.
    pub fn tick(&self, source: &str, steps: &[Step], is_entered: bool) -> Result<()> {
        self.store.write(OperationKind::Tick, |transaction| {
            let source = self.authority(source)?.id.clone();
            let mut count = 0;
            for step in steps {
                if step.progress == StepProgress::Seen || step.progress.is_done() == is_entered {
                    continue;
                }
                require_tickable(step)?;
                match &step.work {
                    Some(work) => tick_work(transaction, &source, &work.id, step, is_entered)?,
                    None => self.tick_record(transaction, step, is_entered)?,
                }
                count += 1;
            }
            if !transaction.has_changed() {
                return Ok(());
            }
            let summary = if is_entered {
                LogSummary::Tick {
                    source: source.clone(),
                    count,
                }
            } else {
                LogSummary::Untick {
                    source: source.clone(),
                    count,
                }
            };
            transaction.log(&self.user, Some(&source), &summary)
        })
    }

    fn tick_record(
        &self,
        transaction: &Transaction<'_>,
        step: &Step,
        is_entered: bool,
    ) -> Result<()> {
        let id = &step.authority;
        let stored = self.store.stored(RecordKind::Authority, id)?;
        let notes = self.progress::<Vec<FieldChange>>(id, NO_ITEM, stored.as_ref())?;
        let mut ticked = notes.ticked.unwrap_or_default();
        ticked.retain(|change| !step.changes.contains(change));
        if is_entered {
            ticked.extend(step.changes.iter().cloned());
        } else if ticked.is_empty() || step.action == StepAction::CreateRecord {
            return transaction.remove_note(NoteKind::Ticked, id, NO_ITEM);
        }
        let note = ProgressNote::new(transaction, stored.as_ref(), ticked);
        transaction.put_note(NoteKind::Ticked, id, NO_ITEM, &note)
    }
}

fn require_tickable(step: &Step) -> Result<()> {
    if step.needs_id() {
        return Err(TickError::NeedsId {
            target: step.authority.clone(),
            heading: step.heading.clone(),
        }
        .into());
    }
    if step.action == StepAction::DecideWork {
        return Err(TickError::NeedsDecision(step.message()).into());
    }
    Ok(())
}

fn tick_work(
    transaction: &Transaction<'_>,
    source: &str,
    work: &str,
    step: &Step,
    is_entered: bool,
) -> Result<()> {
    if !is_entered {
        return transaction.remove_note(NoteKind::Ticked, source, work);
    }
    let progress = MoveProgress {
        target: step.authority.clone(),
        status: MoveStatus::Done,
    };
    let stored = transaction.stored(RecordKind::Work, work)?;
    let note = ProgressNote::new(transaction, stored.as_ref(), progress);
    transaction.put_note(NoteKind::Ticked, source, work, &note)
}
