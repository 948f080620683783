//! After the commit: the list of what to enter in the library system, ticking it off, and verifying it.

mod committed;
mod later_export;
mod list;
mod progress;
mod tick;
mod verify;
mod works;

pub use verify::{Verification, VerifiedMove};
