//! `works`: lists the works that are linked to an authority.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::Split,
    cli::{console::Console, exit::Exit},
    dialect::{Work, role_name},
    error::Result,
    message::{Language, Message, msg},
    split::WorkState,
    text,
};

/// Longer titles and lists of contributors are cut short in the table.
const MAX_CELL_WIDTH: usize = 50;

/// List the works linked to an authority, with their decisions
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake works 2
  namesake works 2 --tag dd9010 --json")]
pub struct WorksArgs {
    #[arg(value_name = "AUTH")]
    authority: String,
    /// Only the works with this tag in 992$b
    #[arg(long)]
    tag: Option<String>,
    /// MARC 21: only the works that have its name in a heading with no link
    #[arg(long)]
    unlinked: bool,
}

impl WorksArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let split = console.open_catalogue()?.split(&self.authority)?;
        let has_tag = |work: &&Work| self.tag.as_ref().is_none_or(|tag| work.has_tag(tag));
        let linked = split.works.iter().filter(has_tag);
        let unlinked: Vec<&Work> = split.unlinked_works().iter().filter(has_tag).collect();
        if !self.unlinked {
            console.warn_all(&split.unlisted_works());
        }
        match (console.json, self.unlinked) {
            (true, false) => {
                console.print_json_list(linked.map(|work| LinkedWorkJson::new(work, &split)))?
            }
            (true, true) => console.print_json_list(
                unlinked
                    .iter()
                    .map(|work| UnlinkedWorkJson::new(work, &split)),
            )?,
            (false, true) => print_unlinked(&unlinked, &split, console)?,
            (false, false) => {
                let header = [
                    msg!("cli-column-id"),
                    msg!("cli-column-decision"),
                    msg!("cli-column-year"),
                    msg!("cli-column-title"),
                    msg!("cli-column-role"),
                    msg!("cli-column-with"),
                ];
                let rows = linked.map(|work| work_row(work, &split, console.language));
                console.print_table(header, rows.collect())?;
                if !unlinked.is_empty() {
                    console.print_line("")?;
                    print_unlinked(&unlinked, &split, console)?;
                }
            }
        }
        Ok(Exit::Done)
    }
}

fn print_unlinked(works: &[&Work], split: &Split, console: &mut Console) -> Result<()> {
    console.print(&msg!("unlinked-title", count = works.len()))?;
    let header = [
        msg!("cli-column-id"),
        msg!("cli-column-decision"),
        msg!("cli-column-year"),
        msg!("cli-column-title"),
        msg!("cli-column-heading"),
    ];
    let row = |work: &&Work| {
        let state = split
            .plan
            .first_links
            .get(&work.id)
            .map_or(WorkState::Undecided, |person| WorkState::Moves(person));
        [
            work.id.clone(),
            console.text(&state_label(state)),
            work.year().map(|year| year.to_string()).unwrap_or_default(),
            text::truncate(&work.title(), MAX_CELL_WIDTH).into_owned(),
            text::printable(&unlinked_fields(work, split).join("; ")).into_owned(),
        ]
    };
    let rows = works.iter().map(row).collect();
    console.print_table(header, rows)
}

fn unlinked_fields(work: &Work, split: &Split) -> Vec<String> {
    let headings = work.unlinked_headings(&split.source).into_iter();
    headings.map(|heading| heading.field.to_string()).collect()
}

fn work_row(work: &Work, split: &Split, language: Language) -> [String; 6] {
    let roles: Vec<String> = work
        .roles(&split.source.id)
        .iter()
        .map(|code| role_name(code).text(language))
        .collect();
    let contributors = work.co_contributors(&split.source.id).join("; ");
    let mut title = text::truncate(&work.title(), MAX_CELL_WIDTH).into_owned();
    if work.is_deleted() {
        title = msg!("work-deleted", title).text(language);
    }
    [
        work.id.clone(),
        split
            .worded(state_label(split.state_of(&work.id)))
            .text(language),
        work.year().map(|year| year.to_string()).unwrap_or_default(),
        title,
        roles.join(", "),
        text::truncate(&contributors, MAX_CELL_WIDTH).into_owned(),
    ]
}

fn state_label(state: WorkState<'_>) -> Message {
    match state {
        WorkState::Undecided => msg!("cli-undecided"),
        WorkState::Stays => msg!("cli-stays"),
        WorkState::Moves(target) => msg!("cli-moves", target),
        WorkState::Aside(_) => msg!("cli-aside"),
        WorkState::Both(target) => msg!("cli-both", target),
        WorkState::Pending(target) => msg!("cli-pending", target),
    }
}

#[derive(Serialize)]
struct LinkedWorkJson<'a> {
    contributors: Vec<String>,
    decision: &'static str,
    /// The library system has marked the work's record as deleted.
    deleted: bool,
    id: &'a str,
    languages: Vec<String>,
    note: Option<&'a str>,
    publisher: Option<String>,
    roles: Vec<String>,
    subjects: Vec<String>,
    tags: Vec<String>,
    target: Option<&'a str>,
    title: String,
    year: Option<i32>,
}

impl<'a> LinkedWorkJson<'a> {
    fn new(work: &'a Work, split: &'a Split) -> Self {
        let state = split.state_of(&work.id);
        Self {
            contributors: work.co_contributors(&split.source.id),
            decision: state.code(),
            deleted: work.is_deleted(),
            id: &work.id,
            languages: work.languages(),
            note: state.note(),
            publisher: work.publisher(),
            roles: work.roles(&split.source.id),
            subjects: work.subjects(),
            tags: work.tags(),
            target: state.target(),
            title: work.title(),
            year: work.year(),
        }
    }
}

#[derive(Serialize)]
struct UnlinkedWorkJson<'a> {
    fields: Vec<String>,
    id: &'a str,
    /// Whom the plan links it to.
    target: Option<&'a str>,
    title: String,
    year: Option<i32>,
}

impl<'a> UnlinkedWorkJson<'a> {
    fn new(work: &'a Work, split: &'a Split) -> Self {
        Self {
            fields: unlinked_fields(work, split),
            id: &work.id,
            target: split.plan.first_links.get(&work.id).map(String::as_str),
            title: work.title(),
            year: work.year(),
        }
    }
}
