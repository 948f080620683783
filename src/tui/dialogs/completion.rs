//! Paths as people type and paste them, and the file names that could complete them.

use std::{
    fs,
    path::{MAIN_SEPARATOR, PathBuf, is_separator},
};

/// Reading a larger folder whole would hold up the typing.
const MAX_FOLDER_ENTRIES: usize = 5000;

/// Expands `~`, and removes the quotes that a dragged or copied path comes in.
pub fn parse_path(typed: &str) -> PathBuf {
    let typed = typed.trim();
    let unquoted = ['"', '\'']
        .into_iter()
        .find_map(|quote| typed.strip_prefix(quote)?.strip_suffix(quote))
        .unwrap_or(typed);
    let after_tilde = unquoted
        .strip_prefix('~')
        .filter(|rest| rest.is_empty() || rest.starts_with(is_separator));
    match (after_tilde, dirs::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest.trim_start_matches(is_separator)),
        _ => unquoted.into(),
    }
}

/// The names in a folder that start with what has been typed, whatever their case.
pub struct PathCompletions {
    /// What was typed, up to and including the last separator: `data/` for `data/wor`.
    folder: String,
    /// In alphabetical order. The names of folders end in a separator.
    names: Vec<String>,
}

impl PathCompletions {
    pub fn new(typed: &str) -> Self {
        let name_start = typed
            .rfind(is_separator)
            .map_or(0, |separator| separator + 1);
        let (folder, prefix) = typed.split_at(name_start);
        let mut names = names_starting_with(folder, &prefix.to_lowercase());
        names.sort_by_cached_key(|name| name.to_lowercase());
        Self {
            folder: folder.to_owned(),
            names,
        }
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The path that ends in the name with this index.
    pub fn path_of(&self, index: usize) -> Option<String> {
        Some(format!("{}{}", self.folder, self.names.get(index)?))
    }

    /// The folder, followed by the start that all the names share: `data/works-` for `works-1.mrc` and `works-2.mrc`.
    pub fn common_path(&self) -> Option<String> {
        let first = self.names.first()?;
        let length = self
            .names
            .iter()
            .map(|name| common_length(first, name))
            .min()?;
        Some(
            self.folder
                .chars()
                .chain(first.chars().take(length))
                .collect(),
        )
    }
}

/// `prefix` is in lower case. Hidden files are left out until their dot is typed.
fn names_starting_with(folder: &str, prefix: &str) -> Vec<String> {
    let folder = if folder.is_empty() { "." } else { folder };
    let Ok(entries) = fs::read_dir(parse_path(folder)) else {
        return Vec::new();
    };
    let mut names = Vec::new();
    for entry in entries.flatten().take(MAX_FOLDER_ENTRIES) {
        let Ok(mut name) = entry.file_name().into_string() else {
            continue;
        };
        let is_hidden = prefix.is_empty() && name.starts_with('.');
        if name.to_lowercase().starts_with(prefix) && !is_hidden {
            if entry.path().is_dir() {
                name.push(MAIN_SEPARATOR);
            }
            names.push(name);
        }
    }
    names
}

/// The number of characters that the two names share at their start, ignoring case.
fn common_length(one: &str, other: &str) -> usize {
    one.chars()
        .zip(other.chars())
        .take_while(|(one, other)| one.to_lowercase().eq(other.to_lowercase()))
        .count()
}
