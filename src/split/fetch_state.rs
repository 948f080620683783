//! How much of an authority's works has come from a server. A work that is missed stays with the wrong person.

use serde::{Deserialize, Serialize};

use crate::message::{Message, msg};

/// Its serialised form is part of the catalogue's format. `total` is the server's count, if it gave one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "state", rename_all = "kebab-case")]
pub enum FetchState {
    Complete,
    /// Its last fetch from the server with this name may have missed works.
    Incomplete {
        server: String,
        received: u64,
        total: Option<u64>,
    },
    /// Its works came only with someone else's fetch.
    Sample {
        total: Option<u64>,
    },
}

/// Says how many of how many records came.
pub fn received_message(received: u64, total: Option<u64>) -> Message {
    match total {
        Some(total) => msg!("fetch-received", received, total),
        None => msg!("fetch-received-of-unknown", received),
    }
}
