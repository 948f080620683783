//! Faults that a record survives. Each kind is reported once for an input.
//!
//! Some are put right. Others, such as garbled letters, are only noted, and the text is kept as it is.

use strum::{EnumCount, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumCount, VariantArray)]
pub enum Repair {
    /// Wrong lengths or end marks in ISO 2709.
    Lengths,
    /// A short or damaged leader.
    Leader,
    /// Missing indicators.
    Indicators,
    /// Text outside any subfield.
    StrayText,
    /// Control characters that XML forbids.
    ControlCharacters,
    /// A bare `&` in XML.
    Ampersand,
    /// Text such as `Ä‡` for `ć`.
    DoubleEncoded,
    /// U+FFFD, where an earlier conversion lost a letter.
    LostLetters,
    /// A record in UTF-8, in an input that has another encoding.
    Utf8AmongOthers,
}

/// The set of repairs that one record needed, with a bit for each kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Repairs(u16);

impl Repairs {
    pub fn add(&mut self, repair: Repair) {
        self.0 |= 1 << repair as u16;
    }

    pub fn has(self, repair: Repair) -> bool {
        self.0 & (1 << repair as u16) != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

/// How many of an input's records needed one kind of repair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RepairCount {
    pub repair: Repair,
    pub records: u64,
    /// The number of the first such record.
    pub first_record: u64,
}

/// The count for each kind of repair in one input, or `None` for a kind that has not occurred.
#[derive(Default)]
pub struct RepairCounts([Option<RepairCount>; Repair::COUNT]);

impl RepairCounts {
    pub fn add(&mut self, repairs: Repairs, record_number: u64) {
        if repairs.is_empty() {
            return;
        }
        for (&repair, count) in Repair::VARIANTS.iter().zip(&mut self.0) {
            if repairs.has(repair) {
                let count = count.get_or_insert(RepairCount {
                    repair,
                    records: 0,
                    first_record: record_number,
                });
                count.records += 1;
            }
        }
    }

    /// The kinds that occurred.
    pub fn iter(&self) -> impl Iterator<Item = RepairCount> {
        self.0.into_iter().flatten()
    }
}
