//! The files that the application reads and saves.

use std::path::{Path, PathBuf};

use super::servers::ServerTask;
use crate::{
    catalogue::ExportOptions,
    dialect::{Dialect, RecordKind},
    files::Input,
    marc::Encoding,
    split::Decision,
};

/// Why the user is asked for a file's name.
#[derive(Clone)]
pub enum FilePurpose {
    Import,
    /// To read a later export, and verify the committed moves against it.
    Verify,
    OpenPlan,
    /// To read a server file. The task follows once the server is saved.
    AddServer(ServerTask),
    /// To read a list of work IDs. A line of it that has no decision of its own gets this one.
    AssignList(Option<Decision>),
    Save(FileToSave),
}

#[derive(Clone)]
pub enum FileToRead {
    /// Files of records to import, or folders of them.
    Records(Vec<PathBuf>),
    /// The files of an export to verify the committed moves against.
    LaterExport(Vec<PathBuf>),
    Plan(PathBuf),
    /// A list of work IDs, in a file or pasted. A line of it that has no decision of its own gets this one.
    DecisionList(Input, Option<Decision>),
}

impl FileToRead {
    /// There are none for pasted text.
    pub fn paths(&self) -> Vec<&Path> {
        match self {
            Self::Records(paths) | Self::LaterExport(paths) => {
                paths.iter().map(PathBuf::as_path).collect()
            }
            Self::Plan(path) => vec![path],
            Self::DecisionList(input, _) => Vec::from_iter(input.path()),
        }
    }
}

/// A file, with what the user has said about it. The rest is detected.
#[derive(Clone)]
pub struct FileReading {
    pub file: FileToRead,
    pub dialect: Option<Dialect>,
    pub encoding: Option<Encoding>,
}

impl From<FileToRead> for FileReading {
    fn from(file: FileToRead) -> Self {
        Self {
            file,
            dialect: None,
            encoding: None,
        }
    }
}

#[derive(Clone)]
pub enum FileToSave {
    /// The list of what to enter, as text.
    Todo,
    /// The 990 fields, as text.
    RelinkFields(String),
    /// The worklist, as lines of tab-separated values.
    Worklist(String),
    Records(ExportOptions),
    HtmlReport,
    DecisionsCsv,
    Plan,
}

impl FileToSave {
    /// The name that the form offers. `source` is the ID of the authority being split.
    pub fn default_name(&self, source: &str) -> String {
        let source = safe_in_file_name(source);
        match self {
            Self::Todo => format!("{source}-todo.txt"),
            Self::RelinkFields(_) => format!("{source}-990.txt"),
            Self::Worklist(_) => format!("{source}-worklist.txt"),
            Self::Records(export) => records_file_name(export),
            Self::HtmlReport => format!("{source}-report.html"),
            Self::DecisionsCsv => format!("{source}-decisions.csv"),
            Self::Plan => format!("{source}-plan.json"),
        }
    }
}

/// `works-changed.xml`
fn records_file_name(export: &ExportOptions) -> String {
    let records = match export.kind {
        RecordKind::Work => "works",
        RecordKind::Authority => "authorities",
    };
    let which = match &export.tag {
        Some(tag) => safe_in_file_name(tag),
        None if export.changed => "changed".to_owned(),
        None => "all".to_owned(),
    };
    format!("{records}-{which}.{}", export.format.extension())
}

fn safe_in_file_name(text: &str) -> String {
    text.replace(|letter: char| !letter.is_alphanumeric(), "-")
}
