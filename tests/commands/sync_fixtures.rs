//! The sync's cases. Each is a folder with an input, and with its works as a sync should leave them.

use std::fs;

use crate::common::{files_in, project_path};

const FOLDER: &str = "tests/fixtures/sync";

pub fn case_names() -> Vec<String> {
    files_in(&project_path(FOLDER))
        .iter()
        .map(|path| path.file_name().unwrap().to_string_lossy().into_owned())
        .collect()
}

pub fn case_input(name: &str) -> String {
    read(name, "input.txt")
}

pub fn case_expected_works(name: &str) -> String {
    read(name, "expected.txt")
}

fn read(case: &str, file: &str) -> String {
    fs::read_to_string(project_path(FOLDER).join(case).join(file)).unwrap()
}
