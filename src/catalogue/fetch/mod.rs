//! Records from a library's server: fetching a name, searching for one, and verifying a split.

mod batch;
mod error;
mod links;
mod other_people;
mod probe;
mod report;
mod run;
mod search;
mod servers;
mod source;
mod verify;
mod works_by_id;

pub use probe::test_server;
pub use report::FetchReport;
pub use search::{ServerHit, search_server};
pub use servers::{SavedServers, read_server};
