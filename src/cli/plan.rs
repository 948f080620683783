//! `plan`

use clap::{ArgGroup, Args};
use serde_json::{Value, json};

use super::{Console, Exit};
use crate::{
    catalogue::Split,
    dialect::Authority,
    error::Result,
    message::msg,
    split::{Route, WorkState},
};

#[derive(Args)]
#[command(group = ArgGroup::new("change").args(["add", "remove", "drop_edit", "discard"]).requires("source"))]
pub struct Plan {
    /// The authority being split [default: list the unfinished plans]
    #[arg(value_name = "AUTH")]
    source: Option<String>,
    /// Add an existing authority to the people
    #[arg(long, value_name = "ID")]
    add: Option<String>,
    /// Take a person out; their works are undecided again
    #[arg(long, value_name = "ID")]
    remove: Option<String>,
    /// Take out the edit with this number
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    drop_edit: Option<u32>,
    /// Forget the whole plan; undo brings it back
    #[arg(long)]
    discard: bool,
}

impl Plan {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let Some(source) = &self.source else {
            return unfinished(console);
        };
        match (self.add, self.remove, self.drop_edit) {
            (Some(person), _, _) => {
                console.change(|catalogue| catalogue.add_person(source, &person).map(drop))
            }
            (_, Some(person), _) => {
                console.change(|catalogue| catalogue.remove_person(source, &person))
            }
            (_, _, Some(number)) => {
                console.change(|catalogue| catalogue.drop_edit(source, number as usize - 1))
            }
            _ if self.discard => console.change(|catalogue| catalogue.discard(source)),
            _ => show(&console.catalogue()?.split(source)?, console),
        }
    }
}

fn unfinished(console: &mut Console) -> Result<Exit> {
    let plans = console.catalogue()?.unfinished_plans()?;
    if console.json {
        console.print_json(&plans.iter().map(|plan| json!({"id": plan.authority.id, "heading": plan.authority.heading, "works": plan.authority.works, "decided": plan.decided})).collect())?;
    } else if plans.is_empty() {
        console.warn(&msg!("cli-no-plans"));
    } else {
        let rows = plans.into_iter().map(|plan| {
            vec![
                plan.authority.id,
                format!("{}/{}", plan.decided, plan.authority.works),
                plan.authority.heading,
            ]
        });
        console.table(
            &[
                msg!("cli-column-id"),
                msg!("cli-column-decided"),
                msg!("cli-column-heading"),
            ],
            rows,
        )?;
    }
    Ok(Exit::Done)
}

fn show(split: &Split, console: &mut Console) -> Result<Exit> {
    let source = split.source.id.as_str();
    let works = |person: &Authority| {
        split.count(|standing| {
            standing.target() == Some(&person.id)
                || (standing == WorkState::Stays && person.id == source)
        })
    };
    let undecided = split.count(|standing| standing == WorkState::Undecided);
    let aside = split.count(|standing| matches!(standing, WorkState::Aside(_)));
    let edits: Vec<String> = split
        .plan
        .edits
        .iter()
        .map(|edit| console.text(&edit.describe()))
        .collect();
    let (route, into, described) = match &split.plan.route {
        Route::Relink => ("relink", None, msg!("cli-route-relink")),
        Route::Retire => ("retire", None, msg!("cli-route-retire")),
        Route::Merge(into) => ("merge", Some(into), msg!("cli-route-merge", target = into)),
    };
    if console.json {
        let is_new = |id: &str| {
            split
                .plan
                .person(id)
                .is_some_and(|person| person.new.is_some())
        };
        let people = split.people.iter().map(|person| json!({"id": person.id, "heading": person.heading(), "new": is_new(&person.id), "works": works(person)}));
        let people: Value = people.collect();
        console.print_json(&json!({"id": source, "unfinished": split.unfinished, "route": route, "into": into, "people": people, "undecided": undecided, "aside": aside, "edits": edits}))?;
        return Ok(Exit::Done);
    }
    console.say(&described)?;
    let language = console.language;
    let rows = split.people.iter().map(|person| {
        vec![
            person.id.clone(),
            works(person).to_string(),
            person.status().label().text(language),
            person.heading(),
        ]
    });
    console.table(
        &[
            msg!("cli-column-id"),
            msg!("cli-column-works"),
            msg!("cli-column-status"),
            msg!("cli-column-heading"),
        ],
        rows,
    )?;
    console.say(&msg!("cli-plan-open", undecided = undecided, aside = aside))?;
    console.lines(
        (1..)
            .zip(edits)
            .map(|(number, edit)| format!("{number}. {edit}")),
    )?;
    Ok(Exit::Done)
}
