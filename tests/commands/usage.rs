//! Exit codes, the choice of catalogue, and what ships with the program.

use std::process::Stdio;

use crate::common::{Sandbox, assert_contains, column};

#[test]
fn wrong_usage_is_exit_2() {
    let sandbox = Sandbox::empty();
    for line in [
        "assign 2 501",
        "export",
        "convert a.txt --format pdf",
        "--lang xx log",
        "import a --encoding klingon",
    ] {
        sandbox.run_expecting(2, line);
    }
    assert_contains(
        &sandbox.run_expecting(2, "serach novak").stderr,
        "Did you mean search?",
    );
}

#[test]
fn the_application_never_waits_without_a_terminal() {
    let sandbox = Sandbox::empty();
    for line in ["", "demo"] {
        assert_contains(&sandbox.run_refused(line), "needs a terminal");
    }
}

#[test]
fn the_db_flag_wins_over_the_variable() {
    let sandbox = Sandbox::with_demo();
    let stdout_with_variable = |line: &str| {
        sandbox
            .command(line)
            .env("NAMESAKE_DB", "other.db")
            .output()
            .unwrap()
            .stdout
    };
    assert!(stdout_with_variable("export works").is_empty());
    assert!(!stdout_with_variable("export works --db catalogue.db").is_empty());
}

#[test]
fn the_demo_is_kept_apart_from_the_users_catalogue() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_ok("--demo assign 2 --to 1 501");
    assert!(column(&sandbox.run_json("plan"), "id").is_empty());
    assert_contains(
        &sandbox.run_refused("--demo import records.txt"),
        "demo takes no records",
    );
    sandbox.run_ok("demo --reset");
    assert!(column(&sandbox.run_json("--demo plan"), "id").is_empty());
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sandbox = Sandbox::with_demo();
    let mut export = sandbox
        .command("export works")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(export.stdout.take());
    let output = export.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn completions_and_man_pages_know_the_commands() {
    let sandbox = Sandbox::empty();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert_contains(&sandbox.run_ok(&format!("completions {shell}")), "worklist");
    }
    assert_contains(&sandbox.run_ok("man"), ".TH namesake 1");
    sandbox.run_ok("man --folder man1");
    assert_contains(&sandbox.read_text("man1/namesake-sync.1"), "dry\\-run");
}
