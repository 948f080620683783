//! The swap, by which a new person takes over the source's record, and the source's person gets the new one.

use super::{Decision, Edit, Plan};

impl Plan {
    /// Whether this person takes part in a swap.
    pub fn is_swapped(&self, id: &str) -> bool {
        self.swapped_people().any(|person| person == id)
    }

    /// The people who were swapped with the source, in the order of the swaps.
    pub fn swapped_people(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.edits.iter().filter_map(|edit| match edit {
            Edit::Swap { person, .. } => Some(person.as_str()),
            _ => None,
        })
    }

    /// The ID that the swaps give to the source's person. `None` if they keep the source's.
    pub fn swapped_to(&self) -> Option<&str> {
        let mut record: Option<&str> = None;
        for person in self.swapped_people() {
            record = match record {
                None => Some(person),
                Some(id) if id == person => None,
                other => other,
            };
        }
        record
    }

    /// Every work keeps its person, so those that stayed now move to the new record, and the other way round.
    /// Undecided works need no decision: see [`Self::state_of`].
    pub fn swap(&mut self, person: &str) {
        self.exchange_decisions(person);
        self.edits.push(Edit::Swap {
            source: self.source.clone(),
            person: person.to_owned(),
        });
    }

    /// Takes back the last swap, if there is one. What was decided or edited since goes with its person.
    pub fn cancel_swap(&mut self) {
        let Some(person) = self.swapped_people().next_back().map(str::to_owned) else {
            return;
        };
        let is_swap = |edit: &Edit| matches!(edit, Edit::Swap { .. });
        let index = self.edits.iter().rposition(is_swap).unwrap_or_default();
        self.edits.remove(index);
        // Being established is a matter of the record, whoever's it is.
        let is_personal = |edit: &&mut Edit| !matches!(edit, Edit::Establish { .. });
        for edit in self.edits[index..].iter_mut().filter(is_personal) {
            for id in edit.authorities_mut() {
                if *id == person {
                    id.clone_from(&self.source);
                } else if *id == self.source {
                    id.clone_from(&person);
                }
            }
        }
        // "Both" is the record's person and one other. Unless that is the other one of the swap, it cannot be put into
        // the terms that hold without the swap.
        self.decisions
            .retain(|_, decision| !matches!(decision, Decision::Both(target) if *target != person));
        self.exchange_decisions(&person);
        if self.swapped_to().is_none() {
            self.edits.retain(|edit| *edit != Edit::Redirect);
        }
    }

    fn exchange_decisions(&mut self, person: &str) {
        for linked in self.first_links.values_mut() {
            if *linked == self.source {
                person.clone_into(linked);
            } else if linked == person {
                linked.clone_from(&self.source);
            }
        }
        for decision in self.decisions.values_mut() {
            match decision {
                Decision::Stay => *decision = Decision::Move(person.to_owned()),
                Decision::Move(target) if target == person => *decision = Decision::Stay,
                Decision::Move(_) | Decision::Aside(_) | Decision::Both(_) => {}
            }
        }
    }
}
