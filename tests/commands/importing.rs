//! What an import does with the records that it reads.

use std::{io::Write, process::Stdio};

use crate::common::{DEMO_RECORDS, Sandbox, assert_contains, column};

const WORK: &str = "000 ## $x501\n001 ## $ba\n200 0# $aDelo\n700 #1 $37 $aKos\n";

#[test]
fn files_may_come_in_any_order_and_format() {
    let original = Sandbox::with_demo();
    let sandbox = Sandbox::empty();
    original.run_ok("export works -o works.mrc");
    original.run_ok("export authorities -o authorities.xml");
    for name in ["works.mrc", "authorities.xml"] {
        sandbox.write(name, original.read(name));
        sandbox.run_ok(&format!("import {name}"));
    }
    assert_eq!(
        sandbox.run_json("search milcinski"),
        original.run_json("search milcinski")
    );
    assert_eq!(
        sandbox.run_json("sync")["changes"],
        original.run_json("sync --dry-run")["changes"]
    );
    sandbox.run_ok("undo");
    sandbox.run_ok("export works -o again.mrc");
    assert_eq!(sandbox.read("again.mrc"), original.read("works.mrc"));
}

#[test]
fn records_without_an_id_or_with_a_repeated_one_are_set_aside() {
    let sandbox = Sandbox::empty();
    let without_id = "001 ## $ba\n200 0# $aBrez\n";
    let same_id = WORK.replace("Delo", "Drugo");
    sandbox.write("in.txt", [WORK, without_id, &same_id, WORK].join("\n"));
    let output = sandbox.run_expecting(3, "import in.txt");
    for expected in [
        "in.txt, record 2 at byte 56, has no ID",
        "record 3 at byte 82, repeats the ID 501",
        "the same content",
    ] {
        assert_contains(&output.stderr, expected);
    }
    assert_eq!(sandbox.run_ok("export works"), WORK);
    assert_eq!(
        sandbox.read_text("in.rejects.txt"),
        format!("{without_id}\n{same_id}")
    );
}

#[test]
fn one_bad_file_stops_the_whole_import() {
    let sandbox = Sandbox::empty();
    sandbox.write("good.txt", DEMO_RECORDS);
    sandbox.write("scan.pdf", "%PDF-1.7\n");
    sandbox.write("without-id.txt", "200 0# $aBrez\n");
    assert_contains(&sandbox.run_refused("import good.txt scan.pdf"), "scan.pdf");
    assert_contains(
        &sandbox.run_refused("import good.txt absent.txt"),
        "absent.txt",
    );
    assert_contains(&sandbox.run_refused("import without-id.txt"), "no ID");
    assert_contains(
        &sandbox.run_refused("import catalogue.db"),
        "catalogue itself",
    );
    assert_eq!(sandbox.run_ok("export works"), "");
    sandbox.run_ok("import good.txt");
}

#[test]
fn a_later_file_replaces_the_links_of_an_earlier_one() {
    let sandbox = Sandbox::empty();
    sandbox.write("old.txt", WORK);
    sandbox.write("new.txt", WORK.replace("$37", "$3a-rather-long-identifier"));
    sandbox.run_ok("import old.txt new.txt");
    assert_eq!(
        column(&sandbox.run_json("search kos"), "id"),
        ["a-rather-long-identifier"]
    );
}

#[test]
fn standard_input_can_be_imported() {
    let sandbox = Sandbox::empty();
    let mut import = sandbox
        .command("import -")
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    import
        .stdin
        .take()
        .unwrap()
        .write_all(WORK.as_bytes())
        .unwrap();
    assert!(import.wait().unwrap().success());
    assert_eq!(sandbox.run_ok("export works"), WORK);
}

#[test]
fn sql_and_escape_sequences_in_a_record_are_harmless() {
    // U+001B and U+009B each start an escape sequence, which a terminal would obey.
    let sandbox = Sandbox::with_records(
        "000 ## $x1');--\n\
         001 ## $ba\n\
         200 0# $aDelo{U+001B}[2J\n\
         700 #1 $37{U+001B} $aKos'; DROP TABLE work{U+009B}\n",
    );
    for line in ["search kos", "work \"", "check", "log", "sync --all"] {
        let output = sandbox.run(line);
        let printed = output.stdout + &output.stderr;
        assert!(!printed.contains(['\x1b', '\u{9b}']), "{line}");
    }
    assert_contains(&sandbox.run_ok("search kos"), "Kos'; DROP TABLE work");
}

#[test]
fn an_export_never_replaces_the_catalogue() {
    let sandbox = Sandbox::with_demo();
    sandbox.run_refused("export works -o catalogue.db");
    sandbox.run_refused("export 990 -o ./catalogue.db-wal");
    sandbox.run_refused("convert records.txt --format xml -o records.txt");
    assert_contains(&sandbox.run_ok("export works"), "Butalci");
}
