//! How the split screen answers the application: its mode, what it offers, typing and the mouse.

use crossterm::event::MouseButton;
use ratatui::layout::Rect;

use super::SplitScreen;
use crate::{
    files::Input,
    message::{Message, msg},
    tui::{
        keys::{Action, Mode, TextEdit},
        split::decision_menus::pasted_list_menu,
        view::{Click, Effect, View, ViewContext},
        widgets::{Canvas, Pane},
    },
};

impl View for SplitScreen {
    fn mode(&self) -> Mode {
        match self.focus {
            _ if self.is_typing_filter => Mode::Filter,
            _ if self.typed_number.is_some() => Mode::Number,
            Pane::People => Mode::People,
            Pane::Groups => Mode::Groups,
            _ => Mode::Works,
        }
    }

    fn on_action(&mut self, action: Action, context: &ViewContext<'_>) -> Vec<Effect> {
        self.handle_action(action, context.viewports.get(self.focus))
    }

    fn offers(&self, action: Action) -> bool {
        let has_works = match self.focus {
            Pane::Groups => self.groups.current_set().is_some(),
            _ => self.works.current().is_some(),
        };
        match (action, self.mode()) {
            (Action::Enter, Mode::Groups) => self.groups.current_request().is_some(),
            (Action::Enter | Action::Assign(_) | Action::SetAside, Mode::Works) => {
                has_works || !self.marks.is_empty()
            }
            (Action::Assign(_) | Action::Mark | Action::View, Mode::Works | Mode::Groups) => {
                has_works
            }
            (Action::AcceptSure | Action::AcceptSuggestion | Action::GoToMostUseful, _) => {
                self.assigned.merged_into().is_none()
            }
            _ => true,
        }
    }

    /// A character that is no key starts the text filter, which then takes the rest of what is typed. So a title that is
    /// typed as if to search does search.
    fn takes_edit(&self, edit: TextEdit<'_>, is_bound: bool) -> bool {
        let starts_filter = edit.is_typed_character() && !is_bound;
        let corrects_filter = edit.is_backspace() && !self.works.filters().text.value().is_empty();
        self.is_typing_filter || starts_filter || corrects_filter
    }

    fn on_edit(&mut self, edit: TextEdit<'_>, _: &ViewContext<'_>) -> Vec<Effect> {
        if !self.is_typing_filter && edit.is_typed_character() {
            self.works.clear_text_filter(&self.assigned);
        }
        self.focus_pane(Pane::Works);
        self.is_typing_filter = true;
        self.works.edit_text_filter(edit, &self.assigned);
        Vec::new()
    }

    /// Outside the text filter, pasted text is taken for a list of work IDs.
    fn on_paste(&mut self, pasted: &str, context: &ViewContext<'_>) -> Vec<Effect> {
        if self.is_typing_filter {
            return self.on_edit(TextEdit::Paste(pasted), context);
        }
        self.typed_number = None;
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
            self.typed_number = None;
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
        // These two rows look like buttons, so one click is enough.
        let is_button = match click.pane {
            Pane::People => click.index == self.split().people.len(),
            Pane::Groups => self.groups.current_set().is_none(),
            _ => false,
        };
        click.enter_if(is_button || (had_focus && was_current))
    }

    fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, _: &ViewContext<'_>) {
        self.draw_panes(canvas, area);
    }

    fn help(&self) -> Vec<Message> {
        vec![msg!("tui-help-split"), msg!("tui-help-signs")]
    }

    fn hint(&self) -> Option<Message> {
        self.next_step_hint()
    }
}
