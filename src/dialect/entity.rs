//! What a heading names.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Entity {
    Person,
    Body,
    /// A topic, a place, a title and so on: nothing that a name heading may link to.
    Other,
}
