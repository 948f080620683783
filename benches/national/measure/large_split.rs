//! Measures `suggest` on an authority with far more works than any real one has.

use super::workspace::Workspace;
use crate::{
    Result,
    generate::{AUTHORITIES_FILE, WORKS_FILE},
};

const WORKS: u64 = 100_000;
const MAX_MEGABYTES: f64 = 300.0;

/// Prints the figures, and tells whether the memory is within its limit.
pub fn measure() -> Result<bool> {
    let workspace = Workspace::generate_one_split(WORKS)?;
    workspace.run_namesake(&["import", AUTHORITIES_FILE, WORKS_FILE])?;
    let [split, ..] = &workspace.generated.splits;
    // With decisions there is more to work out, and more to keep.
    workspace.run_namesake(&[
        "assign",
        &split.source_id,
        "--to",
        &split.source_id,
        &split.works[0],
    ])?;
    workspace.run_namesake(&[
        "assign",
        &split.source_id,
        "--to",
        &split.namesake_id,
        &split.moving_works[0],
    ])?;
    let cost = workspace.run_namesake(&["suggest", &split.source_id, "--json"])?;

    let (seconds, megabytes) = (cost.time.as_secs_f64(), cost.peak_megabytes);
    println!("suggest on {WORKS} works: {seconds:.1} s, {megabytes:.0} MB (limit {MAX_MEGABYTES})");
    Ok(megabytes <= MAX_MEGABYTES)
}
