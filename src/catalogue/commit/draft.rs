//! What a commit would write, checked against the catalogue. The checks, the preview and the commit all start here.

use std::sync::Arc;

use crate::{
    catalogue::{Catalogue, Split, cache::AuthorityCache},
    dialect::{Authority, RecordKind},
    error::Result,
    marc::Record,
    split::{
        CommitCounts, Draft, Finding, Move, PersonFault, PlanFault, check_new_id, checked_draft,
        is_placeholder,
    },
    sync::{FieldDiff, Replacement, diff},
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
        linked: split.plan.first_links.len(),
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

    pub(in crate::catalogue) fn draft(&self, split: &Split, date: &str) -> Result<Draft> {
        let cache = AuthorityCache::new(self);
        let lookup = |id: &str| cache.find(id);
        let mut draft = checked_draft(&split.plan, &split.source, &split.referrers, date, &lookup)?;
        // These checks need the store, so they are not called with the others in `split::checks`.
        let mut findings: Vec<Finding> = Vec::new();
        for (id, record) in &draft.records {
            findings.extend(self.unresolved_conflict(split, id)?);
            if split.plan.is_new_person(id) && !is_placeholder(id) && lookup(id)?.is_none() {
                findings.extend(check_new_id(&split.source.id, record, &self.referrers(id)?));
            }
        }
        draft.findings.extend(findings);
        // The checks are about the next commit. A source that was retired or merged here, and has no plan, will have none.
        if !split.unfinished && split.state.is_some() && split.source.is_out_of_use() {
            draft.findings.clear();
        }
        draft.findings.sort_by_key(|finding| finding.severity);
        Ok(draft)
    }

    /// It is an error if the library system itself seems to have given the ID to someone else.
    fn unresolved_conflict(&self, split: &Split, id: &str) -> Result<Option<Finding>> {
        let Some(imported) = self.store.conflict(RecordKind::Authority, id)? else {
            return Ok(None);
        };
        let authority = id.to_owned();
        let is_needed = id == split.source.id || split.plan.uses(id);
        let system = imported.clone().into_authority().identity().system;
        let is_same_system = !system.differs_from(&self.authority(id)?.identity().system);
        let finding = match self.replacement(RecordKind::Authority, &imported)? {
            Some(Replacement::Person(mismatch)) if is_needed && is_same_system => {
                let is_error = !mismatch.why.may_be_correction();
                Finding::error_if(
                    is_error,
                    PersonFault::PersonDisputed {
                        authority,
                        mismatch,
                    },
                )
            }
            _ => Finding::warning(PlanFault::Conflict { authority }),
        };
        Ok(Some(finding.on_authority(id)))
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
                Some(before) => (false, diff(&before.public_record(), &after.public_record())),
                None => (true, diff(&Record::default(), after.record())),
            };
            // The source is always saved, so a change that nobody sees need not be listed.
            if fields.is_empty() && after.id == split.source.id && after.dialect.is_marc21() {
                continue;
            }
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
