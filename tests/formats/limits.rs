//! Input that would use up the memory is refused.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use crate::common::{Sandbox, assert_contains};

const MEGABYTE: usize = 1024 * 1024;

#[track_caller]
fn assert_refused(input: &[u8], reason: &str) {
    let sandbox = Sandbox::empty();
    sandbox.write("input", input);
    assert_contains(&sandbox.run_refused("convert input --format text"), reason);
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn an_endless_record_is_refused() {
    let filler = vec![b'a'; 9 * MEGABYTE];
    // The start of a text record, an XML record, an XML comment and an ISO 2709 record.
    for start in [
        "001 1\n200 ## $a",
        "<record><leader>",
        "<!--",
        "00000nam  2200037   450 001000200000\x1e",
    ] {
        assert_refused(&[start.as_bytes(), &filler].concat(), "limit of 8 MB");
    }
}

#[test]
fn endless_nesting_is_refused() {
    assert_refused(&b"<a>".repeat(10_000), "limit of 100 levels");
}

#[test]
fn a_gzip_bomb_is_refused() {
    // Gzip files can be joined, so this unpacks to a gigabyte of spaces.
    let mut bomb = gzip(b"<collection>");
    bomb.extend(gzip(&vec![b' '; MEGABYTE]).repeat(1000));
    assert_refused(&bomb, "more than 500 times");
}
