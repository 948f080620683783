//! What a commit would write, checked against the catalogue. The checks, the preview and the commit all start here.

use std::sync::Arc;

use crate::{
    catalogue::{Catalogue, Split, cache::AuthorityCache},
    dialect::{Authority, RecordKind},
    error::Result,
    marc::Record,
    split::{CommitCounts, Draft, Finding, Move, PlanFault, checked_draft},
    sync::{FieldDiff, diff},
};

/// The local date, as a 990 has it.
pub fn today() -> String {
    jiff::ZonedDateTime::now().strftime("%Y%m%d").to_string()
}

/// What the commit does to one authority record.
#[derive(Clone, Debug)]
pub struct AuthorityChange {
    pub after: Arc<Authority>,
    /// True if the commit creates the record, and false if it changes an existing one.
    pub new: bool,
    pub fields: Vec<FieldDiff>,
}

pub(super) fn commit_counts(
    split: &Split,
    moves: &[Move],
    authorities: &[AuthorityChange],
) -> CommitCounts {
    let by_hand = moves.iter().filter(|moved| moved.by_hand).count();
    let new_authorities = authorities.iter().filter(|change| change.new).count();
    CommitCounts {
        moving: moves.len() - by_hand,
        by_hand,
        undecided: split.count_undecided(),
        aside: split.count_aside(),
        new_authorities,
        changed_authorities: authorities.len() - new_authorities,
    }
}

impl Catalogue {
    /// The findings on a source's plan, errors first. `date` is that of the commit, as YYYYMMDD.
    pub fn check(&self, source: &str, date: &str) -> Result<Vec<Finding>> {
        self.store
            .read(|| Ok(self.draft(&self.split(source)?, date)?.findings))
    }

    pub(super) fn draft(&self, split: &Split, date: &str) -> Result<Draft> {
        let cache = AuthorityCache::new(self);
        let lookup = |id: &str| cache.find(id);
        let mut draft = checked_draft(&split.plan, &split.source, &split.works, date, &lookup)?;
        // Warn of each record whose conflict with an import is still unresolved. This check needs the store, so it is
        // not with the others in `split::checks`.
        for id in draft.records.keys() {
            if self.store.conflict(RecordKind::Authority, id)?.is_some() {
                let fault = PlanFault::Conflict {
                    authority: id.clone(),
                };
                draft
                    .findings
                    .push(Finding::warning(fault).on_authority(id));
            }
        }
        Ok(draft)
    }

    /// The draft's records that differ from the catalogue's, the source first.
    pub(super) fn authority_changes(
        &self,
        split: &Split,
        draft: &Draft,
    ) -> Result<Vec<AuthorityChange>> {
        let mut changes: Vec<AuthorityChange> = Vec::new();
        for after in draft.records.values() {
            let (is_new, fields) = match self.lookup(&after.id)? {
                Some(before) if before.record() == after.record() => continue,
                Some(before) => (false, diff(before.record(), after.record())),
                None => (true, diff(&Record::default(), after.record())),
            };
            changes.push(AuthorityChange {
                after: after.clone(),
                new: is_new,
                fields,
            });
        }
        let (of_source, of_others): (Vec<_>, Vec<_>) = changes
            .into_iter()
            .partition(|change| change.after.id == split.source.id);
        Ok(of_source.into_iter().chain(of_others).collect())
    }
}
