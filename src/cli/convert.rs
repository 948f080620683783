//! `convert`

use std::path::PathBuf;

use clap::Args;

use super::{
    Console, Exit,
    console::with_progress,
    options::{self, RecordOutput, one_of},
};
use crate::{
    catalogue::convert,
    error::Result,
    files::{self, Input},
    marc::{Encoding, Format, ReadOptions},
    message::msg,
};

#[derive(Args)]
pub struct Convert {
    /// Files or folders; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    output: RecordOutput,
    /// The files' format [default: detected]
    #[arg(long, value_name = "FORMAT", value_parser = one_of(&Format::ALL, Format::name))]
    input_format: Option<Format>,
    /// The files' encoding, such as utf-8, windows-1250 or iso-5426 [default: detected]
    #[arg(long, value_parser = options::encoding)]
    encoding: Option<Encoding>,
    /// Where to save the records that cannot be read [default: beside their file]
    #[arg(long, value_name = "FILE")]
    rejects: Option<PathBuf>,
}

impl Convert {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let inputs = files::find_inputs(&self.files)?;
        let paths: Vec<PathBuf> = inputs
            .iter()
            .filter_map(Input::path)
            .map(PathBuf::from)
            .collect();
        let options = ReadOptions {
            format: self.input_format,
            encoding: self.encoding,
        };
        let destination = &self.output.destination;
        let report = with_progress(destination.file().is_none(), |progress| {
            destination.write(console, &paths, |out, name| {
                convert(
                    &inputs,
                    options,
                    self.output.format(),
                    out,
                    name,
                    self.rejects,
                    progress,
                )
            })
        })?;
        console.warn_all(report.notices.iter().chain(&report.broken));
        if let Some(file) = &report.rejects {
            console.warn(&msg!(
                "cli-set-aside",
                count = report.rejected,
                file = file.as_path()
            ));
        }
        if let Some(file) = destination.file() {
            console.warn(&msg!("cli-written", count = report.records, file = file));
        }
        Ok(Exit::Partly.unless(report.rejected == 0))
    }
}
