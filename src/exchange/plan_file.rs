//! A plan with the records that it is about, as JSON for a colleague.

use serde::{Deserialize, Serialize};

use super::plan_rules;
use crate::{
    dialect::{Authority, Dialect, Work},
    marc::Record,
    message::{Message, msg},
    split::{Decision, Edit, Plan, PlannedPerson, Route},
    text,
};

/// In bytes: some 50,000 works.
pub const PLAN_LIMIT: usize = 128 << 20;

const FORMAT: &str = "namesake-plan";
const VERSION: u64 = 1;

#[derive(Clone, Debug)]
pub struct Carried {
    /// The records are the demo's made-up ones.
    pub demo: bool,
    pub plan: Plan,
    /// The source and the existing people, without the plan's edits.
    pub authorities: Vec<Authority>,
    /// Every work linked to the source.
    pub works: Vec<Work>,
}

/// What every version of the file begins with.
#[derive(Deserialize)]
struct Kind {
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PlanFile {
    format: String,
    version: u64,
    demo: bool,
    source: String,
    route: Route,
    people: Vec<PlannedPerson>,
    edits: Vec<Edit>,
    authorities: Vec<AuthorityEntry>,
    works: Vec<WorkEntry>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct AuthorityEntry {
    id: String,
    dialect: String,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    links_only: bool,
    record: Vec<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct WorkEntry {
    id: String,
    decision: Option<Decision>,
    dialect: String,
    record: Vec<String>,
}

fn record(id: &str, dialect: &str, lines: &[String]) -> Result<(Dialect, Record), Message> {
    let dialect = Dialect::ALL
        .into_iter()
        .find(|known| known.name() == dialect);
    dialect
        .zip(Record::from_lines(lines))
        .ok_or_else(|| msg!("plan-file-bad-record", id = text::truncate(id, 40)))
}

impl PlanFile {
    /// Decisions on works that have left the source are not carried.
    pub fn write(carried: &Carried) -> String {
        let plan = &carried.plan;
        let authorities = carried.authorities.iter().map(|authority| AuthorityEntry {
            id: authority.id.clone(),
            dialect: authority.dialect.name().to_owned(),
            links_only: authority.links_only,
            record: authority.record().to_lines(),
        });
        let works = carried.works.iter().map(|work| WorkEntry {
            id: work.id.clone(),
            decision: plan.decisions.get(&work.id).cloned(),
            dialect: work.dialect.name().to_owned(),
            record: work.record.to_lines(),
        });
        let file = Self {
            format: FORMAT.to_owned(),
            version: VERSION,
            demo: carried.demo,
            source: plan.source.clone(),
            route: plan.route.clone(),
            people: plan.people.clone(),
            edits: plan.edits.clone(),
            authorities: authorities.collect(),
            works: works.collect(),
        };
        // Only a map with keys that are not text can fail, and there is none.
        serde_json::to_string_pretty(&file).unwrap_or_default() + "\n"
    }

    /// Trusts nothing in the text. `name` is the file's, for messages.
    pub fn read(name: &str, text: &str) -> Result<Carried, Message> {
        let text = text.trim_start_matches('\u{feff}');
        let damaged = |why: Message| msg!("plan-file-damaged", file = name, why = why);
        let unreadable = |cause: serde_json::Error| {
            damaged(if cause.is_eof() {
                msg!("plan-file-cut-off")
            } else {
                msg!("plan-file-unreadable", line = cause.line())
            })
        };
        match serde_json::from_str::<Kind>(text) {
            Ok(kind) if kind.format == FORMAT && kind.version == VERSION => {}
            Ok(kind) if kind.format == FORMAT && kind.version > VERSION => {
                return Err(msg!(
                    "plan-file-newer",
                    file = name,
                    version = kind.version,
                    supported = VERSION
                ));
            }
            Err(cause) if text.contains(FORMAT) => return Err(unreadable(cause)),
            _ => return Err(msg!("plan-file-foreign", file = name)),
        }
        let file: Self = serde_json::from_str(text).map_err(unreadable)?;
        let carried = file.unpack().map_err(damaged)?;
        plan_rules::check(&carried).map_err(damaged)?;
        Ok(carried)
    }

    fn unpack(self) -> Result<Carried, Message> {
        let mut plan = Plan {
            source: self.source,
            route: self.route,
            people: self.people,
            edits: self.edits,
            ..Plan::default()
        };
        let mut authorities = Vec::new();
        for entry in self.authorities {
            let (dialect, record) = record(&entry.id, &entry.dialect, &entry.record)?;
            let mut authority = Authority::new(entry.id, dialect, record);
            authority.links_only = entry.links_only;
            authorities.push(authority);
        }
        let mut works = Vec::new();
        for entry in self.works {
            let (dialect, record) = record(&entry.id, &entry.dialect, &entry.record)?;
            let decision = entry.decision.map(|decision| match decision {
                Decision::Aside(note) => Decision::Aside(text::printable(&note).into_owned()),
                other => other,
            });
            plan.decisions
                .extend(decision.map(|decision| (entry.id.clone(), decision)));
            works.push(Work {
                id: entry.id,
                dialect,
                record,
            });
        }
        Ok(Carried {
            demo: self.demo,
            plan,
            authorities,
            works,
        })
    }
}
