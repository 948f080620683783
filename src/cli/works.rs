//! `works`, `work` and `tags`

use clap::Args;
use serde_json::{Value, json};

use super::{Console, Exit, console::with_progress, render};
use crate::{
    catalogue::Split,
    dialect::{self, RecordKind, field_name, role_name},
    error::Result,
    message::{Message, msg},
    split::WorkState,
    text,
};

/// The room for a title in a table.
const TITLE: usize = 50;

#[derive(Args)]
pub struct Works {
    #[arg(value_name = "AUTH")]
    authority: String,
    /// Only the works with this tag in 992$b
    #[arg(long)]
    tag: Option<String>,
}

impl Works {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let split = console.catalogue()?.split(&self.authority)?;
        let works = split
            .works
            .iter()
            .filter(|work| self.tag.as_ref().is_none_or(|tag| work.has_tag(tag)));
        if console.json {
            return console
                .print_json(&works.map(|work| linked_json(work, &split)).collect())
                .map(|()| Exit::Done);
        }
        let language = console.language;
        let rows = works.map(|work| {
            vec![
                work.id.clone(),
                standing(split.state_of(&work.id)).text(language),
                work.year().map(|year| year.to_string()).unwrap_or_default(),
                text::truncate(&work.title(), TITLE).into_owned(),
                work.roles(&split.source.id)
                    .iter()
                    .map(|code| role_name(code).text(language))
                    .collect::<Vec<String>>()
                    .join(", "),
                text::truncate(&work.co_contributors(&split.source.id).join("; "), TITLE)
                    .into_owned(),
            ]
        });
        console.table(
            &[
                msg!("cli-column-id"),
                msg!("cli-column-decision"),
                msg!("cli-column-year"),
                msg!("cli-column-title"),
                msg!("cli-column-role"),
                msg!("cli-column-with"),
            ],
            rows,
        )?;
        Ok(Exit::Done)
    }
}

fn standing(standing: WorkState<'_>) -> Message {
    match standing {
        WorkState::Undecided => msg!("cli-undecided"),
        WorkState::Stays => msg!("cli-stays"),
        WorkState::Moves(target) => msg!("cli-moves", target = target),
        WorkState::Aside(_) => msg!("cli-aside"),
        WorkState::Both(target) => msg!("cli-both", target = target),
        WorkState::Pending(target) => msg!("cli-pending", target = target),
    }
}

fn linked_json(work: &dialect::Work, split: &Split) -> Value {
    let standing = split.state_of(&work.id);
    json!({
        "id": work.id,
        "title": work.title(),
        "year": work.year(),
        "roles": work.roles(&split.source.id),
        "contributors": work.co_contributors(&split.source.id),
        "publisher": work.publisher(),
        "languages": work.languages(),
        "subjects": work.subjects(),
        "tags": work.tags(),
        "decision": standing.code(),
        "target": standing.target(),
        "note": if let WorkState::Aside(note) = standing { Some(note) } else { None },
    })
}

#[derive(Args)]
pub struct Work {
    id: String,
}

impl Work {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.catalogue()?;
        let work = catalogue.work(&self.id)?;
        let serials = catalogue.serials(&work)?;
        if console.json {
            let issues = serials.iter().map(|(issue, serial)| {
                let serial = serial.as_ref().map(|serial| json!({"id": serial.id, "title": serial.title()}));
                json!({"inventory_number": issue.inventory_number, "issue": issue.issue, "serial": serial})
            });
            console.print_json(&json!({
                "id": work.id,
                "title": work.title(),
                "year": work.year(),
                "fields": work.record.fields().map(|field| field.to_string()).collect::<Value>(),
                "tags": work.tags(),
                "issues": issues.collect::<Value>(),
                "faults": console.texts(&work.local_faults().iter().map(|fault| fault.message(&work.id)).collect::<Vec<_>>()),
            }))?;
            return Ok(Exit::Done);
        }
        let named = work.record.fields().map(|field| {
            vec![
                field_name(RecordKind::Work, field.tag)
                    .map(|name| console.text(&name))
                    .unwrap_or_default(),
                field.to_string(),
            ]
        });
        console.lines(render::table(&named.collect::<Vec<_>>()))?;
        for (issue, serial) in serials {
            let message = serial.map_or_else(
                || msg!("cli-issue-unknown"),
                |serial| msg!("cli-issue-of", serial = &serial.id, title = serial.title()),
            );
            console.say(
                &message
                    .with("issue", issue.issue)
                    .with("number", issue.inventory_number),
            )?;
        }
        console.warn_all(
            &work
                .local_faults()
                .iter()
                .map(|fault| fault.message(&work.id))
                .collect::<Vec<_>>(),
        );
        Ok(Exit::Done)
    }
}

pub(super) fn tags(console: &mut Console) -> Result<Exit> {
    let catalogue = console.catalogue()?;
    let tags = with_progress(false, |progress| catalogue.tags(progress))?;
    if console.json {
        console.print_json(
            &tags
                .iter()
                .map(|(tag, works)| json!({"tag": tag, "works": works}))
                .collect(),
        )?;
    } else {
        console.table(
            &[msg!("cli-column-tag"), msg!("cli-column-works")],
            tags.into_iter()
                .map(|(tag, works)| vec![tag, works.to_string()]),
        )?;
    }
    Ok(Exit::Done)
}
