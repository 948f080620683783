//! Checks the plans and decisions again after records have changed under them.

use std::collections::{BTreeSet, HashSet};

use crate::{
    catalogue::{Catalogue, today},
    dialect::{Authority, Status},
    error::Result,
    message::{Message, msg},
    split::{Decision, Move},
    store::NoteKind,
};

impl Catalogue {
    /// Each error in an unfinished plan, and each decision or committed move that the records no longer bear out.
    pub(super) fn plan_problems(&self) -> Result<Vec<Message>> {
        let mut problems: Vec<Message> = Vec::new();
        for source in self.store.note_owners(NoteKind::Plan)? {
            if self.lookup(&source)?.is_none() {
                continue;
            }
            for finding in self.check(&source, &today())? {
                if finding.is_error() {
                    problems.push(msg!(
                        "import-plan-affected",
                        source = &source,
                        finding = finding.message()
                    ));
                }
            }
        }
        problems.extend(self.overruled_decisions()?);
        problems.extend(self.overruled_moves()?);
        Ok(problems)
    }

    fn overruled_decisions(&self) -> Result<Vec<Message>> {
        let mut sources = BTreeSet::from_iter(self.store.note_owners(NoteKind::Decision)?);
        sources.extend(self.store.note_owners(NoteKind::Stay)?);
        sources.extend(self.store.note_owners(NoteKind::IdHistory)?);
        let mut problems: Vec<Message> = Vec::new();
        for source in sources {
            let record = self.lookup(&source)?;
            let Some(record) = record.filter(|record| record.relinks().next().is_some()) else {
                continue;
            };
            let mut decisions = self.store.notes::<Decision>(NoteKind::Decision, &source)?;
            decisions.extend(self.store.notes(NoteKind::Stay, &source)?);
            // These were confirmed as someone's who has lost the ID, and whose new record is not known.
            let other_people = record
                .id_history
                .iter()
                .flat_map(|history| &history.other_people);
            for work in other_people
                .filter(|other| other.now_at.is_none())
                .flat_map(|other| &other.works)
            {
                decisions.push((work.clone(), Decision::Stay));
            }
            for (work, decision) in decisions {
                let targets = record.targets_of(&work);
                if let Some(target) = targets
                    .iter()
                    .find(|target| decision.target() != Some(target))
                {
                    problems.push(msg!(
                        "import-decision-overruled",
                        source = &source,
                        work,
                        target
                    ));
                }
            }
        }
        Ok(problems)
    }

    fn overruled_moves(&self) -> Result<Vec<Message>> {
        let mut problems: Vec<Message> = Vec::new();
        for source in self.store.note_owners(NoteKind::Move)? {
            let Some(record) = self.lookup(&source)? else {
                continue;
            };
            for (work, moved) in self.store.notes::<Move>(NoteKind::Move, &source)? {
                if let Some(problem) = problem_of_move(&moved, &record)
                    && self
                        .store
                        .work(&work)?
                        .is_some_and(|work| !moved.is_made_in(&work))
                {
                    problems.push(problem);
                }
            }
        }
        Ok(problems)
    }

    /// The problems that are not among those from `before`, each once.
    pub(super) fn new_plan_problems(&self, before: &[Message]) -> Result<Vec<Message>> {
        let mut seen: HashSet<Message> = before.iter().cloned().collect();
        let mut problems = self.plan_problems()?;
        problems.retain(|problem| seen.insert(problem.clone()));
        Ok(problems)
    }
}

/// Why the source's `record` would not bring the work where it was committed to go.
fn problem_of_move(moved: &Move, record: &Authority) -> Option<Message> {
    let Move {
        work,
        source,
        target,
        ..
    } = moved;
    let listed = record.targets_of(work);
    // A 990 moves both links of a work that names two people.
    if let Some(target) = listed.iter().find(|listed| *listed != target || moved.both) {
        return Some(msg!("import-decision-overruled", source, work, target));
    }
    let is_deleted = record.status() == Status::Deleted;
    if moved.both {
        return is_deleted.then(|| msg!("import-both-deleted", source, work));
    }
    let is_carried_out =
        moved.is_synced_by(record) || (moved.by_hand && record.status() == Status::Split);
    (!is_carried_out).then(|| msg!("import-move-dropped", source, work, target))
}
