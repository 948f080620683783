//! Keeps the scores of one clustering for the next. A decision changes few of a split's clusters, so most pairs recur.

use foldhash::HashMap;

use crate::suggest::model::Cluster;

/// It holds for one set of evidence and weights.
#[derive(Default)]
pub struct ScoreCache {
    /// By the fingerprints of the two clusters.
    previous: HashMap<[u64; 2], f32>,
    current: HashMap<[u64; 2], f32>,
}

impl ScoreCache {
    /// Forgets the pairs that the last clustering did not use, so that the cache never grows.
    pub(super) fn start_clustering(&mut self) {
        std::mem::swap(&mut self.previous, &mut self.current);
        self.current.clear();
    }

    pub(super) fn score(&mut self, pair: [&Cluster; 2], compute: impl FnOnce() -> f32) -> f32 {
        let key = pair.map(|cluster| cluster.fingerprint);
        let score = self.previous.get(&key).copied().unwrap_or_else(compute);
        self.current.insert(key, score);
        score
    }
}
