//! Rehearses splits on the catalogue's own namesakes, and keeps weights that are fitted to them.

mod error;
mod report;
mod run;
mod sample;
mod weights;

pub use report::{Calibration, Refit};
pub use run::refit_built_in;
