//! Holds the links in a work's newer version against what was decided here about its older one.

use std::collections::BTreeMap;

use crate::{
    catalogue::Catalogue,
    dialect::{self, Authority, RecordKind},
    error::Result,
    message::{Message, msg},
    split::{Decision, Move},
    store::{NoteKind, StoredRecord},
    sync::{Lookup, follow},
};

/// The IDs that a work has linked to, once for each link, before and after an import.
pub(super) struct ChangedLinks {
    work: String,
    before: Vec<String>,
    after: Vec<String>,
}

impl ChangedLinks {
    /// `None` if the links are the same.
    pub fn between(old: &StoredRecord, new: &StoredRecord) -> Option<Self> {
        let [before, after] =
            [old, new].map(|work| Vec::from_iter(dialect::links(&work.record, work.dialect)));
        (before != after).then(|| Self {
            work: new.id.clone(),
            before: before.into_iter().map(str::to_owned).collect(),
            after: after.into_iter().map(str::to_owned).collect(),
        })
    }

    /// By authority, the number of links before and after.
    fn counts(&self) -> BTreeMap<&str, (usize, usize)> {
        let mut counts: BTreeMap<&str, (usize, usize)> = BTreeMap::new();
        for link in &self.before {
            counts.entry(link).or_default().0 += 1;
        }
        for link in &self.after {
            counts.entry(link).or_default().1 += 1;
        }
        counts
    }

    /// Whether the link that has left the source ends where one to `target` would. The work's other links may have led
    /// there already, so they are counted.
    fn has_followed(&self, source: &Authority, target: &str, lookup: Lookup<'_>) -> Result<bool> {
        let end_of = |id: &str| -> Result<String> {
            let end = follow(id, &self.work, source.entity(), lookup)?.end;
            Ok(end.map_or_else(|_| id.to_owned(), |end| end.id.clone()))
        };
        let end = end_of(target)?;
        let count_ending_there = |links: &[String]| -> Result<usize> {
            let mut count = 0;
            for link in links.iter().filter(|link| **link != source.id) {
                count += usize::from(end_of(link)? == end);
            }
            Ok(count)
        };
        Ok(count_ending_there(&self.after)? > count_ending_there(&self.before)?)
    }
}

impl Catalogue {
    pub(super) fn problems_of_links(&self, links: &ChangedLinks) -> Result<Vec<Message>> {
        let work = &links.work;
        let has_more_links = links.after.len() > links.before.len();
        let mut problems: Vec<Message> = Vec::new();
        for (id, (before, after)) in links.counts() {
            let (is_lost, is_added) = (after == 0, after > before && has_more_links);
            if !is_lost && !is_added {
                continue;
            }
            let Some(source) = self.lookup(id)? else {
                continue;
            };
            let chosen = self.chosen_for(work, &source)?;
            if is_lost {
                for target in &chosen {
                    if !links.has_followed(&source, target, &|id| self.lookup(id))? {
                        problems.push(msg!("import-link-overruled", work, target, source = id));
                    }
                }
            } else if !chosen.is_empty()
                || source.has_confirmed(work)
                || !source.targets_of(work).is_empty()
            {
                problems.push(msg!("import-link-added", work, source = id));
            }
        }
        Ok(problems)
    }

    /// The IDs of those to whom the work's links to the source were given here.
    fn chosen_for(&self, work: &str, source: &Authority) -> Result<Vec<String>> {
        let moved: Option<Move> = self.store.note(NoteKind::Move, &source.id, work)?;
        let decision: Option<Decision> = self.store.note(NoteKind::Decision, &source.id, work)?;
        let stays = match &moved {
            Some(moved) => moved.both,
            None => decision == Some(Decision::Stay) || self.was_kept(work, source)?,
        };
        let targets = moved.map(|moved| moved.target).into_iter();
        Ok(targets.chain(stays.then(|| source.id.clone())).collect())
    }

    /// Whether a commit has kept the work with the source, which a later decision may hide: in a swap, or by taking it
    /// out of a 990 that the library system still has.
    fn was_kept(&self, work: &str, source: &Authority) -> Result<bool> {
        if source.swapped_out().is_some() && source.has_confirmed(work) {
            return Ok(true);
        }
        let stored = self.store.stored(RecordKind::Authority, &source.id)?;
        let Some(record) = stored.and_then(|stored| stored.imported) else {
            return Ok(false);
        };
        let as_imported = Authority::new(source.id.clone(), source.dialect, record);
        Ok(source.targets_of(work).is_empty() && !as_imported.targets_of(work).is_empty())
    }
}
