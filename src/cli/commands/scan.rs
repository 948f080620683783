//! `scan`: lists the authorities that may mix people.

use clap::Args;
use serde::Serialize;

use crate::{
    cli::{console::Console, exit::Exit, progress_bar::with_progress, step::run_step},
    error::Result,
    message::msg,
    suggest::ScanHit,
};

/// List the authorities that may mix people, worst first
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake scan --limit 50
  namesake scan --dismiss 12")]
pub struct ScanArgs {
    /// The most authorities to list
    #[arg(long, value_name = "N", default_value_t = 20)]
    limit: usize,
    /// Mark an authority as one person: it is left out until it gains or loses a work
    #[arg(long, value_name = "AUTH", conflicts_with = "limit")]
    dismiss: Option<String>,
}

impl ScanArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        if let Some(authority) = &self.dismiss {
            run_step(console, &catalogue, || catalogue.dismiss(authority))?;
            return Ok(Exit::Done);
        }
        let hits = with_progress(|progress| catalogue.scan(self.limit, progress))?;
        if console.json {
            let items: Vec<_> = hits
                .iter()
                .map(|hit| ScanHitJson::new(hit, console))
                .collect();
            console.print_json(&items)?;
        } else if hits.is_empty() {
            console.warn(&msg!("scan-none"));
        } else {
            for hit in &hits {
                print_hit(hit, console)?;
            }
        }
        Ok(Exit::Done)
    }
}

fn print_hit(hit: &ScanHit, console: &mut Console) -> Result<()> {
    console.print(&msg!(
        "scan-line",
        score = format!("{:.2}", hit.score),
        heading = &hit.heading,
        id = &hit.id,
        count = hit.works
    ))?;
    for reason in console.texts(&hit.reasons) {
        console.print_line(&format!("      {reason}"))?;
    }
    Ok(())
}

#[derive(Serialize)]
struct ScanHitJson<'a> {
    heading: &'a str,
    id: &'a str,
    reasons: Vec<String>,
    score: f64,
    works: u64,
}

impl<'a> ScanHitJson<'a> {
    fn new(hit: &'a ScanHit, console: &Console) -> Self {
        Self {
            heading: &hit.heading,
            id: &hit.id,
            reasons: console.texts(&hit.reasons),
            score: round_to_five_decimals(hit.score),
            works: hit.works,
        }
    }
}

fn round_to_five_decimals(number: f64) -> f64 {
    (number * 1e5).round() / 1e5
}
