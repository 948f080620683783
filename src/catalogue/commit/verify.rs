//! Checks whether the committed moves have happened in the library system, from a later export that is not imported.

use std::collections::{HashMap, HashSet};

use crate::{
    catalogue::{Catalogue, ImportOptions, cache::AuthorityCache, import::read::ImportEvent},
    dialect::{Authority, RecordKind, Work, authority_key},
    error::Result,
    files::Input,
    message::{Message, msg},
    progress::Progress,
    split::{Move, MoveStatus, VerifyCause},
    store::NoteKind,
};

const MAX_NOTICES: usize = 100;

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
    /// About the files: guessed encodings, and records that could not be read. At most [`MAX_NOTICES`].
    pub notices: Vec<Message>,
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
        msg!(
            "verify-summary",
            done = self.count(MoveStatus::Done),
            waiting = self.count(MoveStatus::NotYet),
            elsewhere = self.count(MoveStatus::Elsewhere),
            absent = self.count(MoveStatus::NotInFile)
        )
    }
}

impl Catalogue {
    /// The committed moves from one source, or from all.
    pub fn moves(&self, source: Option<&str>) -> Result<Vec<Move>> {
        self.store.read(|| {
            let sources = match source {
                Some(source) => vec![authority_key(source).to_owned()],
                None => self.store.note_owners(NoteKind::Move)?,
            };
            let mut moves: Vec<Move> = Vec::new();
            for source in sources {
                for (_, moved) in self.store.notes(NoteKind::Move, &source)? {
                    moves.push(moved);
                }
            }
            Ok(moves)
        })
    }

    /// Verifies the committed moves from one source, or from all.
    pub fn verify(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        source: Option<&str>,
        progress: &Progress,
    ) -> Result<Verification> {
        self.refuse_own_file(inputs)?;
        let source = source.map(|source| self.authority(source)).transpose()?;
        // The moves of all sources are read, since a later split of the target may have moved a work on.
        let all_moves = self.moves(None)?;
        let export = LaterExport::read(self, inputs, options, &all_moves, progress)?;
        let mut targets = TargetsOfMoves::new();
        for moved in &all_moves {
            targets.insert(
                (moved.source.as_str(), moved.work.as_str()),
                moved.target.as_str(),
            );
        }

        let is_wanted = |moved: &&Move| {
            source
                .as_ref()
                .is_none_or(|source| source.id == moved.source)
        };
        let cache = AuthorityCache::new(self);
        let mut moves: Vec<VerifiedMove> = Vec::new();
        for moved in all_moves.iter().filter(is_wanted) {
            let (status, cause) =
                self.verify_move(moved, &destinations(moved, &targets), &export, &cache)?;
            let title = self.store.work(&moved.work)?.map(|work| work.title());
            moves.push(VerifiedMove {
                moved: moved.clone(),
                title: title.unwrap_or_default(),
                status,
                cause,
            });
        }
        Ok(Verification {
            moves,
            notices: export.notices,
        })
    }

    /// A move is done only if the work has the right ID, and that ID is the right person's.
    fn verify_move(
        &self,
        moved: &Move,
        destinations: &[&str],
        export: &LaterExport,
        cache: &AuthorityCache<'_>,
    ) -> Result<(MoveStatus, Option<VerifyCause>)> {
        let here = self.store.work(&moved.work)?;
        // Another system's file may have another work under this ID.
        let exported = export.works.get(&moved.work);
        let exported =
            exported.filter(|exported| here.is_none_or(|here| here.may_be_same_as(exported)));
        let links: Option<Vec<String>> =
            exported.map(|work| work.links().map(str::to_owned).collect());
        let status = MoveStatus::of(moved, destinations, links.as_deref());
        let links = links.unwrap_or_default();
        if status != MoveStatus::Done {
            return Ok((status, export.cause(moved, status, links)));
        }

        let arrived_at = destinations
            .iter()
            .rfind(|id| links.iter().any(|link| link == *id));
        if let Some(id) = arrived_at
            && let Some(target) = cache.find(id)?
            && let Some(cause) =
                VerifyCause::of_arrived(&moved.work, &target, export.authorities.get(*id))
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

/// The target of each committed move, by its source and its work.
type TargetsOfMoves<'a> = HashMap<(&'a str, &'a str), &'a str>;

/// The move's target, and then each authority to which a later commit moved the work on.
fn destinations<'a>(moved: &'a Move, targets: &TargetsOfMoves<'a>) -> Vec<&'a str> {
    let mut current = moved.target.as_str();
    let mut destinations = vec![current];
    while let Some(&next) = targets.get(&(current, moved.work.as_str()))
        && !destinations.contains(&next)
    {
        destinations.push(next);
        current = next;
    }
    destinations
}

/// What an export says about the records of the moves. The rest is dropped, since it may be a whole catalogue.
#[derive(Default)]
struct LaterExport {
    works: HashMap<String, Work>,
    authorities: HashMap<String, Authority>,
    notices: Vec<Message>,
}

impl LaterExport {
    fn read(
        catalogue: &Catalogue,
        inputs: &[Input],
        options: &ImportOptions,
        moves: &[Move],
        progress: &Progress,
    ) -> Result<Self> {
        let works: HashSet<&String> = moves.iter().map(|moved| &moved.work).collect();
        let authorities: HashSet<&String> = moves
            .iter()
            .flat_map(|moved| [&moved.source, &moved.target])
            .collect();
        let mut export = Self::default();
        catalogue.read_inputs(inputs, options, progress, |_, event| {
            export.add(event, &works, &authorities);
            Ok(())
        })?;
        Ok(export)
    }

    fn add(
        &mut self,
        event: &ImportEvent,
        wanted_works: &HashSet<&String>,
        wanted_authorities: &HashSet<&String>,
    ) {
        match event {
            ImportEvent::Record(incoming) => {
                let found = &incoming.to_store;
                if incoming.kind == RecordKind::Work && wanted_works.contains(&found.id) {
                    self.works
                        .insert(found.id.clone(), found.clone().into_work());
                } else if incoming.kind == RecordKind::Authority
                    && wanted_authorities.contains(&found.id)
                {
                    self.authorities
                        .insert(found.id.clone(), found.clone().into_authority());
                }
            }
            ImportEvent::Unusable { why: notice, .. } | ImportEvent::Notice(notice) => {
                if self.notices.len() < MAX_NOTICES {
                    self.notices.push(notice.clone());
                }
            }
            ImportEvent::End(_) => {}
        }
    }

    fn cause(&self, moved: &Move, status: MoveStatus, links: Vec<String>) -> Option<VerifyCause> {
        match status {
            MoveStatus::Done | MoveStatus::NotInFile => None,
            MoveStatus::NotYet => Some(VerifyCause::of_waiting(
                moved,
                self.authorities.get(&moved.source),
                self.authorities.get(&moved.target),
            )),
            MoveStatus::Elsewhere if links.is_empty() => Some(VerifyCause::Unlinked),
            MoveStatus::Elsewhere => Some(VerifyCause::LinkedElsewhere { links }),
        }
    }
}
