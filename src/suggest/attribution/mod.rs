//! Gives each work to a person in the light of the decisions so far, and says how far that can be trusted.
//!
//! Throughout, `decided` has an entry for each of the source's works: the person that the plan gives it to, if any.
//! An item is "known" if it is such a decided work, or comes from a person's own authority record or works.

mod assessment;
mod attribute;
mod chains;
mod confidence;
mod guess;
mod initial;
mod merge_paths;
mod person_scores;
mod posthumous;
mod question;
mod rating;
mod rivals;
mod spot_check;

pub use assessment::Assessment;
pub use confidence::{Confidence, Doubt, Support};
pub use initial::InitialClusters;
pub use question::most_useful_question;
pub use spot_check::{SpotCheck, spot_check};
