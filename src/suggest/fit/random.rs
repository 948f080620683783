//! Pseudo-random numbers from a fixed seed, so that every fit gives the same weights.

#[derive(Clone, Copy)]
pub struct Chance {
    pub times: usize,
    pub out_of: usize,
}

/// A linear congruential generator, with Knuth's constants.
pub struct SeededRandom {
    state: u64,
}

impl SeededRandom {
    pub fn new(seed: u64) -> Self {
        Self { state: seed }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        const MULTIPLIER: u64 = 6_364_136_223_846_793_005;
        const INCREMENT: u64 = 1_442_695_040_888_963_407;
        /// The low bits of such a generator are the least random, so only the top 31 are used.
        const DROPPED_BITS: u32 = 33;
        self.state = self.state.wrapping_mul(MULTIPLIER).wrapping_add(INCREMENT);
        (self.state >> DROPPED_BITS) as usize % bound
    }

    pub fn happens(&mut self, chance: Chance) -> bool {
        self.below(chance.out_of) < chance.times
    }
}
