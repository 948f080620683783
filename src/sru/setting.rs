//! What a built-in server file leaves blank, since it differs from library to library.

use crate::message::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Address,
    Database,
}

impl Setting {
    /// Its option on the command line, and its blank in a built-in file.
    pub fn name(self) -> &'static str {
        match self {
            Self::Address => "address",
            Self::Database => "database",
        }
    }

    /// The command that saves the built-in server with this key.
    pub fn add_command(self, key: &str, value: &str) -> String {
        format!("namesake server add {key} --{} {value}", self.name())
    }

    pub fn label(self) -> Message {
        match self {
            Self::Address => msg!("server-address"),
            Self::Database => msg!("server-database"),
        }
    }
}
