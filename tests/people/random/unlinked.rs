//! The steps on MARC 21's headings that have no link. Such a heading means nobody until a choice for it is committed.

use super::{
    game::{Game, Outcome, text},
    records::{LinkKey, ROLES, fields},
    truth::Intent,
};

impl Game {
    /// A new work has the source's name, as the library system has it.
    pub fn import_unlinked(&mut self) -> Outcome {
        let record = self.library.authorities.get(&self.source);
        let Some(name) = record.and_then(|record| fields(record, "100 1# ").next()) else {
            return Ok(());
        };
        let heading = format!("{} $4{}\n", name.replacen("100", "700", 1), ROLES[0]);
        let id = self.library.new_work_id();
        let work = self.library.dialect.work(&id, &format!("Delo {id}"), &[]) + &heading;
        self.library.works.insert(id, work);
        self.import_everything();
        Ok(())
    }

    pub fn link_unlinked(&mut self) -> Outcome {
        let works = self.report(&format!("works {} --unlinked", self.source));
        if let Some((work, (person, human))) = self.rng.choice(works).zip(self.any_person()) {
            let work = text(&work["id"]);
            let line = format!("assign {} --unlinked --to {person} {work}", self.source);
            self.intend(&line, |_, intents| {
                intents.insert(format!("{work} unlinked"), Intent::Whole(human));
            });
        }
        Ok(())
    }

    /// The links that a commit of the source would make, each with the key of its intent.
    pub fn first_links(&self) -> Vec<(LinkKey, String)> {
        let works = self.report(&format!("works {} --unlinked", self.source));
        let decided = works.iter().filter(|work| !work["target"].is_null());
        decided
            .map(|work| {
                (
                    (text(&work["title"]), ROLES[0].to_owned()),
                    format!("{} unlinked", text(&work["id"])),
                )
            })
            .collect()
    }
}
