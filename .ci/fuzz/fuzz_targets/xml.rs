//! Fuzzes the reader of XML.

#![no_main]

use namesake::marc::Format;
use namesake_fuzz::reader::check_reader;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| check_reader(Format::Xml, bytes));
