//! What must hold for any list of decisions, note on a work, or plan file. Each check runs the command line, and panics if it fails.

use std::{ffi::OsString, fs, process::ExitCode, sync::LazyLock};

use tempfile::TempDir;

/// The demo's records. Authority 2 is the one to split, 1 is its namesake, and work 501 is linked to 2.
const RECORDS: &[u8] = include_bytes!("../../../assets/demo/records.txt");
const LANGUAGES: [&str; 6] = ["en", "sl", "sr-Latn", "sr-Cyrl", "bg", "sq"];

/// The catalogue files are made once, since copying one is much quicker than an import.
static EMPTY_CATALOGUE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let folder = Folder::new(&[]);
    // Opening the empty file for a command gives it the catalogue's tables.
    assert!(folder.run(&["log"]));
    folder.read(CATALOGUE)
});
static FULL_CATALOGUE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let folder = Folder::new(&[]);
    assert!(folder.run(&["import", &folder.write("records", RECORDS)]));
    folder.read(CATALOGUE)
});
const CATALOGUE: &str = "catalogue.db";

/// Each input gets only one of the checks, so that most inputs cost a single command.
pub fn check_exchange(bytes: &[u8]) {
    if bytes.trim_ascii_start().starts_with(b"{") {
        return check_plan_file(bytes);
    }
    // The length picks the check, so that an input always gets the same one.
    match bytes.len() % 8 {
        0 => check_note(bytes),
        1..4 => check_list(bytes, &[]),
        _ => check_list(bytes, &["--to", "1"]),
    }
}

/// A list of decisions may be refused, but reading it ends without a crash. `options` are added to `assign`.
fn check_list(list: &[u8], options: &[&str]) {
    let folder = Folder::new(&FULL_CATALOGUE);
    let list = folder.write("list", list);
    folder.run(&[&["assign", "2", "--from", &list], options].concat());
}

/// A work is set aside with any note, and the plan is exported as CSV in any language. A colleague who reads that
/// spreadsheet gets the same plan.
fn check_note(bytes: &[u8]) {
    // The length is a multiple of 8 here, so it is divided first, or some languages would never be picked.
    let language = LANGUAGES[bytes.len() / 8 % LANGUAGES.len()];
    // A spreadsheet's cells are trimmed when they are read, and control characters are not kept.
    let note = String::from_utf8_lossy(bytes).replace(char::is_control, " ");
    let author = Folder::new(&FULL_CATALOGUE);
    if !author.run(&["assign", "2", "501", &format!("--aside={}", note.trim())]) {
        return;
    }
    let sheet = author.path("sheet");
    assert!(author.run(&["export", "csv", "2", "-o", &sheet, "--lang", language]));

    let colleague = Folder::new(&FULL_CATALOGUE);
    assert!(colleague.run(&["assign", "2", "--from", &sheet]));
    assert_eq!(colleague.export_plan(), author.export_plan());
}

/// A plan that is accepted can be checked, and reads the same when it is written again.
fn check_plan_file(plan: &[u8]) {
    let first = Folder::new(&EMPTY_CATALOGUE);
    if !first.run(&["open-plan", &first.write("input", plan)]) {
        return;
    }
    first.run(&["check", "2"]);
    let Some(written) = first.export_plan() else {
        return;
    };
    let second = Folder::new(&EMPTY_CATALOGUE);
    assert!(second.run(&["open-plan", &second.write("input", written.as_bytes())]));
    assert_eq!(second.export_plan(), Some(written));
}

/// A temporary folder with a catalogue in it.
struct Folder(TempDir);

impl Folder {
    /// `catalogue` is the bytes of the catalogue file to start with.
    fn new(catalogue: &[u8]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write(CATALOGUE, catalogue);
        folder
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).display().to_string()
    }

    /// Returns the file's path.
    fn write(&self, name: &str, bytes: &[u8]) -> String {
        fs::write(self.path(name), bytes).unwrap();
        self.path(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Runs a command on this folder's catalogue, and returns whether it succeeded.
    fn run(&self, arguments: &[&str]) -> bool {
        let catalogue = self.path(CATALOGUE);
        let arguments = [&["namesake", "--db", &catalogue], arguments].concat();
        let exit = namesake::run(arguments.iter().map(OsString::from));
        assert_ne!(exit, ExitCode::from(2), "wrong usage: {arguments:?}");
        exit == ExitCode::SUCCESS
    }

    /// Returns `None` if authority 2 has no plan.
    fn export_plan(&self) -> Option<String> {
        if !self.run(&["export", "plan", "2", "-o", &self.path("plan")]) {
            return None;
        }
        Some(String::from_utf8(self.read("plan")).unwrap())
    }
}
