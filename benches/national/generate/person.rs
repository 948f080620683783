//! The people who write the works. Each has a topic, co-authors and publishers that the works share.

use super::{
    random::{Rng, Seed, Stream},
    script::Script,
    splits::{self, PersonKey},
    topics::{Publisher, Topic},
};

/// Each run of this many authorities is a community, with one topic, one generation and one script.
/// People find most of their co-authors in their own community.
pub const COMMUNITY_SIZE: u64 = 32;
const THIS_YEAR: u64 = 2025;
const FIRST_WORKING_AGE: u64 = 23;
const LAST_WORKING_AGE: u64 = 65;
const PUBLISHER_COUNT: u64 = 20_000;
const PUBLISHERS_PER_PERSON: u64 = 4;

pub struct Person {
    seed: Seed,
    /// No two people have the same number.
    number: u64,
    community: u64,
    pub topic: Topic,
    pub birth_year: u64,
    pub script: Script,
}

impl Person {
    pub fn new(seed: Seed, key: PersonKey) -> Self {
        let PersonKey { authority, index } = key.canonical();
        let number = authority * splits::PEOPLE_PER_SOURCE + index;
        let mut rng = seed.rng(Stream::Person, number);
        // People who are mixed in one authority come from different communities.
        // Adding 1 skips the first community, which holds the splits' authorities.
        let community = if splits::is_source(authority) {
            1 + number
        } else if index == 0 {
            authority / COMMUNITY_SIZE
        } else {
            1 + rng.below(authority / COMMUNITY_SIZE)
        };

        let mut community_rng = seed.rng(Stream::Community, community);
        let topic = Topic::choose(&mut community_rng);
        // Recent generations are the most common, and the members of one are born within 15 years.
        let generation_start = 1985 - community_rng.zipf(32, 130);
        let birth_year = generation_start + rng.below(15);
        let takes_part_in_splits = community < splits::AUTHORITY_COUNT / COMMUNITY_SIZE;
        let script = if community_rng.percent(10) && !takes_part_in_splits {
            Script::Cyrillic
        } else {
            Script::Latin
        };
        Self {
            seed,
            number,
            community,
            topic,
            birth_year,
            script,
        }
    }

    /// Chooses who wrote one of an authority's works. Three authorities in a hundred mix two people.
    pub fn choose_author(seed: Seed, authority: u64, rng: &mut Rng) -> Self {
        let is_mixed = seed.rng(Stream::Conflation, authority).percent(3);
        let index = if is_mixed && rng.percent(35) { 1 } else { 0 };
        Self::new(seed, PersonKey { authority, index })
    }

    /// `None` for someone who is still alive.
    pub fn death_year(&self) -> Option<u64> {
        // People live from 65 to 91 years.
        let year = self.birth_year + LAST_WORKING_AGE + self.number % 27;
        (year < THIS_YEAR).then_some(year)
    }

    /// Chooses a year in which the person was of working age.
    pub fn choose_working_year(&self, rng: &mut Rng) -> u64 {
        let first = self.birth_year + FIRST_WORKING_AGE;
        let last = (self.birth_year + LAST_WORKING_AGE).min(THIS_YEAR);
        first + rng.below(last - first + 1)
    }

    /// Chooses an authority of the person's community. A few are chosen far more often than the rest.
    pub fn choose_coauthor(&self, rng: &mut Rng) -> u64 {
        let own_authority = self.number / splits::PEOPLE_PER_SOURCE;
        // Steps of 5 reach every member, since 5 shares no factor with the size of a community.
        let distance = 1 + 5 * rng.zipf(1, COMMUNITY_SIZE);
        self.community * COMMUNITY_SIZE + (own_authority + distance) % COMMUNITY_SIZE
    }

    /// Chooses one of the person's few usual publishers.
    pub fn choose_publisher(&self, rng: &mut Rng) -> Publisher {
        let choice = self.number * PUBLISHERS_PER_PERSON + rng.zipf(1, PUBLISHERS_PER_PERSON);
        let mut publisher_rng = self.seed.rng(Stream::Publisher, choice);
        Publisher::new(publisher_rng.zipf(8, PUBLISHER_COUNT), self.script)
    }

    /// A code from `3-100` to `3-999`, which the whole community shares.
    pub fn institution_code(&self) -> String {
        format!("3-{}", 100 + self.community % 900)
    }
}
