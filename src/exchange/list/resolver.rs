//! Finds the work or the person of the split that a cell names.

use super::{
    error::LineError,
    excerpt::excerpt,
    id_matcher::{IdMatch, IdMatcher, NoIdMatch},
    labels::{without_authority_label, without_work_label},
    numbers::{has_digit, is_digits, is_year},
    rows::ListRow,
};
use crate::{
    dialect::authority_key,
    exchange::{SplitContext, spreadsheet::bare_id},
    split::Decision,
    text,
};

/// Longer text is not taken for the ID of an authority outside the plan.
const MAX_TARGET_ID_BYTES: usize = 100;
const MAX_ROW_NUMBER_DIGITS: usize = 4;

pub struct CellResolver<'a> {
    pub context: &'a SplitContext<'a>,
    /// The decision for lines that name none.
    pub default: Option<&'a Decision>,
    /// The IDs of the works that are linked to the source.
    pub works: IdMatcher<'a>,
    /// The IDs of the source and of the plan's targets.
    pub people: IdMatcher<'a>,
}

impl<'a> CellResolver<'a> {
    pub fn new(context: &'a SplitContext<'a>, default: Option<&'a Decision>) -> Self {
        Self {
            context,
            default,
            works: IdMatcher::new(context.works.iter().map(|work| work.id.as_str())),
            people: IdMatcher::new(context.people.iter().map(|person| person.id.as_str())),
        }
    }

    /// The linked work whose ID the cell has, with or without a label.
    pub fn work(&self, cell: &str) -> Result<IdMatch, LineError> {
        self.works
            .find(cell)
            .or_else(|_| self.works.find(&without_work_label(cell)))
            .map_err(|no_match| match no_match {
                NoIdMatch::Unreadable(error) => error,
                NoIdMatch::Unknown(id) if id.is_empty() => LineError::NoId,
                NoIdMatch::Unknown(id) => LineError::NotLinked {
                    id: excerpt(&id),
                    source: self.context.source().to_owned(),
                },
            })
    }

    pub fn names_work(&self, cell: &str) -> bool {
        self.work(cell).is_ok()
    }

    pub fn names_source(&self, cell: &str) -> bool {
        self.people
            .find(without_authority_label(cell))
            .is_ok_and(|person| person.id == self.context.source())
    }

    /// The ID of a target. The cell has any authority's ID, or the heading of one of the plan's people.
    pub fn target(&self, cell: &str) -> Result<String, LineError> {
        let id = match self.people.find(without_authority_label(cell)) {
            Ok(person) => return Ok(person.id),
            Err(NoIdMatch::Unreadable(error)) => return Err(error),
            Err(NoIdMatch::Unknown(id)) => id,
        };
        if let Some(person) = self.only_person_with_heading(cell) {
            return Ok(person.to_owned());
        }
        // The target may be an authority that is not yet among the plan's people.
        let looks_like_id = has_digit(&id) && id.len() <= MAX_TARGET_ID_BYTES && !id.contains(' ');
        if looks_like_id {
            Ok(authority_key(&id).to_owned())
        } else {
            Err(LineError::UnknownDecision(excerpt(cell)))
        }
    }

    fn only_person_with_heading(&self, heading: &str) -> Option<&str> {
        let heading = text::fold(heading);
        let mut matching = self
            .context
            .people
            .iter()
            .filter(|person| text::fold(&person.heading()) == heading);
        match (matching.next(), matching.next()) {
            (Some(person), None) => Some(&person.id),
            _ => None,
        }
    }

    /// Whether the first cell may only number the row, as the 3 does in `3;501;Butalci`.
    ///
    /// It must be a short number. Either it is low enough to count the lines so far, or a longer work ID follows it.
    pub fn may_start_with_row_number(&self, row: &ListRow) -> bool {
        let first = bare_id(row.cell(0)).trim_end_matches('.');
        if !is_digits(first) || first.len() > MAX_ROW_NUMBER_DIGITS {
            return false;
        }
        // The number may be one ahead of the line, if the rows were copied from below a header that was row 1.
        let may_count_lines = first
            .parse()
            .is_ok_and(|number: usize| number <= row.line + 1);
        let is_longer_id = |cell: &String| {
            self.work(cell)
                .is_ok_and(|work| work.id.len() > first.len())
                && !is_year(cell)
        };
        may_count_lines || row.cells.iter().skip(1).any(is_longer_id)
    }
}
