//! Joins a record that was changed here with its newer version from the library system, field by field.
//!
//! Both are compared with the version that was imported last. What only one side has changed is taken from that side.

mod fields;
mod generated;
mod leader;
mod relinks;
mod replacement;
mod same_content;
#[cfg(test)]
mod tests;
mod versions;
mod whole;

pub use replacement::Replacement;
pub use same_content::same_content;
pub use versions::{Side, Versions};
