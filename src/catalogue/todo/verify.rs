//! Checks whether the committed moves have happened in the library system, from a later export that is not imported.

use std::collections::BTreeSet;

use super::{
    later_export::LaterExport,
    progress::{MoveProgress, ProgressNote},
};
use crate::{
    catalogue::{Catalogue, ImportOptions, cache::AuthorityCache},
    dialect::RecordKind,
    error::Result,
    files::Input,
    message::{Message, msg},
    progress::Progress,
    split::{Move, MoveStatus, Todo, VerifyCause},
    store::{NO_ITEM, NoteKind, OperationKind},
};

#[derive(Clone, Debug)]
pub struct VerifiedMove {
    pub moved: Move,
    /// The work's title.
    pub title: String,
    pub status: MoveStatus,
    /// Why the work is not with its target. `None` if it is, or if the export does not have the work.
    pub cause: Option<VerifyCause>,
}

#[derive(Clone, Debug, Default)]
pub struct Verification {
    pub moves: Vec<VerifiedMove>,
    /// About the files: guessed encodings, and records that could not be read. Only the first are kept.
    pub notices: Vec<Message>,
    /// The splits that the files have any record of, as they stand afterwards.
    pub splits: Vec<Todo>,
    /// A server was asked, in the place of files.
    pub is_from_server: bool,
}

impl Verification {
    pub fn count(&self, status: MoveStatus) -> usize {
        self.moves
            .iter()
            .filter(|verified| verified.status == status)
            .count()
    }

    pub fn is_all_done(&self) -> bool {
        self.count(MoveStatus::Done) == self.moves.len()
    }

    pub fn summary(&self) -> Message {
        if self.moves.is_empty() {
            return msg!("verify-nothing");
        }
        let summary = if self.is_from_server {
            msg!("verify-summary-of-server")
        } else {
            msg!("verify-summary")
        };
        summary
            .with("done", self.count(MoveStatus::Done))
            .with("waiting", self.count(MoveStatus::NotYet))
            .with("elsewhere", self.count(MoveStatus::Elsewhere))
            .with("absent", self.count(MoveStatus::NotInFile))
    }

    pub fn label(&self, status: MoveStatus) -> Message {
        match status {
            MoveStatus::NotInFile if self.is_from_server => msg!("verify-status-not-from-server"),
            _ => status.label(),
        }
    }
}

impl Catalogue {
    /// Verifies the committed moves from one source, or from all. What the export shows is noted for the list of what
    /// to enter.
    pub fn verify(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        source: Option<&str>,
        progress: &Progress,
    ) -> Result<Verification> {
        self.refuse_own_file(inputs)?;
        let sources = self.sources_to_verify(source)?;
        // The moves of all sources are read, since a later split of the target may have moved a work on.
        let mut all_moves: Vec<Move> = Vec::new();
        for source in self.sources_with_moves()? {
            all_moves.extend(self.moves_from(&source)?);
        }
        let mut changed: BTreeSet<String> = BTreeSet::new();
        for source in &sources {
            changed.extend(self.committed_changes(source)?.fields.into_keys());
        }
        let mut export = LaterExport::read(self, inputs, options, &all_moves, &changed, progress)?;

        let cache = AuthorityCache::new(self);
        let mut moves: Vec<VerifiedMove> = Vec::new();
        for moved in all_moves
            .into_iter()
            .filter(|moved| sources.contains(&moved.source))
        {
            let (status, cause) = self.verify_move(&moved, &export, &cache)?;
            let title = self.store.work(&moved.work)?.map(|work| work.title());
            moves.push(VerifiedMove {
                moved,
                title: title.unwrap_or_default(),
                status,
                cause,
            });
        }
        // The comparison is worth having even where the catalogue cannot be written.
        if let Err(error) = self.note_seen(&moves, &changed, &export) {
            export
                .notices
                .push(msg!("verify-not-noted", why = error.message()));
        }

        let in_file = moves
            .iter()
            .filter(|verified| verified.status != MoveStatus::NotInFile);
        let mut shown: BTreeSet<&String> = in_file.map(|verified| &verified.moved.source).collect();
        shown.extend(
            sources
                .iter()
                .filter(|source| export.authorities.contains_key(*source)),
        );
        let mut splits: Vec<Todo> = shown
            .into_iter()
            .map(|source| self.todo(source))
            .collect::<Result<_>>()?;
        splits.retain(|todo| todo.state().is_some());
        Ok(Verification {
            moves,
            notices: export.notices,
            splits,
            is_from_server: false,
        })
    }

    /// The one source, or else all that have a commit.
    pub(in crate::catalogue) fn sources_to_verify(
        &self,
        source: Option<&str>,
    ) -> Result<BTreeSet<String>> {
        Ok(match source {
            Some(source) => BTreeSet::from([self.authority(source)?.id.clone()]),
            None => BTreeSet::from_iter(self.store.committed_sources()?),
        })
    }

    /// `changed` has the IDs of the authorities that the commits have changed.
    fn note_seen(
        &self,
        moves: &[VerifiedMove],
        changed: &BTreeSet<String>,
        export: &LaterExport,
    ) -> Result<()> {
        if moves.is_empty() && changed.is_empty() {
            return Ok(());
        }
        self.store.write(OperationKind::Verify, |transaction| {
            for VerifiedMove { moved, status, .. } in moves {
                if *status != MoveStatus::NotInFile {
                    let stored = transaction.stored(RecordKind::Work, &moved.work)?;
                    let progress = MoveProgress {
                        target: moved.target.clone(),
                        status: *status,
                    };
                    let note = ProgressNote::new(transaction, stored.as_ref(), progress);
                    transaction.put_note(NoteKind::Seen, &moved.source, &moved.work, &note)?;
                }
            }
            for id in changed {
                if let Some(exported) = export.authorities.get(id)
                    && let Some(progress) = self.record_progress(id)?
                {
                    let stored = transaction.stored(RecordKind::Authority, id)?;
                    let note = ProgressNote::new(
                        transaction,
                        stored.as_ref(),
                        progress.shown_by(exported),
                    );
                    transaction.put_note(NoteKind::Seen, id, NO_ITEM, &note)?;
                }
            }
            Ok(())
        })
    }

    /// A move is done only if the work has the right ID, and that ID is the right person's.
    fn verify_move(
        &self,
        moved: &Move,
        export: &LaterExport,
        cache: &AuthorityCache<'_>,
    ) -> Result<(MoveStatus, Option<VerifyCause>)> {
        let destinations = self.destinations(moved)?;
        let here = self.store.work(&moved.work)?;
        // Another system's file may have another work under this ID.
        let exported = export.works.get(&moved.work);
        let exported =
            exported.filter(|exported| here.is_none_or(|here| here.may_be_same_as(exported)));
        let links: Option<Vec<String>> =
            exported.map(|work| work.links().map(String::from).collect());
        let status = MoveStatus::of(moved, &destinations, links.as_deref());
        let links = links.unwrap_or_default();
        if status != MoveStatus::Done {
            return Ok((status, export.cause(moved, status, links)));
        }

        let arrived_at = destinations.iter().rfind(|id| links.contains(id));
        if let Some(id) = arrived_at
            && let Some(target) = cache.find(id)?
            && let Some(cause) =
                VerifyCause::of_arrived(&moved.work, &target, export.authorities.get(id))
        {
            return Ok((MoveStatus::Elsewhere, Some(cause)));
        }
        // Until a swapped record has its new heading too, the works that stay are with the wrong person.
        let swapped = cache
            .find(&moved.source)?
            .filter(|source| source.swapped_out().is_some());
        let versions = swapped.zip(export.authorities.get(&moved.source));
        Ok(
            match versions
                .and_then(|(here, exported)| VerifyCause::of_other_person(&here, exported))
            {
                Some(cause) => (MoveStatus::NotYet, Some(cause)),
                None => (MoveStatus::Done, None),
            },
        )
    }
}
