//! Finds the works that leave the source or have left it, and how far each move has come.

use std::collections::HashMap;

use crate::{
    catalogue::{Catalogue, Preview, WorkChange},
    dialect::{RecordKind, Work},
    error::Result,
    exchange::report::{MoveStage, MovedWork},
    split::Move,
    store::{NoteKind, StoredRecord},
    sync::diff,
};

/// The sync's changes that the report has not yet shown with a moved work, by work ID.
pub type UnlistedChanges<'a> = HashMap<&'a str, &'a WorkChange>;

/// In the order of their years. The changes that are shown with them are taken out of `unlisted`.
pub fn moved_works(
    catalogue: &Catalogue,
    preview: &Preview,
    unlisted: &mut UnlistedChanges<'_>,
) -> Result<Vec<MovedWork>> {
    let mut works = Vec::new();
    for (moved, stage) in planned_and_committed(catalogue, preview)? {
        if let Some(stored) = catalogue.store.stored(RecordKind::Work, &moved.work)? {
            let at_commit =
                catalogue
                    .store
                    .record_note(NoteKind::WorkBefore, &moved.source, &moved.work)?;
            works.push(moved_work(&moved, stage, stored, at_commit, unlisted));
        }
    }
    works.sort_by_cached_key(|moved| chronological_key(&moved.work));
    Ok(works)
}

/// Sorts by year, with undated works last, and then by ID as a number.
pub fn chronological_key(work: &Work) -> impl Ord + use<> {
    let year = work.year().unwrap_or(i32::MAX);
    // Comparing the lengths first puts `99` before `100`.
    (year, work.id.len(), work.id.clone())
}

/// One move for each work. The preview's move replaces one that was committed earlier.
fn planned_and_committed(
    catalogue: &Catalogue,
    preview: &Preview,
) -> Result<Vec<(Move, MoveStage)>> {
    let source = &preview.split.source;
    let is_decided = |work: &str| preview.split.plan.decisions.contains_key(work);
    let mut by_work = HashMap::new();
    for moved in catalogue.moves_from(&source.id)? {
        // A new decision overrides a committed move, unless the work has already left.
        if !is_decided(&moved.work) || !catalogue.store.is_linked(&moved.work, &source.id)? {
            by_work.insert(moved.work.clone(), (moved, MoveStage::Committed));
        }
    }
    for moved in &preview.moves {
        let awaits_sync = !is_decided(&moved.work) && !source.targets_of(&moved.work).is_empty();
        let stage = if awaits_sync {
            MoveStage::Committed
        } else {
            MoveStage::Planned
        };
        by_work.insert(moved.work.clone(), (moved.clone(), stage));
    }
    for link in &preview.first_links {
        let planned = (link.as_move(&source.id, &preview.date), MoveStage::Planned);
        by_work.entry(link.before.id.clone()).or_insert(planned);
    }
    Ok(by_work.into_values().collect())
}

fn moved_work(
    moved: &Move,
    stage: MoveStage,
    mut stored: StoredRecord,
    at_commit: Option<StoredRecord>,
    unlisted: &mut UnlistedChanges<'_>,
) -> MovedWork {
    // A commit of the first release kept no version of the work, so there the imported one has to serve.
    let earlier = at_commit
        .map(|before| before.record)
        .or(stored.imported.take());
    let current = stored.into_work();
    let stage = match stage {
        MoveStage::Committed => stage_after_commit(moved, &current),
        stage => stage,
    };
    let has_happened = matches!(stage, MoveStage::Relinked | MoveStage::Elsewhere);
    let earlier = earlier.map(|record| Work {
        record,
        ..current.clone()
    });
    let before_move = earlier.filter(|work| {
        has_happened && (work.links_to(&moved.source) || moved.first_link.is_some())
    });
    let (changes, work) = match before_move {
        // The move has been made, so the report shows what it changed.
        Some(before) => (diff(&before.record, &current.record), before),
        // The sync does not make this move, so whatever it changes in the work is listed as a refresh.
        None if moved.by_hand
            || (!current.links_to(&moved.source) && moved.first_link.is_none()) =>
        {
            (Vec::new(), current)
        }
        // The sync has yet to make the move, so the report shows what it would change.
        None => {
            let change = unlisted.remove(current.id.as_str());
            (change.map(WorkChange::fields).unwrap_or_default(), current)
        }
    };
    MovedWork {
        work,
        target: moved.target.clone(),
        stage,
        by_hand: moved.by_hand,
        evidence: Vec::new(),
        changes,
    }
}

fn stage_after_commit(moved: &Move, work: &Work) -> MoveStage {
    let has_left = !work.links_to(&moved.source);
    // A work that names both people keeps a link to the source.
    if work.links_to(&moved.target) && (has_left || moved.both || moved.first_link.is_some()) {
        MoveStage::Relinked
    } else if has_left {
        MoveStage::Elsewhere
    } else {
        MoveStage::Committed
    }
}
