//! The user's own files: where they are on each system, and the saved language.

use std::{env, fs, path::PathBuf};

use crate::{
    error::{Error, Result},
    message::Language,
};

/// `NAMESAKE_HOME`, else the system's folder for an application's data.
pub fn data_folder() -> PathBuf {
    let chosen = env::var_os("NAMESAKE_HOME")
        .filter(|folder| !folder.is_empty())
        .map(PathBuf::from);
    chosen.unwrap_or_else(|| dirs::data_local_dir().unwrap_or_default().join("namesake"))
}

pub fn default_catalogue() -> PathBuf {
    data_folder().join("catalogue.db")
}

pub(super) fn demo_catalogue() -> PathBuf {
    data_folder().join("demo.db")
}

fn language_file() -> PathBuf {
    data_folder().join("language")
}

/// The saved choice, else the system's language, else English.
pub fn language() -> Language {
    let saved = fs::read_to_string(language_file())
        .ok()
        .and_then(|code| Language::from_locale(code.trim()));
    saved
        .or_else(|| sys_locale::get_locales().find_map(|locale| Language::from_locale(&locale)))
        .unwrap_or_default()
}

pub fn save_language(language: Language) -> Result<()> {
    let file = language_file();
    fs::create_dir_all(data_folder())
        .and_then(|()| fs::write(&file, language.code()))
        .map_err(|cause| Error::writing(&file, &cause))
}
