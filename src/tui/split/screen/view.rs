//! How the split screen answers the application: its mode, typing, the mouse, and the demo's hints.

use crossterm::event::MouseButton;
use ratatui::layout::Rect;

use super::SplitScreen;
use crate::{
    files::Input,
    message::{Message, msg},
    tui::{
        keys::{Action, Mode, TextEdit, key_for},
        split::{assignments::Assignment, decision_menus::pasted_list_menu},
        view::{Click, Effect, View, ViewContext},
        widgets::{Canvas, Pane},
    },
};

/// The demo has the user decide this many works by hand before it points to the suggestions.
const WORKS_TO_TRY_BY_HAND: usize = 3;

impl View for SplitScreen {
    fn mode(&self) -> Mode {
        match self.focus {
            _ if self.is_typing_filter => Mode::Filter,
            Pane::People => Mode::People,
            Pane::Groups => Mode::Groups,
            _ => Mode::Works,
        }
    }

    fn on_action(&mut self, action: Action, context: &ViewContext<'_>) -> Vec<Effect> {
        self.handle_action(action, context.viewports.get(self.focus))
    }

    fn on_edit(&mut self, edit: TextEdit<'_>, _: &ViewContext<'_>) -> Vec<Effect> {
        self.works.edit_text_filter(edit, &self.assigned);
        Vec::new()
    }

    /// Outside the text filter, pasted text is taken for a list of work IDs.
    fn on_paste(&mut self, pasted: &str, context: &ViewContext<'_>) -> Vec<Effect> {
        if self.is_typing_filter {
            return self.on_edit(TextEdit::Paste(pasted), context);
        }
        let list = Input::Bytes {
            name: msg!("tui-pasted-name").text(context.language),
            bytes: pasted.into(),
        };
        vec![Effect::request(pasted_list_menu(self.split(), &list))]
    }

    fn focus_pane(&mut self, pane: Pane) {
        if matches!(pane, Pane::Works | Pane::People | Pane::Groups) {
            self.focus = pane;
            self.is_typing_filter = false;
        }
    }

    fn on_click(&mut self, click: Click) -> Option<Action> {
        let had_focus = self.focus == click.pane;
        let was_current = match click.pane {
            Pane::Works => self.works.select(click.index),
            Pane::People => self.people.select(click.index),
            Pane::Groups => self.groups.select(click.index),
            _ => return None,
        };
        self.focus_pane(click.pane);
        if click.button == MouseButton::Right && click.pane != Pane::People {
            return Some(Action::Mark);
        }
        click.enter_if(had_focus && was_current)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, _: &ViewContext<'_>) {
        self.draw_panes(canvas, area);
    }

    fn help(&self) -> Vec<Message> {
        vec![msg!("tui-help-split"), msg!("tui-help-signs")]
    }

    fn hint(&self) -> Option<Message> {
        match self.mode() {
            Mode::Filter => None,
            Mode::Groups => Some(msg!("tui-hint-sets")),
            _ => Some(self.next_step_hint()),
        }
    }
}

impl SplitScreen {
    fn next_step_hint(&self) -> Message {
        let split = self.split();
        let decided = self
            .assigned
            .count(|assignment| assignment != Assignment::Undecided);
        // Without an unfinished plan, any decided works come from a commit, or from an imported 990.
        let is_committed = !split.unfinished && decided > 0;
        let has_only_source = split.people.len() < 2;
        if is_committed {
            msg!("tui-hint-committed", key = key_for(Action::Export))
        } else if has_only_source {
            msg!("tui-hint-add", key = key_for(Action::AddPerson))
        } else if decided == split.works.len() {
            msg!("tui-hint-done", key = key_for(Action::Preview))
        } else if decided < WORKS_TO_TRY_BY_HAND {
            msg!("tui-hint-assign")
        } else if self.analysis.has_sure_suggestions() {
            msg!("tui-hint-sure", key = key_for(Action::AcceptSure))
        } else {
            msg!("tui-hint-rest", key = key_for(Action::SetAside))
        }
    }
}
