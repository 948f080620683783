//! Fuzzes the reader of text and `.mrk`.

#![no_main]

use namesake::marc::Format;
use namesake_fuzz::reader::check_reader;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| check_reader(Format::Text, bytes));
