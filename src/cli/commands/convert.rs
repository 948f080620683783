//! `convert`: rewrites files of records in another format.

use std::path::PathBuf;

use clap::Args;

use crate::{
    catalogue::convert,
    cli::{
        console::Console,
        destination::{Produced, RecordOutput},
        exit::Exit,
        options::{one_of, parse_encoding},
    },
    error::Result,
    files::{self, Input},
    marc::{Encoding, Format, ReadOptions},
    message::msg,
};

/// Rewrite a file of records in another format, with no catalogue involved
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake convert works.mrc --format xml -o works.xml")]
pub struct ConvertArgs {
    /// Files or folders; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    output: RecordOutput,
    /// The files' format [default: detected]
    #[arg(long, value_name = "FORMAT", value_parser = one_of(&Format::ALL, Format::name))]
    input_format: Option<Format>,
    /// The files' encoding, such as utf-8, windows-1250 or iso-5426 [default: detected]
    #[arg(long, value_parser = parse_encoding)]
    encoding: Option<Encoding>,
    /// Where to save the records that cannot be read [default: beside their file]
    #[arg(long, value_name = "FILE")]
    rejects: Option<PathBuf>,
}

impl ConvertArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let inputs = files::find_inputs(&self.files)?;
        let input_paths: Vec<PathBuf> = inputs
            .iter()
            .filter_map(Input::path)
            .map(PathBuf::from)
            .collect();
        let options = ReadOptions {
            format: self.input_format,
            encoding: self.encoding,
        };
        let format = self.output.format();
        let destination = &self.output.destination;
        let report =
            destination.write_with_progress(console, &input_paths, |out, name, progress| {
                convert(&inputs, options, format, out, name, self.rejects, progress)
                    .map(Produced::Something)
            })?;

        console.warn_all(&report.notices);
        console.warn_all(&report.broken);
        if let Some(file) = &report.rejects {
            console.warn(&msg!("cli-set-aside", count = report.rejected, file));
        }
        if let Some(file) = destination.file()
            && !report.is_output_closed
        {
            console.warn(&msg!("cli-written", count = report.records, file));
        }
        if report.rejected == 0 {
            Ok(Exit::Done)
        } else {
            Ok(Exit::PartlyDone)
        }
    }
}
