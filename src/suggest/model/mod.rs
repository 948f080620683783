//! Two logistic models: how likely two clusters are to be one person's, and how likely a suggestion is to be right.

mod age_curve;
mod ages;
mod certainty;
mod cluster;
mod comparer;
mod feature;
mod pair;
mod weights;
mod years;

pub use ages::{age_fit_of_item, years_fit};
pub use certainty::{CertaintyFeature, CertaintyVector};
pub use cluster::{Cluster, ClusterClue};
pub use comparer::Comparer;
pub use feature::Feature;
pub use pair::weakness_of;
pub use weights::{EVEN_ODDS, IMPOSSIBLE, Weights, probability};
