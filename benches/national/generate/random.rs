//! Seeded random choices. They use whole numbers only, so that every machine writes the same bytes.

/// Of each run of this many numbers, one gets an ID of six digits, and the others longer ones.
const ID_CYCLE: u64 = 32;
/// With more records than this, there would not be enough IDs of six digits.
pub const MAX_IDS: u64 = 900_000 * ID_CYCLE;

/// This prime is larger than any range that is permuted, so it shares no factor with one.
const PRIME: u64 = 2_654_435_761;

#[derive(Clone, Copy)]
pub struct Seed(pub u64);

/// What a generator is for. Authority 7 and work 7, say, get unrelated values by their streams.
#[derive(Clone, Copy)]
pub enum Stream {
    AuthorityId,
    WorkId,
    AuthorityRecord,
    Name,
    Authority,
    Community,
    Conflation,
    Person,
    Publisher,
    Work,
    Queries,
}

impl Seed {
    /// A generator that gives the same values whenever the stream and the number are the same.
    pub fn rng(self, stream: Stream, number: u64) -> Rng {
        // The stream goes into the top byte, which no number reaches.
        let stream_bits = (stream as u64) << (u64::BITS - u8::BITS);
        let start = Rng(self.0).next() ^ stream_bits ^ number;
        Rng(Rng(start).next())
    }

    pub fn authority_id(self, number: u64) -> u64 {
        self.id(Stream::AuthorityId, number)
    }

    pub fn work_id(self, number: u64) -> u64 {
        self.id(Stream::WorkId, number)
    }

    /// An ID of six to nine digits. No two numbers below `MAX_IDS` share one.
    fn id(self, stream: Stream, number: u64) -> u64 {
        // The number's place in its cycle decides the length of its ID.
        let place = number % ID_CYCLE;
        let (lowest_id, places) = match place {
            0 => (100_000, 0..1),
            1..4 => (1_000_000, 1..4),
            4..16 => (10_000_000, 4..16),
            _ => (100_000_000, 16..ID_CYCLE),
        };
        let per_cycle = places.end - places.start;
        let earlier_ids_of_this_length = number / ID_CYCLE * per_cycle + place - places.start;
        let offset = self.rng(stream, 0).below(lowest_id);
        // From 100,000 to 999,999, say, there are 900,000 IDs.
        let ids_of_this_length = 9 * lowest_id;
        lowest_id + permute(earlier_ids_of_this_length + offset, ids_of_this_length)
    }
}

/// Maps the numbers below `count` onto themselves, one to one, in a shuffled order.
pub fn permute(number: u64, count: u64) -> u64 {
    number * PRIME % count
}

/// The SplitMix64 random number generator. The constants and shifts in `next` are part of its definition.
pub struct Rng(u64);

impl Rng {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// A number below `count`, each being equally likely.
    pub fn below(&mut self, count: u64) -> u64 {
        // This takes the random value as a fraction of 2⁶⁴, and gives that fraction of `count`.
        ((u128::from(self.next()) * u128::from(count)) >> u64::BITS) as u64
    }

    /// True in this many cases out of a hundred.
    pub fn percent(&mut self, chance: u64) -> bool {
        self.below(100) < chance
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u64) as usize]
    }

    /// A rank below `count`, in steps that follow Zipf's law: the first `head` ranks together are
    /// as likely as the next `2 * head`, and as the `4 * head` after them.
    ///
    /// `zipf(1, 7)` gives 0 a third of the time, 1 or 2 another third, and 3 to 6 otherwise.
    pub fn zipf(&mut self, head: u64, count: u64) -> u64 {
        let steps = u64::from(((count - 1) / head + 1).ilog2()) + 1;
        loop {
            // The steps before this one hold `width - head` ranks.
            let width = head << self.below(steps);
            let rank = width - head + self.below(width);
            if rank < count {
                return rank;
            }
        }
    }
}
