//! Records that were changed both here and in a newer export, until the user chooses.

use crate::catalogue::Catalogue;
use crate::{
    dialect::Kind,
    error::Result,
    message::msg,
    store::{ActionKind, Loader, Stored, Topic},
    sync::{FieldDiff, diff},
};

#[derive(Clone, Debug)]
pub struct Conflict {
    pub kind: Kind,
    pub id: String,
    /// The heading or the title.
    pub name: String,
    /// From the record here to the imported one.
    pub fields: Vec<FieldDiff>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    /// The record as changed here.
    Mine,
    Imported,
}

impl Catalogue {
    /// Authorities first.
    pub fn conflicts(&self) -> Result<Vec<Conflict>> {
        self.store.read(|| {
            let mut conflicts: Vec<Conflict> = Vec::new();
            for kind in [Kind::Authority, Kind::Work] {
                for id in self.store.conflict_ids(kind)? {
                    let Some(incoming) = self.store.conflict(kind, &id)? else {
                        continue;
                    };
                    let mine = self
                        .store
                        .stored(kind, &id)?
                        .map(|mine| mine.record)
                        .unwrap_or_default();
                    let fields = diff(&mine, &incoming.record);
                    let name = if kind == Kind::Authority {
                        incoming.into_authority().heading()
                    } else {
                        incoming.into_work().title()
                    };
                    conflicts.push(Conflict {
                        kind,
                        id,
                        name,
                        fields,
                    });
                }
            }
            Ok(conflicts)
        })
    }

    pub fn count_conflicts(&self) -> Result<u64> {
        Ok(self
            .store
            .count_notes(Topic::Conflict, Kind::Authority.name())?
            + self.store.count_notes(Topic::Conflict, Kind::Work.name())?)
    }

    /// One step that can be undone.
    pub fn resolve(&self, records: &[(Kind, String)], keep: Keep) -> Result<()> {
        self.store.write(ActionKind::Resolve, |writing| {
            let mut linked: Vec<String> = Vec::new();
            for (kind, id) in records {
                let incoming = writing
                    .conflict(*kind, id)?
                    .ok_or_else(|| msg!("conflict-none", id = id))?;
                let chosen = match (keep, writing.stored(*kind, id)?) {
                    // The same export, imported again, is then no longer a conflict.
                    (Keep::Mine, Some(mine)) => Stored {
                        imported: (incoming.record != mine.record).then_some(incoming.record),
                        original: incoming.original,
                        ..mine
                    },
                    _ => Stored {
                        changed: if *kind == Kind::Authority {
                            writing.revision
                        } else {
                            0
                        },
                        ..incoming
                    },
                };
                if *kind == Kind::Work {
                    linked.extend(chosen.clone().into_work().links().map(str::to_owned));
                }
                writing.put_record(*kind, chosen)?;
                writing.remove_note(Topic::Conflict, kind.name(), id)?;
            }
            let mut loader = Loader::new(writing)?;
            linked
                .iter()
                .for_each(|authority| loader.note_linked(authority));
            loader.finish(&Default::default())?;
            let ids: Vec<String> = records.iter().map(|(_, id)| id.clone()).collect();
            let summary = if keep == Keep::Mine {
                msg!("log-keep-mine")
            } else {
                msg!("log-keep-imported")
            };
            writing.log(
                &self.user,
                None,
                &summary.with("ids", crate::catalogue::history::abridged(&ids)),
            )
        })
    }
}
