//! Times the application beside another build of it, such as the last release.

use std::{path::Path, time::Duration};

use super::{
    application::Application,
    screens::{time_keys, time_openings},
    units::{median, percentile},
    workspace::{NAMESAKE, Workspace},
};
use crate::{
    Result,
    generate::{AUTHORITIES_FILE, CatalogueSize, WORKS_FILE},
};

/// The builds take turns, so that a slow spell of the machine falls on both.
const ROUNDS: usize = 3;

/// Each build has a catalogue of its own, since an older one may not read this one's format.
struct Build<'a> {
    program: &'a Path,
    catalogue: &'static str,
    openings: Vec<Duration>,
    keys: Vec<Duration>,
    peak_megabytes: f64,
}

impl Build<'_> {
    fn run(&self, workspace: &Workspace, arguments: &[&str]) -> Result<()> {
        let program = self.program.to_string_lossy();
        workspace.run(&program, &[arguments, &["--db", self.catalogue]].concat())?;
        Ok(())
    }

    fn measure(&mut self, workspace: &Workspace) -> Result<()> {
        let [largest, ..] = &workspace.generated.splits;
        let mut app = Application::start_program(self.program, self.catalogue, workspace)?;
        self.openings.extend(time_openings(&mut app, largest)?);
        self.keys.extend(time_keys(&mut app, largest)?);
        self.peak_megabytes = self.peak_megabytes.max(app.peak_megabytes()?);
        app.quit()?;
        self.run(workspace, &["plan", &largest.source_id, "--discard"])
    }
}

pub fn compare(size: CatalogueSize, other_program: &Path) -> Result<()> {
    let workspace = Workspace::generate(size)?;
    let mut builds = [
        (Path::new(NAMESAKE), "this.db"),
        (other_program, "other.db"),
    ]
    .map(|(program, catalogue)| Build {
        program,
        catalogue,
        openings: Vec::new(),
        keys: Vec::new(),
        peak_megabytes: 0.0,
    });
    for build in &builds {
        build.run(&workspace, &["import", AUTHORITIES_FILE, WORKS_FILE])?;
    }
    for _ in 0..ROUNDS {
        for build in &mut builds {
            build.measure(&workspace)?;
        }
    }
    println!(
        "| Program | Opening, median (ms) | Key to frame, median (ms) | p99 (ms) | Peak memory (MB) |"
    );
    println!("|---|---|---|---|---|");
    for build in builds {
        println!(
            "| {} | {:.0} | {:.2} | {:.1} | {:.0} |",
            build.program.display(),
            median(build.openings),
            median(build.keys.clone()),
            percentile(build.keys, 99),
            build.peak_megabytes
        );
    }
    Ok(())
}
