//! Why a server was not found or saved, or gave nothing to import.

use strum::IntoStaticStr;

use crate::{
    error::Cause,
    message::{Message, msg},
    split::received_message,
};

/// `server` is the server's name.
#[derive(Debug, IntoStaticStr)]
pub enum FetchError {
    #[strum(serialize = "server-unknown")]
    UnknownServer {
        server: String,
        choices: Vec<String>,
    },
    /// A URL was given in the place of a server's name.
    #[strum(serialize = "server-address-for-name")]
    AddressForName,
    #[strum(serialize = "server-name-taken")]
    NameTaken { server: String },
    /// The name has no letter or digit to name a file by.
    #[strum(serialize = "server-no-name")]
    NoName,
    #[strum(serialize = "server-not-saved")]
    NotSaved { server: String },
    /// The server has answered properly, and has neither the authority nor a work that links to it.
    #[strum(serialize = "fetch-not-found")]
    NotFound { server: String, authority: String },
    /// `received` of the `total` hits came, and none is a work of the authority.
    #[strum(serialize = "fetch-nothing-came")]
    NothingCame {
        server: String,
        authority: String,
        received: u64,
        total: Option<u64>,
        why: Message,
    },
    #[strum(serialize = "fetch-no-name-search")]
    NoNameSearch { server: String },
    /// A verification was broken off after `received` of its `total` records.
    #[strum(serialize = "fetch-verify-failed")]
    VerifyFailed {
        server: String,
        received: usize,
        total: usize,
        why: Message,
    },
}

impl Cause for FetchError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::UnknownServer { server, choices } => {
                msg!("server-unknown", server, choices = choices.join(", "))
            }
            Self::NameTaken { server } => msg!("server-name-taken", server),
            Self::AddressForName => msg!("server-address-for-name"),
            Self::NoName => msg!("server-no-name"),
            Self::NotSaved { server } => msg!("server-not-saved", server),
            Self::NotFound { server, authority } => msg!("fetch-not-found", server, authority),
            Self::NothingCame {
                server,
                authority,
                received,
                total,
                why,
            } => {
                let count = received_message(*received, *total);
                msg!(
                    "fetch-nothing-came",
                    server,
                    authority,
                    count,
                    why = why.clone()
                )
            }
            Self::NoNameSearch { server } => msg!("fetch-no-name-search", server),
            Self::VerifyFailed {
                server,
                received,
                total,
                why,
            } => {
                msg!(
                    "fetch-verify-failed",
                    server,
                    received,
                    total,
                    why = why.clone()
                )
            }
        }
    }
}
