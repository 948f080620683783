//! `verify`

use clap::Args;
use serde_json::json;

use super::{Console, Exit, console::with_progress, options::Reading};
use crate::{error::Result, files, message::msg, split::MoveStatus, text};

#[derive(Args)]
pub struct Verify {
    #[command(flatten)]
    reading: Reading,
    /// Only the moves from this authority
    #[arg(long, value_name = "AUTH")]
    source: Option<String>,
}

impl Verify {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let inputs = files::find_inputs(&self.reading.files)?;
        let catalogue = console.catalogue()?;
        let verification = with_progress(false, |progress| {
            catalogue.verify(
                &inputs,
                &self.reading.options(),
                self.source.as_deref(),
                progress,
            )
        })?;
        console.warn_all(&verification.notices);
        let language = console.language;
        if console.json {
            let rows = verification.moves.iter().map(|verified| {
                let (moved, cause) = (&verified.moved, verified.cause.as_ref());
                json!({
                    "id": moved.work,
                    "title": verified.title,
                    "source": moved.source,
                    "target": moved.target,
                    "status": verified.status.code(),
                    "code": cause.map(|cause| cause.code()),
                    "cause": cause.map(|cause| cause.message().text(language)),
                })
            });
            console.print_json(&rows.collect())?;
        } else {
            let rows = verification.moves.iter().map(|verified| {
                let moved = &verified.moved;
                let cause = verified
                    .cause
                    .as_ref()
                    .map(|cause| cause.message().text(language))
                    .unwrap_or_default();
                vec![
                    moved.work.clone(),
                    format!("{} → {}", moved.source, moved.target),
                    verified.status.label().text(language),
                    text::truncate(&verified.title, 30).into_owned(),
                    cause,
                ]
            });
            if !verification.moves.is_empty() {
                console.table(
                    &[
                        msg!("cli-column-work"),
                        msg!("cli-column-move"),
                        msg!("cli-column-status"),
                        msg!("cli-column-title"),
                        msg!("cli-column-why"),
                    ],
                    rows,
                )?;
            }
            console.say(&verification.summary())?;
        }
        Ok(Exit::Failed.unless(verification.count(MoveStatus::Done) == verification.moves.len()))
    }
}
