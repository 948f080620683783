//! Weighs which of UNIMARC's dialects a whole file is in, and so which subfield is its link.
//!
//! A number in $9 may be Koha's link or a library's own code, and a $3 may be the link or another system's ID. The names
//! tell: a link agrees with its authority, and with the other links that have its ID.

use std::{cmp::Reverse, collections::BTreeMap};

use super::{Dialect, Heading, Identity, RecordKind, heading::headings};
use crate::{
    marc::Record,
    message::{Message, msg},
};

const CANDIDATES: [Dialect; 3] = [Dialect::Unimarc, Dialect::Koha, Dialect::Pmb];
/// This many IDs of each dialect's links have their names compared.
const SAMPLED_IDS: usize = 500;
/// A dialect that links this many times as many works as any other is favoured.
const MANY_TIMES: u64 = 10;

const SEVERAL_IDS: usize = 3;

/// Gives the person or body that an ID would reach, in the input or else in the catalogue.
pub type IdentityOf<'a> = &'a dyn Fn(&str) -> Option<&'a Identity>;

#[derive(Default)]
pub struct DialectEvidence {
    /// In the order of [`CANDIDATES`].
    candidates: [Candidate; CANDIDATES.len()],
}

#[derive(Default)]
struct Candidate {
    /// The number of works that it would link.
    works: u64,
    /// How many of those works each candidate would leave without a link.
    missed_by: [u64; CANDIDATES.len()],
    /// A record has a mark of its system.
    is_marked: bool,
    /// By each ID's checksum. Keeping the lowest checksums draws evenly from the whole file, in bounded memory.
    sample: BTreeMap<u32, SampledLink>,
}

struct SampledLink {
    id: String,
    named: Identity,
    /// Another heading has the same ID, and no part of the name in common.
    has_other_name: bool,
}

/// What speaks for and against one dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DialectTally {
    pub dialect: Dialect,
    /// The number of works that it would link.
    pub works: u64,
    /// The numbers of sampled IDs whose names agree with their authority, and whose names do not.
    pub agreeing: usize,
    pub disagreeing: usize,
    /// Its links have several IDs, as a library's own code seldom has.
    has_several_ids: bool,
    is_refuted: bool,
    is_marked: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub enum DialectVerdict {
    /// The file has no links and no marks.
    Unknown,
    Clear(Dialect),
    /// The user has to choose among these.
    Mixed(Vec<DialectTally>),
}

impl DialectTally {
    pub fn message(&self) -> Message {
        let Self {
            works,
            agreeing,
            disagreeing,
            ..
        } = *self;
        msg!(
            "dialect-tally",
            link = self.dialect.link_subfield(),
            works,
            agreeing,
            disagreeing
        )
    }
}

impl Candidate {
    fn add_link(&mut self, id: &str, heading: Heading<'_>) {
        let mut checksum = flate2::Crc::new();
        checksum.update(id.as_bytes());
        let key = checksum.sum();
        if let Some(sampled) = self.sample.get_mut(&key) {
            let is_other_name =
                || sampled.id == id && !sampled.named.shares_word_with(&heading.identity());
            sampled.has_other_name = sampled.has_other_name || is_other_name();
            return;
        }
        if self.sample.len() >= SAMPLED_IDS {
            if self
                .sample
                .last_key_value()
                .is_some_and(|(highest, _)| key > *highest)
            {
                return;
            }
            self.sample.pop_last();
        }
        let link = SampledLink {
            id: id.to_owned(),
            named: heading.identity(),
            has_other_name: false,
        };
        self.sample.insert(key, link);
    }

    fn tally(&self, dialect: Dialect, identity_of: IdentityOf<'_>) -> DialectTally {
        let (mut agreeing, mut disagreeing, mut with_other_names) = (0, 0, 0);
        for link in self.sample.values() {
            with_other_names += usize::from(link.has_other_name);
            match identity_of(&link.id) {
                Some(authority) if link.named.shares_name_with(authority) => agreeing += 1,
                Some(_) => disagreeing += 1,
                None => {}
            }
        }
        DialectTally {
            dialect,
            works: self.works,
            agreeing,
            disagreeing,
            has_several_ids: self.sample.len() >= SEVERAL_IDS,
            is_refuted: disagreeing > agreeing || 2 * with_other_names > self.sample.len(),
            is_marked: self.is_marked,
        }
    }
}

impl DialectEvidence {
    /// Takes the file's next record in UNIMARC.
    pub fn add(&mut self, kind: RecordKind, record: &Record) {
        let mut is_linked = [false; CANDIDATES.len()];
        for (index, (candidate, dialect)) in self.candidates.iter_mut().zip(CANDIDATES).enumerate()
        {
            candidate.is_marked = candidate.is_marked || (dialect.rules().recognises)(record);
            if kind == RecordKind::Authority {
                continue;
            }
            for heading in headings(record, dialect) {
                if let Some(id) = heading.link().filter(|id| {
                    dialect
                        .subfield_rules()
                        .is_some_and(|rules| (rules.has_form_of_id)(id))
                }) {
                    candidate.add_link(&id, heading);
                    is_linked[index] = true;
                }
            }
        }
        for (candidate, _) in self
            .candidates
            .iter_mut()
            .zip(is_linked)
            .filter(|(_, is_linked)| *is_linked)
        {
            candidate.works += 1;
            for (missed, is_linked) in candidate.missed_by.iter_mut().zip(is_linked) {
                *missed += u64::from(!is_linked);
            }
        }
    }

    pub fn has_links(&self) -> bool {
        self.candidates.iter().any(|candidate| candidate.works > 0)
    }

    /// Counts the marks in another file of the same input, such as one of authorities.
    pub fn add_marks_of(&mut self, other: &Self) {
        for (own, other) in self.candidates.iter_mut().zip(&other.candidates) {
            own.is_marked |= other.is_marked;
        }
    }

    /// The IDs whose authorities [`Self::verdict`] asks for. There are none if nothing but $3 is in question.
    pub fn ids_to_compare(&self) -> impl Iterator<Item = &str> {
        let has_rival = self.candidates[1..]
            .iter()
            .any(|rival| rival.works > 0 || rival.is_marked);
        let candidates = self.candidates.iter().filter(move |_| has_rival);
        candidates
            .flat_map(|candidate| candidate.sample.values())
            .map(|link| link.id.as_str())
    }

    /// Agreeing names, a system's marks, and far more links than any rival each give a dialect a point. Names that
    /// disagree cost one. It wins if it has more points than any other, unless its names disagree.
    pub fn verdict(&self, identity_of: IdentityOf<'_>) -> DialectVerdict {
        let tallies = self
            .candidates
            .iter()
            .zip(CANDIDATES)
            .map(|(candidate, dialect)| candidate.tally(dialect, identity_of));
        let mut tallies: Vec<DialectTally> = tallies.collect();
        let plain = tallies[0];
        tallies.retain(|tally| tally.works > 0 || tally.is_marked);
        let points = |tally: &DialectTally| {
            let rivals = tallies
                .iter()
                .filter(|rival| rival.dialect != tally.dialect);
            let most_of_rival = rivals.map(|rival| rival.works).max().unwrap_or(0);
            let has_far_more = most_of_rival > 0 && tally.works >= MANY_TIMES * most_of_rival;
            let is_confirmed = tally.agreeing > tally.disagreeing && !tally.is_refuted;
            let points =
                i8::from(is_confirmed) + i8::from(tally.is_marked) + i8::from(has_far_more)
                    - i8::from(tally.is_refuted);
            // Between equals, one that links nothing gives way. So does $3 to a $9 that no name speaks against, since
            // systems that link in $9 keep the $3 of the records that they copy.
            let is_added_link = tally.dialect != plain.dialect
                && tally.has_several_ids
                && plain.agreeing == 0
                && tally.disagreeing == 0;
            (points, tally.works > 0, is_added_link)
        };
        let mut ranked = tallies.clone();
        ranked.sort_by_key(|tally| Reverse(points(tally)));
        match ranked[..] {
            [] => DialectVerdict::Unknown,
            // With no rival, $3 is the link. The sync leaves the headings whose names disagree.
            [only] if only.dialect == plain.dialect || only.is_marked || !only.is_refuted => {
                DialectVerdict::Clear(only.dialect)
            }
            [only] => DialectVerdict::Mixed(vec![only, plain]),
            [best, second, ..] if !best.is_refuted && points(&best) > points(&second) => {
                DialectVerdict::Clear(best.dialect)
            }
            _ => DialectVerdict::Mixed(ranked),
        }
    }

    /// Each other dialect that would link works which the `chosen` one leaves without a link, with their number.
    pub fn missed_by(&self, chosen: Dialect) -> Vec<(Dialect, u64)> {
        let Some(index) = CANDIDATES.iter().position(|candidate| *candidate == chosen) else {
            return Vec::new();
        };
        let counts = self
            .candidates
            .iter()
            .map(|candidate| candidate.missed_by[index]);
        CANDIDATES
            .into_iter()
            .zip(counts)
            .filter(|(_, count)| *count > 0)
            .collect()
    }
}
