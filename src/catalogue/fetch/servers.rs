//! The servers that the user has saved: a server file for each, in one folder.

use std::{
    fs::{self, File},
    io::{Read, Write},
    path::{Path, PathBuf},
};

use super::error::FetchError;
use crate::{
    catalogue::settings,
    error::{Error, Result},
    files::{OutputFile, decode_text},
    sru::{BuiltIn, Server, ServerDetails},
};

const EXTENSION: &str = "toml";
/// This file has the key of the server that the application used last.
const CHOICE_FILE: &str = "chosen";
/// No more is read of a server file. Anything longer is another kind of file.
const MAX_FILE_BYTES: u64 = 1_000_000;

#[derive(Clone, Debug)]
pub struct SavedServers {
    folder: PathBuf,
}

impl SavedServers {
    pub fn of_user() -> Self {
        Self::at(settings::data_folder().join("servers"))
    }

    pub fn at(folder: PathBuf) -> Self {
        Self { folder }
    }

    /// What a server is saved under, and what `--server` calls it: `Test library` gives `test-library`.
    pub fn key_of(name: &str) -> String {
        let words = name.split(|letter: char| !letter.is_alphanumeric());
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        words.join("-").to_lowercase()
    }

    pub fn path_of(&self, name: &str) -> PathBuf {
        self.folder
            .join(format!("{}.{EXTENSION}", Self::key_of(name)))
    }

    pub fn has(&self, name: &str) -> bool {
        self.path_of(name).is_file()
    }

    /// The keys of the saved servers, sorted.
    pub fn keys(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let stems = entries.filter_map(|entry| {
            let name = entry.file_name().into_string().ok()?;
            Some(name.strip_suffix(&format!(".{EXTENSION}"))?.to_owned())
        });
        let mut keys: Vec<String> = stems.filter(|stem| *stem == Self::key_of(stem)).collect();
        keys.sort();
        keys
    }

    pub fn keys_with_built_in(&self) -> Vec<String> {
        let built_in = BuiltIn::ALL.map(|built_in| built_in.key.to_owned());
        let mut keys = self.keys();
        keys.extend(built_in.into_iter().filter(|key| !self.has(key)));
        keys
    }

    /// Whether `--server` takes this for a file's path before it takes it for a name.
    fn is_path(name: &str) -> bool {
        name.contains(['/', '\\'])
            || Path::new(name)
                .extension()
                .is_some_and(|ending| ending.eq_ignore_ascii_case(EXTENSION))
    }

    /// `name` is that of a saved server, of a built-in one, or of a server file. A saved server hides a built-in one.
    pub fn find(&self, name: &str) -> Result<Server> {
        if name.contains("://") {
            // It is not repeated in the message, since it may hold a password.
            return Err(FetchError::AddressForName.into());
        }
        if Self::is_path(name) {
            return read_server(Path::new(name));
        }
        if self.has(name) {
            return read_server(&self.path_of(name));
        }
        if let Some(built_in) = BuiltIn::find(name) {
            return built_in.server(&ServerDetails::default());
        }
        if Path::new(name).is_file() {
            return read_server(Path::new(name));
        }
        let (server, choices) = (name.to_owned(), self.keys_with_built_in());
        Err(FetchError::UnknownServer { server, choices }.into())
    }

    pub fn require_free(&self, name: &str) -> Result<()> {
        if Self::key_of(name).is_empty() {
            return Err(FetchError::NoName.into());
        }
        if self.has(name) {
            let server = name.to_owned();
            return Err(FetchError::NameTaken { server }.into());
        }
        Ok(())
    }

    /// Saves it under its name, and makes it the application's server.
    pub fn add(&self, server: &Server) -> Result<()> {
        self.require_free(&server.name)?;
        self.write(&self.path_of(&server.name), &server.to_toml())?;
        self.choose(&server.name)
    }

    pub fn remove(&self, name: &str) -> Result<()> {
        if !self.has(name) {
            let server = name.to_owned();
            return Err(FetchError::NotSaved { server }.into());
        }
        if self.chosen() == Some(Self::key_of(name)) {
            self.choose("")?;
        }
        let path = self.path_of(name);
        fs::remove_file(&path).map_err(|cause| Error::writing(&path, &cause))
    }

    /// The key of the server that was added last, or that the application has used since.
    pub fn chosen(&self) -> Option<String> {
        let key = Self::key_of(&fs::read_to_string(self.folder.join(CHOICE_FILE)).ok()?);
        (!key.is_empty()).then_some(key)
    }

    pub fn choose(&self, name: &str) -> Result<()> {
        self.write(&self.folder.join(CHOICE_FILE), &Self::key_of(name))
    }

    fn write(&self, path: &Path, text: &str) -> Result<()> {
        fs::create_dir_all(&self.folder).map_err(|cause| Error::writing(&self.folder, &cause))?;
        let mut file = OutputFile::create(path, &[])?;
        file.write_all(text.as_bytes())
            .map_err(|cause| Error::writing(path, &cause))?;
        file.commit()
    }
}

pub fn read_server(path: &Path) -> Result<Server> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES).read_to_end(&mut bytes))
        .map_err(|cause| Error::reading(path, &cause))?;
    let name = path.display().to_string();
    let (text, _) = decode_text(&name, &bytes, None)?;
    Server::parse(&name, &text)
}
