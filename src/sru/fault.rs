//! Why a request, or a search of many requests, did not give all that it should have.

use crate::message::{Message, msg};

/// Any text in it is from the server or the system, and has had the secret taken out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ServerFault {
    // The connection.
    Unreachable {
        host: String,
        cause: String,
    },
    Certificate {
        host: String,
        cause: String,
    },
    Broken {
        cause: String,
    },
    Timeout,
    Denied {
        status: u16,
    },
    Status {
        status: u16,
    },
    /// It asks for a longer wait than is worth sitting through.
    Busy {
        seconds: u64,
    },
    Redirected {
        host: String,
    },
    TooLarge {
        megabytes: u64,
    },

    // One answer.
    NotSru,
    /// The XML ends too soon, or is damaged.
    Damaged,
    NotInEncoding {
        encoding: String,
    },
    Diagnostic {
        query: String,
        diagnostic: String,
    },
    Marc21,

    // One hit. `position` is its number among the search's hits.
    RecordRefused {
        position: u64,
        diagnostic: String,
    },
    RecordUnreadable {
        position: u64,
    },

    // A whole search.
    NoExactCount,
    CountChanged {
        first: u64,
        later: u64,
    },
    Repeated,
    EndedEarly {
        position: u64,
    },
    Capped {
        cap: u64,
    },
    TooMany {
        megabytes: u64,
    },
}

impl ServerFault {
    /// Whether the server could not be asked at all. That says nothing about its records.
    pub fn is_no_access(&self) -> bool {
        matches!(
            self,
            Self::Unreachable { .. }
                | Self::Certificate { .. }
                | Self::Denied { .. }
                | Self::Redirected { .. }
        )
    }

    /// Whether it touches one record, and the server is otherwise well.
    pub fn is_of_one_record(&self) -> bool {
        matches!(
            self,
            Self::RecordRefused { .. } | Self::RecordUnreadable { .. }
        )
    }

    /// Gives the cause, and says what to do.
    pub fn message(&self) -> Message {
        match self {
            Self::Unreachable { host, cause } => msg!("server-unreachable", host, cause),
            Self::Certificate { host, cause } => msg!("server-certificate", host, cause),
            Self::Broken { cause } => msg!("server-broken", cause),
            Self::Timeout => msg!("server-timeout"),
            Self::Denied { status } => msg!("server-denied", status = status.to_string()),
            Self::Status { status } => msg!("server-status", status = status.to_string()),
            Self::Busy { seconds } => msg!("server-busy", minutes = seconds.div_ceil(60)),
            Self::Redirected { host } => msg!("server-redirected", host),
            Self::TooLarge { megabytes } => msg!("server-too-large", megabytes),
            Self::NotSru => msg!("server-not-sru"),
            Self::Damaged => msg!("server-damaged"),
            Self::NotInEncoding { encoding } => msg!("server-not-in-encoding", encoding),
            Self::Diagnostic { query, diagnostic } => msg!("server-diagnostic", query, diagnostic),
            Self::Marc21 => msg!("server-marc21-unexpected"),
            Self::RecordRefused {
                position,
                diagnostic,
            } => msg!("server-record-refused", position, diagnostic),
            Self::RecordUnreadable { position } => msg!("server-record-unreadable", position),
            Self::NoExactCount => msg!("server-no-exact-count"),
            Self::CountChanged { first, later } => msg!("server-count-changed", first, later),
            Self::Repeated => msg!("server-repeated"),
            Self::EndedEarly { position } => msg!("server-ended-early", position),
            Self::Capped { cap } => msg!("server-capped", cap),
            Self::TooMany { megabytes } => msg!("server-too-many", megabytes),
        }
    }
}
