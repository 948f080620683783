//! What `convert` writes, and which files it may and may not replace.

use std::fs;

use quick_xml::events::Event;

use super::helpers::{convert_file, convert_stdin, fixture, fixtures_in, read_fixture};
use crate::common::{Sandbox, assert_contains};

/// Parses the whole text, which must be well formed.
fn count_end_tags(xml: &str) -> usize {
    let mut parser = quick_xml::Reader::from_str(xml);
    let mut count = 0;
    loop {
        match parser.read_event().unwrap() {
            Event::End(_) => count += 1,
            Event::Eof => return count,
            _ => {}
        }
    }
}

#[test]
fn an_unchanged_record_goes_out_as_it_came() {
    for (name, format) in [
        ("readable/sound.mrc", "iso2709"),
        ("readable/fields-out-of-order.mrc", "iso2709"),
        ("readable/blank-leader-codes.mrc", "iso2709"),
        ("readable/missing-indicators.mrc", "iso2709"),
        ("labelled-iso-5426-is-utf-8.mrc", "iso2709"),
        ("readable/marcedit-crlf.mrk", "mrk"),
        ("expected.txt", "text"),
    ] {
        let output = convert_file(&fixture(name), format);
        assert_eq!(output.stdout_bytes, read_fixture(name), "{name}");
    }
}

#[test]
fn unchanged_xml_records_go_out_as_they_came() {
    let file = fixture("readable/comment-and-cdata.xml");
    let input = fs::read_to_string(&file).unwrap();
    // The comment before the first record belongs to no record, so it is not kept.
    let (_, records) = input.split_once("-->\n").unwrap();
    let output = convert_file(&file, "xml");
    assert!(output.stdout_bytes.ends_with(records.as_bytes()));
}

#[test]
fn wrong_lengths_are_corrected() {
    let sound = read_fixture("readable/sound.mrc");
    for name in [
        "wrong-record-length",
        "lengths-count-letters",
        "missing-end-mark",
        "short-leader",
        "iso-5426",
    ] {
        assert_eq!(
            convert_file(&fixture(&format!("readable/{name}.mrc")), "iso2709").stdout_bytes,
            sound,
            "{name}"
        );
    }
}

#[test]
fn a_transcoded_record_says_that_it_is_unicode() {
    let fields = convert_file(&fixture("labelled-iso-5426.mrc"), "text").fields();
    // In 100$a, the character set 50 is Unicode.
    assert_contains(&fields, "slvy50      ba\n200 1# $aČez reko še");
}

#[test]
fn odd_content_survives_every_format_and_control_characters_are_escaped() {
    const ESCAPE: u8 = 0x1b;
    const BELL: u8 = 0x07;
    for name in ["text-outside-subfields.mrc", "escape-characters.mrc"] {
        for format in ["text", "xml", "mrk"] {
            let converted = convert_file(&fixture(name), format).stdout_bytes;
            assert!(!converted.contains(&ESCAPE) && !converted.contains(&BELL));
            let back = convert_stdin(converted, "iso2709");
            assert_eq!(back.stdout_bytes, read_fixture(name), "{name} by {format}");
        }
    }
}

#[test]
fn another_parser_finds_our_xml_well_formed() {
    let mut files = fixtures_in("readable");
    files.retain(|file| file.extension().unwrap() == "xml");
    for file in files {
        let xml = String::from_utf8(convert_file(&file, "xml").stdout_bytes).unwrap();
        // A collection, two records with a leader and three fields each, and seven subfields.
        assert_eq!(count_end_tags(&xml), 18, "{file:?}");
    }
}

#[test]
fn a_failure_leaves_the_old_file_and_no_other() {
    let sandbox = Sandbox::empty();
    // ISO 2709 cannot hold a field of more than 9,999 bytes, so the second record fails.
    sandbox.write(
        "input",
        format!("001 1\n\n001 2\n330 ## $a{}\n", "a".repeat(10_000)),
    );
    sandbox.write("out.mrc", "old");
    let output = sandbox.convert("input --format iso2709 -o out.mrc");
    assert_eq!(output.code, 1, "{}", output.stderr);
    assert_contains(&output.stderr, "(001 2)");
    assert_contains(&output.stderr, "XML");
    assert_eq!(sandbox.read("out.mrc"), b"old");
    assert_eq!(sandbox.file_names(), ["input", "out.mrc"]);
}

#[test]
fn neither_an_input_nor_a_database_is_overwritten() {
    let sandbox = Sandbox::empty();
    sandbox.copy_fixture("one-broken/cut-off.mrc", "input");
    fs::hard_link(sandbox.path("input"), sandbox.path("linked")).unwrap();
    sandbox.write("other.db", b"SQLite format 3\0");
    for option in ["-o", "--rejects"] {
        for name in ["input", "./input", "linked", "other.db", "other.db-wal"] {
            let output = sandbox.convert(&format!("input --format text {option} {name}"));
            assert!(
                output.code == 1 && output.stderr.contains("never overwritten"),
                "{name}: {}",
                output.stderr
            );
        }
    }
    let one_file_for_both = sandbox.convert("input --format text -o same --rejects same");
    assert_eq!(one_file_for_both.code, 1);
    assert_eq!(
        sandbox.read("input"),
        read_fixture("one-broken/cut-off.mrc")
    );
    assert_eq!(sandbox.file_names(), ["input", "linked", "other.db"]);
}

#[test]
fn rejects_go_beside_the_input_under_a_free_name() {
    let sandbox = Sandbox::empty();
    sandbox.copy_fixture("one-broken/cut-off.mrc", "works.mrc");
    sandbox.convert("works.mrc --format text");
    let second_run = sandbox.convert("works.mrc --format text");
    assert_contains(&second_run.stderr, "works.rejects-2.mrc");
    assert_eq!(
        sandbox.file_names(),
        ["works.mrc", "works.rejects-2.mrc", "works.rejects.mrc"]
    );
}

#[cfg(unix)]
#[test]
fn links_permissions_and_devices_are_respected() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let sandbox = Sandbox::empty();
    sandbox.copy_fixture("expected.txt", "input");
    sandbox.write("real", "old");
    fs::set_permissions(sandbox.path("real"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real", sandbox.path("link")).unwrap();
    assert_eq!(sandbox.convert("input --format text -o link").code, 0);
    assert_eq!(sandbox.read("real"), sandbox.read("input"));
    let permissions = fs::metadata(sandbox.path("real")).unwrap().permissions();
    assert_eq!(permissions.mode() & 0o777, 0o640);
    assert_eq!(
        sandbox
            .convert("input --format text -o /dev/stdout")
            .stdout_bytes,
        sandbox.read("input")
    );
}
