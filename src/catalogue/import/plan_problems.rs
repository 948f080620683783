//! Checks the plans and decisions again after records have changed under them.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::importer::LostLink;
use crate::{
    catalogue::{Catalogue, cache::AuthorityCache, today},
    dialect::{Authority, Heading, RecordKind, Status},
    error::Result,
    message::{Message, msg},
    split::{Decision, Move},
    store::NoteKind,
    sync::follow,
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
        sources.extend(self.store.note_owners(NoteKind::IdHistory)?);
        let mut problems: Vec<Message> = Vec::new();
        for source in sources {
            let record = self.lookup(&source)?;
            let Some(record) = record.filter(|record| record.relinks().next().is_some()) else {
                continue;
            };
            let mut decisions =
                BTreeMap::from_iter(self.store.notes::<Decision>(NoteKind::Decision, &source)?);
            // These were confirmed as someone's who has lost the ID, and whose new record is not known.
            let other_people = record
                .id_history
                .iter()
                .flat_map(|history| &history.other_people);
            for work in other_people
                .filter(|other| other.now_at.is_none())
                .flat_map(|other| &other.works)
            {
                decisions.entry(work.clone()).or_insert(Decision::Stay);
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

    /// The works that were decided here, and that the library system has linked to someone else.
    pub(super) fn overruled_by_links(&self, lost_links: &[LostLink]) -> Result<Vec<Message>> {
        let cache = AuthorityCache::new(self);
        let mut problems: Vec<Message> = Vec::new();
        for LostLink { work, authority } in lost_links {
            for target in self.chosen_for(work, authority)? {
                let entity = self.authority(authority)?.entity();
                // A link that the sync takes to the same record will do.
                let end_of = |id: &str| -> Result<String> {
                    let end = follow(id, work, entity, &|id| cache.find(id))?.end;
                    Ok(end.map_or_else(|_| id.to_owned(), |end| end.id.clone()))
                };
                let linked = self.work(work)?;
                let ends = linked.headings().filter_map(Heading::link).map(end_of);
                if !ends
                    .collect::<Result<Vec<String>>>()?
                    .contains(&end_of(&target)?)
                {
                    problems.push(msg!(
                        "import-link-overruled",
                        work,
                        target,
                        source = authority
                    ));
                }
            }
        }
        Ok(problems)
    }

    /// The IDs of those to whom the work's links to `source` were given here.
    fn chosen_for(&self, work: &str, source: &str) -> Result<Vec<String>> {
        let moved: Option<Move> = self.store.note(NoteKind::Move, source, work)?;
        let decision: Option<Decision> = self.store.note(NoteKind::Decision, source, work)?;
        let stays = match &moved {
            Some(moved) => moved.both,
            None => decision == Some(Decision::Stay) || self.was_kept(work, source)?,
        };
        let targets = moved.map(|moved| moved.target).into_iter();
        Ok(targets.chain(stays.then(|| source.to_owned())).collect())
    }

    /// Whether a commit has kept the work with the source, which a later decision may hide: in a swap, or by taking it
    /// out of a 990 that the library system still has.
    fn was_kept(&self, work: &str, source: &str) -> Result<bool> {
        let Some(here) = self.lookup(source)? else {
            return Ok(false);
        };
        let stored = self.store.stored(RecordKind::Authority, source)?;
        let as_imported = stored
            .and_then(|stored| stored.imported)
            .map(|record| Authority::new(here.id.clone(), here.dialect, record));
        let is_withdrawn = here.targets_of(work).is_empty()
            && as_imported.is_some_and(|imported| !imported.targets_of(work).is_empty());
        Ok(is_withdrawn || (here.swapped_out().is_some() && !here.is_unconfirmed(work)))
    }

    /// The problems that are not among those from `before`.
    pub(super) fn new_plan_problems(&self, before: &[Message]) -> Result<Vec<Message>> {
        let before: HashSet<&Message> = before.iter().collect();
        let mut problems = self.plan_problems()?;
        problems.retain(|problem| !before.contains(problem));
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
    let is_carried_out = !listed.is_empty()
        || (moved.by_hand && record.status() == Status::Split)
        || (is_deleted && record.successors() == [target.as_str()]);
    (!is_carried_out).then(|| msg!("import-move-dropped", source, work, target))
}
