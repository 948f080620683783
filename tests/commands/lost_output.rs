//! Output that nobody reads or that cannot be written, and exports with nothing in them.

use std::{io, process::Stdio};

use crate::common::{CommandOutput, Sandbox, assert_contains};

const WORK: &str = "000 ## $x900\n001 ## $ba\n200 0# $aDelo\n\n";
const BROKEN_WORK: &str = "000 ## $x901\n001 ## $ba\n200 0# $aDelo\nthis is no field\n\n";

fn run_into(sandbox: &Sandbox, line: &str, stdout: impl Into<Stdio>) -> CommandOutput {
    let output = sandbox.command(line).stdout(stdout).output();
    output.unwrap().into()
}

fn run_into_closed_pipe(sandbox: &Sandbox, line: &str) -> CommandOutput {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    run_into(sandbox, line, writer)
}

#[cfg(target_os = "linux")]
fn run_into_full_disk(sandbox: &Sandbox, line: &str) -> CommandOutput {
    let full = std::fs::File::options().write(true).open("/dev/full");
    run_into(sandbox, line, full.unwrap())
}

/// Works of authority 2 from the ID 1000 on. Any report on all of them overflows the output's buffer.
fn many_works() -> String {
    let work = |id: u32| {
        format!("000 ## $x{id}\n001 ## $ba\n100 ## $c1900\n200 0# $aDelo\n700 #1 $32 $aM\n\n")
    };
    (1000..3000).map(work).collect()
}

/// The demo with [`many_works`], which a plan gives to authority 1.
fn with_large_plan() -> Sandbox {
    let sandbox = Sandbox::with_demo();
    sandbox.write("many.txt", many_works());
    sandbox.run_ok("import many.txt");
    let ids: String = (1000..3000).map(|id| format!("{id}\n")).collect();
    sandbox.write("ids.txt", ids);
    sandbox.run_ok("assign 2 --to 1 --from ids.txt");
    sandbox
}

#[cfg(target_os = "linux")]
#[test]
fn a_step_whose_report_is_lost_is_still_done() {
    for flag in ["", "--json"] {
        let sandbox = with_large_plan();
        sandbox.write("broken.txt", [WORK, BROKEN_WORK].concat());
        sandbox.write("list.txt", "501\n77777\n");
        let log_length = || sandbox.run_json("log").as_array().unwrap().len();
        for (code, line) in [
            (0, "new 11 --surname Novak"),
            (0, "undo"),
            (0, "redo"),
            (3, "assign 2 --to 1 --from list.txt"),
            (0, "commit 2"),
            (0, "sync"),
            (0, "scan --dismiss 21"),
            (3, "import broken.txt"),
        ] {
            let length_before = log_length();
            let output = run_into_full_disk(&sandbox, &format!("{line} {flag}"));
            assert_eq!(output.code, code, "{line} {flag}: {}", output.stderr);
            assert_contains(&output.stderr, "The step is done");
            assert_eq!(log_length(), length_before + 1, "{line}");
        }
        for line in ["language en", "demo --reset"] {
            let output = run_into_full_disk(&sandbox, &format!("{line} {flag}"));
            assert_eq!(output.code, 0, "{line}");
            assert_contains(&output.stderr, "The step is done");
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_command_that_changed_nothing_fails_without_its_output() {
    let sandbox = with_large_plan();
    for line in [
        "sync --dry-run",
        "search milcinski",
        "works 2 --json",
        "export works",
        "assign 2 --to 1 1000",
        "--demo search milcinski",
        "--db missing.db sync",
    ] {
        let output = run_into_full_disk(&sandbox, line);
        assert_eq!(output.code, 1, "{line}");
        assert_contains(&output.stderr, "Cannot write <stdout>");
    }
}

#[test]
fn a_closed_pipe_keeps_the_commands_own_exit_code() {
    let sandbox = with_large_plan();
    let assert_exit = |code: i32, line: &str| {
        for flag in ["", "--json"] {
            let output = run_into_closed_pipe(&sandbox, &format!("{line} {flag}"));
            assert_eq!(output.code, code, "{line} {flag}: {}", output.stderr);
            assert!(!output.stderr.contains("report"), "{}", output.stderr);
        }
    };
    assert_exit(0, "check 2");
    assert_exit(0, "export works");
    sandbox.run_ok("commit 2");
    assert_exit(1, "verify many.txt");

    // The plan's works are no longer linked, but link to an authority that is deleted.
    sandbox.run_ok("undo");
    let deleted = "000 ## $x99\n001 ## $ad $bx $ca\n200 #1 $aM\n\n";
    sandbox.write("gone.txt", many_works().replace("$32", "$399") + deleted);
    sandbox.run("import gone.txt");
    assert_exit(1, "check 2");
    assert_exit(1, "check");

    sandbox.write("broken.txt", [WORK, BROKEN_WORK].concat());
    sandbox.write("long.txt", [WORK, BROKEN_WORK, &many_works()].concat());
    assert_exit(3, "import broken.txt");
    assert_exit(3, "convert broken.txt");
    assert_exit(3, "convert long.txt --format xml");
    assert_contains(&sandbox.read_text("long.rejects.txt"), "this is no field");
    assert_exit(0, "convert many.txt --format xml");
}

#[test]
fn an_export_of_nothing_writes_no_file() {
    let sandbox = Sandbox::with_records("000 ## $x1\n001 ## $ac $bx $ca\n200 #1 $aNovak\n");
    sandbox.write("old.txt", "yesterday's export");
    let files_before = sandbox.file_names();
    for line in [
        "export 990",
        "export 990 1 --json",
        "export authorities --changed",
        "export authorities 1 --changed --format xml",
        "export works",
        "export works --tag none --format iso2709",
        "export csv 1",
    ] {
        for file in ["old.txt", "new.txt"] {
            let output = sandbox.run_expecting(0, &format!("{line} -o {file}"));
            assert_contains(&output.stderr, &format!("{file} was not written"));
        }
        assert_eq!(sandbox.read_text("old.txt"), "yesterday's export");
        assert_eq!(sandbox.file_names(), files_before);
    }
    assert_eq!(sandbox.run_ok("export 990 --json"), "[]\n");
    if cfg!(unix) {
        assert_eq!(sandbox.run_ok("export 990 --json -o /dev/stdout"), "[]\n");
    }
}
