//! The command line's own failures.

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
    sru::BuiltIn,
};

#[derive(Debug, IntoStaticStr)]
pub enum CliError {
    /// The first argument is neither a command nor a file. `closest` is the command that is spelt most like it.
    #[strum(serialize = "cli-unknown-command")]
    UnknownCommand { word: String, closest: String },
    /// The application cannot open, because standard output is not a terminal.
    #[strum(serialize = "cli-no-terminal")]
    NoTerminal,
    /// `edit --list` shows no field with this number.
    #[strum(serialize = "cli-no-such-field")]
    NoSuchField { authority: String, number: usize },
    /// The text given to `edit --add` is not a field.
    #[strum(serialize = "cli-bad-field")]
    BadField(String),
    /// `server add` was given a file, with options that only a built-in server takes.
    #[strum(serialize = "server-not-built-in")]
    NotBuiltIn,
}

impl Cause for CliError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::UnknownCommand { word, closest } => {
                msg!("cli-unknown-command", word, closest)
            }
            Self::NoTerminal => msg!("cli-no-terminal"),
            Self::NoSuchField { authority, number } => {
                msg!("cli-no-such-field", number, authority)
            }
            Self::BadField(text) => msg!("cli-bad-field", field = text),
            Self::NotBuiltIn => msg!(
                "server-not-built-in",
                choices = BuiltIn::ALL.map(|built_in| built_in.key).join(", ")
            ),
        }
    }
}
