//! `open-plan`: opens a colleague's plan file.

use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use crate::{
    cli::{console::Console, exit::Exit, options::input_from_argument},
    error::Result,
};

/// Open a colleague's plan file, and import the records in it that are missing here
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake open-plan plan.json")]
pub struct OpenPlanArgs {
    /// A file from `export plan`; - is standard input
    #[arg(value_name = "FILE")]
    file: PathBuf,
}

#[derive(Serialize)]
struct OpenPlanJson<'a> {
    notices: Vec<String>,
    source: &'a str,
}

impl OpenPlanArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let opened = console
            .open_or_create_catalogue()?
            .open_plan(&input_from_argument(&self.file))?;
        if console.json {
            console.print_json(&OpenPlanJson {
                notices: console.texts(&opened.notices),
                source: &opened.source,
            })?;
        } else if let Some((summary, warnings)) = opened.notices.split_first() {
            console.warn_all(warnings);
            console.print(summary)?;
        }
        if opened.is_whole {
            Ok(Exit::Done)
        } else {
            Ok(Exit::PartlyDone)
        }
    }
}
