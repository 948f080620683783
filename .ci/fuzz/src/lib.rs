//! The invariants that the fuzz targets check. They use only namesake's public API.

// The shared file below imports from `crate::marc`.
use namesake::marc;

pub mod exchange;

/// Shared with namesake's own property tests, so that the two cannot drift apart.
#[path = "../../../src/marc/tests/invariants.rs"]
pub mod reader;
