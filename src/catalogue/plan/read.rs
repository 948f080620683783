//! Reads a plan, and the whole split around it, from the catalogue.

use std::sync::Arc;

use super::Split;
use crate::{
    catalogue::Catalogue,
    dialect::{Authority, SerialIssue, Work},
    error::Result,
    split::{Decision, Move, Plan, Referrers, Route, edited_people, has_parted, tell_apart},
    store::{NO_ITEM, NoteKind},
};

impl Catalogue {
    /// Reads the source with this ID, its works, its plan and its people.
    pub fn split(&self, source: &str) -> Result<Split> {
        self.store.read(|| {
            let source = self.authority(source)?;
            let referrers = Arc::new(self.referrers(&source.id)?);
            self.split_of(source, referrers)
        })
    }

    /// Brings a split up to date. It is cheap if nothing, or only a plan, has changed.
    pub fn refresh(&self, split: &mut Split) -> Result<()> {
        self.store.read(|| {
            if self.store.records_revision()? != split.records_revision {
                *split = self.split(&split.source.id)?;
            } else if self.revision()? != split.revision {
                *split = self.split_of(split.source.clone(), split.referrers.clone())?;
            }
            Ok(())
        })
    }

    fn split_of(&self, source: Arc<Authority>, referrers: Arc<Referrers>) -> Result<Split> {
        let works = referrers.works.clone();
        let mut plan = self.plan(&source.id)?;
        for work in self.outdated_decisions(&source)? {
            plan.decisions.remove(&work);
        }
        if plan.route != Route::Relink || plan.swapped_to().is_some() {
            // A work that has a link for each of its two people needs no more care than any other.
            for work in works.iter() {
                let target = plan.committed_both.get(&work.id);
                if target.is_some_and(|target| has_parted(work, &source.id, target)) {
                    plan.committed_both.remove(&work.id);
                }
            }
        }
        let mut split = Split {
            people: self.people_of(&plan, &source, &works)?,
            labels: Vec::new(),
            state: self.split_state(&source.id)?,
            unfinished: self.unfinished_plan(&source.id)?.is_some(),
            revision: self.revision()?,
            records_revision: self.store.records_revision()?,
            source,
            works,
            referrers,
            plan,
        };
        self.renew_labels(&mut split)?;
        Ok(split)
    }

    /// Somebody who has no linked works is known by the first work that the plan gives them.
    pub(super) fn renew_labels(&self, split: &mut Split) -> Result<()> {
        let known_work = |person: &Authority| {
            let is_source = person.id == split.source.id;
            if !is_source && let Some(title) = self.title_of_first_work(&person.id)? {
                return Ok(Some(title));
            }
            let decision = Decision::Move(person.id.clone()).normalised(&split.source.id);
            let mut decisions = split.plan.decisions.iter();
            match decisions.find(|(_, own)| **own == decision) {
                Some((work, _)) => Ok(self.store.work(work)?.map(|work| work.title())),
                None => Ok(None),
            }
        };
        let people: Vec<&Authority> = split.people.iter().map(Arc::as_ref).collect();
        split.labels = tell_apart(&people, known_work)?;
        Ok(())
    }

    pub(in crate::catalogue) fn title_of_first_work(
        &self,
        authority: &str,
    ) -> Result<Option<String>> {
        let work = self.store.first_linked_work(authority)?;
        Ok(work.as_ref().map(Work::title))
    }

    /// The source, the plan's people, and the targets and successors that works still wait to go to. The first two
    /// have the plan's edits applied.
    fn people_of(
        &self,
        plan: &Plan,
        source: &Authority,
        works: &[Work],
    ) -> Result<Vec<Arc<Authority>>> {
        let mut edited = edited_people(plan, source, &|id| self.lookup(id))?.into_meant();
        let mut people: Vec<Arc<Authority>> = Vec::new();
        people.extend(edited.remove(&source.id).map(Arc::new));
        for person in &plan.people {
            people.extend(edited.remove(&person.id).map(Arc::new));
        }
        let pending_targets = works.iter().flat_map(|work| source.targets_of(&work.id));
        let targets = pending_targets.chain(plan.committed_both.values());
        let successors = source.successors();
        for target in targets
            .map(String::as_str)
            .chain(successors.iter().map(AsRef::as_ref))
        {
            if people.iter().all(|person| person.id != target) {
                people.extend(self.lookup(target)?);
            }
        }
        Ok(people)
    }

    /// The IDs of the works whose decision a newer 990 has overruled.
    ///
    /// A commit keeps the decisions that move nothing, such as "work 501 stays". If an import then brings a 990 that
    /// moves 501, the 990 is newer and the decision no longer counts. While there is an unfinished plan, all decisions
    /// are part of it, and none is outdated.
    pub(super) fn outdated_decisions(&self, source: &Authority) -> Result<Vec<String>> {
        if source.relinks().next().is_none() || self.unfinished_plan(&source.id)?.is_some() {
            return Ok(Vec::new());
        }
        let decisions = self
            .store
            .notes::<Decision>(NoteKind::Decision, &source.id)?;
        let works = decisions.into_iter().map(|(work, _)| work);
        Ok(works
            .filter(|work| !source.targets_of(work).is_empty())
            .collect())
    }

    /// The unfinished plan, without its decisions. `None` if there is none.
    pub(in crate::catalogue) fn unfinished_plan(&self, source: &str) -> Result<Option<Plan>> {
        let Some(mut plan) = self.store.note::<Plan>(NoteKind::Plan, source, NO_ITEM)? else {
            return Ok(None);
        };
        for (id, identity) in self.store.notes(NoteKind::Meant, source)? {
            // Undoing a step of the first release, which kept no such notes, can leave one behind.
            if plan.existing_ids().any(|existing| existing == id) {
                plan.meant.insert(id, identity);
            }
        }
        plan.upgrade();
        Ok(Some(plan))
    }

    /// The unfinished plan, or an empty one, with all the decisions on the source's works.
    pub(in crate::catalogue) fn plan(&self, source: &str) -> Result<Plan> {
        let mut plan = self
            .unfinished_plan(source)?
            .unwrap_or_else(|| Plan::new(source));
        plan.decisions
            .extend(self.store.notes::<Decision>(NoteKind::Decision, source)?);
        for (work, moved) in self.store.notes::<Move>(NoteKind::Move, source)? {
            if moved.both {
                plan.committed_both.insert(work, moved.target);
            }
        }
        Ok(plan)
    }

    /// The issues of serials that the work appeared in. Each comes with its serial's record, if the catalogue has it.
    pub fn serials(&self, work: &Work) -> Result<Vec<(SerialIssue, Option<Work>)>> {
        let mut serials: Vec<(SerialIssue, Option<Work>)> = Vec::new();
        for issue in work.issues() {
            let holders = self.store.serials_holding(&issue.inventory_number)?;
            serials.push((issue, holders.into_iter().next()));
        }
        Ok(serials)
    }
}
