//! `new` and `set-id`: add a new person to a plan, and give them their ID.

use clap::Args;
use serde::Serialize;

use crate::{
    cli::{console::Console, exit::Exit, step::run_step},
    dialect::Name,
    error::Result,
};

/// Add a new person to a plan, and print their ID or placeholder
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake new 11 --surname Jelšnikar --forename Mojca --dates 1984-")]
pub struct NewArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// 200$a
    #[arg(long, required_unless_present = "listed")]
    surname: Option<String>,
    /// 200$b
    #[arg(long)]
    forename: Option<String>,
    /// 200$f, such as 1950- or 1867-1932
    #[arg(long, allow_hyphen_values = true)]
    dates: Option<String>,
    /// 200$c, for when the dates are unknown
    #[arg(long)]
    qualifier: Option<String>,
    /// The ID that the library system gave [default: a placeholder]
    #[arg(long)]
    id: Option<String>,
    /// MARC 21: the person with this number among those that `plan` lists from 670; they get their sources, and the source's name unless one is given
    #[arg(long, value_name = "N")]
    listed: Option<usize>,
}

#[derive(Serialize)]
struct NewPersonJson {
    id: String,
}

impl NewArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let (surname, forename) = match self.surname {
            Some(surname) => (surname, self.forename.unwrap_or_default()),
            None => {
                let name = catalogue.authority(&self.source)?.name();
                (name.surname, self.forename.unwrap_or(name.forename))
            }
        };
        let name = Name {
            surname,
            forename,
            dates: self.dates.unwrap_or_default(),
            qualifier: self.qualifier.unwrap_or_default(),
        };
        let id = catalogue.new_person(&self.source, &name, self.id.as_deref(), &[], self.listed)?;
        if console.json {
            console.print_json(&NewPersonJson { id })?;
        } else {
            console.print_line(&id)?;
        }
        Ok(Exit::Done)
    }
}

/// Give a new person the real ID in place of their placeholder
#[derive(Args)]
#[command(after_help = "\
Example:
  namesake set-id 11 NEW-1 12")]
pub struct SetIdArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// The placeholder, or an ID that was mistyped
    person: String,
    /// The ID that the library system gave
    id: String,
}

impl SetIdArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        run_step(console, &catalogue, || {
            catalogue.set_id(&self.source, &self.person, &self.id)
        })?;
        Ok(Exit::Done)
    }
}
