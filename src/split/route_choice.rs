//! Choosing to retire or to merge the source, and cancelling that choice.

use super::{Decision, Edit, Plan, PlannedPerson, Route};
use crate::dialect::Name;

impl Plan {
    /// The ID of the new record that a retired source's own person gets.
    pub fn heir(&self) -> Option<&str> {
        let mut people = self.people.iter();
        let heir = people.find(|person| person.by_route && self.route == Route::Retire)?;
        Some(&heir.id)
    }

    /// Retires the source, and adds a new person with this ID, who gets the source's `name` and fields.
    pub fn retire_with_heir(&mut self, id: &str, name: Name) {
        self.route = Route::Retire;
        self.people.push(PlannedPerson {
            by_route: true,
            ..PlannedPerson::new(id, Some(name.clone()))
        });
        self.edits.push(Edit::Inherit {
            source: self.source.clone(),
            person: id.to_owned(),
            name,
        });
    }

    /// The target joins the people, unless it is among them.
    pub fn merge_into(&mut self, target: &str) {
        if self.person(target).is_none() {
            self.people.push(PlannedPerson {
                by_route: true,
                ..PlannedPerson::new(target, None)
            });
        }
        self.route = Route::Merge(target.to_owned());
    }

    /// Goes back to the 990 route, and takes out whatever the other route brought into the plan.
    pub fn cancel_route(&mut self) {
        if self.route == Route::Relink {
            return;
        }
        if let Some(heir) = self.heir().map(str::to_owned) {
            let to_heir = Decision::Move(heir.clone());
            for decision in self
                .decisions
                .values_mut()
                .filter(|decision| **decision == to_heir)
            {
                *decision = Decision::Stay;
            }
            for linked in self
                .first_links
                .values_mut()
                .filter(|linked| **linked == heir)
            {
                linked.clone_from(&self.source);
            }
            self.remove(&heir);
        }
        let merge_target = self.route.merge_target().map(str::to_owned);
        self.route = Route::Relink;
        self.edits.retain(|edit| *edit != Edit::Redirect);
        // The target stays if works or edits have come to need it.
        if let Some(target) = merge_target
            && self.person(&target).is_some_and(|person| person.by_route)
            && !self.uses(&target)
        {
            self.remove(&target);
        }
        for person in &mut self.people {
            person.by_route = false;
        }
    }
}
