//! The works that no sync will relink, and relinking them directly in this catalogue.

use std::collections::HashMap;

use crate::catalogue::{Catalogue, WorkChange, cache::Cache, handle::save_changed, today};
use crate::{
    dialect::{RecordKind, Status, Work},
    error::Result,
    message::{Message, msg},
    split::{Move, Route},
    store::{ActionKind, NoteKind, Transaction},
    sync::relink_work,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WorklistReason {
    /// The source has, or is to get, status r.
    SplitRecord,
    /// One of its links is the source's and one the target's.
    NamesBoth,
    /// A 990 moves it, but it names the source twice or the target already, so it may be by both.
    MayNameBoth,
}

impl WorklistReason {
    pub fn code(self) -> &'static str {
        match self {
            Self::SplitRecord => "split-record",
            Self::NamesBoth => "names-both",
            Self::MayNameBoth => "may-name-both",
        }
    }

    pub fn label(self) -> Message {
        match self {
            Self::SplitRecord => msg!("worklist-split-record"),
            Self::NamesBoth => msg!("worklist-names-both"),
            Self::MayNameBoth => msg!("worklist-may-name-both"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct WorklistEntry {
    pub work: Work,
    /// The new ID and its heading. `None` while the work is undecided.
    pub target: Option<(String, String)>,
    pub why: WorklistReason,
    /// If not, it is still only in the plan.
    pub committed: bool,
}

impl Catalogue {
    /// The source's works that are still to be relinked by hand, by the plan or by earlier commits.
    pub fn worklist(&self, source: &str) -> Result<Vec<WorklistEntry>> {
        self.store.read(|| {
            let split = self.split(source)?;
            let (source, draft) = (split.source.id.as_str(), self.draft(&split, &today())?);
            let committed: HashMap<String, Move> = self
                .store
                .notes(NoteKind::Move, source)?
                .into_iter()
                .collect();
            let planned: HashMap<&str, &Move> = draft
                .moves
                .iter()
                .map(|moved| (moved.work.as_str(), moved))
                .collect();
            let retired =
                split.plan.route == Route::Retire || split.source.status() == Status::Split;
            let mut entries: Vec<WorklistEntry> = Vec::new();
            for work in split.works.iter() {
                let earlier = committed
                    .get(&work.id)
                    .filter(|_| !split.plan.decisions.contains_key(&work.id));
                let moved = earlier.or_else(|| planned.get(work.id.as_str()).copied());
                let why = match moved {
                    Some(moved)
                        if moved.both
                            && work.links_to(&moved.target)
                            && earlier.is_some()
                            && !retired =>
                    {
                        continue;
                    }
                    Some(moved) if moved.both => WorklistReason::NamesBoth,
                    _ if retired => WorklistReason::SplitRecord,
                    Some(moved) if work.links_twice_to(source) || work.links_to(&moved.target) => {
                        WorklistReason::MayNameBoth
                    }
                    _ => continue,
                };
                let target = moved.map(|moved| {
                    let known = draft.find(&moved.target, &|id| self.lookup(id))?;
                    Ok::<_, crate::error::Error>((
                        moved.target.clone(),
                        known.map(|target| target.heading()).unwrap_or_default(),
                    ))
                });
                entries.push(WorklistEntry {
                    work: work.clone(),
                    target: target.transpose()?,
                    why,
                    committed: earlier.is_some(),
                });
            }
            Ok(entries)
        })
    }

    /// Relinks the committed works of a split record here, as one step. Those that name both people are left.
    pub fn relink(&self, source: &str) -> Result<Vec<WorkChange>> {
        self.store.write(ActionKind::Relink, |transaction| {
            let source = self.authority(source)?;
            let cache = Cache::new(self);
            let mut changes: Vec<WorkChange> = Vec::new();
            for entry in self
                .worklist(&source.id)?
                .into_iter()
                .filter(|entry| entry.committed && entry.why == WorklistReason::SplitRecord)
            {
                let indexes: Vec<usize> = entry
                    .work
                    .headings_of(&source.id)
                    .map(|heading| heading.index)
                    .collect();
                changes.extend(relink_entry(transaction, &cache, entry, &indexes)?);
            }
            if changes.is_empty() {
                return Err(msg!("relink-nothing", source = &source.id).into());
            }
            transaction.log(
                &self.user,
                Some(&source.id),
                &msg!("log-relink", source = &source.id, count = changes.len()),
            )?;
            Ok(changes)
        })
    }

    /// Relinks one heading of a committed work that names both people: the `nth` of those linked to the source, from 0.
    pub fn relink_heading(&self, source: &str, work: &str, nth: usize) -> Result<WorkChange> {
        self.store.write(ActionKind::Relink, |transaction| {
            let source = self.authority(source)?;
            let not_listed = || msg!("relink-not-listed", work = work, source = &source.id);
            let entry = self
                .worklist(&source.id)?
                .into_iter()
                .find(|entry| {
                    entry.work.id == work
                        && entry.committed
                        && entry.why == WorklistReason::NamesBoth
                })
                .ok_or_else(not_listed)?;
            let headings: Vec<usize> = entry
                .work
                .headings_of(&source.id)
                .map(|heading| heading.index)
                .collect();
            let index = *headings
                .get(nth)
                .ok_or_else(|| msg!("relink-no-heading", work = work, count = headings.len()))?;
            let change = relink_entry(transaction, &Cache::new(self), entry, &[index])?
                .ok_or_else(not_listed)?;
            transaction.log(
                &self.user,
                Some(&source.id),
                &msg!("log-relink", source = &source.id, count = 1),
            )?;
            Ok(change)
        })
    }
}

fn relink_entry(
    transaction: &Transaction<'_>,
    cache: &Cache<'_>,
    entry: WorklistEntry,
    indexes: &[usize],
) -> Result<Option<WorkChange>> {
    let WorklistEntry {
        work,
        target: Some((target, _)),
        ..
    } = entry
    else {
        return Ok(None);
    };
    let outcome = relink_work(&work, indexes, &target, &|id| cache.find(id))?;
    let linked = |index: &usize| {
        work.headings()
            .find(|heading| heading.index == *index)
            .and_then(|heading| heading.link())
    };
    if !indexes
        .iter()
        .filter_map(linked)
        .all(|from| outcome.relinked.iter().any(|moved| moved.from == from))
    {
        let why = outcome.blocked.first().map_or_else(
            || msg!("obstacle-missing", authority = &target),
            |left| left.obstacle.reason(),
        );
        return Err(msg!(
            "relink-blocked",
            work = &work.id,
            target = &target,
            why = why
        )
        .into());
    }
    let (Some(after), Some(old)) = (
        outcome.changed,
        transaction.stored(RecordKind::Work, &work.id)?,
    ) else {
        return Ok(None);
    };
    save_changed(transaction, RecordKind::Work, old, after.record.clone())?;
    Ok(Some(WorkChange {
        before: work,
        after,
        relinked: outcome.relinked,
    }))
}
