//! Holds the links in a work's newer version against what was decided here about its older one.

use std::collections::{BTreeMap, BTreeSet, btree_map::Entry};

use crate::{
    catalogue::{Catalogue, cache::AuthorityCache},
    dialect::{self, Authority, Entity, RecordKind},
    error::Result,
    message::{Message, msg},
    progress::Progress,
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

/// A number of links, before and after an import.
#[derive(Clone, Copy, Default)]
struct LinkCount {
    before: usize,
    after: usize,
}

impl ChangedLinks {
    /// `None` if the links are the same.
    pub fn between(old: &StoredRecord, new: &StoredRecord) -> Option<Self> {
        let [before, after] =
            [old, new].map(|work| Vec::from_iter(dialect::links(&work.record, work.dialect)));
        (before != after).then(|| Self {
            work: new.id.clone(),
            before: before.into_iter().map(String::from).collect(),
            after: after.into_iter().map(String::from).collect(),
        })
    }

    /// By authority.
    fn counts(&self) -> BTreeMap<&str, LinkCount> {
        let mut counts: BTreeMap<&str, LinkCount> = BTreeMap::new();
        for link in &self.before {
            counts.entry(link).or_default().before += 1;
        }
        for link in &self.after {
            counts.entry(link).or_default().after += 1;
        }
        counts
    }

    /// Where the links end, if each is taken to name this `entity`.
    fn ends<'a>(&'a self, entity: Entity, lookup: Lookup<'a>) -> Result<LinkEnds<'a>> {
        let mut ends = LinkEnds {
            work: &self.work,
            entity,
            lookup,
            counts: BTreeMap::new(),
        };
        for (link, count) in self.counts() {
            let total = ends.counts.entry(ends.end_of(link)?).or_default();
            total.before += count.before;
            total.after += count.after;
        }
        Ok(ends)
    }
}

/// The authorities where a work's links end, once 990s and deletions have been followed.
struct LinkEnds<'a> {
    work: &'a str,
    entity: Entity,
    lookup: Lookup<'a>,
    counts: BTreeMap<String, LinkCount>,
}

impl LinkEnds<'_> {
    fn end_of(&self, link: &str) -> Result<String> {
        let end = follow(link, self.work, self.entity, self.lookup)?.end;
        Ok(end.map_or_else(|_| link.to_owned(), |end| end.id.clone()))
    }

    /// Whether one of the `lost` links to the source now ends where a link to `target` would. The work's other links
    /// may have led there already, so they are counted.
    fn has_followed(&self, source: &str, lost: usize, target: &str) -> Result<bool> {
        let end = self.end_of(target)?;
        let mut count = self.counts.get(&end).copied().unwrap_or_default();
        if self.end_of(source)? == end {
            count.before = count.before.saturating_sub(lost);
        }
        Ok(count.after > count.before)
    }

    /// Whether the `lost` links to the source have gone to other people, and not by a way that starts at the source.
    fn has_left_person(&self, source: &Authority, lost: usize) -> Result<bool> {
        if self.has_followed(&source.id, lost, &source.id)? {
            return Ok(false);
        }
        let person = source.identity().without_agency();
        let gained = self
            .counts
            .iter()
            .filter(|(_, count)| count.after > count.before);
        let mut has_other_person = false;
        for (end, _) in gained {
            match (self.lookup)(end)? {
                Some(end) if person.contradiction(&end.identity()).is_none() => return Ok(false),
                _ => has_other_person = true,
            }
        }
        Ok(has_other_person)
    }
}

impl Catalogue {
    pub(super) fn problems_of_links(
        &self,
        changes: &[ChangedLinks],
        progress: &Progress,
    ) -> Result<Vec<Message>> {
        let cache = AuthorityCache::new(self);
        let mut problems: Vec<Message> = Vec::new();
        for links in changes {
            progress.check()?;
            problems.extend(self.problems_of_work(links, &|id| cache.find(id))?);
        }
        Ok(problems)
    }

    fn problems_of_work(&self, links: &ChangedLinks, lookup: Lookup<'_>) -> Result<Vec<Message>> {
        let work = &links.work;
        let has_more_links = links.after.len() > links.before.len();
        // A paper may have thousands of links, so they are followed once for all its people.
        let mut ends_by_entity: BTreeMap<Entity, LinkEnds<'_>> = BTreeMap::new();
        let mut problems: Vec<Message> = Vec::new();
        for (id, LinkCount { before, after }) in links.counts() {
            let (is_lost, is_added) = (after == 0, after > before && has_more_links);
            if !is_lost && !is_added {
                continue;
            }
            let Some(source) = lookup(id)? else {
                continue;
            };
            if is_added {
                if self.is_decided_on_way(work, &source, lookup)? {
                    problems.push(msg!("import-link-added", work, source = id));
                }
                continue;
            }
            let chosen = self.chosen_for(work, &source)?;
            if chosen.is_empty() && !self.is_kept_against_file(work, &source)? {
                continue;
            }
            let ends = match ends_by_entity.entry(source.entity()) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(links.ends(source.entity(), lookup)?),
            };
            for target in &chosen {
                if !ends.has_followed(id, before, target)? {
                    problems.push(msg!("import-link-overruled", work, target, source = id));
                }
            }
            if chosen.is_empty() && ends.has_left_person(&source, before)? {
                let heading = source.heading();
                problems.push(msg!("import-link-other-person", work, heading, source = id));
            }
        }
        Ok(problems)
    }

    /// Whether the library system may have another record, or another person, under the source's ID than the one whose
    /// work this is here. Its sync then moves the work by 990s that no sync here has seen.
    fn is_kept_against_file(&self, work: &str, source: &Authority) -> Result<bool> {
        let conflict = || self.store.conflict(RecordKind::Authority, &source.id);
        Ok(source.has_confirmed(work) || conflict()?.is_some())
    }

    /// The IDs of those to whom the work's links to the source were given here.
    fn chosen_for(&self, work: &str, source: &Authority) -> Result<Vec<String>> {
        let moved: Option<Move> = self.store.note(NoteKind::Move, &source.id, work)?;
        let is_stay = |kind: NoteKind| -> Result<bool> {
            Ok(self.store.note(kind, &source.id, work)? == Some(Decision::Stay))
        };
        let stays = match &moved {
            Some(moved) => moved.both,
            None => is_stay(NoteKind::Decision)? || is_stay(NoteKind::Stay)?,
        };
        let targets = moved.map(|moved| moved.target).into_iter();
        Ok(targets.chain(stays.then(|| source.id.clone())).collect())
    }

    /// Whether something was said about the work at the authority, or at any to which that hands its link on.
    fn is_decided_on_way(&self, work: &str, start: &Authority, lookup: Lookup<'_>) -> Result<bool> {
        let way = follow(&start.id, work, start.entity(), lookup)?;
        let last = match &way.end {
            Ok(end) => Some(end.id.as_str()),
            Err(obstacle) => obstacle.authority(),
        };
        let ids: BTreeSet<&str> = way
            .passed
            .iter()
            .map(String::as_str)
            .chain([start.id.as_str()])
            .chain(last)
            .collect();
        for id in ids {
            if let Some(authority) = lookup(id)?
                && (authority.has_confirmed(work)
                    || !authority.targets_of(work).is_empty()
                    || !self.chosen_for(work, &authority)?.is_empty())
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
