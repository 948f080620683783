//! A temporary folder with one catalogue's files, where programs are run and measured.

use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::{Duration, Instant},
};

use tempfile::TempDir;

use super::units::{BYTES_PER_MEGABYTE, kibibytes_to_megabytes};
use crate::{
    Result,
    generate::{CatalogueSize, Generated, generate, generate_one_split},
};

pub const NAMESAKE: &str = env!("CARGO_BIN_EXE_namesake");
pub const CATALOGUE_FILE: &str = "catalogue.db";
/// GNU time writes the peak memory into this file.
const MEMORY_FILE: &str = "memory.txt";

/// What one run of a program took.
pub struct Cost {
    pub time: Duration,
    pub peak_megabytes: f64,
}

/// It is under `target/`, since `/tmp` may be held in memory.
pub fn temporary_folder() -> Result<TempDir> {
    let parent = env!("CARGO_TARGET_TMPDIR");
    fs::create_dir_all(parent)?;
    Ok(TempDir::new_in(parent)?)
}

pub struct Workspace {
    folder: TempDir,
    pub generated: Generated,
}

impl Workspace {
    /// Generates the record files.
    pub fn generate(size: CatalogueSize) -> Result<Self> {
        let folder = temporary_folder()?;
        let generated = generate(size, folder.path())?;
        Ok(Self { folder, generated })
    }

    /// The same for a catalogue that is one split of this many works.
    pub fn generate_one_split(works: u64) -> Result<Self> {
        let folder = temporary_folder()?;
        let generated = generate_one_split(works, folder.path())?;
        Ok(Self { folder, generated })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder().join(name)
    }

    pub fn file_megabytes(&self, name: &str) -> Result<f64> {
        Ok(fs::metadata(self.path(name))?.len() as f64 / BYTES_PER_MEGABYTE)
    }

    /// Runs a program that must succeed, and throws its standard output away.
    pub fn run(&self, program: &str, arguments: &[&str]) -> Result<Cost> {
        let start = Instant::now();
        // In GNU time's format, `%M` is the peak memory in kibibytes.
        let output = Command::new("time")
            .args(["-f", "%M", "-o", MEMORY_FILE, program])
            .args(arguments)
            .current_dir(self.folder())
            .env("NAMESAKE_DB", CATALOGUE_FILE)
            .stdout(Stdio::null())
            .output()
            .map_err(|cause| format!("cannot run GNU time (Debian's time): {cause}"))?;
        let time = start.elapsed();
        if !output.status.success() {
            let errors = String::from_utf8_lossy(&output.stderr);
            return Err(format!("{program} {}: {errors}", arguments[0]).into());
        }
        let kibibytes = fs::read_to_string(self.path(MEMORY_FILE))?.trim().parse()?;
        Ok(Cost {
            time,
            peak_megabytes: kibibytes_to_megabytes(kibibytes),
        })
    }

    pub fn run_namesake(&self, arguments: &[&str]) -> Result<Cost> {
        self.run(NAMESAKE, arguments)
    }
}
