use std::{fs, path::Path};

use crate::{
    committed,
    common::{Library, assert_has},
    decisions,
};

const BOTH_MOVE: &str = "990 ## $a20011212 $b501 $b503 $n1";

#[test]
fn every_fixture_moves_the_same_two_works() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/lists");
    let library = Library::demo();
    let files: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    assert!(!files.is_empty());
    for file in files {
        library.write("list", fs::read(&file).unwrap());
        let ran = library.run("assign 2 --to 1 --from list");
        let expected = if file.to_string_lossy().contains("named-") {
            3
        } else {
            0
        };
        assert_eq!(ran.code, expected, "{file:?}: {ran:?}");
        assert_eq!(committed(&library), BOTH_MOVE, "{file:?}");
        library.ok("undo");
        library.ok("undo");
    }
}

#[test]
fn a_list_on_standard_input_is_one_step_to_undo() {
    let library = Library::demo();
    let before = decisions(&library, "2");
    library.write("ids", "COBISS.SI-ID 501\nID=503\n");
    let ran = library
        .command("assign 2 --to 1 --from -")
        .stdin(fs::File::open(library.path("ids")).unwrap())
        .output()
        .unwrap();
    assert_has(&String::from_utf8_lossy(&ran.stdout), "Took 2 works");
    assert_has(
        &String::from_utf8_lossy(&ran.stderr),
        "Milčinski, Fran, 1867-1932 (1) was added",
    );
    assert_ne!(decisions(&library, "2"), before);
    library.ok("undo");
    assert_eq!(decisions(&library, "2"), before);
}

#[test]
fn each_unusable_line_is_named_and_the_rest_are_used() {
    let library = Library::demo();
    library.write(
        "list.csv",
        "ID;Target\n501;1\n601;1\n\n505;77\n507;1\n507;2\n5E+02;1\n503;1\n",
    );
    let named = library.exits(3, "assign 2 --from list.csv").err;
    for wanted in [
        "list.csv, line 3: \"601\" is not the ID of a work linked to authority 2",
        "line 5: Authority 77 is not in the catalogue",
        "line 6: Line 7 says something else about work 507",
        "line 7: Line 6 says",
        "line 8: A spreadsheet has rounded",
    ] {
        assert_has(&named, wanted);
    }
    let again = library.json("assign 2 --from list.csv");
    assert_eq!(again["assigned"], 2);
    assert_eq!(again["problems"].as_array().unwrap().len(), 5);
    assert_eq!(committed(&library), BOTH_MOVE);
}

#[test]
fn a_list_with_nothing_usable_changes_nothing() {
    let library = Library::demo();
    let log = library.ok("log");
    for (content, options, cause) in [
        (&b""[..], "--to 1", "has no work ID"),
        (b"1949\n1911\n", "--to 1", "The first of 2 problems"),
        (b"501\n", "", "names no decision"),
        (b"501\n", "--to 77", "Authority 77 is not in the catalogue"),
        (&b"501 ".repeat(200_001), "--to 1", "more than 200000"),
        (b"PK\x03\x04", "--to 1", "list is not"),
        (&vec![b'\n'; (16 << 20) + 1], "--to 1", "larger than 16 MB"),
    ] {
        library.write("list", content);
        assert_has(
            &library.refused(&format!("assign 2 {options} --from list")),
            cause,
        );
    }
    assert_has(
        &library.refused("assign 2 --to 1 --from catalogue.db"),
        "the catalogue itself",
    );
    for usage in [
        "assign 2 501",
        "assign 2 --to 1",
        "assign 2 501 --to 1 --from list",
        "assign 2 --clear --from list",
    ] {
        library.exits(2, usage);
    }
    assert_eq!(library.ok("log"), log);
}

#[test]
fn lost_zeros_are_not_restored_if_the_short_id_is_another_work() {
    let work = |id: &str, link: &str| {
        format!("000 ## $x{id}\n001 ## $ac $ba\n200 0# $aPesmi\n700 #1 $3{link} $aNovak\n\n")
    };
    let library = Library::with(&[work("0501", "2"), work("0503", "2"), work("503", "9")].concat());
    library.write("list", "501\n503\n");
    let ran = library.exits(3, "assign 2 --to 2 --from list");
    assert_has(&ran.out, "Took 1 work");
    assert_has(&ran.err, "line 2: 503 fits several IDs");
}
