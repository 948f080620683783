//! Measures the commands that work on a whole catalogue, beside yaz-marcdump and a bare SQLite insert.
//!
//! yaz-marcdump is the usual converter of MARC files. A figure "of yaz" is a time divided by the time that it takes,
//! which makes the limits less dependent on the machine.

use std::{
    fs::{self, File},
    io::{BufRead, BufReader},
    time::{Duration, Instant},
};

use rusqlite::Connection;

use super::{
    figures::Figures,
    workspace::{CATALOGUE_FILE, Workspace},
};
use crate::{
    Result,
    generate::{AUTHORITIES_FILE, WORKS_FILE},
};

const FILES: [&str; 2] = [AUTHORITIES_FILE, WORKS_FILE];
const ISO_2709_RECORD_END: u8 = 0x1d;
const BUFFER_BYTES: usize = 1024 * 1024;

/// Leaves the workspace with a synced catalogue.
pub fn measure(workspace: &Workspace, figures: &mut Figures) -> Result<()> {
    let with_files = |arguments: &[&'static str]| [arguments, &FILES].concat();
    let input_megabytes =
        workspace.file_megabytes(AUTHORITIES_FILE)? + workspace.file_megabytes(WORKS_FILE)?;
    figures.add("ISO 2709 input (MB)", input_megabytes);

    let yaz = workspace.run("yaz-marcdump", &with_files(&["-o", "marcxml"]))?;
    let relative_to_yaz = |time: Duration| time.div_duration_f64(yaz.time);
    figures.add("yaz-marcdump -o marcxml (s)", yaz.time.as_secs_f64());
    let insert_time = time_bare_insert(workspace)?;
    figures.add("Bare SQLite insert (of yaz)", relative_to_yaz(insert_time));

    let convert = workspace.run_namesake(&with_files(&["convert", "--format", "xml"]))?;
    figures.add_with_limit(
        "convert to XML (of yaz)",
        relative_to_yaz(convert.time),
        0.25,
    );

    let import = workspace.run_namesake(&with_files(&["import"]))?;
    figures.add_with_limit("import (of yaz)", relative_to_yaz(import.time), 0.7);
    figures.add(
        "import (of the bare insert)",
        import.time.div_duration_f64(insert_time),
    );
    let relative_size = workspace.file_megabytes(CATALOGUE_FILE)? / input_megabytes;
    figures.add_with_limit("Catalogue file (of the input)", relative_size, 1.5);

    let dry_run = workspace.run_namesake(&["sync", "--all", "--dry-run"])?;
    let dry_run_time = relative_to_yaz(dry_run.time);
    figures.add_with_limit("sync --all --dry-run (of yaz)", dry_run_time, 1.0);

    let export = workspace.run_namesake(&["export", "works", "--format", "iso2709"])?;
    figures.add("export works (s)", export.time.as_secs_f64());
    let sync = workspace.run_namesake(&["sync"])?;
    figures.add("First sync (s)", sync.time.as_secs_f64());
    figures.add(
        "First sync (of the dry run)",
        sync.time.div_duration_f64(dry_run.time),
    );
    let scan = workspace.run_namesake(&["scan"])?;
    figures.add_with_limit("scan (of yaz)", relative_to_yaz(scan.time), 0.3);
    let calibrate = workspace.run_namesake(&["calibrate"])?;
    figures.add_with_limit("calibrate (s)", calibrate.time.as_secs_f64(), 60.0);
    let fit = workspace.run_namesake(&["calibrate", "--apply"])?;
    figures.add_with_limit("calibrate --apply (s)", fit.time.as_secs_f64(), 60.0);
    // The other figures are for the built-in weights.
    workspace.run_namesake(&["calibrate", "--reset"])?;

    let sync_megabytes = sync.peak_megabytes.max(dry_run.peak_megabytes);
    for (name, megabytes) in [
        ("Peak memory of import (MB)", import.peak_megabytes),
        ("Peak memory of export (MB)", export.peak_megabytes),
        ("Peak memory of sync (MB)", sync_megabytes),
        ("Peak memory of scan (MB)", scan.peak_megabytes),
        ("Peak memory of calibrate --apply (MB)", fit.peak_megabytes),
    ] {
        figures.add_with_limit(name, megabytes, 300.0);
    }
    Ok(())
}

/// Inserts each record's bytes as a row, in one transaction and with no index.
fn time_bare_insert(workspace: &Workspace) -> Result<Duration> {
    let path = workspace.path("bare.db");
    let start = Instant::now();
    let connection = Connection::open(&path)?;
    connection
        .execute_batch("PRAGMA page_size = 16384; BEGIN; CREATE TABLE record (bytes BLOB)")?;
    let mut insert = connection.prepare("INSERT INTO record VALUES (?1)")?;
    for name in FILES {
        let file = BufReader::with_capacity(BUFFER_BYTES, File::open(workspace.path(name))?);
        for record in file.split(ISO_2709_RECORD_END) {
            insert.execute([record?])?;
        }
    }
    connection.execute_batch("COMMIT")?;
    let time = start.elapsed();
    fs::remove_file(path)?;
    Ok(time)
}
