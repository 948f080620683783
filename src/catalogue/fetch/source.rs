//! The first part of a fetch: the authority itself, and all its works.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    batch::Batch,
    links::{authority_of, dialect_by_links, links_to, only_mentions},
    report::FetchReport,
    works_by_id::WorksById,
};
use crate::{
    catalogue::{Catalogue, history::abridged},
    dialect::{self, Authority, RecordKind},
    error::{Error, Result},
    message::msg,
    progress::Progress,
    sru::{Client, Hit, Hits, Search, ServerError, ServerFault},
};

/// Of the faults in one search, only this many are listed.
const MAX_FAULTS: usize = 10;

/// A fetch, while it asks the server. Nothing is written until all has come.
pub(super) struct Fetch<'a> {
    pub catalogue: &'a Catalogue,
    pub client: Client<'a>,
    pub progress: &'a Progress,
    pub batch: Batch,
    pub report: FetchReport,
    /// The authority's record, if it has come.
    pub source: Option<Authority>,
    /// The IDs of the works that have come with its link.
    pub linked: BTreeSet<String>,
    /// By ID, how many works each of the other people has on the server, if that is known.
    pub samples: BTreeMap<String, Option<u64>>,
    /// The fault after which the server was asked no more.
    pub broken_off_by: Option<ServerFault>,
}

impl<'a> Fetch<'a> {
    pub fn new(
        catalogue: &'a Catalogue,
        client: Client<'a>,
        id: &str,
        progress: &'a Progress,
    ) -> Self {
        let server = client.server;
        let mut batch = Batch::default();
        batch.dialect = server.dialect();
        Self {
            catalogue,
            client,
            progress,
            batch,
            report: FetchReport {
                server: server.name.clone(),
                authority: id.to_owned(),
                ..FetchReport::default()
            },
            source: None,
            linked: BTreeSet::new(),
            samples: BTreeMap::new(),
            broken_off_by: None,
        }
    }

    pub fn ask_for_authority(&mut self) -> Result<()> {
        let (server, authority) = (self.client.server, self.report.authority.clone());
        if !Search::Id(RecordKind::Authority, &authority).is_offered_by(server) {
            self.report
                .notices
                .push(msg!("fetch-works-alone", server = &server.name));
            return Ok(());
        }
        self.progress.set_stage(Some(msg!("fetch-stage-authority")));
        match self.client.record(RecordKind::Authority, &authority) {
            Ok(Some(hit)) => {
                self.batch.add(RecordKind::Authority, &hit);
                self.source = Some(authority_of(&hit));
            }
            Ok(None) => self
                .report
                .problems
                .push(msg!("fetch-no-authority", authority)),
            Err(error) => self.break_off(error)?,
        }
        Ok(())
    }

    pub fn ask_for_works(&mut self) -> Result<()> {
        let (id, progress) = (self.report.authority.clone(), self.progress);
        progress.set_stage(Some(msg!("fetch-stage-first-works")));
        let hits = self.client.search(Search::Link(&id), u64::MAX, |hits| {
            let received = hits.received();
            let total = hits.total.unwrap_or(received);
            progress.start(total);
            progress.set_stage(Some(msg!("fetch-stage-works", received, total)));
            // The search itself notices that the user has stopped it.
            progress.advance_to(received).ok();
        })?;
        self.note_faults(&hits);
        if self.batch.dialect.is_none() {
            self.batch.dialect = dialect_by_links(&hits.records, |link| link == id);
        }
        for xml in &hits.unreadable {
            self.batch.add_xml(xml);
        }
        for work in hits.records {
            if !self.keep_work(&work) {
                self.report.left_out.push(work.id);
            }
        }

        let (count, works) = (self.report.left_out.len(), abridged(&self.report.left_out));
        if count > 0 && count as u64 == self.report.received {
            // The query, or the subfield that is taken for the link, is probably the wrong one.
            self.report.gaps.push(msg!("fetch-none-linked"));
        } else if count > 0 {
            self.report
                .notices
                .push(msg!("fetch-left-out", count, works));
        }
        Ok(())
    }

    fn break_off(&mut self, error: Error) -> Result<()> {
        let fault = ServerError::fault_in(error)?;
        self.report.gaps.push(fault.message());
        self.broken_off_by = Some(fault);
        Ok(())
    }

    fn note_faults(&mut self, hits: &Hits) {
        let report = &mut self.report;
        (report.received, report.total) = (hits.received(), hits.total);
        // The faults of the whole search come first, so that those of single records do not crowd them out.
        let mut faults: Vec<&ServerFault> = hits.faults.iter().collect();
        faults.sort_by_key(|fault| fault.is_of_one_record());
        report.gaps.extend(
            faults
                .into_iter()
                .take(MAX_FAULTS)
                .map(ServerFault::message),
        );
        self.broken_off_by.clone_from(&hits.broken_off_by);
    }

    /// Tells whether the work has the authority's ID, and is kept.
    fn keep_work(&mut self, work: &Hit) -> bool {
        let (id, dialect) = (&self.report.authority, self.batch.dialect);
        if links_to(work, id, dialect) {
            self.linked.insert(work.id.clone());
        } else if !only_mentions(work, id, dialect) {
            return false;
        }
        self.batch.add(RecordKind::Work, work);
        true
    }

    /// Asks for the works that link to the authority here, and were not among the hits. Either they have moved since,
    /// or the server's search misses some links. Tells whether any came.
    pub fn ask_for_unlisted_works(&mut self) -> Result<bool> {
        let id = self.report.authority.clone();
        let mut works = WorksById::default();
        let likely_links = self
            .source
            .as_ref()
            .map(Authority::onward_ids)
            .unwrap_or_default();
        let likely_links: Vec<&str> = likely_links.iter().map(AsRef::as_ref).collect();
        let ids = self.unlisted_ids()?;
        if let Err(error) = works.ask(&mut self.client, ids, &likely_links, self.progress) {
            self.break_off(error)?;
        }

        let mut missed: Vec<String> = Vec::new();
        for work in &works.found {
            self.batch.add(RecordKind::Work, work);
            if links_to(work, &id, self.batch.dialect) {
                self.linked.insert(work.id.clone());
                missed.push(work.id.clone());
            }
        }
        let report = &mut self.report;
        if !missed.is_empty() {
            report
                .gaps
                .push(msg!("fetch-missed", works = abridged(&missed)));
        }
        if !works.missing.is_empty() {
            report
                .notices
                .push(msg!("fetch-gone", works = abridged(&works.missing)));
        }
        report
            .problems
            .extend(works.refused.into_iter().take(MAX_FAULTS));
        Ok(!works.found.is_empty())
    }

    /// A work that got its link from a sync here is not expected among the hits.
    fn unlisted_ids(&self) -> Result<BTreeSet<String>> {
        let (store, authority) = (&self.catalogue.store, &self.report.authority);
        let mut ids: BTreeSet<String> = BTreeSet::new();
        for (row, id) in store.linked_ids(authority)? {
            if !self.linked.contains(&id)
                && let Some(stored) = store.stored_at(RecordKind::Work, row)?
                && dialect::links(stored.last_imported(), stored.dialect)
                    .any(|link| link == *authority)
            {
                ids.insert(id);
            }
        }
        Ok(ids)
    }
}
