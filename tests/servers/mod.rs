//! Fetching, searching and verifying, against a mock server on loopback. `.ci/zebra/split` does it against a real one.

mod fetching;
mod helpers;
mod incomplete;
mod marc21;
mod public_answers;
mod quirks;
mod searching;
mod secrets;
mod server_files;
mod verifying;
