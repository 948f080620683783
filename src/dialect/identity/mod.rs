//! Whom a record or a heading stands for, and whether two stand for the same person.
//!
//! An ID is no person: a swap, a mistyped ID or a file from another system can put someone else behind it. Whatever
//! has to know that an ID still means the same person keeps an [`Identity`], and asks [`Identity::contradiction`].

mod compare;
mod contradiction;
mod description;
mod id_history;
mod names;
mod system;
#[cfg(test)]
mod tests;

pub use contradiction::{Contradiction, Mismatch};
pub use description::Identity;
pub use id_history::{IdHistory, OtherPerson};
pub use system::System;
