//! What `convert` reads, what it repairs, and what it refuses.

use std::fs;

use super::helpers::{
    convert_file, convert_stdin, expected_fields, fixture, fixtures_in, read_fixture,
};
use crate::common::{Sandbox, assert_contains};

#[test]
fn every_readable_form_gives_the_same_records() {
    for file in fixtures_in("readable") {
        let output = convert_file(&file, "text");
        assert_eq!(output.code, 0, "{file:?}: {}", output.stderr);
        assert_eq!(output.fields(), expected_fields(), "{file:?}");
    }
}

#[test]
fn guesses_and_repairs_are_reported() {
    for (name, reason) in [
        ("readable/windows-1250.mrc", "read as windows-1250"),
        (
            "readable/declares-utf-8-is-iso-8859-2.xml",
            "read as iso-8859-2",
        ),
        (
            "readable/utf-8-after-windows-1250.mrc",
            "record 2 is in UTF-8",
        ),
        (
            "readable/lengths-count-letters.mrc",
            "2 records had wrong lengths",
        ),
        ("readable/squeezed-leader.xml", "leader"),
        ("readable/missing-indicators.mrc", "missing indicators"),
        ("readable/collection-not-closed.xml", "may be missing"),
        ("readable/title-and-crlf.txt", "title"),
        ("double-encoded.txt", "double-encoded"),
        ("text-outside-subfields.mrc", "outside any subfield"),
        (
            "labelled-iso-5426-is-utf-8.mrc",
            "declares another character set",
        ),
    ] {
        let output = convert_file(&fixture(name), "text");
        assert!(
            output.code == 0 && output.stderr.contains(reason),
            "{name}: {}",
            output.stderr
        );
    }
}

#[test]
fn a_broken_record_is_named_and_saved_untouched() {
    for file in fixtures_in("one-broken") {
        let bytes = fs::read(&file).unwrap();
        let sandbox = Sandbox::empty();
        sandbox.write("input", &bytes);
        let output = sandbox.convert("input --format text --rejects saved");
        assert_eq!(output.code, 3, "{file:?}: {}", output.stderr);
        assert_eq!(output.fields(), expected_fields(), "{file:?}");
        let (_, after) = output
            .stderr
            .split_once("input, record 2 at byte ")
            .unwrap();
        let offset: usize = after.split(':').next().unwrap().parse().unwrap();
        let saved = sandbox.read("saved");
        assert!(
            !saved.is_empty() && bytes[offset..].starts_with(&saved),
            "{file:?}"
        );
    }
}

#[test]
fn what_cannot_be_read_gets_one_line_with_the_reason() {
    let reasons = [
        ("ambiguous-encoding.txt", "--encoding cp852 (Kiš)"),
        ("empty.mrc", "is empty"),
        ("gzip-cut-off.mrc.gz", "cut off"),
        ("list-of-ids.csv", "no MARC records"),
        ("marc-8-hebrew.mrc", "Basic Hebrew"),
        ("pdf.mrc", "PDF"),
        ("spreadsheet.xlsx", "spreadsheet"),
        ("unknown-encoding.xml", "VISCII"),
        ("utf-16-cut-off.txt", "UTF-16"),
        ("web-page.xml", "no MARC records"),
    ];
    assert_eq!(reasons.len(), fixtures_in("refused").len());
    for (name, reason) in reasons {
        let output = convert_file(&fixture("refused").join(name), "xml");
        assert_eq!(output.code, 1, "{name}");
        assert!(output.stdout.is_empty(), "{name}");
        assert_eq!(output.stderr.lines().count(), 1, "{name}");
        assert_contains(&output.stderr, "input");
        assert_contains(&output.stderr, reason);
    }
}

#[test]
fn an_ambiguous_file_is_read_once_its_encoding_is_given() {
    let sandbox = Sandbox::empty();
    sandbox.copy_fixture("refused/ambiguous-encoding.txt", "input");
    let output = sandbox.convert("input --format text --encoding CP852");
    assert_eq!(output.fields(), "001 1\n200 #1 $aKiš\n");
}

#[test]
fn standard_input_is_read_like_a_file() {
    let output = convert_stdin(read_fixture("readable/gzip.mrc.gz"), "text");
    assert_eq!(output.fields(), expected_fields());
}

#[test]
fn a_folder_gives_its_record_files_in_order_and_nothing_else() {
    let sandbox = Sandbox::empty();
    sandbox.write("in/b/later.dat", "001 3\n");
    sandbox.copy_fixture("readable/sound.mrc", "in/a.mrc");
    sandbox.copy_fixture("one-broken/cut-off.mrc", "in/a.rejects-2.mrc");
    sandbox.copy_fixture("refused/list-of-ids.csv", "in/list.csv");
    sandbox.write("in/README.txt", "200 #1 $aAn example\n");
    sandbox.write("in/.hidden.txt", "001 9\n");
    let output = sandbox.convert("in --format text");
    assert_eq!(output.code, 0, "{}", output.stderr);
    assert_eq!(output.fields(), expected_fields() + "\n001 3\n");
    sandbox.copy_fixture("refused/pdf.mrc", "in/c.mrc");
    assert_eq!(sandbox.convert("in --format text").code, 1);
}

#[test]
fn odd_bytes_are_not_misread() {
    for (name, line) in [
        ("zeros-in-data.mrc", "001 a{U+0000}a{U+0000}"),
        ("delimiter-as-third-indicator.mrc", "200 00{U+001F} $aKos"),
    ] {
        let output = convert_file(&fixture(name), "text");
        assert!(
            output.code == 0 && output.fields().starts_with(line),
            "{name}: {}",
            output.stderr
        );
    }
    let output = convert_file(&fixture("delimiter-after-one-indicator.txt"), "text");
    assert!(
        output.code == 1 && output.stdout_bytes.is_empty(),
        "{}",
        output.stderr
    );
}
