//! One random sequence: the program, the library system, the truth, and the choice of the next step.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::Value;

use super::{
    dialect::Dialect,
    files::SavedFile,
    library::Library,
    records::{self, Human, Link, Records, human_in, links},
    truth::{Change, Changes},
};
use crate::common::{CommandOutput, Sandbox};

const STEPS: usize = 45;
const FAVOURED_WEIGHT: usize = 10;

/// The error says what has gone wrong.
pub type Outcome = Result<(), String>;

type Step = fn(&mut Game) -> Outcome;

/// Each step, with how often it is usually taken.
const STEP_WEIGHTS: [(Step, usize); 24] = [
    (Game::change_source, 8),
    (Game::assign, 14),
    (Game::assign_to_new_person, 8),
    (Game::assign_otherwise, 3),
    (Game::type_id, 2),
    (Game::edit, 3),
    (Game::swap, 7),
    (Game::retire, 2),
    (Game::merge, 4),
    (Game::cancel, 2),
    (Game::take_out_of_plan, 1),
    (Game::save_file, 3),
    (Game::read_file, 3),
    (Game::commit, 15),
    (Game::sync, 7),
    (Game::relink, 3),
    (Game::accept, 1),
    (Game::undo_or_redo, 4),
    (Game::import_newer, 5),
    (Game::import_colleagues_change, 2),
    (Game::import_synced, 2),
    (Game::import_foreign, 2),
    (Game::resolve_conflicts, 4),
    (Game::enter_in_library_system, 2),
];

/// Further steps in MARC 21.
const UNLINKED_STEP_WEIGHTS: [(Step, usize); 2] =
    [(Game::import_unlinked, 4), (Game::link_unlinked, 8)];

/// How often each thing has happened.
#[derive(Debug, Default)]
pub struct Tally(BTreeMap<String, u64>);

impl Tally {
    pub fn count(&mut self, what: &str) {
        *self.0.entry(what.to_owned()).or_default() += 1;
    }

    pub fn get(&self, what: &str) -> u64 {
        self.0.get(what).copied().unwrap_or(0)
    }

    pub fn add(&mut self, other: &Self) {
        for (what, count) in &other.0 {
            *self.0.entry(what.clone()).or_default() += count;
        }
    }
}

pub struct Game {
    pub rng: Rng,
    pub sandbox: Sandbox,
    pub library: Library,
    pub changes: Changes,
    /// The ID of the authority that the cataloguer is working on.
    pub source: String,
    /// The IDs of all that they have committed.
    pub committed_sources: Vec<String>,
    pub saved_files: Vec<SavedFile>,
    pub transcript: Vec<String>,
    pub tally: Tally,
}

impl Game {
    pub fn new(seed: u64, dialect: Dialect) -> Self {
        let mut rng = Rng::with_seed(seed);
        let library = Library::new(&mut rng, dialect);
        Self {
            rng,
            sandbox: Sandbox::empty(),
            library,
            changes: Changes::default(),
            source: "1".to_owned(),
            committed_sources: Vec::new(),
            saved_files: Vec::new(),
            transcript: Vec::new(),
            tally: Tally::default(),
        }
    }

    pub fn play(&mut self) -> Outcome {
        self.tally.count("sequences");
        self.import_everything();
        self.change_source()?;
        // Each sequence favours a few kinds of step and lacks others, so that rare steps meet each other.
        let mut steps: Vec<Step> = Vec::new();
        let is_marc21 = self.library.dialect != Dialect::Comarc;
        let further = UNLINKED_STEP_WEIGHTS.into_iter().filter(|_| is_marc21);
        for (step, weight) in STEP_WEIGHTS.into_iter().chain(further) {
            let weights = [0, weight, weight, weight, weight + FAVOURED_WEIGHT];
            steps.extend(vec![step; self.rng.choice(weights).unwrap()]);
        }
        for _ in 0..STEPS {
            self.rng.choice(&steps).unwrap()(self)?;
        }
        self.commit()?;
        self.sync()
    }

    fn change_source(&mut self) -> Outcome {
        let links = self.links();
        self.source = self.rng.choice(links).unwrap().authority;
        Ok(())
    }

    /// Runs a command that changes something. It may be refused, but it may not crash.
    pub fn run(&mut self, line: &str) -> CommandOutput {
        let output = self.sandbox.run(line);
        let said = output.stderr.trim_end().replace('\n', "\n    ");
        self.transcript
            .push(format!("{line} → {} {said}", output.code));
        assert!(
            (0..=3).contains(&output.code),
            "{}",
            self.transcript.join("\n")
        );
        let command = line.split(' ').next().unwrap();
        let result = if output.code == 1 { "refused" } else { "done" };
        self.tally.count(&format!("{command} {result}"));
        output
    }

    /// Runs a command, and if it adds a step to the log, gives that step's number.
    pub fn run_step(&mut self, line: &str) -> Option<(u64, CommandOutput)> {
        let output = self.run(line);
        let has_changed =
            matches!(output.code, 0 | 3) && !output.stdout.contains("Nothing changed");
        has_changed.then(|| (self.last_step(), output))
    }

    /// The number of the newest step in the program's log.
    pub fn last_step(&self) -> u64 {
        self.sandbox.run_json("log --limit 1")[0]["number"]
            .as_u64()
            .unwrap()
    }

    /// The items of a report. There are none if the command is refused.
    pub fn report(&self, line: &str) -> Vec<Value> {
        let output = self.sandbox.run(&format!("{line} --json"));
        serde_json::from_str(&output.stdout).unwrap_or_default()
    }

    pub fn authorities(&self) -> Records {
        records::parse(&self.sandbox.run_ok("export authorities"))
    }

    pub fn links(&self) -> Vec<Link> {
        links(&records::parse(&self.sandbox.run_ok("export works")))
    }

    /// The source and the plan's people, as the cataloguer sees them: each ID with the human in its heading.
    pub fn people(&self) -> Vec<(String, Human)> {
        let plan: Value = serde_json::from_str(
            &self
                .sandbox
                .run(&format!("plan {} --json", self.source))
                .stdout,
        )
        .unwrap_or_default();
        let people = plan["people"].as_array().into_iter().flatten();
        people
            .filter_map(|person| Some((text(&person["id"]), human_in(&text(&person["heading"]))?)))
            .collect()
    }

    /// Notes each work that a message names after these words.
    pub fn note_warnings(&mut self, step: u64, said: &str, before_id: &str) {
        for rest in said.split(before_id).skip(1) {
            let work: String = rest.chars().take_while(char::is_ascii_digit).collect();
            if !work.is_empty() {
                self.changes.push(step, Change::Warned(work));
            }
        }
    }
}

pub fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}
