//! The fetch: asks a server for all that one split needs, imports it, and notes whether any work may be missing.

use std::collections::BTreeSet;

use super::{error::FetchError, report::FetchReport, source::Fetch};
use crate::{
    catalogue::{Catalogue, history::abridged},
    dialect::{Authority, RecordKind},
    error::{Error, Result},
    message::msg,
    progress::Progress,
    split::FetchState,
    sru::{Client, Server, ServerError, ServerFault},
    store::{NO_ITEM, NoteKind, OperationKind, Transaction},
};

impl Catalogue {
    /// What has come is imported even if the rest has not. It fails if nothing of the authority came.
    pub fn fetch(&self, server: &Server, id: &str, progress: &Progress) -> Result<FetchReport> {
        self.refuse_demo()?;
        let key = server.typed_id(id);
        // To some servers an empty term means every record.
        if key.is_empty() {
            return Err(self.not_found(RecordKind::Authority, id));
        }
        let mut fetch = Fetch::new(self, Client::new(server, progress)?, &key, progress);
        fetch.ask_for_authority()?;
        if fetch.broken_off_by.is_none() {
            fetch.ask_for_works()?;
        }
        let has_moved_works = fetch.report.gaps.is_empty() && fetch.ask_for_unlisted_works()?;
        if fetch.source.is_none() && fetch.linked.is_empty() && !has_moved_works {
            return Err(self.nothing_came(fetch));
        }
        let source = fetch.source.take();
        if let Some(source) = &source
            && fetch.broken_off_by.is_none()
        {
            fetch.ask_for_other_people(source)?;
        }

        progress.set_stage(Some(msg!("fetch-stage-saving")));
        let Fetch {
            batch,
            mut report,
            linked,
            samples,
            ..
        } = fetch;
        let (inputs, options) = batch.into_inputs(&server.name);
        let import = self.import_and(&inputs, &options, progress, |transaction| {
            let missing = not_taken_in(transaction, &report.authority, &linked)?;
            if !missing.is_empty() {
                report
                    .gaps
                    .push(msg!("fetch-not-imported", works = abridged(&missing)));
            }
            if let Some(source) = &source
                && self.is_someone_else_here(source)?
            {
                report
                    .gaps
                    .push(msg!("fetch-other-person", authority = &source.id));
            }
            report.linked = (linked.len() - missing.len()) as u64;
            transaction.put_note(
                NoteKind::Fetch,
                &report.authority,
                NO_ITEM,
                &state_of(&report),
            )?;
            samples
                .iter()
                .try_for_each(|(id, total)| note_sample(transaction, id, *total))
        })?;
        report.import = import;
        report.heading = match source {
            Some(source) => source.heading(),
            None => self
                .lookup(&report.authority)?
                .map(|here| here.heading())
                .unwrap_or_default(),
        };
        Ok(report)
    }

    /// Whether the import has set the record aside, since the catalogue has another person under its ID.
    fn is_someone_else_here(&self, fetched: &Authority) -> Result<bool> {
        let is_set_aside = self
            .store
            .conflict(RecordKind::Authority, &fetched.id)?
            .is_some();
        let here = self.lookup(&fetched.id)?;
        Ok(is_set_aside && here.is_some_and(|here| here.mismatch(&fetched.identity()).is_some()))
    }

    /// How much of the authority's works has been fetched. `None` if it has come from files.
    pub fn fetch_state(&self, id: &str) -> Result<Option<FetchState>> {
        let state = self.store.note(NoteKind::Fetch, id, NO_ITEM)?;
        if state.is_some() || !self.store.has_notes(NoteKind::Fetch)? {
            return Ok(state);
        }
        // A co-author has only the works that they share with those who were fetched.
        let is_links_only = self
            .lookup(id)?
            .is_some_and(|authority| authority.links_only);
        Ok(is_links_only.then_some(FetchState::Sample { total: None }))
    }

    fn nothing_came(&self, fetch: Fetch<'_>) -> Error {
        let Fetch {
            report,
            broken_off_by,
            ..
        } = fetch;
        let (server, authority) = (report.server.clone(), report.authority.clone());
        let Some(why) = report.gaps.first().cloned() else {
            return FetchError::NotFound { server, authority }.into();
        };
        if let Some(fault) = broken_off_by.filter(ServerFault::is_no_access) {
            return ServerError::Failed { server, fault }.into();
        }
        // The user must hear of the server's fault, even if the catalogue cannot be written.
        self.note_failure(&report).ok();
        let (received, total) = (report.received, report.total);
        FetchError::NothingCame {
            server,
            authority,
            received,
            total,
            why,
        }
        .into()
    }

    /// An authority that is here already may have more works by now, and the user meant to get them.
    fn note_failure(&self, report: &FetchReport) -> Result<()> {
        let id = &report.authority;
        let is_noted = matches!(self.fetch_state(id)?, Some(FetchState::Incomplete { .. }));
        if is_noted || self.lookup(id)?.is_none() {
            return Ok(());
        }
        self.store.write(OperationKind::Import, |transaction| {
            transaction.put_note(NoteKind::Fetch, id, NO_ITEM, &state_of(report))
        })
    }
}

fn state_of(report: &FetchReport) -> FetchState {
    if report.gaps.is_empty() {
        return FetchState::Complete;
    }
    FetchState::Incomplete {
        server: report.server.clone(),
        received: report.received,
        total: report.total,
    }
}

/// The works that came with the link, and that the import has set aside. One that a sync here has moved does not count.
fn not_taken_in(
    transaction: &Transaction<'_>,
    authority: &str,
    linked: &BTreeSet<String>,
) -> Result<Vec<String>> {
    let mut missing = linked.clone();
    for (_, id) in transaction.linked_ids(authority)? {
        missing.remove(&id);
    }
    let mut not_taken: Vec<String> = Vec::new();
    for id in missing {
        let stored = transaction.stored(RecordKind::Work, &id)?;
        if stored.is_none_or(|stored| !stored.is_changed_here()) {
            not_taken.push(id);
        }
    }
    Ok(not_taken)
}

/// A part of somebody's works says less than their own fetch did.
fn note_sample(transaction: &Transaction<'_>, id: &str, total: Option<u64>) -> Result<()> {
    let before: Option<FetchState> = transaction.note(NoteKind::Fetch, id, NO_ITEM)?;
    let had_own_fetch = matches!(
        before,
        Some(FetchState::Complete | FetchState::Incomplete { .. })
    );
    if had_own_fetch {
        return Ok(());
    }
    transaction.put_note(NoteKind::Fetch, id, NO_ITEM, &FetchState::Sample { total })
}
