//! Checks that a table means the same people by its IDs as the plan does.

use std::{
    collections::{BTreeSet, HashMap},
    sync::Arc,
};

use super::{error::LineError, excerpt::excerpt};
use crate::{
    dialect::{Authority, Identity},
    exchange::{
        SplitContext,
        spreadsheet::{StampedPerson, read_stamp},
    },
    split::is_placeholder,
    text,
};

/// What one row says about people.
pub struct RowPeople<'a> {
    /// The ID of whoever the row gives the work to.
    pub id: Option<&'a str>,
    /// The cell in the Person column.
    pub heading: &'a str,
    pub stamp: &'a str,
}

/// The IDs by which a table means someone else. One row can show that, and then it holds for the rows that were filled
/// in later too.
pub struct ChangedIds<'a> {
    context: &'a SplitContext<'a>,
    errors: HashMap<String, LineError>,
    checked: BTreeSet<StampedPerson>,
}

impl<'a> ChangedIds<'a> {
    pub fn new(context: &'a SplitContext<'a>) -> Self {
        Self {
            context,
            errors: HashMap::new(),
            checked: BTreeSet::new(),
        }
    }

    pub fn learn_from(&mut self, row: &RowPeople<'_>) {
        let context = self.context;
        let stamped = read_stamp(row.stamp);
        // Without a stamp, a wrong heading beside either side of a swap shows that the table is older than the swap.
        if stamped.is_empty()
            && context.is_swapped()
            && let Some(id) = row
                .id
                .filter(|id| *id == context.source() || Some(*id) == context.swapped_to())
            && let Some(error) = heading_error(context, id, row.heading)
        {
            self.errors
                .entry(context.source().to_owned())
                .or_insert(error);
        }
        for person in stamped {
            if self.checked.insert(person.clone())
                && let Some(error) = stamp_error(context, &person)
            {
                self.errors.entry(person.id).or_insert(error);
            }
        }
    }

    /// Call it once every row has been learnt from.
    pub fn check(&self, row: &RowPeople<'_>) -> Result<(), LineError> {
        let Some(id) = row.id else { return Ok(()) };
        // Whoever changes a row's target seldom changes the heading that was exported beside it.
        let is_as_exported =
            |person: &StampedPerson| text::fold(&person.heading) == text::fold(row.heading);
        let own_error = if read_stamp(row.stamp).iter().any(is_as_exported) {
            None
        } else {
            heading_error(self.context, id, row.heading)
        };
        let known_error = || {
            self.errors
                .get(id)
                .or(self.errors.get(self.context.source()))
                .cloned()
        };
        own_error.or_else(known_error).map_or(Ok(()), Err)
    }
}

fn stamp_error(context: &SplitContext<'_>, stamped: &StampedPerson) -> Option<LineError> {
    let person = context.person(&stamped.id)?;
    let is_source = stamped.id == context.source();
    let reads_the_same = |heading: &str| text::fold(heading) == text::fold(&stamped.heading);
    // Where the headings cannot show a swap, only its mark does.
    let heading_shows_swap = reads_the_same(&person.heading())
        && !other_headings(context, &person).any(|other| reads_the_same(&other));
    let is_swapped_since =
        is_source && !heading_shows_swap && stamped.is_swapped != context.is_swapped();
    if is_swapped_since {
        return Some(other_person(&person, &stamped.heading));
    }
    heading_error(context, &stamped.id, &stamped.heading)
}

/// `None` if the heading may be that of the person with this ID.
fn heading_error(context: &SplitContext<'_>, id: &str, heading: &str) -> Option<LineError> {
    let (person, folded) = (context.person(id)?, text::fold(heading));
    if folded.is_empty() || folded == text::fold(&person.heading()) {
        return None;
    }
    let mut listed = Identity::from_text(heading);
    let name = listed.name();
    // A spreadsheet puts a question mark for each letter that its encoding lacks.
    let is_garbled = name.surname.contains('?') || name.forename.contains('?');
    if is_garbled {
        listed.names.clear();
    } else if is_placeholder(id) {
        // Each catalogue numbers its own placeholders, so a colleague's NEW-1 may be anybody.
        return Some(LineError::PlaceholderIsAnotherPerson {
            target: id.to_owned(),
            heading: excerpt(heading),
        });
    }
    // Somebody may have typed just the forename, or just the qualifier.
    let own_words = text::words(&person.heading());
    let is_part_of_heading = text::words(heading)
        .iter()
        .all(|word| own_words.contains(word));
    let is_anothers = other_headings(context, &person).any(|other| text::fold(&other) == folded);
    let is_wrong = is_anothers || (!is_part_of_heading && person.mismatch(&listed).is_some());
    is_wrong.then(|| other_person(&person, heading))
}

/// The headings of those whom the person could be mistaken for.
fn other_headings(
    context: &SplitContext<'_>,
    person: &Arc<Authority>,
) -> impl Iterator<Item = String> {
    let others = context.people.iter().filter(|other| other.id != person.id);
    let history = person
        .id_history
        .iter()
        .flat_map(|history| &history.other_people);
    others
        .map(|other| other.heading())
        .chain(history.map(|other| other.identity.heading.clone()))
}

fn other_person(person: &Authority, listed: &str) -> LineError {
    LineError::IdIsAnotherPerson {
        id: person.id.clone(),
        listed: excerpt(listed),
        heading: person.heading(),
    }
}
