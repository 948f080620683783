//! The three versions of a record, and the result of joining them.

use crate::{
    dialect::{Dialect, RecordKind},
    marc::Record,
};

#[derive(Clone, Copy)]
pub struct Versions<'a> {
    pub kind: RecordKind,
    pub dialect: Dialect,
    /// As it was imported last. It has no fields if the record was made here.
    pub base: &'a Record,
    /// As it was changed here.
    pub mine: &'a Record,
    /// As the newer export has it.
    pub imported: &'a Record,
}

impl Versions<'_> {
    pub(super) fn was_made_here(self) -> bool {
        self.base.fields().len() == 0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The record as it was changed here.
    Mine,
    Imported,
}

pub struct Reconciled {
    pub record: Record,
    /// Both sides have changed one field in different ways, so the result lacks one of the changes.
    pub has_clash: bool,
}

/// Chooses between the two sides, and notes whether it ever had to.
pub(super) struct Chooser {
    pub preferred: Side,
    pub has_clash: bool,
}

impl Chooser {
    /// The side that has changed the value. The imported one if neither has, or both alike.
    pub fn side<T: PartialEq>(&mut self, base: T, mine: T, imported: T) -> Side {
        if mine == base || mine == imported {
            Side::Imported
        } else if imported == base {
            Side::Mine
        } else {
            self.clash()
        }
    }

    pub fn clash(&mut self) -> Side {
        self.has_clash = true;
        self.preferred
    }
}
