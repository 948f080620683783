//! The files that the user has named, which decide where the next file form starts.

use std::{
    env,
    path::{MAIN_SEPARATOR, Path, PathBuf},
};

use crate::tui::requests::FilePurpose;

#[derive(Default)]
pub struct RecentFiles {
    /// The folder of the last file that was read or saved.
    folder: Option<PathBuf>,
    /// The files that have been read, which no export may replace.
    inputs: Vec<PathBuf>,
}

impl RecentFiles {
    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }

    pub fn add_input(&mut self, file: &Path) {
        self.remember_folder_of(file);
        self.inputs.push(file.to_owned());
    }

    pub fn remember_folder_of(&mut self, file: &Path) {
        self.folder = file
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .map(Path::to_owned);
    }

    /// The text that a file form starts with. `source` is the ID of the authority being split.
    pub fn starting_path(&self, purpose: &FilePurpose, source: &str) -> String {
        match (purpose, &self.folder) {
            (
                FilePurpose::Import {
                    dropped: Some(file),
                },
                _,
            ) => file.to_string_lossy().into_owned(),
            (FilePurpose::Save(content), folder) => {
                // The path is given in full, since whoever starts the program by a click does not know
                // the current folder.
                let folder = folder
                    .clone()
                    .or_else(|| env::current_dir().ok())
                    .unwrap_or_default();
                folder
                    .join(content.default_name(source))
                    .to_string_lossy()
                    .into_owned()
            }
            (FilePurpose::AssignList(_), _) | (_, None) => String::new(),
            (_, Some(folder)) => {
                let folder = folder.to_string_lossy();
                format!(
                    "{}{MAIN_SEPARATOR}",
                    folder.trim_end_matches(MAIN_SEPARATOR)
                )
            }
        }
    }
}
