//! The `namesake` program. All of its work is done in the library.

use std::process::ExitCode;

fn main() -> ExitCode {
    namesake::run(std::env::args_os())
}
