//! Which human each link means, and what the cataloguer has in mind but has not committed.

use std::collections::{BTreeMap, BTreeSet};

use super::records::{Human, LinkKey};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Intent {
    /// The work's links to the source are this human's.
    Whole(Human),
    /// Its first link is the one human's, and its second the other's.
    Both(Human, Human),
}

/// By work ID. For a heading with no link, ` unlinked` follows the ID.
pub type Intents = BTreeMap<String, Intent>;

#[derive(Clone)]
pub enum Change {
    /// A link has been catalogued, or a choice for it has been committed.
    Means(LinkKey, Human),
    /// These are now the intents for the works of the source with this ID.
    Intends(String, Intents),
    /// The program has said that the work with this ID may not go where it was meant to.
    Warned(String),
}

#[derive(Default)]
pub struct Truth {
    pub meant: BTreeMap<LinkKey, Human>,
    pub intents: BTreeMap<String, Intents>,
    /// The links that the program has warned of since they were last chosen.
    pub warned: BTreeSet<LinkKey>,
}

/// Every change, with the number of the step that made it in the program's log. The truth is what is left of them once
/// the steps that have been undone are taken out.
#[derive(Default)]
pub struct Changes {
    made: Vec<(u64, Change)>,
    pub undone: BTreeSet<u64>,
}

impl Changes {
    pub fn push(&mut self, step: u64, change: Change) {
        self.made.push((step, change));
    }

    pub fn truth(&self) -> Truth {
        let mut truth = Truth::default();
        for (_, change) in self
            .made
            .iter()
            .filter(|(step, _)| !self.undone.contains(step))
        {
            match change.clone() {
                Change::Means(link, human) => {
                    truth.warned.remove(&link);
                    truth.meant.insert(link, human);
                }
                Change::Intends(source, intents) => {
                    truth.intents.insert(source, intents);
                }
                Change::Warned(work) => {
                    let of_work = truth
                        .meant
                        .keys()
                        .filter(|(title, _)| title.ends_with(&work));
                    truth.warned.extend(of_work.cloned());
                }
            }
        }
        truth
    }

    pub fn intents(&self, source: &str) -> Intents {
        self.truth().intents.remove(source).unwrap_or_default()
    }
}
