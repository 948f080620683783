//! `tags`: counts the works that carry each of the cataloguers' tags.

use clap::Args;
use serde::Serialize;

use crate::{
    cli::{console::Console, exit::Exit, progress_bar::with_progress},
    error::Result,
    message::msg,
};

/// Count the works by their tags in 992$b
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake tags")]
pub struct TagsArgs;

#[derive(Serialize)]
struct TagCountJson {
    tag: String,
    works: u64,
}

impl TagsArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let counts = with_progress(|progress| catalogue.tags(progress))?.into_iter();
        if console.json {
            console.print_json_list(counts.map(|(tag, works)| TagCountJson { tag, works }))?;
        } else {
            let header = [msg!("cli-column-tag"), msg!("cli-column-works")];
            let rows = counts.map(|(tag, works)| [tag, works.to_string()]);
            console.print_table(header, rows.collect())?;
        }
        Ok(Exit::Done)
    }
}
