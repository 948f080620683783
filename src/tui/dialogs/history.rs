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

/// The history is the whole catalogue's. So it asks first, unless the step belongs to the plan that is on the screen.
///
/// `source` is the ID of the authority being split, if a split is open.
pub fn undo_or_redo(
    direction: Direction,
    catalogue: &Catalogue,
    source: Option<&str>,
    mode: Mode,
) -> Effect {
    let step = match (catalogue.next_action(direction), direction) {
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
    let is_plan_in_view =
        step.source.as_deref() == source && !matches!(mode, Mode::Report | Mode::Scan);
    if step.kind.is_planning() && is_plan_in_view {
        return Effect::request(change);
    }
    let mut intro = vec![log_line(&step)];
    if !step.kind.is_planning() {
        intro.extend([TextBlock::blank(), msg!("tui-turn-only-here").into()]);
    }
    Effect::request(Menu::confirm(title, intro, yes, change))
}
