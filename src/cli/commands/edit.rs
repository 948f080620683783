//! `edit`: plans edits of an authority record, or lists what can be edited.

use clap::{ArgGroup, Args};
use serde::Serialize;

use crate::{
    catalogue::{Catalogue, Split},
    cli::{console::Console, error::CliError, exit::Exit, step::run_step, table::align_columns},
    dialect::{Authority, MovableField, Name},
    error::Result,
    marc::parse_field,
    message::msg,
    split::Edit,
};

/// Plan an edit of the source's record, or of another person's in the plan
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake edit 11 --dates 1956- --establish
  namesake edit 11 --list
  namesake edit 11 --move 2 --to NEW-1
  namesake edit 11 --person NEW-1 --cite 603
  namesake edit 11 --offers")]
#[command(group = ArgGroup::new("transfer").args(["moved", "copy"]).multiple(true).requires("to"))]
pub struct EditArgs {
    /// The authority being split
    #[arg(value_name = "AUTH")]
    source: String,
    /// Whose record to edit [default: AUTH]
    #[arg(long, value_name = "ID")]
    person: Option<String>,
    /// List the record's variants, related headings, identifiers and notes with their numbers, and the edits on offer
    #[arg(long)]
    list: bool,
    /// 200$a
    #[arg(long)]
    surname: Option<String>,
    /// 200$b; an empty value removes it
    #[arg(long)]
    forename: Option<String>,
    /// 200$f; an empty value removes it
    #[arg(long, allow_hyphen_values = true)]
    dates: Option<String>,
    /// 200$c; an empty value removes it
    #[arg(long)]
    qualifier: Option<String>,
    /// 200$r, which the sync copies into the works
    #[arg(long, value_name = "CODE", value_parser = clap::builder::NonEmptyStringValueParser::new())]
    researcher_code: Option<String>,
    /// Establish the record (100$b = a)
    #[arg(long)]
    establish: bool,
    /// Mark the name as differentiated (120$b = a)
    #[arg(long)]
    differentiate: bool,
    /// Put a "not to be confused with" note (820) in each namesake
    #[arg(long)]
    namesake_notes: bool,
    /// After a swap or a merge, make other authorities' 5XX, 990s and successors follow the source's person
    #[arg(long)]
    redirect: bool,
    /// Give this work as the record's source (810)
    #[arg(long, value_name = "WORK")]
    cite: Vec<String>,
    /// Take every edit on offer: establishing, 120, 810 and 820 for all the plan's people, and --redirect
    #[arg(long)]
    offers: bool,
    /// Add a field, such as '400 #1 $aNovak $bJ.'
    #[arg(long, value_name = "FIELD")]
    add: Vec<String>,
    /// Remove the field with this number in --list
    #[arg(long, value_name = "N")]
    remove: Vec<usize>,
    /// Move the field with this number to --to
    #[arg(long = "move", value_name = "N")]
    moved: Vec<usize>,
    /// Copy the field with this number to --to
    #[arg(long, value_name = "N")]
    copy: Vec<usize>,
    /// Who gets the moved or copied fields
    #[arg(long, value_name = "ID", requires = "transfer")]
    to: Option<String>,
}

impl EditArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let split = catalogue.split(&self.source)?;
        let id: &str = &split.typed_id(self.person.as_ref().unwrap_or(&self.source));
        // One of the plan's people may be new, and so not yet in the catalogue.
        let person = match split.person(id) {
            Some(person) => person.clone(),
            None => catalogue.authority(id)?,
        };

        let mut edits = Vec::new();
        if self.offers {
            edits.extend(split.suggested_edits());
        }
        if self.redirect {
            edits.push(Edit::Redirect);
        }
        edits.extend(self.heading_edits(&person));
        edits.extend(self.additions(&person, &catalogue)?);
        edits.extend(self.transfers_and_removals(&person)?);

        let asks_for_edits = self.offers || !edits.is_empty();
        if self.list || !asks_for_edits {
            print_fields_and_offers(&split, &person, console)?;
        } else {
            run_step(console, &catalogue, || catalogue.edit(&self.source, &edits))?;
        }
        Ok(Exit::Done)
    }

    /// The edits of the name, of its status, and of the notes that tell it from its namesakes.
    fn heading_edits(&self, person: &Authority) -> Vec<Edit> {
        let mut edits = Vec::new();
        if let Some(name) = self.new_name(person.name()) {
            edits.push(Edit::rename(&person.id, person.name(), name));
        }
        if self.establish {
            edits.push(Edit::Establish {
                authority: person.id.clone(),
            });
        }
        if self.differentiate {
            edits.push(Edit::Differentiate {
                authority: person.id.clone(),
            });
        }
        if self.namesake_notes {
            edits.push(Edit::NamesakeNotes);
        }
        edits
    }

    /// `None` if no part of the name was given.
    fn new_name(&self, old: Name) -> Option<Name> {
        let parts = [&self.surname, &self.forename, &self.dates, &self.qualifier];
        if parts.iter().all(|part| part.is_none()) {
            return None;
        }
        Some(Name {
            surname: self.surname.clone().unwrap_or(old.surname),
            forename: self.forename.clone().unwrap_or(old.forename),
            dates: self.dates.clone().unwrap_or(old.dates),
            qualifier: self.qualifier.clone().unwrap_or(old.qualifier),
        })
    }

    fn additions(&self, person: &Authority, catalogue: &Catalogue) -> Result<Vec<Edit>> {
        let add = |what| Edit::Add {
            authority: person.id.clone(),
            what,
        };
        let mut edits = Vec::new();
        if let Some(code) = &self.researcher_code {
            edits.push(add(MovableField::ResearcherCode(code.clone())));
        }
        for work in &self.cite {
            edits.push(add(catalogue.work(work)?.citation()));
        }
        for line in &self.add {
            let field = parse_field(line).ok_or_else(|| CliError::BadField(line.clone()))?;
            edits.push(add(MovableField::Field(field)));
        }
        Ok(edits)
    }

    fn transfers_and_removals(&self, person: &Authority) -> Result<Vec<Edit>> {
        let mut edits = Vec::new();
        let copies = self.copy.iter().map(|number| (number, true));
        let moves = self.moved.iter().map(|number| (number, false));
        for (number, keep_original) in copies.chain(moves) {
            edits.push(Edit::Transfer {
                from: person.id.clone(),
                // clap has made sure that `--copy` and `--move` come with `--to`.
                to: self.to.clone().unwrap_or_default(),
                what: field_with_number(person, *number)?,
                keep: keep_original,
            });
        }
        for number in &self.remove {
            edits.push(Edit::Remove {
                authority: person.id.clone(),
                what: field_with_number(person, *number)?,
            });
        }
        Ok(edits)
    }
}

/// The fields with the numbers that `--list` shows.
fn numbered_fields(person: &Authority) -> impl Iterator<Item = (usize, MovableField)> {
    (1..).zip(person.movable_fields())
}

fn field_with_number(person: &Authority, wanted: usize) -> Result<MovableField> {
    match numbered_fields(person).find(|(number, _)| *number == wanted) {
        Some((_, field)) => Ok(field),
        None => Err(CliError::NoSuchField {
            authority: person.id.clone(),
            number: wanted,
        }
        .into()),
    }
}

#[derive(Serialize)]
struct EditListJson<'a> {
    fields: Vec<NumberedFieldJson>,
    heading: String,
    id: &'a str,
    offers: Vec<String>,
}

#[derive(Serialize)]
struct NumberedFieldJson {
    field: String,
    number: usize,
}

/// Prints the person's numbered fields, and the offers: the edits that namesake suggests for the plan's people.
fn print_fields_and_offers(split: &Split, person: &Authority, console: &mut Console) -> Result<()> {
    let offers: Vec<String> = split
        .suggested_edits()
        .iter()
        .map(|offer| console.text(&split.worded(offer.describe())))
        .collect();
    if console.json {
        return console.print_json(&EditListJson {
            fields: numbered_fields(person)
                .map(|(number, field)| NumberedFieldJson {
                    field: field.text(),
                    number,
                })
                .collect(),
            heading: person.heading(),
            id: &person.id,
            offers,
        });
    }
    let rows: Vec<_> = numbered_fields(person)
        .map(|(number, field)| [format!("  {number}"), field.text()])
        .collect();
    console.print_line(&format!("{}  {}", person.id, person.heading()))?;
    console.print_lines(&align_columns(&rows))?;
    if !offers.is_empty() {
        console.print(&msg!("cli-offers"))?;
    }
    for offer in offers {
        console.print_line(&format!("  {offer}"))?;
    }
    Ok(())
}
