//! Finds the fixtures of the record formats, and runs `convert` on them.

use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    thread,
};

use crate::common::{CommandOutput, Sandbox, files_in, project_path, split_arguments};

pub fn fixture(name: &str) -> PathBuf {
    project_path("tests/fixtures/formats").join(name)
}

pub fn fixtures_in(folder: &str) -> Vec<PathBuf> {
    files_in(&fixture(folder))
}

pub fn read_fixture(name: &str) -> Vec<u8> {
    fs::read(fixture(name)).unwrap()
}

/// The fields of the two records that most fixtures hold, as text.
pub fn expected_fields() -> String {
    fs::read_to_string(fixture("expected.txt")).unwrap()
}

/// Converts a copy of the file, named `input`, so that no rejects are saved among the fixtures.
pub fn convert_file(file: &Path, format: &str) -> CommandOutput {
    let sandbox = Sandbox::empty();
    sandbox.write("input", fs::read(file).unwrap());
    sandbox.convert(&format!("input --format {format}"))
}

/// Converts bytes that come on standard input.
pub fn convert_stdin(input: Vec<u8>, format: &str) -> CommandOutput {
    let sandbox = Sandbox::empty();
    let mut child = convert_command(&sandbox, &format!("- --format {format}"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // Another thread writes, so that a full output pipe cannot block both programs.
    let mut pipe = child.stdin.take().unwrap();
    thread::spawn(move || pipe.write_all(&input));
    child.wait_with_output().unwrap().into()
}

/// The language is given by its flag, so that the folder holds only the test's own files.
fn convert_command(sandbox: &Sandbox, arguments: &str) -> Command {
    let mut command = sandbox.program();
    command.args(["--lang", "en", "convert"]);
    command.args(split_arguments(arguments));
    command
}

impl Sandbox {
    pub fn copy_fixture(&self, fixture_name: &str, name: &str) {
        self.write(name, read_fixture(fixture_name));
    }

    pub fn convert(&self, arguments: &str) -> CommandOutput {
        convert_command(self, arguments).output().unwrap().into()
    }
}

impl CommandOutput {
    /// Text output without its leaders, whose lengths differ from one fixture to the next.
    pub fn fields(&self) -> String {
        let text = str::from_utf8(&self.stdout_bytes).unwrap();
        text.split_inclusive('\n')
            .filter(|line| !line.starts_with("LDR "))
            .collect()
    }
}
