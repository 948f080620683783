//! The JSON form of a plan file. Other people hold such files, so a change to it needs a new [`VERSION`].

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{contents::PlanWithRecords, error::PlanDamage};
use crate::{
    dialect::{Authority, Dialect, Identity, Work, adapt_display},
    marc::{Record, parse_lines},
    split::{Decision, Edit, PLAN_VERSION, Plan, PlannedPerson, Route},
    text,
};

pub const FORMAT: &str = "namesake-plan";
pub const VERSION: u64 = PLAN_VERSION as u64;

/// The keys that every version of the file has.
#[derive(Deserialize)]
pub struct PlanFileHeader {
    pub format: String,
    pub version: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct PlanFile {
    format: String,
    version: u64,
    demo: bool,
    source: String,
    route: Route,
    people: Vec<PlannedPerson>,
    /// Whom the plan means by the ID of the source and of each existing person. Version 1 lacks it.
    #[serde(default)]
    meant: BTreeMap<String, Identity>,
    edits: Vec<Edit>,
    authorities: Vec<PlanFileAuthority>,
    works: Vec<PlanFileWork>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct PlanFileAuthority {
    id: String,
    dialect: String,
    /// The record was made from a work's heading, since the real one is missing. The key is left out when false.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    links_only: bool,
    /// The record in the text format, line by line.
    record: Vec<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct PlanFileWork {
    id: String,
    decision: Option<Decision>,
    /// Whom its unlinked headings are to link to.
    #[serde(
        default,
        rename = "first-link",
        skip_serializing_if = "Option::is_none"
    )]
    first_link: Option<String>,
    dialect: String,
    /// The record in the text format, line by line.
    record: Vec<String>,
}

/// Decisions on works that are no longer linked to the source are left out.
pub fn write_plan_file(contents: &PlanWithRecords) -> String {
    let plan = &contents.plan;
    let authorities = contents
        .authorities
        .iter()
        .map(|authority| PlanFileAuthority {
            id: authority.id.clone(),
            dialect: authority.dialect.name().to_owned(),
            links_only: authority.links_only,
            record: authority.record().to_lines(),
        });
    let works = contents.works.iter().map(|work| PlanFileWork {
        id: work.id.clone(),
        decision: plan.decisions.get(&work.id).cloned(),
        first_link: plan.first_links.get(&work.id).cloned(),
        dialect: work.dialect.name().to_owned(),
        record: work.record.to_lines(),
    });
    let file = PlanFile {
        format: FORMAT.to_owned(),
        version: VERSION,
        demo: contents.demo,
        source: plan.source.clone(),
        route: plan.route.clone(),
        people: plan.people.clone(),
        meant: plan.meant.clone(),
        edits: plan.edits.clone(),
        authorities: authorities.collect(),
        works: works.collect(),
    };
    // Serialising fails only for a map whose keys are not text, and the file has no such map.
    serde_json::to_string_pretty(&file).unwrap_or_default() + "\n"
}

/// Reads the JSON and its records, without checking that they fit together.
pub fn parse_plan_file(json: &str) -> Result<PlanWithRecords, PlanDamage> {
    let file: PlanFile = serde_json::from_str(json)?;
    let mut plan = Plan {
        version: u8::try_from(file.version).unwrap_or(PLAN_VERSION),
        source: file.source,
        route: file.route,
        people: file.people,
        edits: file.edits,
        ..Plan::default()
    };
    let mut authorities = Vec::new();
    for entry in file.authorities {
        let (dialect, record) = parse_record(&entry.id, &entry.dialect, &entry.record)?;
        let mut authority = Authority::new(entry.id, dialect, record);
        authority.links_only = entry.links_only;
        authorities.push(authority);
    }
    // Where the file does not say, the plan means the people whose records it came with.
    let mut meant = file.meant;
    for authority in &authorities {
        if plan.existing_ids().any(|id| id == authority.id) {
            let identity = meant
                .remove(&authority.id)
                .unwrap_or_else(|| authority.identity());
            plan.meant
                .insert(authority.id.clone(), with_printable_heading(identity));
        }
    }
    plan.upgrade();
    let mut works = Vec::new();
    for entry in file.works {
        let (dialect, record) = parse_record(&entry.id, &entry.dialect, &entry.record)?;
        if let Some(decision) = entry.decision {
            plan.decisions
                .insert(entry.id.clone(), with_printable_note(decision));
        }
        plan.first_links
            .extend(entry.first_link.map(|person| (entry.id.clone(), person)));
        works.push(Work {
            id: entry.id,
            dialect,
            record,
        });
    }
    Ok(PlanWithRecords {
        demo: file.demo,
        plan,
        authorities,
        works,
    })
}

fn parse_record(
    id: &str,
    dialect_name: &str,
    lines: &[String],
) -> Result<(Dialect, Record), PlanDamage> {
    let dialect = Dialect::from_name(dialect_name);
    let (Some(dialect), Some(mut parsed)) = (dialect, parse_lines(lines)) else {
        return Err(PlanDamage::BadRecord(id.to_owned()));
    };
    // The text format may give the record's ID in an `ID=` line, instead of in a field.
    if parsed.display_id.is_some() {
        adapt_display(&mut parsed.record, parsed.display_id.as_deref());
    }
    Ok((dialect, parsed.record))
}

fn with_printable_note(decision: Decision) -> Decision {
    match decision {
        Decision::Aside(note) => Decision::Aside(text::printable(&note).into_owned()),
        other => other,
    }
}

fn with_printable_heading(identity: Identity) -> Identity {
    Identity {
        heading: text::printable(&identity.heading).into_owned(),
        ..identity
    }
}
