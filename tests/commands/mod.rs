//! The subcommands that work on a catalogue.

mod audit;
mod catalogue_file;
mod crowded_works;
mod dialects;
mod edits;
mod field_992;
mod history;
mod importing;
#[cfg(unix)]
mod interruptions;
mod languages;
mod lost_output;
mod manual;
mod old_catalogues;
mod routes;
mod splitting;
mod sync_cases;
mod sync_fixtures;
mod syncing;
mod todo;
mod usage;
mod verifying;
