//! The steps by which the cataloguer makes a plan. They choose people by the headings that they see, and make slips.

use serde_json::Value;

use super::{
    game::{Game, Outcome, text},
    records::{Human, human_of, researcher_code},
    truth::{Change, Intent, Intents},
};

impl Game {
    /// The source's works, with their decisions.
    pub fn works(&self) -> Vec<Value> {
        self.report(&format!("works {}", self.source))
    }

    fn any_work(&mut self) -> Option<String> {
        let works = self.works();
        self.rng.choice(works).map(|work| text(&work["id"]))
    }

    /// One of the plan's people, or else any authority.
    pub fn any_person(&mut self) -> Option<(String, Human)> {
        let people = self.people();
        if self.rng.bool() {
            return self.rng.choice(people);
        }
        let authorities = self.authorities();
        let (id, record) = self.rng.choice(authorities)?;
        let in_plan = people.into_iter().find(|(person, _)| *person == id);
        in_plan.or(human_of(&record).map(|human| (id, human)))
    }

    /// Runs a command, and if it is done, changes what the cataloguer intends for the source.
    pub fn intend(&mut self, line: &str, change: impl FnOnce(&Self, &mut Intents)) {
        if let Some((step, _)) = self.run_step(line) {
            let mut intents = self.changes.intents(&self.source);
            change(self, &mut intents);
            self.changes
                .push(step, Change::Intends(self.source.clone(), intents));
        }
    }

    fn give(&mut self, work: String, (target, human): (String, Human)) {
        self.intend(
            &format!("assign {} --to {target} {work}", self.source),
            |_, intents| {
                intents.insert(work, Intent::Whole(human));
            },
        );
    }

    pub fn assign(&mut self) -> Outcome {
        if let Some((work, person)) = self.any_work().zip(self.any_person()) {
            self.give(work, person);
        }
        Ok(())
    }

    pub fn assign_to_new_person(&mut self) -> Outcome {
        let (source, human) = (self.source.clone(), self.library.new_human());
        let mut line = format!("new {source} --surname Novak --forename Janez --dates {human}-");
        if self.rng.bool() {
            line += &format!(" --id {}", self.library.new_authority_id());
        }
        let Some((_, output)) = self.run_step(&line) else {
            return Ok(());
        };
        let id = output.stdout.trim().to_owned();
        if let Some(code) = researcher_code(human) {
            let options = self.library.dialect.code_options(&code);
            self.run(&format!("edit {source} --person {id} {options}"));
        }
        if let Some(work) = self.any_work() {
            self.give(work, (id, human));
        }
        Ok(())
    }

    /// Marks a work as naming two people, or else sets it aside or clears its decision.
    pub fn assign_otherwise(&mut self) -> Outcome {
        let source = self.source.clone();
        let mut links = self.links();
        links.retain(|link| link.authority == source);
        let linked_twice = links.windows(2).find(|pair| pair[0].work == pair[1].work);
        if let Some([link, _]) = linked_twice.filter(|_| self.rng.u8(..4) > 0)
            && let Some(&(_, own)) = self.people().first()
            && let Some((target, other)) = self.any_person()
        {
            self.intend(
                &format!("assign {source} --to {target} --both {}", link.work),
                |_, intents| {
                    intents.insert(link.work.clone(), Intent::Both(own, other));
                },
            );
        } else if let Some(work) = self.any_work() {
            let how = if self.rng.bool() {
                "--clear"
            } else {
                "--aside later"
            };
            self.intend(&format!("assign {source} {how} {work}"), |_, intents| {
                intents.remove(&work);
            });
        }
        Ok(())
    }

    /// Types an ID for one of the plan's people: that of a record made for them, or anybody's by a slip.
    pub fn type_id(&mut self) -> Outcome {
        let people = self.people();
        let Some((person, human)) = self.rng.choice(people) else {
            return Ok(());
        };
        let id = if self.rng.bool() {
            self.library.add_authority(human)
        } else {
            self.library.id_in_use(&mut self.rng)
        };
        if self.rng.bool() {
            self.import_everything();
        }
        self.run(&format!("set-id {} {person} {id}", self.source));
        Ok(())
    }

    pub fn edit(&mut self) -> Outcome {
        let edit = self.rng.choice([
            "--qualifier kemik",
            "--forename 'Janez Jože'",
            "--offers",
            "--redirect",
        ]);
        self.run(&format!("edit {} {}", self.source, edit.unwrap()));
        Ok(())
    }

    /// Choosing a route changes nobody's works. It may only drop a decision that a work names two people.
    fn choose_route(&mut self, line: &str) {
        self.intend(line, |game, intents| {
            for work in game
                .works()
                .iter()
                .filter(|work| work["decision"] != "both")
            {
                let id = text(&work["id"]);
                if matches!(intents.get(&id), Some(Intent::Both(..))) {
                    intents.remove(&id);
                }
            }
        });
    }

    pub fn swap(&mut self) -> Outcome {
        if self.people().len() < 2 || self.rng.bool() {
            self.assign_to_new_person()?;
        }
        if let Some((person, _)) = self.people().pop() {
            self.choose_route(&format!("swap {} --with {person}", self.source));
        }
        Ok(())
    }

    pub fn retire(&mut self) -> Outcome {
        if let Some((work, source)) = self.any_work().zip(self.people().into_iter().next()) {
            self.give(work, source);
        }
        self.choose_route(&format!("retire {}", self.source));
        Ok(())
    }

    /// Into another record of the same human, which is made if need be, or into anybody's by a slip.
    pub fn merge(&mut self) -> Outcome {
        let Some(&(_, human)) = self.people().first() else {
            return Ok(());
        };
        let authorities = self.authorities();
        let is_slip = self.rng.u8(..4) == 0;
        let fitting = authorities.iter().filter(|(id, record)| {
            **id != self.source && (is_slip || human_of(record) == Some(human))
        });
        let target = match self.rng.choice(fitting.collect::<Vec<_>>()) {
            Some((id, _)) => id.clone(),
            None => {
                let id = self.library.add_authority(human);
                self.import_everything();
                id
            }
        };
        self.choose_route(&format!("merge {} --into {target}", self.source));
        Ok(())
    }

    pub fn cancel(&mut self) -> Outcome {
        let route = self.rng.choice(["retire", "merge", "swap"]).unwrap();
        self.choose_route(&format!("{route} {} --cancel", self.source));
        Ok(())
    }

    pub fn take_out_of_plan(&mut self) -> Outcome {
        let (source, works) = (self.source.clone(), self.works());
        match self.people().pop().filter(|_| self.rng.bool()) {
            Some((person, _)) => {
                self.intend(&format!("plan {source} --remove {person}"), |_, intents| {
                    for work in works.iter().filter(|work| work["target"] == *person) {
                        intents.remove(&text(&work["id"]));
                    }
                })
            }
            None => self.intend(&format!("plan {source} --discard"), |_, intents| {
                intents.clear()
            }),
        }
        Ok(())
    }
}
