//! Runs the program in a temporary folder, on a catalogue of its own.

use std::{
    env, fs,
    path::{self, Path, PathBuf},
    process::{Command, Output, Stdio},
    sync::LazyLock,
};

use serde_json::Value;
use tempfile::TempDir;

use super::helpers::{DEMO_RECORDS, files_in};

/// The program under test: the one that `NAMESAKE_BINARY` names, or else the one that cargo built.
pub fn program_path() -> PathBuf {
    match env::var_os("NAMESAKE_BINARY") {
        Some(binary) => path::absolute(binary).unwrap(),
        None => env!("CARGO_BIN_EXE_namesake").into(),
    }
}

/// Splits a command line at spaces, but not within single quotes.
pub fn split_arguments(line: &str) -> Vec<&str> {
    let mut arguments = Vec::new();
    for (index, part) in line.split('\'').enumerate() {
        let is_quoted = index % 2 == 1;
        if is_quoted {
            arguments.push(part);
        } else {
            arguments.extend(part.split_whitespace());
        }
    }
    arguments
}

#[derive(Debug)]
pub struct CommandOutput {
    /// The exit code, or -1 if a signal ended the program.
    pub code: i32,
    pub stdout: String,
    /// Standard output as it was written, which need not be UTF-8.
    pub stdout_bytes: Vec<u8>,
    pub stderr: String,
}

impl From<Output> for CommandOutput {
    fn from(output: Output) -> Self {
        Self {
            code: output.status.code().unwrap_or(-1),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stdout_bytes: output.stdout,
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

/// A temporary folder that is both the program's current folder and its data folder.
///
/// Its catalogue is `catalogue.db`. Each `line` is a command line without the program's name.
pub struct Sandbox {
    folder: TempDir,
}

impl Sandbox {
    pub fn empty() -> Self {
        Self {
            folder: TempDir::new().unwrap(),
        }
    }

    /// Saves the records as `records.txt`, and imports them.
    pub fn with_records(records: &str) -> Self {
        let sandbox = Self::empty();
        sandbox.write("records.txt", records);
        sandbox.run_ok("import records.txt");
        sandbox
    }

    /// The same as `with_records` on the demo's records, which are imported only once for all tests.
    pub fn with_demo() -> Self {
        static CATALOGUE: LazyLock<Vec<u8>> =
            LazyLock::new(|| Sandbox::with_records(DEMO_RECORDS).read("catalogue.db"));
        let sandbox = Self::empty();
        sandbox.write("records.txt", DEMO_RECORDS);
        sandbox.write("catalogue.db", &*CATALOGUE);
        sandbox
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder().join(name)
    }

    /// Writes a file, and makes its folder if need be.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn read_text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The names of the files in the folder, sorted.
    pub fn file_names(&self) -> Vec<String> {
        files_in(self.folder())
            .iter()
            .map(|path| path.file_name().unwrap().to_string_lossy().into_owned())
            .collect()
    }

    /// The program, set to run in this folder, with no arguments and no choice of language.
    pub fn program(&self) -> Command {
        let mut command = Command::new(program_path());
        command
            .current_dir(self.folder())
            .env("NAMESAKE_HOME", self.folder())
            .env("NAMESAKE_USER", "cataloguer")
            .env_remove("NAMESAKE_DB")
            .env_remove("NAMESAKE_TOKEN")
            .env_remove("NAMESAKE_PASSWORD")
            .stdin(Stdio::null());
        command
    }

    /// A command that is not started yet. It speaks English, unless the test chooses a language.
    pub fn command(&self, line: &str) -> Command {
        let mut command = self.program();
        command.args(split_arguments(line)).env("LANGUAGE", "en");
        // Other systems ignore the variable, so there English is saved as the user's choice.
        if !cfg!(target_os = "linux") && !self.path("language").exists() {
            self.write("language", "en");
        }
        command
    }

    pub fn run(&self, line: &str) -> CommandOutput {
        self.command(line).output().unwrap().into()
    }

    /// Runs a command that must exit with this code.
    #[track_caller]
    pub fn run_expecting(&self, code: i32, line: &str) -> CommandOutput {
        let output = self.run(line);
        let CommandOutput { stdout, stderr, .. } = &output;
        assert_eq!(output.code, code, "{line}\n{stdout}{stderr}");
        output
    }

    /// Runs a command that must succeed, and gives its standard output.
    #[track_caller]
    pub fn run_ok(&self, line: &str) -> String {
        self.run_expecting(0, line).stdout
    }

    /// Runs commands that must all succeed. `;` separates them.
    #[track_caller]
    pub fn run_all(&self, lines: &str) {
        for line in lines.split(';') {
            self.run_ok(line);
        }
    }

    /// Runs a command that must exit with 1, and gives its standard error.
    #[track_caller]
    pub fn run_refused(&self, line: &str) -> String {
        self.run_expecting(1, line).stderr
    }

    /// Runs a command with `--json`, and gives its report whatever the exit code.
    pub fn run_json(&self, line: &str) -> Value {
        let output = self.run(&format!("{line} --json"));
        serde_json::from_str(&output.stdout)
            .unwrap_or_else(|error| panic!("{line}: {error}\n{}{}", output.stdout, output.stderr))
    }

    /// Every authority and work in the catalogue, as text.
    pub fn export_all(&self) -> String {
        self.run_ok("export authorities") + "\n" + &self.run_ok("export works")
    }
}
