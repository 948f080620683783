//! Measures how the time grows with one record's contributors, and with a chain of 990 fields.
//!
//! Each case is run at two sizes, one ten times the other. Linear growth gives a ratio of at most 10, and quadratic
//! growth up to 100.

use std::{
    fs,
    process::{Command, Stdio},
    time::{Duration, Instant},
};

use tempfile::TempDir;

use super::{
    units::median,
    workspace::{CATALOGUE_FILE, NAMESAKE, temporary_folder},
};
use crate::{Result, generate::extremes};

const MAX_RATIO: f64 = 15.0;
const ROUNDS: usize = 5;
/// The catalogue as it is before each timed command.
const PREPARED_FILE: &str = "prepared.db";

struct Case {
    name: &'static str,
    sizes: [usize; 2],
    records: fn(usize) -> String,
    /// Run once, after the import.
    preparation: &'static [&'static str],
    commands: &'static [&'static str],
}

const CASES: [Case; 4] = [
    Case {
        name: "300 and 3,000 contributors",
        sizes: [300, 3000],
        records: |authors| extremes::authors(authors) + &extremes::papers(authors),
        preparation: &["assign 1 --to namesake w1 w2 w3 w4 w5"],
        commands: &[
            "sync",
            "preview 1",
            "check",
            "check 1",
            "suggest 1",
            "scan",
            "works 1",
            "work w1",
            "export csv 1",
        ],
    },
    Case {
        name: "The same, without their authorities",
        sizes: [300, 3000],
        records: extremes::papers,
        preparation: &[],
        commands: &["import records.txt --db new.db"],
    },
    Case {
        name: "The same, synced here and changed in a newer export",
        sizes: [300, 3000],
        records: |authors| extremes::authors(authors) + &extremes::papers(authors),
        preparation: &["sync"],
        commands: &["import newer.txt"],
    },
    Case {
        name: "A chain of 100 and 1,000 990s",
        sizes: [100, 1000],
        records: extremes::chain,
        preparation: &["assign namesake --to 1 w2"],
        commands: &["sync", "preview namesake", "check"],
    },
];

/// Prints a table, and returns whether every ratio is within the limit.
pub fn measure() -> Result<bool> {
    println!("| Case | Command | Small (ms) | Large (ms) | Ratio | Limit |");
    println!("|---|---|---|---|---|---|");
    let mut is_within_limits = true;
    for case in &CASES {
        let [small, large] = case.sizes.map(|size| prepare(case, size));
        let folders = [small?, large?];
        for command in case.commands {
            let [small, large] = median_times(&folders, command)?;
            let ratio = large / small;
            let verdict = if ratio <= MAX_RATIO { "" } else { " MISSED" };
            is_within_limits &= ratio <= MAX_RATIO;
            println!(
                "| {} | {command} | {small:.0} | {large:.0} | {ratio:.1} | {MAX_RATIO}{verdict} |",
                case.name
            );
        }
    }
    Ok(is_within_limits)
}

fn prepare(case: &Case, size: usize) -> Result<TempDir> {
    let folder = temporary_folder()?;
    let path = |name: &str| folder.path().join(name);
    let records = (case.records)(size);
    fs::write(path("newer.txt"), extremes::with_later_year(&records))?;
    fs::write(path("records.txt"), records)?;
    for command in ["import records.txt"].iter().chain(case.preparation) {
        time(&folder, command)?;
    }
    fs::rename(path(CATALOGUE_FILE), path(PREPARED_FILE))?;
    Ok(folder)
}

/// In milliseconds. Each round visits both sizes, since the machine's speed drifts.
fn median_times(folders: &[TempDir; 2], command: &str) -> Result<[f64; 2]> {
    let mut times: [Vec<Duration>; 2] = Default::default();
    for _ in 0..ROUNDS {
        for (folder, times) in folders.iter().zip(&mut times) {
            let path = |name: &str| folder.path().join(name);
            fs::copy(path(PREPARED_FILE), path(CATALOGUE_FILE))?;
            fs::remove_file(path("new.db")).ok();
            times.push(time(folder, command)?);
        }
    }
    Ok(times.map(median))
}

/// The command must succeed.
fn time(folder: &TempDir, command: &str) -> Result<Duration> {
    let start = Instant::now();
    let output = Command::new(NAMESAKE)
        .args(command.split(' '))
        .current_dir(folder)
        .env("NAMESAKE_DB", CATALOGUE_FILE)
        .stdout(Stdio::null())
        .output()?;
    let time = start.elapsed();
    // `check` also exits with 1 if it finds an error, but then says nothing on standard error.
    let has_only_findings =
        command.starts_with("check") && output.status.code() == Some(1) && output.stderr.is_empty();
    if !output.status.success() && !has_only_findings {
        return Err(format!("{command}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(time)
}
