//! Test data, and small helpers for reading files and checking results.

use std::{
    fs,
    path::{Path, PathBuf},
};

use serde_json::Value;

pub const DEMO_RECORDS: &str = include_str!("../../assets/demo/records.txt");

/// Every value of `--lang`, English first.
pub const LANGUAGES: [&str; 6] = ["en", "sl", "sr-Latn", "sr-Cyrl", "bg", "sq"];

/// The full path of a file or folder in the checkout.
pub fn project_path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// The paths of a folder's files and subfolders, sorted.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The value of `key` in each object of a JSON array. A value that is not text is given as JSON.
pub fn column(rows: &Value, key: &str) -> Vec<String> {
    let rows = rows.as_array().unwrap();
    rows.iter()
        .map(|row| match &row[key] {
            Value::String(text) => text.clone(),
            other => other.to_string(),
        })
        .collect()
}

#[track_caller]
pub fn assert_contains(text: &str, expected: &str) {
    assert!(text.contains(expected), "no {expected:?} in:\n{text}");
}
