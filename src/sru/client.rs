//! Searches a server, a page at a time.

use super::{
    answer::{Answer, Item},
    connection::Connection,
    error::ServerError,
    fault::ServerFault,
    hits::{Hit, Hits},
    search::Search,
    server::Server,
};
use crate::{
    dialect::{Dialect, RecordKind, is_marc21},
    error::{Error, Result},
    progress::Progress,
};

/// All the answers to one search may hold this much. They are kept in memory.
const MAX_SEARCH_MEGABYTES: u64 = 100;
/// A search is given up after this many pages in a row that bring nothing new.
const MAX_FRUITLESS_PAGES: u32 = 3;
/// How many of a search's refused records are asked for once more.
const MAX_SECOND_TRIES: usize = 50;
/// How many hits are looked through for the record with an ID. Some indexes find more than that one.
const HITS_PER_ID: u64 = 10;

// Numbers of diagnostics.
/// Sudoc sends it with every good answer.
const NO_FAULT: u32 = 0;
const START_OUT_OF_RANGE: u32 = 61;

pub struct Client<'a> {
    pub server: &'a Server,
    progress: &'a Progress,
    connection: Connection<'a>,
}

impl<'a> Client<'a> {
    /// Nothing is sent yet.
    pub fn new(server: &'a Server, progress: &'a Progress) -> Result<Self> {
        if let Some(kind) = server.missing_secret() {
            let server = server.name.clone();
            return Err(ServerError::NeedsSecret { server, kind }.into());
        }
        Ok(Self {
            server,
            progress,
            connection: Connection::new(server, progress),
        })
    }

    /// The number of hits, if the server tells it.
    pub fn count(&mut self, search: Search<'_>) -> Result<Option<u64>> {
        // Not every server takes a request for no records.
        Ok(self.page(search, 1, 1)?.count)
    }

    /// `None` only if the server has answered properly, and has no such record.
    pub fn record(&mut self, kind: RecordKind, id: &str) -> Result<Option<Hit>> {
        let search = Search::Id(kind, id);
        let answer = self.page(search, 1, HITS_PER_ID.min(self.server.page))?;
        let mut hits = Hits::default();
        if answer.items.is_empty() && answer.count != Some(0) {
            hits.add_fault(ServerFault::EndedEarly { position: 1 });
        }
        self.take_page(search, answer, 1, &mut hits)?;
        match (
            hits.records.into_iter().find(|hit| hit.id == id),
            hits.faults.pop(),
        ) {
            (None, Some(fault)) => Err(self.failure(fault)),
            (hit, _) => Ok(hit),
        }
    }

    /// Brings up to `most` hits, and calls `on_page` after each page. It fails only if the user stops it, or the server
    /// has no such search: the server's faults are in the result, beside what did come.
    pub fn search(
        &mut self,
        search: Search<'_>,
        most: u64,
        on_page: impl Fn(&Hits),
    ) -> Result<Hits> {
        let mut hits = Hits::default();
        let result = self.take_pages(search, most, on_page, &mut hits);
        if let Err(error) = result.and_then(|()| self.try_refused_again(search, &mut hits)) {
            let fault = ServerError::fault_in(error)?;
            hits.add_fault(fault.clone());
            hits.broken_off_by = Some(fault);
        }
        // Callers go by the faults, so there must be one whenever hits are missing.
        if hits.faults.is_empty() && hits.received() < most.min(hits.total.unwrap_or(u64::MAX)) {
            let position = hits.received() + 1;
            hits.add_fault(ServerFault::EndedEarly { position });
        }
        Ok(hits)
    }

    pub fn failure(&self, fault: ServerFault) -> Error {
        self.connection.failure(fault)
    }

    /// The error of a search that was broken off.
    pub fn failure_of(&self, hits: &Hits) -> Option<Error> {
        Some(self.failure(hits.broken_off_by.clone()?))
    }

    /// Pages go by the records received. `nextRecordPosition` is often missing or wrong.
    fn take_pages(
        &mut self,
        search: Search<'_>,
        most: u64,
        on_page: impl Fn(&Hits),
        hits: &mut Hits,
    ) -> Result<()> {
        let cap = self.server.cap.unwrap_or(u64::MAX);
        let (mut positions_done, mut bytes, mut fruitless_pages) = (0, 0, 0);
        while positions_done < most.min(cap).min(hits.total.unwrap_or(u64::MAX)) {
            let size = self.server.page.min(most.min(cap) - positions_done);
            let answer = self.page(search, positions_done + 1, size)?;
            hits.add_count(answer.count);
            let (length, received_before) = (answer.items.len() as u64, hits.received());
            bytes += answer.bytes as u64;
            self.take_page(search, answer, positions_done + 1, hits)?;
            positions_done += length;
            on_page(hits);
            self.progress.check()?;

            fruitless_pages = if hits.received() > received_before {
                0
            } else {
                fruitless_pages + 1
            };
            if length == 0 && hits.total.is_some_and(|total| positions_done < total) {
                let position = positions_done + 1;
                hits.add_fault(ServerFault::EndedEarly { position });
            }
            if length == 0 || fruitless_pages == MAX_FRUITLESS_PAGES {
                break;
            }
            if bytes > MAX_SEARCH_MEGABYTES * 1_000_000 && hits.total != Some(positions_done) {
                hits.add_fault(ServerFault::TooMany {
                    megabytes: MAX_SEARCH_MEGABYTES,
                });
                break;
            }
        }
        // Some servers cut the count to their cap too, so reaching it is enough.
        if positions_done >= cap {
            hits.add_fault(ServerFault::Capped { cap });
        }
        if hits.total.is_some_and(|total| hits.received() > total) {
            hits.add_fault(ServerFault::NoExactCount);
        }
        Ok(())
    }

    /// The BnF sometimes fails to look up a record, and then gives it at the next request.
    fn try_refused_again(&mut self, search: Search<'_>, hits: &mut Hits) -> Result<()> {
        // If none came, the cause is not chance.
        if hits.records.is_empty() {
            return Ok(());
        }
        for fault in hits.faults.clone().into_iter().take(MAX_SECOND_TRIES) {
            let ServerFault::RecordRefused { position, .. } = fault else {
                continue;
            };
            let answer = self.page(search, position, 1)?;
            hits.add_count(answer.count);
            if let Some(Item::Record(xml)) = answer.items.into_iter().next()
                && let Ok(hit) = Hit::read(xml, search.kind(), self.server.dialect())
                && hits.add(hit)
            {
                hits.faults.retain(|other| *other != fault);
            }
        }
        Ok(())
    }

    /// `start` is the position of the page's first item.
    fn take_page(
        &self,
        search: Search<'_>,
        answer: Answer,
        start: u64,
        hits: &mut Hits,
    ) -> Result<()> {
        // Beside records, a diagnostic may say that they are only a part of the hits.
        if let Some(fault) = self.diagnostic_in(&answer, search)? {
            hits.add_fault(fault);
        }
        for (position, item) in (start..).zip(answer.items) {
            match item {
                Item::Record(xml) => match Hit::read(xml, search.kind(), self.server.dialect()) {
                    Ok(hit)
                        if is_marc21(&hit.record)
                            && !Dialect::chosen_for(&hit.record, self.server.dialect())
                                .is_marc21() =>
                    {
                        return Err(self.failure(ServerFault::Marc21));
                    }
                    Ok(hit) => {
                        hits.add(hit);
                    }
                    Err(xml) => {
                        hits.unreadable.push(xml);
                        hits.add_fault(ServerFault::RecordUnreadable { position });
                    }
                },
                Item::Diagnostic(diagnostic) => {
                    let diagnostic = self.connection.quote(&diagnostic.text());
                    hits.add_fault(ServerFault::RecordRefused {
                        position,
                        diagnostic,
                    });
                }
                Item::Other => hits.add_fault(ServerFault::RecordUnreadable { position }),
            }
        }
        Ok(())
    }

    /// Fails if the server gives a diagnostic in the place of the whole page.
    fn page(&mut self, search: Search<'_>, start: u64, size: u64) -> Result<Answer> {
        let (database, query) = search.query(self.server)?;
        let answer = self.connection.ask(
            &database.url,
            &[
                ("version", self.server.version.into()),
                ("operation", "searchRetrieve"),
                (database.language.parameter(), &query),
                ("startRecord", &start.to_string()),
                ("maximumRecords", &size.to_string()),
                ("recordSchema", &self.server.schema),
            ],
        )?;
        match self.diagnostic_in(&answer, search)? {
            Some(fault) if answer.items.is_empty() => Err(self.failure(fault)),
            _ => Ok(answer),
        }
    }

    /// The first of the answer's diagnostics that means a fault.
    fn diagnostic_in(&self, answer: &Answer, search: Search<'_>) -> Result<Option<ServerFault>> {
        let found = answer
            .diagnostics
            .iter()
            .find(|diagnostic| match diagnostic.number() {
                Some(NO_FAULT) => false,
                // To some servers, even the first position is beyond the end of no hits.
                Some(START_OUT_OF_RANGE) => answer.count != Some(0),
                _ => true,
            });
        let Some(diagnostic) = found else {
            return Ok(None);
        };
        let (_, query) = search.query(self.server)?;
        let diagnostic = self.connection.quote(&diagnostic.text());
        Ok(Some(ServerFault::Diagnostic { query, diagnostic }))
    }
}
