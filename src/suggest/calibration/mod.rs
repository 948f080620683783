//! Rehearses splits on people who are already told apart, and fits the weights to them.
//!
//! The same fit serves a user's catalogue, where it starts from the built-in weights, and the built-in weights
//! themselves, where it starts from the priors. The names are worked on in parallel, and the result does not depend on
//! the number of threads.

mod certainty_fit;
mod example;
mod fit;
mod pair_fit;
mod pooled_name;
mod regression;
mod rehearsal;
mod threshold_fit;

pub use fit::{FitPlan, fit};
pub use pooled_name::{NameSample, Namesake, PooledName};
pub use rehearsal::{Listed, Tally, rehearse_all};
