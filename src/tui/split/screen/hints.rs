//! What the demo advises on the split screen, given what has been done.

use super::SplitScreen;
use crate::{
    message::{Message, msg},
    split::SplitState,
    tui::{
        keys::{Action, Mode, key_for},
        split::assignments::Assignment,
        view::View,
    },
};

/// The demo has the user decide this many works by hand before it points to the suggestions.
const WORKS_TO_TRY_BY_HAND: usize = 3;

impl SplitScreen {
    pub(super) fn next_step_hint(&self) -> Option<Message> {
        let split = self.split();
        let decided = self
            .assigned
            .count(|assignment| assignment != Assignment::Undecided);
        let people_with_works = split.people.len() - usize::from(!split.can_works_stay());
        Some(match (self.mode(), split.state) {
            (Mode::Filter | Mode::Number, _) => return None,
            (_, Some(SplitState::Verified)) => {
                msg!("tui-hint-verified", key = key_for(Action::OpenFiles))
            }
            (_, Some(SplitState::ToBeEntered | SplitState::WaitingForSync)) => {
                msg!("tui-hint-committed", key = key_for(Action::Export))
            }
            _ if split.merge_target().is_some() => {
                msg!("tui-hint-done", key = key_for(Action::Preview))
            }
            _ if people_with_works < 2 => msg!("tui-hint-add", key = key_for(Action::AddPerson)),
            _ if decided == split.works.len() => {
                msg!("tui-hint-done", key = key_for(Action::Preview))
            }
            (Mode::Groups, _) => msg!("tui-hint-sets"),
            (Mode::People, _) => msg!("tui-hint-people"),
            _ if decided < WORKS_TO_TRY_BY_HAND => msg!("tui-hint-assign"),
            _ if self.analysis.has_sure_suggestions() => {
                msg!("tui-hint-sure", key = key_for(Action::AcceptSure))
            }
            _ => msg!("tui-hint-rest", key = key_for(Action::SetAside)),
        })
    }
}
