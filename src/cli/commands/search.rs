//! `search`: finds authorities by name, variant or ID.

use clap::Args;
use serde::Serialize;

use crate::{
    catalogue::{SearchHit, ServerHit, search_server},
    cli::{console::Console, exit::Exit, progress_bar::with_progress_in},
    error::Result,
    message::{Message, msg},
    split::SplitState,
};

/// Find authorities by name, variant or ID
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake search fran milc
  namesake search Милчински --json
  namesake search --server bnf faivre")]
pub struct SearchArgs {
    /// Words of a name, in any order and either script, or an ID
    #[arg(required = true)]
    query: Vec<String>,
    /// The most authorities to list
    #[arg(long, value_name = "N", default_value_t = 20)]
    limit: usize,
    /// Search this server, in the place of the catalogue
    #[arg(long, value_name = "SERVER")]
    server: Option<String>,
}

impl SearchArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let query = self.query.join(" ");
        if let Some(server) = &self.server {
            return search_on_server(server, &query, self.limit, console);
        }
        let catalogue = console.open_catalogue()?;
        let hits = catalogue.search(&query, self.limit, console.language.alphabet())?;
        let rows = hits.into_iter().map(Row::from).collect();
        print_rows(rows, &msg!("cli-nothing-found", query), console)?;
        Ok(Exit::Done)
    }
}

fn search_on_server(
    server: &str,
    query: &str,
    limit: usize,
    console: &mut Console,
) -> Result<Exit> {
    let server = console.use_server(server)?;
    let counted = limit;
    let matches = with_progress_in(console.language, |progress| {
        search_server(&server, query, limit, counted, progress)
    })?;
    console.warn_all(&matches.notices);
    console.warn_all(&matches.problems);
    let rows = matches.hits.into_iter().map(Row::from).collect();
    print_rows(
        rows,
        &msg!("fetch-no-match", server = &server.name, query),
        console,
    )?;
    if matches.problems.is_empty() {
        Ok(Exit::Done)
    } else {
        Ok(Exit::PartlyDone)
    }
}

fn print_rows(rows: Vec<Row>, if_empty: &Message, console: &mut Console) -> Result<()> {
    if console.json {
        return console.print_json(&rows);
    }
    if rows.is_empty() {
        console.warn(if_empty);
        return Ok(());
    }
    let header = [
        msg!("cli-column-id"),
        msg!("cli-column-works"),
        msg!("cli-column-status"),
        msg!("cli-column-heading"),
    ];
    let rows = rows.into_iter().map(|row| {
        let mut heading = match row.variant {
            Some(variant) => format!("{} ({variant})", row.heading),
            None => row.heading,
        };
        if let Some(detail) = row.detail {
            heading += &format!(" · {detail}");
        }
        let works = row
            .works
            .map_or_else(|| "?".to_owned(), |works| works.to_string());
        [
            row.id,
            works,
            console.texts(&row.labels).join(", "),
            heading,
        ]
    });
    console.print_table(header, rows.collect())
}

/// A line of the table, and an object of the JSON.
#[derive(Serialize)]
struct Row {
    dates: String,
    detail: Option<String>,
    heading: String,
    id: String,
    state: Option<&'static str>,
    status: &'static str,
    variant: Option<String>,
    /// `None` only if a server gives no count.
    works: Option<u64>,
    /// The status and the state, in words.
    #[serde(skip)]
    labels: Vec<Message>,
}

impl From<SearchHit> for Row {
    fn from(hit: SearchHit) -> Self {
        let mut labels = vec![hit.status.label()];
        labels.extend(hit.state.map(SplitState::label));
        Self {
            dates: hit.dates,
            detail: hit.detail,
            heading: hit.heading,
            id: hit.id,
            state: hit.state.map(SplitState::code),
            status: hit.status.name(),
            variant: hit.variant,
            works: Some(hit.works),
            labels,
        }
    }
}

impl From<ServerHit> for Row {
    fn from(hit: ServerHit) -> Self {
        Self {
            dates: hit.dates,
            detail: hit.detail,
            heading: hit.heading,
            id: hit.id,
            state: None,
            status: hit.status.name(),
            variant: hit.variant,
            works: hit.works,
            labels: vec![hit.status.label()],
        }
    }
}
