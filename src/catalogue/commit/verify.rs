//! Compares a later export with what was committed, without importing it.

use std::collections::HashMap;

use crate::catalogue::{
    Catalogue, ImportOptions,
    import::read::{self, Event},
};
use crate::{
    dialect::{Authority, RecordKind, authority_key},
    error::Result,
    files::Input,
    message::{Message, msg},
    progress::Progress,
    split::{Move, MoveStatus, likely_cause},
    store::NoteKind,
};

#[derive(Clone, Debug)]
pub struct VerifiedMove {
    pub moved: Move,
    pub title: String,
    pub status: MoveStatus,
    /// The likely cause, or where the work is linked now.
    pub cause: Option<Message>,
}

#[derive(Clone, Debug, Default)]
pub struct Verification {
    pub moves: Vec<VerifiedMove>,
    /// About the files: guessed encodings, and the first records that could not be read.
    pub notices: Vec<Message>,
}

impl Verification {
    pub fn count(&self, verdict: MoveStatus) -> usize {
        self.moves
            .iter()
            .filter(|verified| verified.status == verdict)
            .count()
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
            let sources = source.map_or_else(
                || self.store.owners(NoteKind::Move),
                |source| Ok(vec![authority_key(source).to_owned()]),
            )?;
            let mut moves: Vec<Move> = Vec::new();
            for source in sources {
                moves.extend(
                    self.store
                        .notes::<Move>(NoteKind::Move, &source)?
                        .into_iter()
                        .map(|(_, moved)| moved),
                );
            }
            Ok(moves)
        })
    }

    pub fn verify(
        &self,
        inputs: &[Input],
        options: &ImportOptions,
        source: Option<&str>,
        progress: &Progress,
    ) -> Result<Verification> {
        const NAMED: usize = 100;
        self.refuse_itself(inputs)?;
        let source = source.map(|source| self.authority(source)).transpose()?;
        let all = self.moves(None)?;
        let mut links: HashMap<&str, Option<Vec<String>>> = all
            .iter()
            .map(|moved| (moved.work.as_str(), None))
            .collect();
        let mut authorities: HashMap<&str, Option<Authority>> = all
            .iter()
            .flat_map(|moved| [&moved.source, &moved.target])
            .map(|id| (id.as_str(), None))
            .collect();
        let mut verification = Verification::default();
        progress.start(Input::total_size(inputs).unwrap_or(0));
        let mut done = 0;
        for input in inputs {
            read::read(input, options, progress, done, |event| {
                match event {
                    Event::Record(arrival) if arrival.kind == RecordKind::Work => {
                        if let Some(slot) = links.get_mut(arrival.stored.id.as_str()) {
                            *slot = Some(
                                crate::dialect::links(
                                    &arrival.stored.record,
                                    arrival.stored.dialect,
                                )
                                .map(str::to_owned)
                                .collect(),
                            );
                        }
                    }
                    Event::Record(arrival) => {
                        if let Some(slot) = authorities.get_mut(arrival.stored.id.as_str()) {
                            *slot = Some(arrival.stored.clone().into_authority());
                        }
                    }
                    Event::Unusable { why: notice, .. } | Event::Notice(notice)
                        if verification.notices.len() < NAMED =>
                    {
                        verification.notices.push(notice.clone())
                    }
                    Event::Unusable { .. } | Event::Notice(_) => {}
                }
                Ok(())
            })?;
            done += input.size().unwrap_or(0);
        }

        let onward: HashMap<(&str, &str), &str> = all
            .iter()
            .map(|moved| {
                (
                    (moved.source.as_str(), moved.work.as_str()),
                    moved.target.as_str(),
                )
            })
            .collect();
        let exported = |id: &str| authorities.get(id).and_then(Option::as_ref);
        for moved in all.iter().filter(|moved| {
            source
                .as_ref()
                .is_none_or(|source| source.id == moved.source)
        }) {
            let mut ends: Vec<&str> = vec![&moved.target];
            while let Some(next) = ends
                .last()
                .and_then(|end| onward.get(&(*end, moved.work.as_str())))
                .filter(|next| !ends.contains(next))
            {
                ends.push(next);
            }
            let links = links.get(moved.work.as_str()).and_then(Option::as_deref);
            let verdict = MoveStatus::of(moved, &ends, links);
            let cause = match (verdict, links) {
                (MoveStatus::NotYet, _) => Some(likely_cause(
                    moved,
                    exported(&moved.source),
                    exported(&moved.target),
                )),
                (MoveStatus::Elsewhere, Some([])) => Some(msg!("verify-unlinked")),
                (MoveStatus::Elsewhere, Some(links)) => {
                    Some(msg!("verify-now-linked", links = links.join(", ")))
                }
                _ => None,
            };
            let title = self
                .store
                .stored(RecordKind::Work, &moved.work)?
                .map(|stored| stored.into_work().title())
                .unwrap_or_default();
            verification.moves.push(VerifiedMove {
                moved: moved.clone(),
                title,
                status: verdict,
                cause,
            });
        }
        Ok(verification)
    }
}
