//! `server`: lists, saves, tests and removes the servers that `--server` can name.

use std::path::Path;

use clap::{Args, Subcommand};
use serde::Serialize;

use crate::{
    catalogue::{SavedServers, read_server, test_server},
    cli::{
        console::Console, error::CliError, exit::Exit, progress_bar::with_progress_in,
        step::print_step,
    },
    error::Result,
    message::msg,
    sru::{BuiltIn, Server, ServerDetails, Setting},
};

/// List, add, test or remove the servers to fetch from
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake server
  namesake server add koha --address http://koha.example.org:9998/biblios
  namesake server add cobiss --database COBCG --name montenegro
  namesake server add library.toml
  namesake server test koha

A token is taken from NAMESAKE_TOKEN, and a password from NAMESAKE_PASSWORD. Neither is saved.")]
pub struct ServerArgs {
    #[command(subcommand)]
    command: Option<ServerCommand>,
}

#[derive(Subcommand)]
enum ServerCommand {
    /// List the saved and the built-in servers [default]
    List,
    /// Save a server, without connecting to it
    Add(AddArgs),
    /// Send each of a server's queries once
    Test { server: String },
    /// Print a server's file, as a start for your own
    Show { server: String },
    /// Forget a saved server
    Remove { server: String },
}

#[derive(Args)]
struct AddArgs {
    /// cobiss, koha, alma or bnf, or a server file
    #[arg(value_name = "KIND|FILE")]
    origin: String,
    /// What to call it [default: as its file does]
    #[arg(long)]
    name: Option<String>,
    /// The library's SRU address, for koha and alma
    #[arg(long, value_name = "URL", conflicts_with = "database")]
    address: Option<String>,
    /// The database's acronym, for cobiss
    #[arg(long, value_name = "DB")]
    database: Option<String>,
    /// The user name, if the server asks for a password
    #[arg(long)]
    user: Option<String>,
}

impl ServerArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let saved = SavedServers::of_user();
        match self.command.unwrap_or(ServerCommand::List) {
            ServerCommand::List => list(&saved, console)?,
            ServerCommand::Add(args) => {
                let server = args.into_server()?;
                saved.add(&server)?;
                console.note_change();
                console.warn_all(&server.cautions());
                let (key, file) = (
                    SavedServers::key_of(&server.name),
                    saved.path_of(&server.name),
                );
                print_step(console, true, &[msg!("server-added", key, file = &file)])?;
            }
            ServerCommand::Test { server } => {
                let server = console.use_server(&server)?;
                let lines =
                    with_progress_in(console.language, |progress| test_server(&server, progress))?;
                print_step(console, false, &lines)?;
            }
            ServerCommand::Show { server } => {
                let text = match BuiltIn::find(&server).filter(|_| !saved.has(&server)) {
                    Some(built_in) => built_in.text().to_owned(),
                    None => saved.find(&server)?.to_toml(),
                };
                text.lines().try_for_each(|line| console.print_line(line))?;
            }
            ServerCommand::Remove { server } => {
                saved.remove(&server)?;
                console.note_change();
                print_step(console, true, &[msg!("server-removed", server)])?;
            }
        }
        Ok(Exit::Done)
    }
}

impl AddArgs {
    fn into_server(self) -> Result<Server> {
        let address = self.address.map(|address| (Setting::Address, address));
        let database = self.database.map(|database| (Setting::Database, database));
        let (name, setting, user) = (self.name, address.or(database), self.user);
        match BuiltIn::find(&self.origin) {
            Some(built_in) => built_in.server(&ServerDetails {
                name,
                setting,
                user,
            }),
            None if setting.is_some() || user.is_some() => Err(CliError::NotBuiltIn.into()),
            None => {
                let mut server = read_server(Path::new(&self.origin))?;
                if let Some(name) = name {
                    server.name = name;
                }
                Ok(server)
            }
        }
    }
}

#[derive(Serialize)]
struct ServerJson {
    /// `None` while a built-in server lacks the library's own details, or if the file cannot be read.
    address: Option<String>,
    /// The value of `--server`.
    id: String,
    /// Why it cannot be used as it is.
    problem: Option<String>,
    saved: bool,
}

fn list(saved: &SavedServers, console: &mut Console) -> Result<()> {
    let mut rows: Vec<ServerJson> = Vec::new();
    for id in saved.keys_with_built_in() {
        let server = saved.find(&id);
        rows.push(ServerJson {
            address: server.as_ref().ok().map(|server| server.url().to_owned()),
            problem: server.err().map(|error| console.text(&error.message())),
            saved: saved.has(&id),
            id,
        });
    }
    if console.json {
        return console.print_json(&rows);
    }
    let header = [msg!("server-column-server"), msg!("server-address")];
    let rows = rows.into_iter().map(|row| {
        let needs = BuiltIn::find(&row.id)
            .and_then(|built_in| built_in.needs)
            .filter(|_| !row.saved);
        let address = match needs {
            Some((setting, example)) => setting.add_command(&row.id, example),
            None => row.address.or(row.problem).unwrap_or_default(),
        };
        [row.id, address]
    });
    console.print_table(header, rows.collect())
}
