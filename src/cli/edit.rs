//! `edit`

use clap::{ArgGroup, Args};
use serde_json::json;

use super::{Console, Exit, render};
use crate::{
    catalogue::{Catalogue, Split},
    dialect::{Authority, MovableField, Name, authority_key},
    error::Result,
    marc::parse_field,
    message::msg,
    split,
};

#[derive(Args)]
#[command(group = ArgGroup::new("transfer").args(["moved", "copy"]).multiple(true).requires("to"))]
pub struct Edit {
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
    /// Give this work as the record's source (810)
    #[arg(long, value_name = "WORK")]
    cite: Vec<String>,
    /// Take every edit on offer: establishing, 120, 810 and 820, for all the plan's people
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

impl Edit {
    pub(super) fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.catalogue()?;
        let split = catalogue.split(&self.source)?;
        let id = authority_key(self.person.as_ref().unwrap_or(&self.source));
        let person = split
            .person(id)
            .cloned()
            .map_or_else(|| catalogue.authority(id), Ok)?;
        let edits = self.edits(&catalogue, &split, &person)?;
        if self.list || (edits.is_empty() && !self.offers) {
            return list(&split, &person, console);
        }
        console.change_in(&catalogue, |catalogue| catalogue.edit(&self.source, &edits))
    }

    fn edits(
        &self,
        catalogue: &Catalogue,
        split: &Split,
        person: &Authority,
    ) -> Result<Vec<split::Edit>> {
        use split::Edit::{Add, Differentiate, Establish, NamesakeNotes, Remove, Transfer};
        let authority = || person.id.clone();
        let belongings = person.movable_fields();
        let numbered = |number: &usize| {
            belongings
                .get(number.wrapping_sub(1))
                .cloned()
                .ok_or_else(|| {
                    msg!(
                        "cli-no-such-field",
                        number = *number,
                        authority = &person.id
                    )
                })
        };
        let mut edits: Vec<split::Edit> = if self.offers {
            split.suggested_edits()
        } else {
            Vec::new()
        };
        if [&self.surname, &self.forename, &self.dates, &self.qualifier]
            .iter()
            .any(|part| part.is_some())
        {
            let old = person.name();
            let or = |typed: &Option<String>, old: String| typed.clone().unwrap_or(old);
            let name = Name {
                surname: or(&self.surname, old.surname),
                forename: or(&self.forename, old.forename),
                dates: or(&self.dates, old.dates),
                qualifier: or(&self.qualifier, old.qualifier),
            };
            edits.push(split::Edit::Name {
                authority: authority(),
                name,
            });
        }
        edits.extend(self.establish.then(|| Establish {
            authority: authority(),
        }));
        edits.extend(self.differentiate.then(|| Differentiate {
            authority: authority(),
        }));
        edits.extend(self.namesake_notes.then_some(NamesakeNotes));
        edits.extend(self.researcher_code.clone().map(|code| Add {
            authority: authority(),
            what: MovableField::ResearcherCode(code),
        }));
        for work in &self.cite {
            edits.push(Add {
                authority: authority(),
                what: catalogue.work(work)?.citation(),
            });
        }
        for line in &self.add {
            let field = parse_field(line).ok_or_else(|| msg!("cli-bad-field", field = line))?;
            edits.push(Add {
                authority: authority(),
                what: MovableField::Field(field),
            });
        }
        for (numbers, keep) in [(&self.copy, true), (&self.moved, false)] {
            for number in numbers {
                edits.push(Transfer {
                    from: authority(),
                    to: self.to.clone().unwrap_or_default(),
                    what: numbered(number)?,
                    keep,
                });
            }
        }
        for number in &self.remove {
            edits.push(Remove {
                authority: authority(),
                what: numbered(number)?,
            });
        }
        Ok(edits)
    }
}

fn list(split: &Split, person: &Authority, console: &mut Console) -> Result<Exit> {
    let fields = (1_usize..).zip(person.movable_fields());
    let offers: Vec<String> = split
        .suggested_edits()
        .iter()
        .map(|offer| console.text(&offer.describe()))
        .collect();
    if console.json {
        let fields: serde_json::Value = fields
            .map(|(number, field)| json!({"number": number, "field": field.text()}))
            .collect();
        console.print_json(&json!({"id": person.id, "heading": person.heading(), "fields": fields, "offers": offers}))?;
        return Ok(Exit::Done);
    }
    console.line(&format!("{}  {}", person.id, person.heading()))?;
    console.lines(render::table(
        &fields
            .map(|(number, field)| vec![format!("  {number}"), field.text()])
            .collect::<Vec<_>>(),
    ))?;
    if !offers.is_empty() {
        console.say(&msg!("cli-offers"))?;
        console.lines(offers.iter().map(|offer| format!("  {offer}")))?;
    }
    Ok(Exit::Done)
}
