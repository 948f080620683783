//! Works out a line's decision from its cells and from the list's default.

use super::{
    error::LineError, excerpt::excerpt, labels::without_authority_label, parsed::ListedDecision,
    resolver::CellResolver,
};
use crate::{
    exchange::spreadsheet::{DecisionWord, unescape_cell},
    split::Decision,
};

/// The cells of a row that decide its work. A cell that the row lacks is empty.
///
/// People mix up the first two, so either may hold a word such as "moves", or a target.
#[derive(Clone, Copy, Default)]
pub struct DecisionCells<'a> {
    pub decision: &'a str,
    pub target: &'a str,
    pub note: &'a str,
}

impl<'a> DecisionCells<'a> {
    /// For a row that has no cell for a target or a note.
    pub fn only(decision: &'a str) -> Self {
        Self {
            decision,
            ..Self::default()
        }
    }

    fn contradiction(self) -> LineError {
        LineError::DecisionContradictsTarget {
            decision: excerpt(self.decision),
            target: excerpt(self.target),
        }
    }
}

/// What the cells ask for the work whose ID is `work`. The list's default supplies what they leave out.
pub fn read_decision(
    resolver: &CellResolver<'_>,
    work: &str,
    cells: DecisionCells<'_>,
) -> Result<ListedDecision, LineError> {
    use DecisionWord::{Aside, Both, Committed, Moves, Stays, Undecided};

    let context = resolver.context;
    let decision = match word_and_target(resolver, cells)? {
        // `501,,,why`: the default decides. If it sets the work aside, the row's own note replaces the default's.
        (None, None) => match resolver.default {
            Some(Decision::Aside(_)) if !cells.note.is_empty() => {
                Decision::Aside(unescape_cell(cells.note))
            }
            _ => return default_decision(resolver),
        },
        (Some(Undecided), None) => return Ok(ListedDecision::Clear),
        // `501,committed,1`, where that move is committed in this catalogue too. Nothing is left to plan.
        (Some(Committed), Some(target)) if context.committed_target(work) == Some(&target) => {
            return Ok(ListedDecision::Clear);
        }
        (Some(Committed), None) => return Err(LineError::NoTarget),
        // `501,1`, `501,moves,1`, or `501,committed,1` where this catalogue has no such committed move.
        (None | Some(Moves | Committed), Some(target)) => Decision::Move(target),
        (Some(Moves), None) => Decision::Move(default_target(resolver)?),
        (Some(Both), Some(target)) => Decision::Both(target),
        (Some(Both), None) => Decision::Both(default_target(resolver)?),
        (Some(Stays), None) => Decision::Stay,
        (Some(Stays), Some(target)) if target == context.source() => Decision::Stay,
        (Some(Aside), None) => Decision::Aside(unescape_cell(cells.note)),
        // `501,stays,1`: the word says that the work does not move, and the target says that it does.
        (Some(Stays | Aside | Undecided), Some(_)) => return Err(cells.contradiction()),
    };
    Ok(ListedDecision::Decide(
        decision.normalised(context.source()),
    ))
}

/// The decision for a line that names none.
pub fn default_decision(resolver: &CellResolver<'_>) -> Result<ListedDecision, LineError> {
    let default = resolver.default.ok_or(LineError::NoDecision)?;
    Ok(ListedDecision::Decide(
        default.normalised(resolver.context.source()),
    ))
}

/// Whether the cell has a word such as "stays", or the ID of one of the plan's people.
pub fn is_decision_word_or_person(resolver: &CellResolver<'_>, cell: &str) -> bool {
    DecisionWord::from_name(cell).is_some()
        || resolver.people.contains(without_authority_label(cell))
}

/// Whether the list has a default, and the cell looks like a decision that differs from it.
pub fn contradicts_default(resolver: &CellResolver<'_>, cell: &str) -> bool {
    // The work matters only where "committed" comes with a target, and one cell cannot hold both.
    let any_work = "";
    resolver.default.is_some()
        && is_decision_word_or_person(resolver, cell)
        && read_decision(resolver, any_work, DecisionCells::only(cell))
            != default_decision(resolver)
}

fn default_target(resolver: &CellResolver<'_>) -> Result<String, LineError> {
    let target = resolver.default.and_then(Decision::target);
    target.map(str::to_owned).ok_or(LineError::NoTarget)
}

/// The word and the target's ID, from whichever cell has each. Fails if there are two different words or targets.
fn word_and_target(
    resolver: &CellResolver<'_>,
    cells: DecisionCells<'_>,
) -> Result<(Option<DecisionWord>, Option<String>), LineError> {
    let mut word = None;
    let mut target = None;
    for cell in [cells.decision, cells.target] {
        if cell.is_empty() {
            continue;
        }
        if let Some(named) = DecisionWord::from_name(cell) {
            if word.is_some_and(|earlier| earlier != named) {
                return Err(cells.contradiction());
            }
            word = Some(named);
        } else {
            let named = resolver.target(cell)?;
            if target.is_some_and(|earlier| earlier != named) {
                return Err(cells.contradiction());
            }
            target = Some(named);
        }
    }
    Ok((word, target))
}
