//! The application in a real pseudo-terminal.

mod application;
mod installed;
mod public_files;
mod servers;
mod sessions;
