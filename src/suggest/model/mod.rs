//! The logistic model that scores how likely two clusters are to be one person's.

mod cluster;
mod comparer;
mod feature;
mod pair;
mod weights;
mod years;

pub use cluster::{Cluster, ClusterClue};
pub use comparer::Comparer;
#[cfg(test)]
pub use feature::{Feature, FeatureVector};
pub use weights::{EVEN_ODDS, IMPOSSIBLE, Weights};
