//! `language`, `completions` and `man`

use std::path::{Path, PathBuf};

use clap::{Args, CommandFactory};

use super::{Arguments, Console, Exit, console::STANDARD_OUTPUT, options::one_of};
use crate::{
    catalogue::settings,
    error::{Error, Result},
    message::Language,
};

#[derive(Args)]
pub struct SavedLanguage {
    #[arg(ignore_case = true, value_parser = one_of(&Language::ALL, Language::code))]
    language: Option<Language>,
}

impl SavedLanguage {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        self.language.map(settings::save_language).transpose()?;
        let language = settings::language();
        console
            .line(&format!("{}  {}", language.code(), language.own_name()))
            .map(|()| Exit::Done)
    }
}

#[derive(Args)]
pub struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let mut script: Vec<u8> = Vec::new();
        clap_complete::generate(
            self.shell,
            &mut Arguments::command(),
            "namesake",
            &mut script,
        );
        console.write(&script).map(|()| Exit::Done)
    }
}

#[derive(Args)]
pub struct Man {
    /// Write namesake.1, and a page for each command, into this folder
    #[arg(long)]
    folder: Option<PathBuf>,
}

impl Man {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        if let Some(folder) = &self.folder {
            let written = std::fs::create_dir_all(folder)
                .and_then(|()| clap_mangen::generate_to(Arguments::command(), folder));
            return written
                .map(|()| Exit::Done)
                .map_err(|cause| Error::writing(folder, &cause));
        }
        let mut page: Vec<u8> = Vec::new();
        clap_mangen::Man::new(Arguments::command())
            .render(&mut page)
            .map_err(|cause| Error::writing(Path::new(STANDARD_OUTPUT), &cause))?;
        console.write(&page).map(|()| Exit::Done)
    }
}
