//! Fuzzes the reader of ISO 2709.

#![no_main]

use namesake::marc::Format;
use namesake_fuzz::reader::check_reader;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| check_reader(Format::Iso2709, bytes));
