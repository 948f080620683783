//! Tries a server's queries, to show whether it can be used. Nothing is imported.

use crate::{
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    progress::Progress,
    sru::{Client, Search, Server},
};

/// A surname that most catalogues have, and an ID of a length that most systems take.
const NAME: &str = "Martin";
const ID: &str = "10000001";

/// Sends each of the server's queries once, and fails at the first fault. Returns what to tell the user.
pub fn test_server(server: &Server, progress: &Progress) -> Result<Vec<Message>> {
    let mut client = Client::new(server, progress)?;
    let by_name = [RecordKind::Authority, RecordKind::Work].map(|kind| Search::Name(kind, NAME));
    let authority_by_id = Search::Id(RecordKind::Authority, ID);
    let others = [
        Search::Link(ID),
        Search::Id(RecordKind::Work, ID),
        authority_by_id,
    ];
    let mut searches = [&others[..], &by_name].concat();
    searches.retain(|search| search.is_offered_by(server));

    progress.start(searches.len() as u64);
    let mut has_record = false;
    for search in &searches {
        let hits = client.search(*search, 1, |_| {})?;
        if let Some(fault) = hits.faults.first() {
            return Err(client.failure(fault.clone()));
        }
        has_record |= !hits.records.is_empty();
        progress.advance()?;
    }

    let mut lines = vec![msg!(
        "server-test-passed",
        server = &server.name,
        count = searches.len()
    )];
    if !has_record {
        lines.push(msg!("server-test-no-record"));
    }
    if !authority_by_id.is_offered_by(server) {
        lines.push(msg!("fetch-works-alone", server = &server.name));
    }
    if !by_name.iter().any(|search| search.is_offered_by(server)) {
        lines.push(msg!("fetch-no-name-search", server = &server.name));
    }
    Ok(lines)
}
