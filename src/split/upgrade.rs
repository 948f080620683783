//! Reads a plan of the first release in today's terms. Catalogues, their histories and plan files still hold such.

use std::collections::HashMap;

use super::{Edit, Plan, Route, plan::PLAN_VERSION};
use crate::dialect::Name;

impl Plan {
    /// [`Plan::meant`] must be filled in first. It has the names from which the old plan's edits started.
    pub fn upgrade(&mut self) {
        if self.version >= PLAN_VERSION {
            return;
        }
        self.version = PLAN_VERSION;
        let mut names: HashMap<String, Name> = HashMap::new();
        names.extend(
            self.meant
                .iter()
                .map(|(id, identity)| (id.clone(), identity.name())),
        );
        for person in &self.people {
            names.extend(person.new.clone().map(|name| (person.id.clone(), name)));
        }
        let mut source_names = Vec::from_iter(names.get(&self.source).cloned());

        // An edit had only the whole new name, so what it changes is found by comparing that with the one before.
        for edit in &mut self.edits {
            match edit {
                Edit::Name {
                    authority,
                    name,
                    before,
                } => {
                    *before = names.insert(authority.clone(), name.clone());
                    if *authority == self.source {
                        source_names.push(name.clone());
                    }
                }
                Edit::Swap { source, person } => {
                    let (of_source, of_person) = (names.remove(source), names.remove(person));
                    names.extend(of_source.map(|name| (person.clone(), name)));
                    names.extend(of_person.map(|name| (source.clone(), name)));
                }
                _ => {}
            }
        }

        // Nothing marked the person whom retiring had added, but they have the source's very name.
        let mut latest_first = self.people.iter_mut().rev();
        let heir = latest_first.find(|person| {
            person
                .new
                .as_ref()
                .is_some_and(|name| source_names.contains(name))
        });
        if let Some(heir) = heir.filter(|_| self.route == Route::Retire) {
            heir.by_route = true;
        }
    }
}
