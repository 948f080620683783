//! The records that a search has brought, and all that speaks against their being the whole of its hits.

use std::collections::HashSet;

use super::fault::ServerFault;
use crate::{
    dialect::{Dialect, RecordKind},
    marc::{self, Record},
};

/// A record from a server.
#[derive(Clone, Debug)]
pub struct Hit {
    /// As the catalogue keeps it.
    pub id: String,
    pub record: Record,
    /// The record as the server wrote it.
    pub xml: String,
}

impl Hit {
    /// Gives the XML back if it is no record, or has no ID.
    pub(super) fn read(
        xml: String,
        kind: RecordKind,
        dialect: Option<Dialect>,
    ) -> Result<Self, String> {
        let Some(record) = marc::parse_xml(&xml) else {
            return Err(xml);
        };
        let Some(id) = kind
            .id_of(&record, Dialect::chosen_for(&record, dialect))
            .map(String::from)
        else {
            return Err(xml);
        };
        Ok(Self { id, record, xml })
    }
}

#[derive(Debug, Default)]
pub struct Hits {
    /// Each ID once, in the server's order.
    pub records: Vec<Hit>,
    /// The XML of the records that could not be read.
    pub unreadable: Vec<String>,
    /// The highest number of hits that the server has given. `None` if it has given none.
    pub total: Option<u64>,
    pub faults: Vec<ServerFault>,
    /// That of the faults with which a request failed. More requests would probably fail too.
    pub broken_off_by: Option<ServerFault>,
    ids: HashSet<String>,
}

impl Hits {
    pub fn received(&self) -> u64 {
        self.ids.len() as u64
    }

    /// Whether every hit of the search has come. Only this may be taken for "all the records".
    pub fn is_complete(&self) -> bool {
        self.faults.is_empty() && self.total == Some(self.received())
    }

    /// The number of hits, if nothing went wrong and there are more than were asked for.
    pub fn total_if_more(&self) -> Option<u64> {
        self.total
            .filter(|_| self.faults.is_empty() && !self.is_complete())
    }

    /// Tells whether it is new.
    pub(super) fn add(&mut self, hit: Hit) -> bool {
        let is_new = self.ids.insert(hit.id.clone());
        if is_new {
            self.records.push(hit);
        } else {
            self.add_fault(ServerFault::Repeated);
        }
        is_new
    }

    /// Takes the count of one more page. If it changes, the hits have shifted between the pages.
    pub(super) fn add_count(&mut self, count: Option<u64>) {
        let has_changed_before = || {
            self.faults
                .iter()
                .any(|fault| matches!(fault, ServerFault::CountChanged { .. }))
        };
        match (self.total, count) {
            (None, None) => self.add_fault(ServerFault::NoExactCount),
            (Some(first), Some(later)) if first != later && !has_changed_before() => {
                self.add_fault(ServerFault::CountChanged { first, later });
            }
            _ => {}
        }
        self.total = self.total.max(count);
    }

    pub(super) fn add_fault(&mut self, fault: ServerFault) {
        // Those of single records differ in their position, and may be too many to search through.
        if fault.is_of_one_record() || !self.faults.contains(&fault) {
            self.faults.push(fault);
        }
    }
}
