//! A small split for tests: source 2 (Frane Milčinski), with 1 (Fran Milčinski) as a target.

use std::{collections::HashMap, sync::Arc};

use super::{PlanWithRecords, SplitContext};
use crate::{
    dialect::{Authority, Dialect, Work},
    marc::{Record, parse_lines},
    split::Plan,
};

/// 501, 503 and 505 are ordinary IDs. The others are easily misread: 3 as a row number, 1949 as a year, 501503 as two
/// IDs, and the long ones once a spreadsheet has reformatted them.
pub const WORK_IDS: [&str; 9] = [
    "3",
    "501",
    "503",
    "505",
    "1949",
    "501503",
    "027123456",
    "02712345X",
    "290980864",
];

pub struct SampleSplit {
    pub plan: Plan,
    works: Vec<Work>,
    people: Vec<Arc<Authority>>,
}

impl SampleSplit {
    pub fn new() -> Self {
        let mut plan = Plan::new("2");
        plan.add_existing("1");
        Self {
            plan,
            works: WORK_IDS.map(work).into(),
            people: vec![person("2", "Frane"), person("1", "Fran")],
        }
    }

    pub fn context(&self) -> SplitContext<'_> {
        SplitContext {
            plan: &self.plan,
            works: &self.works,
            people: &self.people,
            lookup: Box::new(|_| None),
            committed_targets: HashMap::new(),
        }
    }

    pub fn into_plan_with_records(self) -> PlanWithRecords {
        PlanWithRecords {
            demo: false,
            plan: self.plan,
            authorities: self.people.into_iter().map(Arc::unwrap_or_clone).collect(),
            works: self.works,
        }
    }
}

fn work(id: &str) -> Work {
    Work {
        id: id.to_owned(),
        dialect: Dialect::Comarc,
        record: record(id, "700 #1 $32 $aMilčinski $bFrane"),
    }
}

fn person(id: &str, forename: &str) -> Arc<Authority> {
    let record = record(id, &format!("200 #1 $aMilčinski $b{forename}"));
    Arc::new(Authority::new(id.to_owned(), Dialect::Comarc, record))
}

fn record(id: &str, field: &str) -> Record {
    let lines = [format!("000 ## $x{id}"), field.to_owned()];
    parse_lines(&lines).unwrap().record
}
