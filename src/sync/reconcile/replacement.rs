//! Whether an imported record is no newer version of the catalogue's, but another's record under the same ID.

use crate::{
    dialect::{Authority, Contradiction, Dialect, Mismatch, RecordKind, Work},
    message::{Message, msg},
};

/// Such records are never joined: the cataloguer keeps one or the other, whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Replacement {
    Person(Mismatch),
    /// A swap has given the record to the person with the heading `here`, and the library system has meanwhile changed
    /// what it says of the former one, or has given them a successor.
    PersonBeforeSwap {
        here: String,
        imported: String,
    },
    /// The record was changed here while it was taken to be in another dialect.
    Reading {
        here: Dialect,
        imported: Dialect,
    },
    /// The two titles.
    Work {
        here: String,
        imported: String,
    },
}

impl Replacement {
    /// `base` is the version that was imported last, if the authority has been changed here since.
    pub fn of_authority(
        mine: &Authority,
        base: Option<&Authority>,
        imported: &Authority,
    ) -> Option<Self> {
        let mut found = imported.identity();
        // A record that was made here names the source's agency, and any library of the network may have entered it.
        let was_made_here = base.is_some_and(|base| base.record().fields().len() == 0);
        if was_made_here {
            found.system.agencies.clear();
        }
        if mine.links_only {
            // A work's heading may be out of date in such details.
            let mismatch = mine
                .mismatch(&found)
                .filter(|mismatch| !mismatch.why.may_be_correction());
            return mismatch.map(Self::Person);
        }
        // What the library system had before is not someone else, whatever has been changed here.
        let base = base.filter(|_| !was_made_here);
        match base.filter(|base| base.identity().contradiction(&found).is_none()) {
            Some(base) => {
                changes_former_person(mine, base, imported).then(|| Self::PersonBeforeSwap {
                    here: mine.heading(),
                    imported: imported.heading(),
                })
            }
            None => mine.mismatch(&found).map(Self::Person),
        }
    }

    pub fn of_work(mine: &Work, imported: &Work) -> Option<Self> {
        (!mine.may_be_same_as(imported)).then(|| Self::Work {
            here: mine.title(),
            imported: imported.title(),
        })
    }

    /// For a record that was changed here, and comes again as it was. `None` if the dialects read it alike.
    pub fn of_reading(kind: RecordKind, here: Dialect, imported: Dialect) -> Option<Self> {
        let reads_alike =
            here == imported || (kind == RecordKind::Authority && here.has_format_of(imported));
        (!reads_alike).then_some(Self::Reading { here, imported })
    }

    /// Whether it is clearly another person, and no correction of ours.
    pub fn is_other_person(&self) -> bool {
        matches!(self, Self::Person(mismatch) if !mismatch.why.may_be_correction())
    }

    /// Whether the sync could not tell the other person's works from ours by their name.
    pub fn is_namesake(&self) -> bool {
        matches!(self, Self::Person(mismatch) if !matches!(mismatch.why, Contradiction::Name | Contradiction::Entity))
    }

    /// Names both.
    pub fn message(&self, id: &str) -> Message {
        match self {
            Self::Person(mismatch) => mismatch.fill(msg!("conflict-other-person", id)),
            Self::PersonBeforeSwap { here, imported } => {
                msg!("conflict-before-swap", id, here, imported)
            }
            Self::Reading { here, imported } => msg!(
                "conflict-other-dialect",
                id,
                here = here.title(),
                imported = imported.title()
            ),
            Self::Work { here, imported } => msg!("conflict-other-work", id, here, imported),
        }
    }
}

/// Joining such a change would put one person's obituary into the namesake's record, or send the namesake's works to
/// that person's successor.
fn changes_former_person(mine: &Authority, base: &Authority, imported: &Authority) -> bool {
    let Some((former, _)) = mine.swapped_out() else {
        return false;
    };
    let present = mine.identity();
    let has_swap = |version: &Authority| version.identity().singles_out(&present, former);
    let says_same = |other: &Authority| imported.personal_fields().eq(other.personal_fields());
    let ends_same = |other: &Authority| imported.successors() == other.successors();
    let has_news = (!says_same(base) && !says_same(mine)) || (!ends_same(base) && !ends_same(mine));
    has_news && !has_swap(base) && !has_swap(imported)
}
