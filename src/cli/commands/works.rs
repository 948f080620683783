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
}

impl WorksArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let split = console.open_catalogue()?.split(&self.authority)?;
        console.warn_all(&split.unlisted_works());
        let works = split
            .works
            .iter()
            .filter(|work| self.tag.as_ref().is_none_or(|tag| work.has_tag(tag)));
        if console.json {
            console.print_json_list(works.map(|work| LinkedWorkJson::new(work, &split)))?;
        } else {
            let header = [
                msg!("cli-column-id"),
                msg!("cli-column-decision"),
                msg!("cli-column-year"),
                msg!("cli-column-title"),
                msg!("cli-column-role"),
                msg!("cli-column-with"),
            ];
            let rows = works.map(|work| work_row(work, &split, console.language));
            console.print_table(header, rows.collect())?;
        }
        Ok(Exit::Done)
    }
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
        state_label(split.state_of(&work.id)).text(language),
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
