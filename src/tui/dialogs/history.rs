//! The question that comes before an undo or a redo.

use crate::{
    catalogue::{Catalogue, CatalogueError, Direction},
    error::Cause,
    message::msg,
    tui::{
        content::{TextBlock, log_line},
        keys::Mode,
        requests::{CatalogueChange, Menu},
        view::Effect,
    },
};

/// The whole catalogue shares one history, so the step to undo or redo may be one that the user cannot see.
/// The user is therefore asked first, unless the step changes only the plan that is on the screen.
///
/// `source` is the ID of the authority being split, if a split is open.
pub fn undo_or_redo(
    direction: Direction,
    catalogue: &Catalogue,
    source: Option<&str>,
    mode: Mode,
) -> Effect {
    let step = match (catalogue.next_operation(direction), direction) {
        (Ok(Some(step)), _) => step,
        (Ok(None), Direction::Undo) => {
            return Effect::warning(CatalogueError::NothingToUndo.message());
        }
        (Ok(None), Direction::Redo) => {
            return Effect::warning(CatalogueError::NothingToRedo.message());
        }
        (Err(error), _) => return Effect::Fail(error),
    };
    let (change, title, yes) = match direction {
        Direction::Undo => (
            CatalogueChange::Undo(step.number),
            msg!("tui-undo-title"),
            msg!("tui-undo-yes"),
        ),
        Direction::Redo => (
            CatalogueChange::Redo(step.number),
            msg!("tui-redo-title"),
            msg!("tui-redo-yes"),
        ),
    };
    let is_in_open_split = step.source.as_deref() == source;
    // A page about the whole catalogue may lie over the open split, and hide it.
    let is_split_hidden = matches!(mode, Mode::CataloguePage | Mode::Scan);
    if step.kind.is_planning() && is_in_open_split && !is_split_hidden {
        return Effect::request(change);
    }
    let mut intro = vec![log_line(&step)];
    if !step.kind.is_planning() {
        // The user may have entered the step's changes in the library system already.
        intro.extend([TextBlock::blank(), msg!("tui-undo-only-here").into()]);
    }
    Effect::request(Menu::confirm(title, intro, yes, change))
}
