//! The list of commands.
//!
//! Each command's file holds its help, its arguments, its JSON and its `run`. To add a command, write such a file and
//! give it a variant of [`CliCommand`]. The doc comments on the arguments are the text of `--help`.

mod accept;
pub mod application;
mod assign;
mod calibrate;
mod check;
mod commit;
mod conflicts;
mod convert;
mod edit;
mod export;
mod fetch;
mod history;
mod import;
mod open_plan;
mod people;
mod plan;
mod preview;
mod routes;
mod scan;
mod search;
mod server;
mod setup;
mod suggest;
mod sync;
mod tags;
mod todo;
mod verify;
mod work;
mod worklist;
mod works;

use clap::Subcommand;

use super::{console::Console, exit::Exit};
use crate::error::Result;

/// The groups of `--help`, in the order of the job. Each has the name of its first command in [`CliCommand`].
pub const GROUPS: [(&str, &str); 8] = [
    ("Bring records in", "demo"),
    ("Find the name", "search"),
    ("Decide whose each work is", "suggest"),
    ("Choose another route than the 990", "retire"),
    ("Check and commit", "check"),
    ("Enter it in the library system, and verify", "todo"),
    ("Keep this catalogue", "sync"),
    ("Set up", "language"),
];

// `--help` lists the commands in this order.
#[derive(Subcommand)]
pub enum CliCommand {
    Demo(application::DemoArgs),
    Import(import::ImportArgs),
    Fetch(fetch::FetchArgs),
    Conflicts(conflicts::ConflictsArgs),
    OpenPlan(open_plan::OpenPlanArgs),
    Convert(convert::ConvertArgs),

    Search(search::SearchArgs),
    Scan(scan::ScanArgs),
    Works(works::WorksArgs),
    Work(work::WorkArgs),

    Suggest(suggest::SuggestArgs),
    New(people::NewArgs),
    Assign(assign::AssignArgs),
    Edit(edit::EditArgs),
    SetId(people::SetIdArgs),
    Plan(plan::PlanArgs),

    Retire(routes::RetireArgs),
    Merge(routes::MergeArgs),
    Swap(routes::SwapArgs),

    Check(check::CheckArgs),
    Preview(preview::PreviewArgs),
    Commit(commit::CommitArgs),

    Todo(todo::TodoArgs),
    Worklist(worklist::WorklistArgs),
    #[command(subcommand)]
    Export(export::ExportCommand),
    Verify(verify::VerifyArgs),

    Sync(sync::SyncArgs),
    Accept(accept::AcceptArgs),
    Relink(worklist::RelinkArgs),
    Calibrate(calibrate::CalibrateArgs),
    Tags(tags::TagsArgs),
    Log(history::LogArgs),
    Undo(history::UndoArgs),
    Redo(history::RedoArgs),

    Language(setup::LanguageArgs),
    Server(server::ServerArgs),
    Completions(setup::CompletionsArgs),
    Man(setup::ManArgs),
}

impl CliCommand {
    /// `program` builds the description of all the commands, from which completions and man pages are made.
    pub fn run(self, console: &mut Console, program: fn() -> clap::Command) -> Result<Exit> {
        match self {
            Self::Demo(args) => args.run(console),
            Self::Import(args) => args.run(console),
            Self::Fetch(args) => args.run(console),
            Self::Convert(args) => args.run(console),
            Self::Search(args) => args.run(console),
            Self::Works(args) => args.run(console),
            Self::Work(args) => args.run(console),
            Self::Suggest(args) => args.run(console),
            Self::Calibrate(args) => args.run(console),
            Self::Scan(args) => args.run(console),
            Self::New(args) => args.run(console),
            Self::SetId(args) => args.run(console),
            Self::Assign(args) => args.run(console),
            Self::Edit(args) => args.run(console),
            Self::Plan(args) => args.run(console),
            Self::OpenPlan(args) => args.run(console),
            Self::Retire(args) => args.run(console),
            Self::Merge(args) => args.run(console),
            Self::Swap(args) => args.run(console),
            Self::Check(args) => args.run(console),
            Self::Preview(args) => args.run(console),
            Self::Commit(args) => args.run(console),
            Self::Export(args) => args.run(console),
            Self::Todo(args) => args.run(console),
            Self::Sync(args) => args.run(console),
            Self::Accept(args) => args.run(console),
            Self::Worklist(args) => args.run(console),
            Self::Relink(args) => args.run(console),
            Self::Verify(args) => args.run(console),
            Self::Conflicts(args) => args.run(console),
            Self::Tags(args) => args.run(console),
            Self::Log(args) => args.run(console),
            Self::Undo(args) => args.run(console),
            Self::Redo(args) => args.run(console),
            Self::Language(args) => args.run(console),
            Self::Server(args) => args.run(console),
            Self::Completions(args) => args.run(console, program()),
            Self::Man(args) => args.run(console, program()),
        }
    }
}
