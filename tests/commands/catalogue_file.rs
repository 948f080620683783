//! The catalogue file under faults: kills, a full disk, a second process, and files that are not ours.

use std::{fs, io::Write, process::Stdio};

use rusqlite::Connection;

use crate::common::{DEMO_RECORDS, Sandbox, assert_contains};

/// A work of about 1,100 bytes that is linked to authority 2.
fn long_work(id: u32) -> String {
    let title = format!("Delo {id} {}", "beseda ".repeat(150));
    format!("000 ## $x{id}\n001 ## $ba\n200 0# $a{title}\n700 #1 $32 $aMilčinski\n\n")
}

/// Checks that a write is refused for this reason, and that it changes no file and adds none.
#[track_caller]
fn assert_refused_untouched(sandbox: &Sandbox, reason: &str) {
    let catalogue_before = sandbox.read("catalogue.db");
    let files_before = sandbox.file_names();
    assert_contains(&sandbox.run_refused("assign 2 --to 1 501"), reason);
    assert_eq!(sandbox.read("catalogue.db"), catalogue_before);
    assert_eq!(sandbox.file_names(), files_before);
}

#[test]
fn a_foreign_file_is_not_touched() {
    let sandbox = Sandbox::empty();
    // On some systems the first command saves the language, which must not count as a new file.
    sandbox.run("--version");
    Connection::open(sandbox.path("catalogue.db"))
        .unwrap()
        .execute_batch("CREATE TABLE loans (id)")
        .unwrap();
    assert_refused_untouched(&sandbox, "not a namesake catalogue");
    sandbox.write("catalogue.db", "200 0# $aDelo\n");
    assert_refused_untouched(&sandbox, "not a namesake catalogue");
}

#[test]
fn a_newer_file_is_not_touched() {
    let sandbox = Sandbox::with_demo();
    Connection::open(sandbox.path("catalogue.db"))
        .unwrap()
        .execute_batch("PRAGMA user_version = 99")
        .unwrap();
    assert_refused_untouched(&sandbox, "newer namesake");
}

#[test]
fn a_damaged_file_is_not_touched() {
    let sandbox = Sandbox::with_demo();
    let whole = sandbox.read("catalogue.db");
    sandbox.write("catalogue.db", &whole[..whole.len() / 2]);
    assert_refused_untouched(&sandbox, "damaged");

    // The header and the first page are kept, and the rest is garbage.
    let mut overwritten = whole;
    overwritten[20_000..].fill(0xa5);
    sandbox.write("catalogue.db", overwritten);
    assert_refused_untouched(&sandbox, "damaged");
}

#[test]
fn a_file_that_is_cut_short_is_not_touched() {
    let sandbox = Sandbox::with_demo();
    let whole = sandbox.read("catalogue.db");
    for lost in [1, 4096, 16_384, 20_000, whole.len() - 100, whole.len() - 10] {
        sandbox.write("catalogue.db", &whole[..whole.len() - lost]);
        assert_refused_untouched(&sandbox, "damaged");
    }
    // Side files that do not hold the lost part are no excuse.
    sandbox.write("catalogue.db", &whole[..whole.len() - 4096]);
    for side_file in ["catalogue.db-wal", "catalogue.db-journal"] {
        sandbox.write(side_file, "");
        assert_refused_untouched(&sandbox, "damaged");
    }
}

#[test]
fn a_short_file_is_sound_if_its_log_has_the_rest() {
    let sandbox = Sandbox::with_demo();
    let size_before = sandbox.read("catalogue.db").len();
    let other = Connection::open(sandbox.path("catalogue.db")).unwrap();
    other
        .execute_batch("CREATE TABLE filler AS SELECT zeroblob(100000)")
        .unwrap();
    let log = sandbox.read("catalogue.db-wal");
    drop(other);
    let (records, grown) = (sandbox.export_all(), sandbox.read("catalogue.db"));

    // This is what a kill leaves while the log is being copied into the file.
    sandbox.write("catalogue.db", &grown[..size_before + 4096]);
    sandbox.write("catalogue.db-wal", &log);
    assert_eq!(sandbox.export_all(), records);

    sandbox.write("catalogue.db", &grown[..size_before - 4096]);
    sandbox.write("catalogue.db-wal", &log);
    assert_refused_untouched(&sandbox, "damaged");
}

#[test]
fn a_short_file_is_sound_if_its_journal_takes_the_growth_back() {
    let sandbox = Sandbox::with_demo();
    let (records, size_before) = (sandbox.export_all(), sandbox.read("catalogue.db").len());
    let other = Connection::open(sandbox.path("catalogue.db")).unwrap();
    // Without syncing, the journal is valid from the start, and can be read before the commit removes it.
    other
        .execute_batch(
            "PRAGMA journal_mode = DELETE; PRAGMA synchronous = OFF;
             BEGIN; CREATE TABLE filler AS SELECT zeroblob(100000)",
        )
        .unwrap();
    let journal = sandbox.read("catalogue.db-journal");
    other.execute_batch("COMMIT").unwrap();
    drop(other);
    let grown = sandbox.read("catalogue.db");

    // This is what a kill leaves during the commit.
    sandbox.write("catalogue.db", &grown[..size_before + 4096]);
    sandbox.write("catalogue.db-journal", &journal);
    assert_eq!(sandbox.export_all(), records);

    sandbox.write("catalogue.db", &grown[..size_before - 4096]);
    sandbox.write("catalogue.db-journal", &journal);
    assert_refused_untouched(&sandbox, "damaged");
}

#[test]
fn only_an_import_makes_a_missing_catalogue() {
    let sandbox = Sandbox::empty();
    sandbox.write("work.txt", long_work(900));
    sandbox.run("--version");
    let files_before = sandbox.file_names();
    for (code, line) in [
        (0, "search x"),
        (0, "scan"),
        (0, "check"),
        (0, "sync --all"),
        (0, "log"),
        (0, "verify work.txt"),
        (0, "conflicts --keep mine"),
        (0, "export works -o out.txt"),
        (1, "works 2"),
        (1, "assign 2 --to 1 900"),
        (1, "undo"),
    ] {
        for choice in ["", "--db folder/typo.db"] {
            let output = sandbox.run_expecting(code, &format!("{line} {choice}"));
            assert_contains(&output.stderr, "there is no such file");
            assert_eq!(sandbox.file_names(), files_before, "{line}");
        }
    }
    assert_eq!(sandbox.run_ok("search x --json"), "[]\n");
    sandbox.run_ok("import work.txt --db folder/new.db");
    assert!(sandbox.path("folder/new.db").exists());
}

#[test]
fn a_read_only_file_is_not_touched() {
    let sandbox = Sandbox::with_demo();
    let mut permissions = fs::metadata(sandbox.path("catalogue.db"))
        .unwrap()
        .permissions();
    permissions.set_readonly(true);
    fs::set_permissions(sandbox.path("catalogue.db"), permissions).unwrap();
    assert_refused_untouched(&sandbox, "read-only");
}

#[test]
fn a_killed_import_leaves_the_old_catalogue() {
    let sandbox = Sandbox::with_demo();
    let before = sandbox.export_all();
    let size_before = sandbox.read("catalogue.db").len();
    // ISO 2709 is the quickest format to read. IDs of one length keep each copy's directory right.
    sandbox.write("work.txt", long_work(900_000));
    let template = sandbox.run_ok("convert work.txt --format iso2709");

    let mut import = sandbox
        .command("import -")
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    // These 35 MB are more than the import's cache holds, so it has to write to the catalogue.
    // The pipe stays open, so it cannot finish.
    let pipe = import.stdin.as_mut().unwrap();
    for id in 900_000..930_000 {
        let work = template.replace("900000", &id.to_string());
        pipe.write_all(work.as_bytes()).unwrap();
    }
    import.kill().unwrap();
    import.wait().unwrap();

    assert!(sandbox.read("catalogue.db").len() > size_before);
    assert_eq!(sandbox.export_all(), before);
    sandbox.run_ok("assign 2 --to 1 501");
}

#[test]
fn a_second_writer_waits_but_a_reader_does_not() {
    let sandbox = Sandbox::with_demo();
    let other = Connection::open(sandbox.path("catalogue.db")).unwrap();
    other.execute_batch("BEGIN IMMEDIATE").unwrap();
    let mut assign = sandbox
        .command("assign 2 --to 1 501")
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    assert_contains(&sandbox.run_ok("works 2"), "501  undecided");
    assert!(assign.try_wait().unwrap().is_none());
    other.execute_batch("COMMIT").unwrap();
    assert!(assign.wait().unwrap().success());
}

/// Runs a command under a limit on the size of files, which fails writes as a full disk does.
#[cfg(unix)]
#[track_caller]
fn assert_fails_on_full_disk(sandbox: &Sandbox, line: &str) {
    let before = sandbox.export_all();
    // With the signal XFSZ ignored, a write past the limit fails and does not kill the program.
    let script =
        format!("trap '' XFSZ; ulimit -f 128; exec \"$0\" --lang en --db catalogue.db {line}");
    let output = std::process::Command::new("sh")
        .args(["-c", &script])
        .arg(crate::common::program_path())
        .current_dir(sandbox.folder())
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1), "{line}");
    assert_contains(&String::from_utf8_lossy(&output.stderr), "full");
    assert_eq!(sandbox.export_all(), before);
}

#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_old_state() {
    let sandbox = Sandbox::with_demo();
    // These works take up several times the 64 KB that a command may write.
    let works: String = (900_000..900_400).map(long_work).collect();
    sandbox.write("many.txt", works);
    sandbox.write("out.txt", "yesterday's export");
    assert_fails_on_full_disk(&sandbox, "import many.txt");
    sandbox.run_ok("import many.txt");
    sandbox.run_ok("assign 2 --to 1 501");
    assert_fails_on_full_disk(&sandbox, "commit 2");
    assert_fails_on_full_disk(&sandbox, "sync");
    assert_fails_on_full_disk(&sandbox, "export works -o out.txt");
    assert_eq!(sandbox.read("out.txt"), b"yesterday's export");
}

#[test]
fn a_catalogue_on_a_share_has_no_write_ahead_log() {
    // SQLite's header has 2 here for a write-ahead log, and 1 for a rollback journal.
    const JOURNAL_BYTE: usize = 18;
    let sandbox = Sandbox::with_demo();
    assert_eq!(sandbox.read("catalogue.db")[JOURNAL_BYTE], 2);
    // An import from a pipe is taken to be large, and changes the journal while it lasts.
    for line in [
        "assign 2 --to 1 501",
        "import -",
        "commit 2",
        "sync",
        "scan",
    ] {
        let mut command = assert_cmd::Command::from_std(sandbox.command(line));
        command
            .env("NAMESAKE_SHARED", "1")
            .write_stdin(DEMO_RECORDS)
            .assert()
            .success();
        assert_eq!(sandbox.read("catalogue.db")[JOURNAL_BYTE], 1, "{line}");
    }
    assert_contains(&sandbox.run_ok("works 1"), "Butalci");
}
