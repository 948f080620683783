//! What a server file says without anybody having tried it.

use serde::{Deserialize, Serialize};

use crate::message::{Message, msg};

/// The serialised names are values of the server file's `unconfirmed`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Unconfirmed {
    NeverTried,
    LinkSearch,
    IdSearch,
    NameSearch,
    Authorities,
    Limits,
}

impl Unconfirmed {
    pub fn message(self, server: &str) -> Message {
        match self {
            Self::NeverTried => msg!("server-never-tried", server),
            Self::LinkSearch => msg!("server-unconfirmed-link-search"),
            Self::IdSearch => msg!("server-unconfirmed-id-search"),
            Self::NameSearch => msg!("server-unconfirmed-name-search"),
            Self::Authorities => msg!("server-unconfirmed-authorities"),
            Self::Limits => msg!("server-unconfirmed-limits"),
        }
    }
}
