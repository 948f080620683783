//! `plan`: lists the unfinished plans, shows one, or changes it.

use clap::{ArgGroup, Args};
use serde::Serialize;

use crate::{
    catalogue::{Catalogue, Split},
    cli::{console::Console, exit::Exit, step::run_step},
    dialect::Authority,
    error::Result,
    message::msg,
    split::Route,
    text,
};

/// Show a plan's route, people and edits, or take something out of it
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake plan
  namesake plan 11
  namesake plan 11 --drop-edit 2")]
#[command(group = ArgGroup::new("change").args(["add", "remove", "confirm", "drop_edit", "discard"]).requires("source"))]
pub struct PlanArgs {
    /// The authority being split [default: list the unfinished plans]
    #[arg(value_name = "AUTH")]
    source: Option<String>,
    /// Add an existing authority to the people; give it once for each
    #[arg(long, value_name = "ID")]
    add: Vec<String>,
    /// Take a person out; their works are undecided again
    #[arg(long, value_name = "ID")]
    remove: Option<String>,
    /// Say that this record is still the person whom the plan means, although it has changed
    #[arg(long, value_name = "ID")]
    confirm: Option<String>,
    /// Take out the edit with this number
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    drop_edit: Option<u32>,
    /// Forget the whole plan; undo brings it back
    #[arg(long)]
    discard: bool,
}

impl PlanArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let Some(source) = &self.source else {
            print_unfinished_plans(&catalogue, console)?;
            return Ok(Exit::Done);
        };
        if !self.add.is_empty() {
            run_step(console, &catalogue, || {
                catalogue.add_people(source, &self.add, &[])
            })?;
        } else if let Some(person) = &self.remove {
            run_step(console, &catalogue, || {
                catalogue.remove_person(source, person)
            })?;
        } else if let Some(person) = &self.confirm {
            run_step(console, &catalogue, || {
                catalogue.confirm_person(source, person)
            })?;
        } else if let Some(number) = self.drop_edit {
            // clap has made sure that the number is at least 1.
            let index = number as usize - 1;
            run_step(console, &catalogue, || catalogue.drop_edit(source, index))?;
        } else if self.discard {
            run_step(console, &catalogue, || catalogue.discard(source))?;
        } else if console.json {
            console.print_json(&PlanJson::new(&catalogue.split(source)?, console))?;
        } else {
            print_plan(&catalogue.split(source)?, console)?;
        }
        Ok(Exit::Done)
    }
}

fn print_unfinished_plans(catalogue: &Catalogue, console: &mut Console) -> Result<()> {
    let plans = catalogue.unfinished_plans()?;
    if console.json {
        return console.print_json_list(plans.iter().map(|plan| UnfinishedPlanJson {
            decided: plan.decided,
            heading: &plan.authority.heading,
            id: &plan.authority.id,
            works: plan.authority.works,
        }));
    }
    if plans.is_empty() {
        console.warn(&msg!("cli-no-plans"));
        return Ok(());
    }
    let header = [
        msg!("cli-column-id"),
        msg!("cli-column-decided"),
        msg!("cli-column-heading"),
    ];
    let rows = plans.into_iter().map(|plan| {
        let decided = format!("{}/{}", plan.decided, plan.authority.works);
        [plan.authority.id, decided, plan.authority.heading]
    });
    console.print_table(header, rows.collect())
}

fn print_plan(split: &Split, console: &mut Console) -> Result<()> {
    let route = match &split.plan.route {
        Route::Relink => msg!("cli-route-relink"),
        Route::Retire => msg!("cli-route-retire"),
        Route::Merge(target) => msg!("cli-route-merge", target),
    };
    console.print(&split.worded(route))?;

    let header = [
        msg!("cli-column-id"),
        msg!("cli-column-works"),
        msg!("cli-column-status"),
        msg!("cli-column-heading"),
    ];
    let rows = split.people.iter().map(|person| {
        [
            person.id.clone(),
            split.count_works_of(&person.id).to_string(),
            console.text(&person.status().label()),
            split.name_of(&person.id),
        ]
    });
    console.print_table(header, rows.collect())?;

    console.print(&msg!(
        "cli-plan-open",
        undecided = split.count_undecided(),
        aside = split.count_aside()
    ))?;
    if !split.plan.first_links.is_empty() {
        console.print(&msg!("commit-linked", count = split.plan.first_links.len()))?;
    }
    for (number, person) in split.listed_people() {
        let (source, caption) = (&split.source.id, person.caption);
        console.print(&msg!("cli-listed-person", source, number, caption))?;
        let sources: Vec<String> = person
            .sources
            .iter()
            .map(|field| format!("  {}", text::printable(&field.to_string())))
            .collect();
        console.print_lines(&sources)?;
    }
    for (number, edit) in (1..).zip(edit_texts(split, console)) {
        console.print_line(&format!("{number}. {edit}"))?;
    }
    Ok(())
}

fn edit_texts(split: &Split, console: &Console) -> Vec<String> {
    let edits = split.plan.edits.iter();
    edits
        .map(|edit| console.text(&split.worded(edit.describe())))
        .collect()
}

#[derive(Serialize)]
struct UnfinishedPlanJson<'a> {
    decided: u64,
    heading: &'a str,
    id: &'a str,
    works: u64,
}

#[derive(Serialize)]
struct PlanJson<'a> {
    aside: usize,
    edits: Vec<String>,
    id: &'a str,
    /// The target of a merge.
    into: Option<&'a str>,
    /// The people of an undifferentiated record who are not among `people` yet.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    listed: Vec<ListedPersonJson<'a>>,
    people: Vec<PlanPersonJson<'a>>,
    route: RouteName,
    undecided: usize,
    unfinished: bool,
}

#[derive(Serialize)]
struct ListedPersonJson<'a> {
    caption: &'a str,
    number: usize,
    sources: Vec<String>,
}

#[derive(Serialize)]
enum RouteName {
    #[serde(rename = "relink")]
    Relink,
    #[serde(rename = "retire")]
    Retire,
    #[serde(rename = "merge")]
    Merge,
}

impl<'a> PlanJson<'a> {
    fn new(split: &'a Split, console: &Console) -> Self {
        let (route, into) = match &split.plan.route {
            Route::Relink => (RouteName::Relink, None),
            Route::Retire => (RouteName::Retire, None),
            Route::Merge(target) => (RouteName::Merge, Some(target.as_str())),
        };
        let people = split.people.iter();
        Self {
            aside: split.count_aside(),
            edits: edit_texts(split, console),
            id: &split.source.id,
            into,
            listed: split
                .listed_people()
                .into_iter()
                .map(|(number, person)| ListedPersonJson {
                    caption: person.caption,
                    number,
                    sources: person.sources.iter().map(ToString::to_string).collect(),
                })
                .collect(),
            people: people
                .map(|person| PlanPersonJson::new(person, split))
                .collect(),
            route,
            undecided: split.count_undecided(),
            unfinished: split.unfinished,
        }
    }
}

#[derive(Serialize)]
struct PlanPersonJson<'a> {
    heading: String,
    id: &'a str,
    new: bool,
    works: usize,
}

impl<'a> PlanPersonJson<'a> {
    fn new(person: &'a Authority, split: &Split) -> Self {
        Self {
            heading: person.heading(),
            id: &person.id,
            new: split.plan.is_new_person(&person.id),
            works: split.count_works_of(&person.id),
        }
    }
}
