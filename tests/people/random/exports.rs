//! The steps that bring records in: newer exports of the library system, and files of other systems.

use super::{
    game::{Game, Outcome, text},
    records::{self, Human, Link, LinkKey, ROLES},
    truth::Change,
};

impl Game {
    /// `catalogued` are the links in the records, with whom they meant when they were made.
    fn import(&mut self, records: &[String], catalogued: &[(LinkKey, Human)]) {
        self.sandbox.write("export.txt", records.join("\n"));
        let Some((step, output)) = self.run_step("import export.txt") else {
            return;
        };
        let truth = self.changes.truth();
        for (link, human) in catalogued
            .iter()
            .filter(|(link, _)| !truth.meant.contains_key(link))
        {
            self.transcript.push(format!("    {link:?} means {human}"));
            self.changes.push(step, Change::Means(link.clone(), *human));
        }
        self.note_overruled(step, &output.stderr);
    }

    pub fn import_everything(&mut self) {
        let library = &self.library;
        let mut records: Vec<String> = library
            .authorities
            .values()
            .chain(library.works.values())
            .cloned()
            .collect();
        let catalogued = library.catalogued.clone();
        self.rng.shuffle(&mut records);
        self.import(&records, &catalogued);
    }

    pub fn import_newer(&mut self) -> Outcome {
        match self.rng.u8(..8) {
            0 => self.library.add_heading(&mut self.rng),
            1..4 => self.library.update_authority(&mut self.rng),
            _ => {
                let id = self.library.add_work(&mut self.rng);
                let work = self.library.works[&id].clone();
                // A work may come alone, unless the catalogue has yet to see its authority.
                let known = self.authorities();
                let links = records::links(&records::parse(&work));
                if self.rng.bool() && links.iter().all(|link| known.contains_key(&link.authority)) {
                    self.import(&[work], &self.library.catalogued.clone());
                    return Ok(());
                }
            }
        }
        self.import_everything();
        Ok(())
    }

    pub fn import_colleagues_change(&mut self) -> Outcome {
        let what = match self.rng.u8(..4) {
            0 => {
                self.library.move_work(&mut self.rng);
                "moved a work"
            }
            1 => {
                self.library.give_up_record(&mut self.rng);
                "given up a record"
            }
            _ => {
                self.library.swap(&mut self.rng);
                self.library.add_work(&mut self.rng);
                "made a swap"
            }
        };
        self.transcript.push(format!("A colleague has {what}."));
        self.import_everything();
        Ok(())
    }

    /// The library system runs its own sync, and may make wrong links. The program can only name those, before or as
    /// soon as it sees them.
    pub fn import_synced(&mut self) -> Outcome {
        self.import_everything();
        let moved = self.library.sync();
        self.note_named(&moved);
        self.transcript
            .push("The library system has run its sync.".to_owned());
        self.import_everything();
        self.note_named(&moved);
        Ok(())
    }

    fn note_named(&mut self, links: &[Link]) {
        for link in links {
            if self.is_named(link) {
                self.changes
                    .push(self.last_step(), Change::Warned(link.work.clone()));
            }
        }
    }

    /// Another system has another human under one of our IDs: a namesake in our dialect, or anybody in UNIMARC.
    pub fn import_foreign(&mut self) -> Outcome {
        let id = self.library.id_in_use(&mut self.rng);
        if !self.authorities().contains_key(&id) {
            return Ok(());
        }
        let (human, mut work) = (self.library.new_human(), self.library.new_work_id());
        let (dialect, is_same_dialect) = (self.library.dialect, self.rng.bool());
        if !is_same_dialect && self.rng.bool() {
            work = self.rng.choice(self.library.works.keys()).unwrap().clone();
        }
        let title = format!("Livre de {human}, {work}");
        let records = if is_same_dialect {
            let heading = (id.clone(), self.rng.bool().then_some(human));
            [
                dialect.work(&work, &title, &[heading]),
                dialect.authority(&id, human),
            ]
        } else {
            let name = self
                .rng
                .choice(["$aHugo $bVictor", "$aNovak $bJanez"])
                .unwrap();
            [
                format!("LDR 00000nx  a2200000   450 \n001 {id}\n200 #1 {name} $f{human}-\n"),
                format!(
                    "LDR 00000nam  2200000   450 \n001 {work}\n200 1# $a{title}\n700 #1 $3{id} {name} $4070\n"
                ),
            ]
        };
        self.transcript
            .push(format!("Another system has {human} under {id}."));
        self.import(&records, &[((title, ROLES[0].to_owned()), human)]);
        Ok(())
    }

    pub fn resolve_conflicts(&mut self) -> Outcome {
        for conflict in self.report("conflicts") {
            let keep = self.rng.choice(["mine", "imported"]).unwrap();
            let (kind, id) = (text(&conflict["kind"]), text(&conflict["id"]));
            if let Some((step, output)) =
                self.run_step(&format!("conflicts --keep {keep} --{kind} {id}"))
            {
                // The cataloguer is told of each 990, link or status that the choice has dropped.
                for line in output
                    .stderr
                    .lines()
                    .filter(|line| line.starts_with("Dropped from"))
                {
                    self.note_dropped(step, &kind, &id, line);
                }
                self.note_overruled(step, &output.stderr);
            }
        }
        Ok(())
    }

    fn note_overruled(&mut self, step: u64, said: &str) {
        self.note_warnings(step, said, "now has a 990 that sends work ");
        self.note_warnings(step, said, "no longer sends work ");
        self.note_warnings(step, said, "no longer links work ");
        self.note_warnings(step, said, "is now deleted, but work ");
        self.note_warnings(step, said, "adds to work ");
    }

    fn note_dropped(&mut self, step: u64, kind: &str, id: &str, line: &str) {
        if line.contains(": 990 ") {
            self.note_warnings(step, line, "$b");
        } else if kind == "work" && line.contains(": 70") {
            self.changes.push(step, Change::Warned(id.to_owned()));
        }
    }

    /// The cataloguer enters what they have committed, and later gets it back in an export.
    pub fn enter_in_library_system(&mut self) -> Outcome {
        self.import_everything();
        if !self.report("conflicts").is_empty() {
            return Ok(());
        }
        let changed = |game: &Self, kind: &str| {
            records::parse(&game.sandbox.run_ok(&format!("export {kind} --changed")))
        };
        self.library
            .authorities
            .extend(changed(self, "authorities"));
        if self.rng.bool() {
            let mut works = changed(self, "works");
            works.retain(|_, record| record.contains("$aDelo"));
            self.library.works.extend(works);
        }
        self.transcript
            .push("The changes are entered in the library system.".to_owned());
        self.import_everything();
        Ok(())
    }
}
