//! What must hold after each sync.

use serde_json::Value;

use super::{
    game::{Game, Outcome, text},
    records::{Link, human_of, researcher_code},
};

/// The codes by which the program says that it has left a work's link as it is. That a work has moved, or is
/// undecided, does not count as naming it.
const LEFT_CODES: [&str; 2] = ["sync-left", "sync-doubt"];

impl Game {
    /// `report` is the sync's.
    pub fn check_links(&mut self, report: &Value) -> Outcome {
        for change in report["changes"].as_array().unwrap() {
            for _ in change["relinked"].as_array().unwrap() {
                self.tally.count("links moved");
            }
        }
        let (truth, authorities) = (self.changes.truth(), self.authorities());
        let remarks = report["remarks"].as_array().unwrap();
        for link in self.links() {
            let Some(&meant) = truth.meant.get(&link.key) else {
                return Err(format!("{:?} got a link that nobody chose.", link.key));
            };
            let found = authorities
                .get(&link.authority)
                .and_then(|record| human_of(record));
            let describe = |fault: &str| {
                let Link { key, authority, .. } = &link;
                format!(
                    "{key:?} means {meant}, and links to {authority}, who is {found:?}. {fault}"
                )
            };
            if found == Some(meant) {
                self.tally.count("links right");
                let is_doubt =
                    |remark: &Value| remark["id"] == *link.work && remark["code"] == "sync-doubt";
                if remarks.iter().any(is_doubt) {
                    self.tally.count("links right, but doubted");
                }
                let has_anothers_code = link.researcher_code.is_some()
                    && link.researcher_code != researcher_code(meant);
                if has_anothers_code && !truth.warned.contains(&link.key) && !self.is_named(&link) {
                    return Err(describe("It has someone else's researcher code."));
                }
            } else if truth.warned.contains(&link.key) {
                self.tally.count("links wrong, but named");
            } else if !self.is_named(&link) {
                return Err(describe("Nothing says so."));
            } else if self.is_verified(&link) {
                return Err(describe("`verify` calls that done."));
            } else {
                self.tally.count("links wrong, but named");
            }
        }
        Ok(())
    }

    /// Whether the program says, now, that this link is left as it is or has to be relinked by hand.
    pub fn is_named(&self, link: &Link) -> bool {
        let dry_run = self.sandbox.run_json("sync --all --dry-run");
        let says_left = |item: &Value, id_key: &str| {
            item[id_key] == *link.work && LEFT_CODES.contains(&&*text(&item["code"]))
        };
        let is_on_worklist =
            |entry: &Value| entry["id"] == *link.work && entry["reason"] != "may-name-both";
        dry_run["remarks"]
            .as_array()
            .unwrap()
            .iter()
            .any(|remark| says_left(remark, "id"))
            || self
                .report("check")
                .iter()
                .any(|finding| says_left(finding, "work"))
            || self
                .report(&format!("worklist {}", link.authority))
                .iter()
                .any(is_on_worklist)
    }

    /// Whether `verify` would call it a finished move, if the library system were just like the catalogue.
    fn is_verified(&self, link: &Link) -> bool {
        let count = self
            .links()
            .iter()
            .filter(|other| other.work == link.work)
            .count();
        self.sandbox.write("later.txt", self.sandbox.export_all());
        let moves = self.report("verify later.txt");
        let of_work: Vec<&Value> = moves
            .iter()
            .filter(|moved| moved["id"] == *link.work)
            .collect();
        // A move is of a work, so with two links it cannot be said which one it is about.
        count == 1
            && of_work
                .iter()
                .any(|moved| moved["target"] == *link.authority)
            && of_work.iter().all(|moved| moved["status"] == "done")
    }
}
