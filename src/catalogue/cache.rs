//! The authorities already read in one operation, in bounded memory.

use std::{cell::RefCell, sync::Arc};

use foldhash::HashMap;

use super::Catalogue;
use crate::{dialect::Authority, error::Result};

/// At about 600 bytes each, this many take some 60 MB.
const CAPACITY: usize = 100_000;

pub(super) struct AuthorityCache<'a> {
    catalogue: &'a Catalogue,
    /// By ID. `None` records that there is no such authority.
    known: RefCell<HashMap<String, Option<Arc<Authority>>>>,
}

impl<'a> AuthorityCache<'a> {
    pub fn new(catalogue: &'a Catalogue) -> Self {
        Self {
            catalogue,
            known: RefCell::default(),
        }
    }

    pub fn find(&self, id: &str) -> Result<Option<Arc<Authority>>> {
        let mut known = self.known.borrow_mut();
        if let Some(found) = known.get(id) {
            return Ok(found.clone());
        }
        if known.len() >= CAPACITY {
            // Starting again is much cheaper than tracking which were used last.
            known.clear();
        }
        let found = self.catalogue.lookup(id)?;
        known.insert(id.to_owned(), found.clone());
        Ok(found)
    }
}
