//! `verify`: compares a later export with the committed moves.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{Verification, VerifiedMove},
    cli::{console::Console, exit::Exit, options::InputOptions, progress_bar::with_progress},
    error::Result,
    files,
    message::{Language, msg},
    text,
};

/// Longer titles are cut short in the table.
const TITLE_WIDTH: usize = 30;

/// Compare a later export with what was committed; exit 1 unless all works have moved
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake verify authorities.mrc works.mrc --source 2")]
pub struct VerifyArgs {
    #[command(flatten)]
    input: InputOptions,
    /// Only the moves from this authority
    #[arg(long, value_name = "AUTH")]
    source: Option<String>,
}

impl VerifyArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let inputs = files::find_inputs(&self.input.files)?;
        let options = self.input.import_options();
        let catalogue = console.open_catalogue()?;
        let verification = with_progress(|progress| {
            catalogue.verify(&inputs, &options, self.source.as_deref(), progress)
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
                console.text(&verified.status.label()),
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
