//! Tests of the real program, run as a user runs it.
//!
//! They are one binary, since linking several takes longer. Most use the demo's records, whose IDs
//! are explained in `assets/demo/README.md`.

mod commands;
mod common;
mod exchange;
mod formats;
mod marc21;
mod people;
mod real_records;
mod screens;
mod servers;
mod suggest;
