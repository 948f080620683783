//! Verifies committed moves against a server, whose records take the place of a later export.

use std::collections::BTreeSet;

use super::{batch::Batch, error::FetchError, links::dialect_by_links, works_by_id::WorksById};
use crate::{
    catalogue::{Catalogue, Verification},
    dialect::RecordKind,
    error::Result,
    message::msg,
    progress::Progress,
    split::{Move, is_placeholder},
    sru::{Client, Search, Server, ServerError},
};

impl Catalogue {
    /// As [`Catalogue::verify`]. If the server fails on the way, nothing is verified or ticked off.
    pub fn verify_on_server(
        &self,
        server: &Server,
        source: Option<&str>,
        progress: &Progress,
    ) -> Result<Verification> {
        self.refuse_demo()?;
        let mut client = Client::new(server, progress)?;
        let mut moves: Vec<Move> = Vec::new();
        let mut authorities: BTreeSet<String> = BTreeSet::new();
        for source in self.sources_to_verify(source)? {
            moves.extend(self.moves_from(&source)?);
            authorities.extend(self.committed_changes(&source)?.fields.into_keys());
        }
        let targets: BTreeSet<&str> = moves.iter().map(|moved| moved.target.as_str()).collect();
        let sources: BTreeSet<&str> = moves.iter().map(|moved| moved.source.as_str()).collect();
        let people: Vec<&str> = targets
            .iter()
            .chain(sources.difference(&targets))
            .copied()
            .collect();
        authorities.extend(people.iter().map(|id| (*id).to_owned()));
        let has_authorities = Search::Id(RecordKind::Authority, "").is_offered_by(server);
        authorities.retain(|id| has_authorities && !is_placeholder(id));
        let work_ids: BTreeSet<String> = moves.iter().map(|moved| moved.work.clone()).collect();
        let total = authorities.len() + work_ids.len();

        let mut batch = Batch::default();
        let mut works = WorksById::default();
        let result = add_authorities(&mut client, &authorities, &mut batch, progress)
            .and_then(|()| works.ask(&mut client, work_ids, &people, progress));
        if let Err(error) = result {
            let (server, why) = (server.name.clone(), ServerError::fault_in(error)?.message());
            let received = batch.len() + works.found.len();
            return Err(FetchError::VerifyFailed {
                server,
                received,
                total,
                why,
            }
            .into());
        }
        batch.dialect = server
            .dialect()
            .or_else(|| dialect_by_links(&works.found, |link| people.contains(&link)));
        for work in &works.found {
            batch.add(RecordKind::Work, work);
        }

        let (inputs, options) = batch.into_inputs(&server.name);
        let mut verification = self.verify(&inputs, &options, source, progress)?;
        verification.is_from_server = true;
        verification.notices.extend(works.refused);
        if !has_authorities && !moves.is_empty() {
            verification
                .notices
                .push(msg!("fetch-verify-works-alone", server = &server.name));
        }
        Ok(verification)
    }
}

/// One that the server cannot give is a failure, since a right link proves nothing if its ID is someone else's.
fn add_authorities(
    client: &mut Client<'_>,
    ids: &BTreeSet<String>,
    batch: &mut Batch,
    progress: &Progress,
) -> Result<()> {
    progress.start(ids.len() as u64);
    progress.set_stage(Some(msg!("fetch-stage-authority")));
    for id in ids {
        if let Some(hit) = client.record(RecordKind::Authority, id)? {
            batch.add(RecordKind::Authority, &hit);
        }
        progress.advance()?;
    }
    Ok(())
}
