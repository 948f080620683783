//! Describes a split to the list reader and the CSV writer.

use std::collections::HashMap;

use crate::{
    catalogue::{Catalogue, Split},
    error::Result,
    exchange::SplitContext,
    split::Move,
    store::NoteKind,
};

pub fn split_context<'a>(catalogue: &'a Catalogue, split: &'a Split) -> Result<SplitContext<'a>> {
    let source = &split.source;
    let mut committed_targets = HashMap::new();
    for (work, moved) in catalogue.store.notes::<Move>(NoteKind::Move, &source.id)? {
        committed_targets.insert(work, moved.target);
    }
    // Where the source's 990 fields name a target, that one counts, since an import may have changed them since.
    for work in split.works.iter() {
        if let Some(target) = source.targets_of(&work.id).first() {
            committed_targets.insert(work.id.clone(), target.clone());
        }
    }
    Ok(SplitContext {
        plan: &split.plan,
        works: &split.works,
        people: &split.people,
        // If the catalogue cannot be read, the decision on the same ID fails later, and says why.
        lookup: Box::new(|id| catalogue.lookup(id).ok().flatten()),
        committed_targets,
    })
}
