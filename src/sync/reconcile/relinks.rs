//! Joins an authority's 990 fields, work by work.

use std::collections::{BTreeSet, HashSet};

use super::{Side, Versions, versions::Chooser};
use crate::{dialect::Authority, marc::Record};

/// `joined` has the imported 990s. This adds the works that were put in one here, and removes those taken out.
pub(super) fn with_own_relinks(
    joined: Record,
    versions: Versions<'_>,
    chooser: &mut Chooser,
) -> Record {
    let authority = |record: Record| Authority::new(String::new(), versions.dialect, record);
    let (base, mine) = (
        authority(versions.base.clone()),
        authority(versions.mine.clone()),
    );
    let mut joined = authority(joined);

    let mut decided_here: HashSet<&str> = HashSet::new();
    for work in base
        .relinks()
        .chain(mine.relinks())
        .flat_map(|relink| relink.works())
    {
        let [base, mine, imported] =
            [&base, &mine, &joined].map(|version| BTreeSet::from_iter(version.targets_of(work)));
        if chooser.side(base, mine, imported) == Side::Mine {
            decided_here.insert(work);
        }
    }
    joined.remove_from_relinks(&decided_here);
    for relink in mine.relinks() {
        let works: Vec<&str> = relink
            .works()
            .filter(|work| decided_here.contains(work))
            .collect();
        if let Some(target) = relink.target().filter(|_| !works.is_empty()) {
            joined.add_relink(target, &works, relink.date().unwrap_or_default());
        }
    }
    joined.record().clone()
}
