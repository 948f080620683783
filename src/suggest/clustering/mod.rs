//! Agglomerative clustering: the two clusters that are likeliest to be one person's are merged, again and again.

mod agglomerator;
mod edge;
mod groups;
mod score_cache;

pub use agglomerator::{Agglomerator, MAX_CLUSTERS};
pub use edge::{Edge, EdgeGraph};
pub use groups::{group_works, largest_first, singletons};
pub use score_cache::ScoreCache;
