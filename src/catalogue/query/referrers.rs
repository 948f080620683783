//! Answers "who points here?" for an authority. It reads only indexes, so its time does not grow with the catalogue.

use std::{collections::BTreeSet, sync::Arc};

use crate::{
    catalogue::{Catalogue, cache::AuthorityCache},
    dialect::{Authority, Entity, Heading, Status, Work},
    error::Result,
    split::{IncomingWork, Move, NamedElsewhere, Referrers, Sender},
    store::{NoteKind, ReferenceKind},
    sync::follow,
};

impl Catalogue {
    pub(in crate::catalogue) fn referrers(&self, id: &str) -> Result<Referrers> {
        let cache = AuthorityCache::new(self);
        let mut referrers = Referrers {
            works: Arc::new(self.store.linked_works(id)?),
            mentioning: self.store.works_only_mentioning(id)?,
            fetch_state: self.fetch_state(id)?,
            ..Referrers::default()
        };
        if let Some(authority) = cache.find(id)? {
            self.add_works_named_as(&authority, &cache, &mut referrers)?;
        }

        let mut owners: BTreeSet<String> = BTreeSet::new();
        for kind in [ReferenceKind::Onward, ReferenceKind::Related] {
            owners.extend(
                self.store
                    .references_to(id, kind)?
                    .into_iter()
                    .map(|reference| reference.owner),
            );
        }
        for owner in owners.iter().filter(|owner| *owner != id) {
            referrers.authorities.extend(cache.find(owner)?);
        }
        for reference in self.store.references_to(id, ReferenceKind::Plan)? {
            referrers.plans.push(self.plan(&reference.owner)?);
        }

        let senders = self.with_senders([id.to_owned()])?;
        let mut candidates: Vec<IncomingWork> = Vec::new();
        for sender in &senders {
            if let Some(sender) = cache.find(sender)?.filter(|sender| sender.id != id) {
                self.add_works_sent_by(&sender, id, &senders, &mut candidates)?;
            }
            self.add_worklist_of(sender, &mut candidates)?;
        }
        for incoming in candidates {
            let Some(first) = cache.find(incoming.first_id())? else {
                continue;
            };
            let way = follow(&first.id, &incoming.work, first.entity(), &|id| {
                cache.find(id)
            })?;
            if incoming.from != id && way.reaches(id) {
                referrers.incoming.push(incoming);
            }
        }
        Ok(referrers)
    }

    /// Adds the works that have the authority's name, and no link to it there.
    fn add_works_named_as(
        &self,
        authority: &Authority,
        cache: &AuthorityCache<'_>,
        referrers: &mut Referrers,
    ) -> Result<()> {
        let Some(key) = authority.name_key() else {
            return Ok(());
        };
        let mut add_elsewhere = |work: &Work, heading: Heading<'_>| {
            let (work, field) = (work.id.clone(), heading.field.to_string());
            referrers
                .named_elsewhere
                .push(NamedElsewhere { work, field });
        };
        for work in self.store.works_only_mentioning(&key)? {
            for heading in work.headings_named_as(authority) {
                let link = heading.link().filter(|link| *link != authority.id);
                let linked = link.map(|link| cache.find(&link)).transpose()?.flatten();
                let is_no_person = |linked: Arc<Authority>| {
                    linked.entity() != Entity::Person
                        || linked.is_subdivided()
                        || (linked.links_only && heading.has_title())
                };
                if linked.is_some_and(is_no_person) {
                    add_elsewhere(&work, heading);
                }
            }
            if !work.unlinked_headings(authority).is_empty() {
                referrers.unlinked.push(work);
            }
        }
        for number in authority.other_ids() {
            if self.store.is_linked_by(&number, authority)? {
                for work in self.store.linked_works(&number)? {
                    work.headings_of(&number)
                        .for_each(|heading| add_elsewhere(&work, heading));
                }
            }
        }
        Ok(())
    }

    /// The IDs, and those of all authorities whose 990s or successors lead to one of them, in any number of steps.
    pub(in crate::catalogue) fn with_senders(
        &self,
        ids: impl IntoIterator<Item = String>,
    ) -> Result<BTreeSet<String>> {
        let mut unvisited: Vec<String> = ids.into_iter().collect();
        let mut found: BTreeSet<String> = BTreeSet::new();
        while let Some(id) = unvisited.pop() {
            if found.insert(id.clone()) {
                let references = self.store.references_to(&id, ReferenceKind::Onward)?;
                unvisited.extend(references.into_iter().map(|reference| reference.owner));
            }
        }
        Ok(found)
    }

    /// Adds the works that `sender` has yet to send to one of the `senders`, which all lead to the authority `end`.
    fn add_works_sent_by(
        &self,
        sender: &Authority,
        end: &str,
        senders: &BTreeSet<String>,
        works: &mut Vec<IncomingWork>,
    ) -> Result<()> {
        let mut add = |work: &str, how: Sender| {
            works.push(IncomingWork {
                work: work.to_owned(),
                from: sender.id.clone(),
                sender: how,
            });
        };
        for relink in sender.relinks() {
            let Some(target) = relink.target().filter(|target| senders.contains(*target)) else {
                continue;
            };
            for work in relink.works() {
                if self.store.is_linked(work, &sender.id)? {
                    add(work, Sender::Relink);
                } else if target == end && !self.store.has_work(work)? {
                    add(work, Sender::RelinkOfAbsentWork);
                }
            }
        }
        if sender.status() == Status::Deleted {
            for (_, work) in self.store.linked_ids(&sender.id)? {
                if sender.running_targets_of(&work).is_empty() {
                    add(&work, Sender::Deletion);
                }
            }
        }
        Ok(())
    }

    /// Adds the works that are still to be relinked to this authority by hand.
    fn add_worklist_of(&self, target: &str, works: &mut Vec<IncomingWork>) -> Result<()> {
        for reference in self.store.references_to(target, ReferenceKind::Worklist)? {
            let moved: Option<Move> =
                self.store
                    .note(NoteKind::Move, &reference.owner, &reference.item)?;
            if let Some(moved) = moved
                && self.store.is_linked(&moved.work, &moved.source)?
                && self
                    .store
                    .work(&moved.work)?
                    .is_some_and(|work| !moved.is_made_in(&work))
            {
                works.push(IncomingWork {
                    work: moved.work,
                    from: moved.source,
                    sender: Sender::Worklist {
                        target: moved.target,
                    },
                });
            }
        }
        Ok(())
    }
}
