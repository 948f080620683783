//! Finds the references to a source that its person has left, and makes them follow that person.

use std::{borrow::Cow, collections::HashSet, sync::Arc};

use super::{Referrers, Sender};
use crate::{
    dialect::{Authority, RelatedHeading, Status},
    error::Result,
    sync::{Lookup, Obstacle, follow},
};

/// A source that is deleted or swapped, by this plan or by an earlier one.
pub(super) struct Departure<'a> {
    /// As the commit leaves it.
    pub source: &'a Authority,
    /// The ID of the record that its person has after the commit.
    pub now_at: Cow<'a, str>,
    /// It is this plan that swaps the source. So every reference is older than the swap.
    pub is_swapping: bool,
}

impl<'a> Departure<'a> {
    /// `None` if the source is still its person's record, or if nobody keeps it.
    pub fn of(source: &'a Authority, is_swapping: bool) -> Option<Self> {
        let now_at = match (source.status(), &source.successors()[..]) {
            (Status::Deleted, [successor]) => successor.clone(),
            (Status::Deleted | Status::Split, _) => return None,
            _ => source.swapped_out()?.1.into(),
        };
        Some(Self {
            source,
            now_at,
            is_swapping,
        })
    }

    /// The referrer's related headings that link to the source, and mean the person who has left it.
    pub fn related_headings<'r>(&self, referrer: &'r Authority) -> Vec<RelatedHeading<'r>> {
        let related = referrer.related_headings();
        related
            .filter(|related| related.link == self.source.id)
            .filter(|related| self.is_left_behind(referrer, related))
            .collect()
    }

    fn is_left_behind(&self, referrer: &Authority, related: &RelatedHeading<'_>) -> bool {
        let former = self.source.swapped_out();
        let Some((former, _)) = former.filter(|_| self.source.status() != Status::Deleted) else {
            return true;
        };
        let (named, present) = (
            referrer.identity_of_related(related),
            self.source.identity(),
        );
        if self.is_swapping {
            !named.singles_out(&present, former)
        } else {
            named.singles_out(former, &present)
        }
    }

    /// The works that the target of a merge would send back to the source, and so round in a circle.
    pub fn circling_works<'r>(
        &self,
        target: &'r Authority,
        lookup: Lookup<'_>,
    ) -> Result<Vec<&'r str>> {
        let mut works: Vec<&str> = Vec::new();
        if self.source.status() != Status::Deleted || target.id != self.now_at {
            return Ok(works);
        }
        for work in target.relinks().flat_map(|relink| relink.works()) {
            let way = follow(&target.id, work, target.entity(), lookup)?;
            if matches!(way.end, Err(Obstacle::Cycle(_))) && way.reaches(&self.source.id) {
                works.push(work);
            }
        }
        Ok(works)
    }

    /// The authorities that change if the references follow the person. `lookup` finds them as the commit would
    /// leave them otherwise.
    pub fn redirected(
        &self,
        referrers: &Referrers,
        date: &str,
        lookup: Lookup<'_>,
    ) -> Result<Vec<Authority>> {
        let mut ids: Vec<&str> = referrers
            .authorities
            .iter()
            .map(|referrer| referrer.id.as_str())
            .collect();
        if !ids.contains(&&*self.now_at) {
            ids.push(&self.now_at);
        }
        let person = lookup(&self.now_at)?;
        let mut changed: Vec<Authority> = Vec::new();
        for id in ids {
            let Some(before) = lookup(id)? else { continue };
            let mut after = Arc::unwrap_or_clone(before.clone());
            // A record cannot be related to itself, so such a field is left for the cataloguer to look at.
            if let Some(person) = person.as_ref().filter(|person| person.id != id) {
                for related in self.related_headings(&before) {
                    after.set_related_link(related.index, person);
                }
            }
            after.remove_from_relinks(&HashSet::from_iter(self.circling_works(&before, lookup)?));
            if self.is_swapping {
                after.replace_successor(&self.source.id, &self.now_at);
                self.redirect_relinks(&mut after, referrers, date);
            }
            if after.record() != before.record() {
                changed.push(after);
            }
        }
        Ok(changed)
    }

    /// Only the works that are still on their way are sent elsewhere. Those that have arrived are the plan's to decide.
    fn redirect_relinks(&self, referrer: &mut Authority, referrers: &Referrers, date: &str) {
        let mut works: Vec<&str> = referrers
            .incoming
            .iter()
            .filter(|incoming| !matches!(incoming.sender, Sender::Worklist { .. }))
            .map(|incoming| incoming.work.as_str())
            .filter(|work| referrer.targets_of(work) == [self.source.id.as_str()])
            .collect();
        works.dedup();
        if !works.is_empty() {
            referrer.remove_from_relinks(&works.iter().copied().collect());
            referrer.add_relink(&self.now_at, &works, date);
        }
    }
}
