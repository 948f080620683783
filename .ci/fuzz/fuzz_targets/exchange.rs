//! Fuzzes lists of decisions, the spreadsheet and plan files.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| namesake_fuzz::exchange::check_exchange(bytes));
