//! Measures how quickly the application starts, opens a split, and answers keys.

use std::{thread, time::Duration};

use super::{
    application::{Application, shows_suggestions},
    figures::Figures,
    search,
    units::{median, percentile},
    workspace::Workspace,
};
use crate::{Result, generate::Split, terminal::DOWN};

const ROUNDS: usize = 11;
const KEY_COUNT: usize = 600;
const DECISION_COUNT: usize = 40;
/// A key that is held down repeats at about this interval.
const KEY_INTERVAL: Duration = Duration::from_millis(30);

const PAGE_DOWN: &str = "\x1b[6~";
/// Decides that the current work stays.
const STAY: &str = "0";
/// Gives the current work to the namesake.
const MOVE: &str = "1";

/// Leaves plans for the two larger splits in the catalogue.
pub fn measure(workspace: &Workspace, figures: &mut Figures) -> Result<()> {
    let [largest, middle, _] = &workspace.generated.splits;
    figures.add_with_limit(
        "Start to first screen, with its list (ms)",
        median(time_starts(workspace)?),
        100.0,
    );

    let mut app = Application::start(workspace)?;
    search::measure(&mut app, &workspace.generated.queries, figures)?;
    figures.add_with_limit(
        "Opening a split of 10,000 works (ms)",
        median(time_openings(&mut app, largest)?),
        300.0,
    );
    figures.add_with_limit(
        "Key to frame with 10,000 works, p99 (ms)",
        percentile(time_keys(&mut app, largest)?, 99),
        16.0,
    );
    figures.add_with_limit(
        "Decision to new suggestions with 1,000 works, p95 (ms)",
        percentile(time_suggestions(&mut app, middle)?, 95),
        100.0,
    );
    figures.add_with_limit(
        "Peak memory of the application (MB)",
        app.peak_megabytes()?,
        150.0,
    );
    app.quit()
}

fn time_starts(workspace: &Workspace) -> Result<Vec<Duration>> {
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        let app = Application::start(workspace)?;
        times.push(app.start_time);
        app.quit()?;
    }
    Ok(times)
}

pub fn time_openings(app: &mut Application, split: &Split) -> Result<Vec<Duration>> {
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        times.push(app.open_split(split)?);
        app.close_split()?;
    }
    Ok(times)
}

/// Moves through the works and decides them, while each decision restarts the suggestions.
pub fn time_keys(app: &mut Application, split: &Split) -> Result<Vec<Duration>> {
    app.open_split(split)?;
    app.add_namesake(split)?;
    let keys = [STAY, DOWN, STAY, MOVE, STAY, PAGE_DOWN];
    let mut times = Vec::new();
    for key in keys.iter().cycle().take(KEY_COUNT) {
        thread::sleep(KEY_INTERVAL);
        times.push(app.move_to_another_work(key)?);
    }
    app.close_split()?;
    Ok(times)
}

/// Decides one work after another, and waits for the new suggestions each time.
fn time_suggestions(app: &mut Application, split: &Split) -> Result<Vec<Duration>> {
    app.open_split(split)?;
    app.add_namesake(split)?;
    let keys = [MOVE, STAY, STAY, STAY];
    let mut undecided_count = split.works.len();
    let mut times = Vec::new();
    for key in keys.iter().cycle().take(DECISION_COUNT) {
        undecided_count -= 1;
        let progress = format!("undecided: {undecided_count} ");
        times.push(app.time(key, |screen| {
            screen.contains(&progress) && shows_suggestions(screen)
        })?);
    }
    Ok(times)
}
