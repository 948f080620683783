//! The commit, and the steps that follow it.

use super::{
    game::{Game, Outcome, text},
    records::{Human, ROLES, human_in, human_of, is_in_use, lists_in_990},
    truth::{Change, Intent, Intents},
};

impl Game {
    pub fn commit(&mut self) -> Outcome {
        let source = self.source.clone();
        for (person, _) in self
            .people()
            .iter()
            .filter(|(id, _)| id.starts_with("NEW-"))
        {
            let id = self.library.new_authority_id();
            self.run(&format!("set-id {source} {person} {id}"));
        }
        let findings = self.report(&format!("check {source}"));
        let has = |code: &str| {
            findings
                .iter()
                .any(|finding| text(&finding["code"]).starts_with(code))
        };
        // The cataloguer heeds this warning, and sometimes takes what an error offers.
        if has("check-merge-other-person") {
            self.run(&format!("merge {source} --cancel"));
        } else if (has("check-incoming") || has("check-merge-cycle")) && self.rng.bool() {
            self.run(&format!("edit {source} --redirect"));
        }

        let (works, links, first_links) = (self.works(), self.links(), self.first_links());
        let Some((step, output)) = self.run_step(&format!("commit {source} --json")) else {
            return Ok(());
        };
        self.committed_sources.push(source.clone());
        let intents = self.changes.intents(&source);
        let is_decided = |id: &str| {
            let decision = works
                .iter()
                .find(|work| work["id"] == id)
                .map(|work| text(&work["decision"]));
            matches!(decision.as_deref(), Some("stays" | "moves" | "both"))
        };
        for link in links
            .into_iter()
            .filter(|link| link.authority == source && is_decided(&link.work))
        {
            let human = match intents.get(&link.work) {
                Some(Intent::Both(own, _)) if link.key.1 == ROLES[0] => *own,
                Some(Intent::Whole(human) | Intent::Both(_, human)) => *human,
                None => continue,
            };
            self.changes.push(step, Change::Means(link.key, human));
        }
        for (link, key) in first_links {
            let Some(Intent::Whole(human)) = intents.get(&key) else {
                return Err(format!("{link:?} got a link that nobody chose."));
            };
            self.tally.count("first links");
            self.changes.push(step, Change::Means(link, *human));
        }
        // To set a work aside is to take back an earlier choice, and the commit says so.
        for work in works.iter().filter(|work| work["decision"] == "aside") {
            let id = text(&work["id"]);
            let says_so =
                |line: &str| line.contains(&format!("Work {id} ")) && line.contains("is taken out");
            if output.stderr.lines().any(says_so) {
                self.changes.push(step, Change::Warned(id));
            }
        }
        self.changes
            .push(step, Change::Intends(source, Intents::new()));
        self.note_warnings(step, &output.stderr, "has a 990 that passes work ");
        if output.stdout.contains("check-swapped") {
            self.tally.count("commit of a swap");
        }
        Ok(())
    }

    pub fn sync(&mut self) -> Outcome {
        let line = if self.rng.u8(..8) == 0 {
            "sync --all --json"
        } else {
            "sync --json"
        };
        let output = self.run(line);
        let report = serde_json::from_str(&output.stdout).map_err(|_| "the sync failed")?;
        self.check_links(&report)
    }

    /// Does a worklist. Of a work that names two people, the cataloguer moves the link that means the target's human.
    pub fn relink(&mut self) -> Outcome {
        let Some(source) = self.rng.choice(&self.committed_sources).cloned() else {
            return Ok(());
        };
        let (truth, links) = (self.changes.truth(), self.links());
        for entry in self.report(&format!("worklist {source}")) {
            let work = text(&entry["id"]);
            let meant: Vec<Human> = links
                .iter()
                .filter(|link| link.work == work && link.authority == source)
                .map(|link| truth.meant[&link.key])
                .collect();
            let shown = human_in(&text(&entry["heading"]));
            let moving = meant.iter().rposition(|human| Some(*human) == shown);
            if entry["reason"] == "names-both" && meant.len() == 2 {
                let number = moving.map_or(2, |index| index + 1);
                self.run(&format!("relink {source} --work {work} --link {number}"));
            }
        }
        self.run(&format!("relink {source}"));
        Ok(())
    }

    /// Accepts a work that is in doubt, if the cataloguer finds that its links are right as they stand.
    pub fn accept(&mut self) -> Outcome {
        let (truth, authorities, links) = (self.changes.truth(), self.authorities(), self.links());
        for finding in self
            .report("check")
            .iter()
            .filter(|finding| finding["code"] == "sync-doubt")
        {
            let work = text(&finding["work"]);
            let is_right = links.iter().filter(|link| link.work == work).all(|link| {
                authorities.get(&link.authority).is_some_and(|record| {
                    let stays = is_in_use(record) && !lists_in_990(record, &work);
                    stays && human_of(record) == truth.meant.get(&link.key).copied()
                })
            });
            if is_right {
                self.run(&format!("accept {work}"));
            }
        }
        Ok(())
    }

    pub fn undo_or_redo(&mut self) -> Outcome {
        let steps = self.rng.usize(1..4);
        for _ in 0..steps {
            self.run("undo");
        }
        self.read_undone();
        if self.rng.u8(..3) == 0 {
            self.import_newer()?;
        }
        for _ in 0..self.rng.usize(..=steps) {
            self.run("redo");
        }
        self.read_undone();
        Ok(())
    }

    fn read_undone(&mut self) {
        let log = self.report("log");
        let undone = log.iter().filter(|entry| entry["undone"] == true);
        self.changes.undone = undone
            .filter_map(|entry| entry["number"].as_u64())
            .collect();
    }
}
