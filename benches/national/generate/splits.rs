//! The three authorities that the benchmark splits, with their namesakes and works.
//!
//! These records are the same, IDs included, in a catalogue of any size.

use std::array;

use super::random::Seed;

/// An authority to split.
struct Source {
    surname: &'static str,
    forename: &'static str,
    work_count: u64,
}

/// These are authorities 0 to 2. Authorities 3 to 5 are their namesakes.
const SOURCES: [Source; 3] = [
    Source {
        surname: "Novak",
        forename: "Janez",
        work_count: 10_000,
    },
    Source {
        surname: "Horvat",
        forename: "Marija",
        work_count: 1_000,
    },
    Source {
        surname: "Zupančič",
        forename: "Andrej",
        work_count: 200,
    },
];
const SOURCE_COUNT: u64 = SOURCES.len() as u64;
/// How many works are already linked to each namesake.
const NAMESAKE_WORK_COUNT: u64 = 20;

/// How many people each source mixes.
pub const PEOPLE_PER_SOURCE: u64 = 4;
/// Which of a source's people is the one that its namesake's record describes.
const NAMESAKE_INDEX: u64 = 1;
/// The splits' works link only to authorities below this number.
pub const AUTHORITY_COUNT: u64 = 1_024;
/// The works below this number belong to the sources and their namesakes.
pub const WORK_COUNT: u64 = SOURCES[0].work_count
    + SOURCES[1].work_count
    + SOURCES[2].work_count
    + SOURCE_COUNT * NAMESAKE_WORK_COUNT;

/// One of the people whose works are linked to an authority.
#[derive(Clone, Copy, PartialEq)]
pub struct PersonKey {
    pub authority: u64,
    /// The heading describes person 0. Any other is linked to the authority by mistake.
    pub index: u64,
}

impl PersonKey {
    /// The person whom the authority's heading describes.
    pub fn described_by(authority: u64) -> Self {
        Self {
            authority,
            index: 0,
        }
    }

    /// A namesake has two keys, its own and one under its source. This always gives the second.
    pub fn canonical(self) -> Self {
        if !is_namesake(self.authority) {
            return self;
        }
        Self {
            authority: self.authority - SOURCE_COUNT,
            index: NAMESAKE_INDEX,
        }
    }
}

/// A split for the benchmark to make.
pub struct Split {
    pub source_id: String,
    pub heading: String,
    /// An established authority with the same name.
    pub namesake_id: String,
    /// The IDs of all works that are linked to the source.
    pub works: Vec<String>,
    /// The quarter of `works` that is really the namesake's.
    pub moving_works: Vec<String>,
}

pub fn is_source(authority: u64) -> bool {
    authority < SOURCE_COUNT
}

fn is_namesake(authority: u64) -> bool {
    (SOURCE_COUNT..2 * SOURCE_COUNT).contains(&authority)
}

/// The surname and forename, if the authority is a source or a namesake.
pub fn fixed_name(authority: u64) -> Option<(&'static str, &'static str)> {
    if !is_source(authority) && !is_namesake(authority) {
        return None;
    }
    let source = &SOURCES[(authority % SOURCE_COUNT) as usize];
    Some((source.surname, source.forename))
}

/// Who wrote the work, if it is linked to a source or a namesake.
pub fn fixed_author(work: u64) -> Option<PersonKey> {
    if work >= WORK_COUNT {
        return None;
    }
    let mut position = work;
    for (authority, source) in (0..).zip(SOURCES) {
        if position < source.work_count {
            // The four people wrote 60%, 25%, 10% and 5% of the works.
            let index = match position % 20 {
                0..12 => 0,
                12..17 => NAMESAKE_INDEX,
                17..19 => 2,
                _ => 3,
            };
            return Some(PersonKey { authority, index });
        }
        position -= source.work_count;
    }
    let namesake = SOURCE_COUNT + position / NAMESAKE_WORK_COUNT;
    Some(PersonKey::described_by(namesake))
}

pub fn all(seed: Seed) -> [Split; 3] {
    array::from_fn(|source| split_of(seed, source as u64))
}

fn split_of(seed: Seed, authority: u64) -> Split {
    let source = &SOURCES[authority as usize];
    let mut split = Split {
        source_id: seed.authority_id(authority).to_string(),
        heading: format!("{}, {}", source.surname, source.forename),
        namesake_id: seed.authority_id(authority + SOURCE_COUNT).to_string(),
        works: Vec::new(),
        moving_works: Vec::new(),
    };
    for work in 0..WORK_COUNT {
        if let Some(author) = fixed_author(work)
            && author.authority == authority
        {
            let id = seed.work_id(work).to_string();
            if author.index == NAMESAKE_INDEX {
                split.moving_works.push(id.clone());
            }
            split.works.push(id);
        }
    }
    split
}
