//! Accepts links that the sync has left in doubt, and syncs their works.

use std::{collections::BTreeMap, sync::Arc};

use super::WorkChange;
use crate::{
    catalogue::{
        Catalogue, CatalogueError, cache::AuthorityCache, handle::save_changed_record,
        history::abridged,
    },
    dialect::{Authority, RecordKind, Work},
    error::Result,
    store::{LogSummary, OperationKind},
    sync::{Obstacle, SyncOutcome, sync_work},
};

/// Which links the cataloguer has found to be right.
#[derive(Clone, Debug)]
pub enum AcceptedLinks {
    /// Every doubtful link in the works with these IDs.
    OfWorks(Vec<String>),
    /// Every doubtful link to the authority with this ID.
    ToAuthority(String),
}

/// The authorities that have had works confirmed so far, by ID.
type Confirmed = BTreeMap<String, Arc<Authority>>;

impl Catalogue {
    /// One step to undo. It returns the works that it changed.
    pub fn accept(&self, links: &AcceptedLinks) -> Result<Vec<WorkChange>> {
        self.store.write(OperationKind::Accept, |transaction| {
            let (works, only_link) = self.works_to_accept(links)?;
            let cache = AuthorityCache::new(self);
            let mut confirmed = Confirmed::new();
            let mut accepted: Vec<String> = Vec::new();
            let mut changes: Vec<WorkChange> = Vec::new();
            for before in works {
                let Some(outcome) =
                    confirm_links(&before, only_link.as_deref(), &mut confirmed, &cache)?
                else {
                    if only_link.is_none() {
                        return Err(CatalogueError::NoDoubt { id: before.id }.into());
                    }
                    continue;
                };
                accepted.push(before.id.clone());
                if let Some((after, old)) = outcome
                    .changed
                    .zip(transaction.stored(RecordKind::Work, &before.id)?)
                {
                    save_changed_record(transaction, RecordKind::Work, old, after.record.clone())?;
                    let relinked = outcome.relinked;
                    changes.push(WorkChange {
                        before,
                        after,
                        relinked,
                    });
                }
            }
            if let Some(id) = only_link.filter(|_| accepted.is_empty()) {
                return Err(CatalogueError::NoDoubt { id }.into());
            }
            for (id, authority) in confirmed {
                transaction
                    .put_id_history(&id, &authority.id_history.clone().unwrap_or_default())?;
            }
            let works = abridged(&accepted);
            transaction.log(&self.user, None, &LogSummary::Accept { works })?;
            Ok(changes)
        })
    }

    /// The works, each once, and the ID that their headings must link to if there is one.
    fn works_to_accept(&self, links: &AcceptedLinks) -> Result<(Vec<Work>, Option<String>)> {
        match links {
            AcceptedLinks::OfWorks(ids) => {
                let mut works: BTreeMap<String, Work> = BTreeMap::new();
                for id in ids {
                    let work = self.work(id)?;
                    works.insert(work.id.clone(), work);
                }
                Ok((works.into_values().collect(), None))
            }
            AcceptedLinks::ToAuthority(id) => {
                let id = self.authority(id)?.id.clone();
                Ok((self.store.linked_works(&id)?, Some(id)))
            }
        }
    }
}

/// Confirms the work with each authority that doubts it, and returns what the sync then makes of it. `None` if there
/// was no doubt.
fn confirm_links(
    work: &Work,
    only_link: Option<&str>,
    confirmed: &mut Confirmed,
    cache: &AuthorityCache<'_>,
) -> Result<Option<SyncOutcome>> {
    let mut has_confirmed = false;
    // One doubt may hide another, further along the link's way.
    loop {
        let lookup = |id: &str| match confirmed.get(id) {
            Some(authority) => Ok(Some(authority.clone())),
            None => cache.find(id),
        };
        let outcome = sync_work(work, &lookup)?;
        let mut has_confirmed_more = false;
        for blocked in outcome
            .blocked
            .iter()
            .filter(|blocked| only_link.is_none_or(|link| link == blocked.link))
        {
            if let Obstacle::Doubt(doubt) = &blocked.obstacle
                && let Some(authority) = cache.find(&doubt.authority)?
            {
                let authority = confirmed.entry(authority.id.clone()).or_insert(authority);
                let history = Arc::make_mut(authority).id_history_mut();
                has_confirmed_more |= history.confirmed_works.insert(work.id.clone());
            }
        }
        if !has_confirmed_more {
            return Ok(has_confirmed.then_some(outcome));
        }
        has_confirmed = true;
    }
}
