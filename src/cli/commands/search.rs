//! `search`: finds authorities by name, variant or ID.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::SearchHit,
    cli::{console::Console, exit::Exit},
    error::Result,
    message::msg,
    split::SplitState,
};

/// Find authorities by name, variant or ID
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake search fran milc
  namesake search Милчински --json")]
pub struct SearchArgs {
    /// Words of a name, in any order and either script, or an ID
    #[arg(required = true)]
    query: Vec<String>,
    /// The most authorities to list
    #[arg(long, value_name = "N", default_value_t = 20)]
    limit: usize,
}

impl SearchArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let query = self.query.join(" ");
        let catalogue = console.open_catalogue()?;
        let hits = catalogue.search(&query, self.limit, console.language.alphabet())?;
        if console.json {
            console.print_json_list(hits.iter().map(SearchHitJson::new))?;
        } else if hits.is_empty() {
            console.warn(&msg!("cli-nothing-found", query));
        } else {
            print_hits(hits, console)?;
        }
        Ok(Exit::Done)
    }
}

fn print_hits(hits: Vec<SearchHit>, console: &mut Console) -> Result<()> {
    let header = [
        msg!("cli-column-id"),
        msg!("cli-column-works"),
        msg!("cli-column-status"),
        msg!("cli-column-heading"),
    ];
    let rows = hits.into_iter().map(|hit| {
        let mut heading = match hit.variant {
            Some(variant) => format!("{} ({variant})", hit.heading),
            None => hit.heading,
        };
        if let Some(detail) = hit.detail {
            heading += &format!(" · {detail}");
        }
        let mut status = console.text(&hit.status.label());
        if let Some(state) = hit.state {
            status += &format!(", {}", console.text(&state.label()));
        }
        [hit.id, hit.works.to_string(), status, heading]
    });
    console.print_table(header, rows.collect())
}

#[derive(Serialize)]
struct SearchHitJson<'a> {
    dates: &'a str,
    detail: Option<&'a str>,
    heading: &'a str,
    id: &'a str,
    state: Option<&'static str>,
    status: &'static str,
    variant: Option<&'a str>,
    works: u64,
}

impl<'a> SearchHitJson<'a> {
    fn new(hit: &'a SearchHit) -> Self {
        Self {
            dates: &hit.dates,
            detail: hit.detail.as_deref(),
            heading: &hit.heading,
            state: hit.state.map(SplitState::code),
            id: &hit.id,
            status: hit.status.name(),
            variant: hit.variant.as_deref(),
            works: hit.works,
        }
    }
}
