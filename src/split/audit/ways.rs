//! Follows links for the audit, and remembers the long ways.
//!
//! The audit starts from every authority of a chain. Following the rest of the chain each time would take time in
//! the square of its length.

use std::{borrow::Cow, cell::RefCell, rc::Rc};

use foldhash::{HashMap, HashSet};

use crate::{
    dialect::{Authority, Work},
    error::Result,
    sync::{Lookup, Obstacle, Way, follow},
};

/// A way with no more steps than this is quicker to follow again than to remember.
const SHORT_WAY: usize = 8;

/// How a way ends.
#[derive(Clone)]
pub(super) struct WayEnd {
    pub obstacle: Option<Rc<Obstacle>>,
    /// The work links to one of the authorities on it.
    pub meets_link: bool,
}

pub struct Ways<'a> {
    pub(super) lookup: Lookup<'a>,
    /// By the IDs of a work and of the authority that the way starts from.
    known: RefCell<HashMap<String, HashMap<String, WayEnd>>>,
}

impl<'a> Ways<'a> {
    pub fn new(lookup: Lookup<'a>) -> Self {
        Self {
            lookup,
            known: RefCell::default(),
        }
    }

    /// `work` is the one with the ID `work_id`, if the catalogue has it.
    pub(super) fn end(
        &self,
        start: &Authority,
        work_id: &str,
        work: Option<&Work>,
    ) -> Result<WayEnd> {
        let known = |id: &str| Some(self.known.borrow().get(work_id)?.get(id)?.clone());
        // To `follow`, an authority from which the way is known looks missing, so it stops there.
        let up_to_known = |id: &str| match known(id) {
            Some(_) => Ok(None),
            None => (self.lookup)(id),
        };
        let Way { passed, end } = follow(&start.id, work_id, start.entity(), &up_to_known)?;

        let links: HashSet<Cow<'_, str>> = work.into_iter().flat_map(Work::links).collect();
        let mut end = match end {
            Ok(authority) => WayEnd {
                obstacle: None,
                meets_link: links.contains(authority.id.as_str()),
            },
            Err(obstacle) => obstacle.authority().and_then(known).unwrap_or(WayEnd {
                obstacle: Some(Rc::new(abridged(obstacle))),
                meets_link: false,
            }),
        };
        let mut known = self.known.borrow_mut();
        let is_long = passed.len() > SHORT_WAY || known.contains_key(work_id);
        for id in passed.into_iter().rev() {
            end.meets_link |= links.contains(id.as_str());
            if is_long {
                known
                    .entry(work_id.to_owned())
                    .or_default()
                    .insert(id, end.clone());
            }
        }
        Ok(end)
    }
}

/// Each authority of a circle gets a finding, so a long one is not spelt out in full.
fn abridged(obstacle: Obstacle) -> Obstacle {
    match obstacle {
        Obstacle::Cycle(mut ids) if ids.len() > SHORT_WAY + 2 => {
            ids.splice(SHORT_WAY..ids.len() - 1, ["…".to_owned()]);
            Obstacle::Cycle(ids)
        }
        other => other,
    }
}
