//! `language`, `completions` and `man`: set the program up for its user.

use std::{fs, path::PathBuf};

use clap::Args;

use crate::{
    catalogue::settings,
    cli::{
        console::{Console, stdout_error},
        exit::Exit,
        options::one_of,
    },
    error::{Error, Result},
    message::Language,
};

/// Save the language to use from now on, or print it
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake language sl")]
pub struct LanguageArgs {
    #[arg(ignore_case = true, value_parser = one_of(&Language::ALL, Language::code))]
    language: Option<Language>,
}

impl LanguageArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        if let Some(language) = self.language {
            settings::save_language(language)?;
            console.note_change();
        }
        let language = settings::language();
        console.print_line(&format!("{}  {}", language.code(), language.own_name()))?;
        Ok(Exit::Done)
    }
}

/// Print a shell's completions
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake completions bash > ~/.local/share/bash-completion/completions/namesake")]
pub struct CompletionsArgs {
    shell: clap_complete::Shell,
}

impl CompletionsArgs {
    pub fn run(self, console: &mut Console, mut program: clap::Command) -> Result<Exit> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "namesake", &mut script);
        console.print_bytes(&script)?;
        Ok(Exit::Done)
    }
}

/// Print the man page, or write one for each command into a folder
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake man | man -l -
  namesake man --folder ~/.local/share/man/man1")]
pub struct ManArgs {
    /// Write namesake.1, and a page for each command, into this folder
    #[arg(long)]
    folder: Option<PathBuf>,
}

impl ManArgs {
    pub fn run(self, console: &mut Console, program: clap::Command) -> Result<Exit> {
        if let Some(folder) = &self.folder {
            fs::create_dir_all(folder)
                .and_then(|()| clap_mangen::generate_to(program, folder))
                .map_err(|cause| Error::writing(folder, &cause))?;
        } else {
            let mut page = Vec::new();
            clap_mangen::Man::new(program)
                .render(&mut page)
                .map_err(stdout_error)?;
            console.print_bytes(&page)?;
        }
        Ok(Exit::Done)
    }
}
