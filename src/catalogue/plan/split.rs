//! A source with its works, its plan and its people, read together.

use std::sync::Arc;

use crate::catalogue::Catalogue;
use crate::{
    dialect::{Authority, SerialIssue, Work},
    error::Result,
    split::{Decision, Draft, Move, Plan, WorkState},
    store::NoteKind,
};

#[derive(Clone, Debug)]
pub struct Split {
    /// As it is in the catalogue, without the plan's edits.
    pub source: Arc<Authority>,
    /// Every linked work, in the order of import.
    pub works: Arc<Vec<Work>>,
    pub plan: Plan,
    /// The source, then the plan's people, then the targets of what is committed and still waits, with the plan's edits.
    pub people: Vec<Arc<Authority>>,
    /// Whether there is a plan that is not committed.
    pub unfinished: bool,
    /// The state of the catalogue that this shows.
    pub revision: i64,
    records_revision: i64,
}

impl Split {
    pub fn state_of(&self, work: &str) -> WorkState<'_> {
        self.plan.state_of(work, &self.source)
    }

    pub fn person(&self, id: &str) -> Option<&Arc<Authority>> {
        self.people.iter().find(|person| person.id == id)
    }

    pub fn count(&self, wanted: impl Fn(WorkState<'_>) -> bool) -> usize {
        self.works
            .iter()
            .filter(|work| wanted(self.state_of(&work.id)))
            .count()
    }
}

impl Catalogue {
    pub fn split(&self, source: &str) -> Result<Split> {
        self.store.read(|| {
            let source = self.authority(source)?;
            let works = Arc::new(self.store.linked_works(&source.id, None)?);
            self.with_works(source, works)
        })
    }

    /// Brings a split up to date. Cheap if nothing, or only a plan, has changed.
    pub fn refresh(&self, split: &mut Split) -> Result<()> {
        self.store.read(|| {
            if self.store.records_revision()? != split.records_revision {
                *split = self.split(&split.source.id)?;
            } else if self.revision()? != split.revision {
                *split = self.with_works(split.source.clone(), split.works.clone())?;
            }
            Ok(())
        })
    }

    fn with_works(&self, source: Arc<Authority>, works: Arc<Vec<Work>>) -> Result<Split> {
        let mut plan = self.plan(&source.id)?;
        for work in self.overruled(&source)? {
            plan.decisions.remove(&work);
        }
        let (mut records, _) = Draft::people(&plan, &source, &|id| self.lookup(id))?;
        let ids = std::iter::once(&source.id).chain(plan.people.iter().map(|person| &person.id));
        let mut people: Vec<Arc<Authority>> = ids
            .filter_map(|id| records.remove(id))
            .map(Arc::new)
            .collect();
        for target in works
            .iter()
            .flat_map(|work| source.targets_of(&work.id))
            .chain(plan.committed_both.values())
        {
            if people.iter().all(|person| person.id != *target) {
                people.extend(self.lookup(target)?);
            }
        }
        Ok(Split {
            unfinished: self.stored_plan(&source.id)?.is_some(),
            revision: self.revision()?,
            records_revision: self.store.records_revision()?,
            source,
            works,
            plan,
            people,
        })
    }

    /// The works that stayed at the last commit, but that an imported 990 has listed since. The newer word holds.
    pub(in crate::catalogue) fn overruled(&self, source: &Authority) -> Result<Vec<String>> {
        if source.relinks().next().is_none() || self.stored_plan(&source.id)?.is_some() {
            return Ok(Vec::new());
        }
        let decided = self
            .store
            .notes::<Decision>(NoteKind::Decision, &source.id)?
            .into_iter()
            .map(|(work, _)| work);
        Ok(decided
            .filter(|work| !source.targets_of(work).is_empty())
            .collect())
    }

    /// Without its decisions.
    pub(in crate::catalogue) fn stored_plan(&self, source: &str) -> Result<Option<Plan>> {
        self.store.note(NoteKind::Plan, source, "")
    }

    pub(in crate::catalogue) fn plan(&self, source: &str) -> Result<Plan> {
        let mut plan = self
            .stored_plan(source)?
            .unwrap_or_else(|| Plan::new(source));
        plan.decisions = self
            .store
            .notes::<Decision>(NoteKind::Decision, source)?
            .into_iter()
            .collect();
        let moves = self
            .store
            .notes::<Move>(NoteKind::Move, source)?
            .into_iter();
        plan.committed_both = moves
            .filter(|(_, moved)| moved.both)
            .map(|(work, moved)| (work, moved.target))
            .collect();
        Ok(plan)
    }

    /// Each 992$y of a work, with the serial whose 997$f has its number.
    pub fn serials(&self, work: &Work) -> Result<Vec<(SerialIssue, Option<Work>)>> {
        work.issues()
            .into_iter()
            .map(|issue| {
                self.store
                    .serials_holding(&issue.inventory_number)
                    .map(|serials| (issue, serials.into_iter().next()))
            })
            .collect()
    }
}
