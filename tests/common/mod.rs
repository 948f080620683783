//! What all tests of the program share.

mod helpers;
mod sandbox;
pub mod terminal;

pub use helpers::{DEMO_RECORDS, LANGUAGES, assert_contains, column, files_in, project_path};
pub use sandbox::{CommandOutput, Sandbox, program_path, split_arguments};
