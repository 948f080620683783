//! Asks a server for works whose IDs are known, in few requests.

use std::collections::BTreeSet;

use crate::{
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    progress::Progress,
    sru::{Client, Hit, Search, ServerError},
};

/// Up to this many works are simply asked for one by one.
const FEW: usize = 5;

#[derive(Default)]
pub(super) struct WorksById {
    pub found: Vec<Hit>,
    /// The IDs under which the server has no work, or for which it cannot be asked.
    pub missing: Vec<String>,
    /// A message for each work that the server has, and could not give.
    pub refused: Vec<Message>,
}

impl WorksById {
    /// `likely_links` are authorities that the works probably link to. A page of their works saves many requests.
    ///
    /// If it fails, `self` keeps what had come.
    pub fn ask(
        &mut self,
        client: &mut Client<'_>,
        mut ids: BTreeSet<String>,
        likely_links: &[&str],
        progress: &Progress,
    ) -> Result<()> {
        let server = client.server;
        let has_id_search = Search::Id(RecordKind::Work, "").is_offered_by(server);
        let total = ids.len();
        progress.start(total as u64);
        let show_progress = |left: usize| {
            progress.set_stage(Some(msg!(
                "fetch-stage-known-works",
                received = total - left,
                total
            )));
            progress.advance_to((total - left) as u64)
        };

        for link in likely_links {
            show_progress(ids.len())?;
            if ids.is_empty() || (has_id_search && ids.len() <= FEW) {
                break;
            }
            // This never takes more requests than asking for each work would.
            let most = if has_id_search {
                server.page.saturating_mul(ids.len() as u64)
            } else {
                u64::MAX
            };
            let hits = client.search(Search::Link(link), most, |_| {})?;
            let failure = client.failure_of(&hits);
            self.found
                .extend(hits.records.into_iter().filter(|hit| ids.remove(&hit.id)));
            if let Some(failure) = failure.filter(|_| !has_id_search) {
                return Err(failure);
            }
        }
        if !has_id_search {
            self.missing.extend(ids);
            return Ok(());
        }

        for (done, id) in ids.iter().enumerate() {
            show_progress(ids.len() - done)?;
            match client.record(RecordKind::Work, id) {
                Ok(Some(hit)) => self.found.push(hit),
                Ok(None) => self.missing.push(id.clone()),
                Err(error) => {
                    let why = ServerError::fault_of_one_record(error)?.message();
                    self.refused
                        .push(msg!("fetch-work-refused", work = id, why));
                }
            }
        }
        Ok(())
    }
}
