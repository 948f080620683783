//! `calibrate`: shows how far the suggestions can be trusted on this catalogue, and fits them to it.

use std::{fs, path::PathBuf};

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{Calibration, Catalogue, Refit, refit_built_in},
    cli::{console::Console, exit::Exit, progress_bar::with_progress, step::run_step},
    error::{Error, Result},
    message::Message,
    suggest::Tally,
};

/// Rehearse splits on namesakes who are already told apart: how often is "sure" right?
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake calibrate
  namesake calibrate --apply")]
pub struct CalibrateArgs {
    /// Fit the weights to this catalogue, and keep them if they do better
    #[arg(long)]
    apply: bool,
    /// Go back to the built-in weights
    #[arg(long, conflicts_with = "apply")]
    reset: bool,
    /// For developers: fit the built-in weights to these catalogues, and print them
    #[arg(long, hide = true, value_name = "FILE", num_args = 1.., conflicts_with_all = ["apply", "reset"])]
    built_in_from: Vec<PathBuf>,
}

impl CalibrateArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        if !self.built_in_from.is_empty() {
            print_built_in(&self.built_in_from, console)?;
            return Ok(Exit::Done);
        }
        let catalogue = console.open_catalogue()?;
        if self.reset {
            run_step(console, &catalogue, || catalogue.reset_weights())?;
        } else if self.apply {
            let refit = with_progress(|progress| catalogue.fit_weights(progress))?;
            print(&RefitJson::new(&refit), &refit.messages(), console)?;
        } else {
            let calibration = with_progress(|progress| catalogue.calibrate(progress))?;
            print(
                &CalibrationJson::new(&calibration),
                &calibration.messages(),
                console,
            )?;
        }
        Ok(Exit::Done)
    }
}

fn print(json: &impl Serialize, messages: &[Message], console: &mut Console) -> Result<()> {
    if console.json {
        return console.print_json(json);
    }
    messages
        .iter()
        .try_for_each(|message| console.print(message))
}

fn print_built_in(files: &[PathBuf], console: &mut Console) -> Result<()> {
    let mut catalogues: Vec<Catalogue> = Vec::new();
    for file in files {
        // Opening a missing file would create it.
        fs::metadata(file).map_err(|cause| Error::reading(file, &cause))?;
        catalogues.push(Catalogue::open(file)?);
    }
    let weights = with_progress(|progress| refit_built_in(&catalogues, progress))?;
    weights
        .lines()
        .try_for_each(|line| console.print_line(line))
}

/// All but the first two are shares of `works`, and null if there are none.
#[derive(Serialize)]
struct TallyJson {
    names: usize,
    works: usize,
    right: Option<f64>,
    sure_right: Option<f64>,
    sure_wrong: Option<f64>,
    decided: Option<f64>,
}

impl TallyJson {
    fn new(tally: Tally) -> Self {
        let share = |count: usize| (tally.works > 0).then(|| count as f64 / tally.works as f64);
        Self {
            names: tally.names,
            works: tally.works,
            right: share(tally.right),
            sure_right: share(tally.sure_right),
            sure_wrong: share(tally.sure_wrong),
            decided: share(tally.decided),
        }
    }
}

#[derive(Serialize)]
struct CalibrationJson {
    #[serde(flatten)]
    tally: TallyJson,
    /// The same splits, with nobody listed until their first work is decided.
    unlisted: TallyJson,
    enough_names: bool,
    /// Null for the built-in weights.
    fitted_names: Option<usize>,
}

impl CalibrationJson {
    fn new(calibration: &Calibration) -> Self {
        Self {
            tally: TallyJson::new(calibration.tally),
            unlisted: TallyJson::new(calibration.unlisted),
            enough_names: calibration.has_enough_names(),
            fitted_names: calibration.fitted_names,
        }
    }
}

#[derive(Serialize)]
struct RefitJson {
    #[serde(flatten)]
    in_use: TallyJson,
    applied: bool,
    old: TallyJson,
    new: TallyJson,
    old_unlisted: TallyJson,
    new_unlisted: TallyJson,
}

impl RefitJson {
    fn new(refit: &Refit) -> Self {
        Self {
            in_use: TallyJson::new(refit.in_use()),
            applied: refit.is_kept(),
            old: TallyJson::new(refit.old),
            new: TallyJson::new(refit.new),
            old_unlisted: TallyJson::new(refit.old_unlisted),
            new_unlisted: TallyJson::new(refit.new_unlisted),
        }
    }
}
