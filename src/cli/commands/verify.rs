//! `verify`: compares a later export with the committed moves.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{Verification, VerifiedMove},
    cli::{console::Console, exit::Exit, options::InputOptions, progress_bar::with_progress_in},
    error::Result,
    files,
    message::{Language, msg},
    text,
};

/// Longer titles are cut short in the table.
const TITLE_WIDTH: usize = 30;

/// Check a later export or a server for the committed moves; exit 1 unless all are done
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake verify authorities.mrc works.mrc --source 2
  namesake verify --server koha")]
#[command(mut_arg("files", |files| files.required(false).required_unless_present("server")))]
pub struct VerifyArgs {
    #[command(flatten)]
    input: InputOptions,
    /// Only the moves from this authority
    #[arg(long, value_name = "AUTH")]
    source: Option<String>,
    /// Ask this server, in the place of files
    #[arg(long, value_name = "SERVER", conflicts_with_all = ["files", "format", "encoding", "dialect", "kind"])]
    server: Option<String>,
}

impl VerifyArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let inputs = files::find_inputs(&self.input.files)?;
        let server = self
            .server
            .map(|name| console.use_server(&name))
            .transpose()?;
        let (options, source) = (self.input.import_options(), self.source.as_deref());
        let catalogue = console.open_catalogue()?;
        let verification = with_progress_in(console.language, |progress| match &server {
            Some(server) => catalogue.verify_on_server(server, source, progress),
            None => catalogue.verify(&inputs, &options, source, progress),
        })?;
        console.warn_all(&verification.notices);
        if console.json {
            let language = console.language;
            let moves = verification.moves.iter();
            console
                .print_json_list(moves.map(|verified| VerifiedMoveJson::new(verified, language)))?;
        } else {
            print_verification(&verification, console)?;
        }
        if verification.is_all_done() {
            Ok(Exit::Done)
        } else {
            Ok(Exit::Failed)
        }
    }
}

fn print_verification(verification: &Verification, console: &mut Console) -> Result<()> {
    if !verification.moves.is_empty() {
        let header = [
            msg!("cli-column-work"),
            msg!("cli-column-move"),
            msg!("cli-column-status"),
            msg!("cli-column-title"),
            msg!("cli-column-why"),
        ];
        let rows = verification.moves.iter().map(|verified| {
            [
                verified.moved.work.clone(),
                format!("{} → {}", verified.moved.source, verified.moved.target),
                console.text(&verification.label(verified.status)),
                text::truncate(&verified.title, TITLE_WIDTH).into_owned(),
                cause_text(verified, console.language).unwrap_or_default(),
            ]
        });
        console.print_table(header, rows.collect())?;
    }
    console.print(&verification.summary())?;
    for todo in &verification.splits {
        console.print_lines(&todo.state_lines(console.language))?;
    }
    Ok(())
}

fn cause_text(verified: &VerifiedMove, language: Language) -> Option<String> {
    let cause = verified.cause.as_ref()?;
    Some(cause.message().text(language))
}

#[derive(Serialize)]
struct VerifiedMoveJson<'a> {
    /// Why the move is not done, as a sentence.
    cause: Option<String>,
    /// The code of the cause.
    code: Option<&'static str>,
    id: &'a str,
    source: &'a str,
    status: &'static str,
    target: &'a str,
    title: &'a str,
}

impl<'a> VerifiedMoveJson<'a> {
    fn new(verified: &'a VerifiedMove, language: Language) -> Self {
        Self {
            cause: cause_text(verified, language),
            code: verified.cause.as_ref().map(|cause| cause.code()),
            id: &verified.moved.work,
            source: &verified.moved.source,
            status: verified.status.code(),
            target: &verified.moved.target,
            title: &verified.title,
        }
    }
}
