//! Measures whether one split, made with commands, takes longer in a larger catalogue.

use std::time::Duration;

use super::{figures::Figures, units::median, workspace::Workspace};
use crate::{Result, generate::Split};

const ROUNDS: usize = 31;

/// The first workspace is the one that the others are compared with.
pub fn measure(workspaces: &[Workspace], figures: &mut Figures) -> Result<()> {
    for workspace in workspaces {
        let split = smallest_split(workspace);
        let mut assign = vec!["assign", &split.source_id, "--to", &split.namesake_id];
        assign.extend(split.moving_works.iter().map(String::as_str));
        workspace.run_namesake(&assign)?;
    }

    // Each round visits every catalogue, since the machine's speed drifts more than they differ.
    let mut times = vec![Vec::new(); workspaces.len()];
    for _ in 0..ROUNDS {
        for (workspace, workspace_times) in workspaces.iter().zip(&mut times) {
            workspace_times.push(time_one_round(workspace)?);
        }
    }

    let medians: Vec<f64> = times.into_iter().map(median).collect();
    for &time in &medians {
        let name = "Preview, commit and sync of a split of 200 works (ms)";
        figures.add(name, time);
        let relative_time = time / medians[0];
        figures.add_with_limit("The same (of the small catalogue's)", relative_time, 1.5);
    }
    Ok(())
}

fn smallest_split(workspace: &Workspace) -> &Split {
    let [.., smallest] = &workspace.generated.splits;
    smallest
}

/// Times the preview, the commit and the sync, and then undoes the last two.
fn time_one_round(workspace: &Workspace) -> Result<Duration> {
    let source = &smallest_split(workspace).source_id;
    let preview = workspace.run_namesake(&["preview", source])?;
    let commit = workspace.run_namesake(&["commit", source])?;
    let sync = workspace.run_namesake(&["sync"])?;
    workspace.run_namesake(&["undo"])?;
    workspace.run_namesake(&["undo"])?;
    Ok(preview.time + commit.time + sync.time)
}
