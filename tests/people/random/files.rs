//! The steps that save a spreadsheet or a plan file, and read it back after the catalogue has moved on.

use super::{
    game::{Game, Outcome, text},
    truth::{Change, Intent, Intents},
};

#[derive(Clone)]
pub struct SavedFile {
    name: String,
    source: String,
    /// What its decisions meant when it was saved.
    intents: Intents,
    /// For a spreadsheet, the work in each row after the header.
    rows: Vec<String>,
}

impl Game {
    pub fn save_file(&mut self) -> Outcome {
        let (source, people) = (self.source.clone(), self.people());
        let human = |id: &str| {
            people
                .iter()
                .find(|(person, _)| person == id)
                .map(|(_, human)| *human)
        };
        // A decision that an earlier commit has kept is in the file too.
        let mut intents = self.changes.intents(&source);
        for work in self
            .works()
            .iter()
            .filter(|work| work["decision"] == "stays" || work["decision"] == "moves")
        {
            if let Some(human) = human(work["target"].as_str().unwrap_or(&source)) {
                intents
                    .entry(text(&work["id"]))
                    .or_insert(Intent::Whole(human));
            }
        }

        let format = if self.rng.bool() { "csv" } else { "plan" };
        let name = format!("{}.{format}", self.saved_files.len());
        self.run(&format!("export {format} {source} -o {name}"));
        if !self.sandbox.path(&name).exists() {
            return Ok(());
        }
        let mut rows = Vec::new();
        if format == "csv" {
            // The cataloguer keeps the rows that are decided, and fills in those that are not.
            let exported = self.sandbox.read_text(&name);
            let mut lines: Vec<String> = exported.lines().take(1).map(str::to_owned).collect();
            for line in exported.lines().skip(1) {
                let [work, decision, _, rest] = line.splitn(4, ',').collect::<Vec<_>>()[..] else {
                    continue;
                };
                if decision == "moves" || decision == "stays" {
                    lines.push(line.to_owned());
                } else if let Some((id, human)) =
                    self.rng.choice(&people).filter(|_| decision.is_empty())
                {
                    lines.push(format!("{work},,{id},{rest}"));
                    intents.insert(work.to_owned(), Intent::Whole(*human));
                } else {
                    continue;
                }
                rows.push(work.to_owned());
            }
            self.transcript
                .extend(lines.iter().map(|line| format!("    {line}")));
            self.sandbox.write(&name, lines.join("\n"));
        }
        self.saved_files.push(SavedFile {
            name,
            source,
            intents,
            rows,
        });
        Ok(())
    }

    pub fn read_file(&mut self) -> Outcome {
        let Some(file) = self.rng.choice(&self.saved_files).cloned() else {
            return Ok(());
        };
        self.source.clone_from(&file.source);
        let is_spreadsheet = file.name.ends_with("csv");
        let line = if is_spreadsheet {
            format!("assign {} --from {}", file.source, file.name)
        } else {
            format!("open-plan {}", file.name)
        };
        let step_before = self.last_step();
        let Some((step, output)) = self
            .run_step(&line)
            .filter(|(step, _)| *step != step_before)
        else {
            return Ok(());
        };

        let mut intents = file.intents.clone();
        if is_spreadsheet {
            intents = self.changes.intents(&file.source);
            for (number, work) in (2..).zip(&file.rows) {
                if !output.stderr.contains(&format!("line {number}:")) {
                    intents.extend(file.intents.get(work).map(|intent| (work.clone(), *intent)));
                }
            }
        } else {
            intents.retain(|work, _| !output.stderr.contains(&format!("decision on work {work}")));
        }
        self.changes
            .push(step, Change::Intends(file.source, intents));
        Ok(())
    }
}
