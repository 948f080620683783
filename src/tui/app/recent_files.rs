//! The files that the user has named, which decide where the next file form starts.

use std::{
    env,
    path::{MAIN_SEPARATOR, Path, PathBuf},
};

use crate::tui::requests::{FilePurpose, FileReading, FileToRead};

#[derive(Default)]
pub struct RecentFiles {
    /// The folder of the last file that was read or saved.
    folder: Option<PathBuf>,
    /// The files that have been read, which no export may replace.
    inputs: Vec<PathBuf>,
    last_import: Option<FileReading>,
}

impl RecentFiles {
    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }

    pub fn last_import(&self) -> Option<&FileReading> {
        self.last_import.as_ref()
    }

    pub fn add_reading(&mut self, reading: &FileReading) {
        for path in reading.file.paths() {
            self.remember_folder_of(path);
            self.inputs.push(path.to_owned());
        }
        if matches!(&reading.file, FileToRead::Records(paths) if !paths.is_empty()) {
            self.last_import = Some(reading.clone());
        }
    }

    pub fn remember_folder_of(&mut self, file: &Path) {
        match file.parent() {
            Some(folder) if folder.as_os_str().is_empty() => self.folder = None,
            Some(folder) if folder.is_dir() => self.folder = Some(folder.to_owned()),
            // A mistyped folder must not be offered again.
            _ => {}
        }
    }

    /// The text that a file form starts with. `source` is the ID of the authority being split.
    pub fn starting_path(&self, purpose: &FilePurpose, source: &str) -> String {
        match purpose {
            FilePurpose::Import
            | FilePurpose::Verify
            | FilePurpose::OpenPlan
            | FilePurpose::AddServer(_) => self.folder_with_separator(),
            FilePurpose::AssignList(_) => String::new(),
            FilePurpose::Save(content) => self
                .folder_to_save_in()
                .join(content.default_name(source))
                .to_string_lossy()
                .into_owned(),
        }
    }

    /// `exports/`, ready for a file's name to be typed after it. Empty if no folder is known.
    fn folder_with_separator(&self) -> String {
        let Some(folder) = &self.folder else {
            return String::new();
        };
        let folder = folder.to_string_lossy();
        format!(
            "{}{MAIN_SEPARATOR}",
            folder.trim_end_matches(MAIN_SEPARATOR)
        )
    }

    /// The last folder, or else the current one. That is spelt out, since a user who started the program by a click
    /// does not know which it is.
    fn folder_to_save_in(&self) -> PathBuf {
        self.folder
            .clone()
            .or_else(|| env::current_dir().ok())
            .unwrap_or_default()
    }
}
