//! What all tests of the program share.

mod helpers;
pub mod mock_server;
mod sandbox;
pub mod terminal;

// The mock server is part of the application's own tests too, where this module has another path.
use namesake::marc;

pub use helpers::{DEMO_RECORDS, LANGUAGES, assert_contains, column, files_in, project_path};
pub use sandbox::{CommandOutput, Sandbox, program_path, split_arguments};
