//! Asks a library's server for records, by SRU. It only reads.

// What is known of a server.
mod address;
mod built_in;
mod secret;
mod server;
mod setting;
mod unconfirmed;

// What can go wrong.
mod error;
mod fault;

// One request and its answer.
mod answer;
mod connection;
mod query;
mod response;

// Searches, which may take many requests.
mod client;
mod hits;
mod search;

#[cfg(test)]
mod tests;

pub use built_in::{BuiltIn, ServerDetails};
pub use client::Client;
pub use error::ServerError;
pub use fault::ServerFault;
pub use hits::{Hit, Hits};
pub use search::Search;
pub use secret::{Secret, SecretKind};
pub use server::Server;
pub use setting::Setting;
