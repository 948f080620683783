//! An open page: the keys and the drawing that all pages share.

use std::mem;

use ratatui::layout::Rect;

use super::load::reload_page_job;
use crate::{
    message::Message,
    tui::{
        content::{Text, Tone},
        item_list::ItemList,
        jobs::Job,
        keys::{Action, Mode},
        page::{LoadedPage, Page},
        requests::{CatalogueChange, ListItem, PageKind, Request},
        view::{Click, Effect, ItemPart, View, ViewContext},
        widgets::{Canvas, Pane, draw_rule},
    },
};

pub struct PageScreen {
    /// What was asked for, which is kept so that the page can be read again.
    kind: PageKind,
    page: Box<dyn Page>,
    list: ItemList,
    /// The revision of the catalogue that the items show.
    revision: i64,
}

impl PageScreen {
    pub fn new(loaded: LoadedPage) -> Self {
        let LoadedPage {
            kind,
            page,
            list,
            revision,
        } = loaded;
        let mut screen = Self {
            kind,
            page,
            list,
            revision,
        };
        screen.explain_if_empty();
        screen
    }

    /// Whether it is the same page, even if with another date or other settings.
    pub fn is_kind(&self, kind: &PageKind) -> bool {
        mem::discriminant(&self.kind) == mem::discriminant(kind)
    }

    pub fn needs_reload(&self, revision: i64) -> bool {
        self.revision != revision && self.page.follows_changes()
    }

    /// `source` is the ID of the authority being split.
    pub fn reload_job(&self, source: String) -> Job {
        reload_page_job(self.kind.clone(), source)
    }

    pub fn on_reloaded(&mut self, loaded: LoadedPage) {
        let before = mem::replace(self, Self::new(loaded)).list;
        if self.page.keeps_cursor(&before) {
            self.list.go_to(before.cursor_index());
        }
    }

    pub fn remove_current_item(&mut self) {
        self.list.remove_current();
        self.explain_if_empty();
    }

    fn explain_if_empty(&mut self) {
        if self.list.is_empty()
            && let Some(explanation) = self.page.when_empty()
        {
            self.list.push(ListItem::new(explanation));
        }
    }

    fn request_for(&self, action: Action) -> Option<Request> {
        match action {
            Action::Enter => self.list.current_request().cloned(),
            Action::View => self.list.view_request(),
            Action::CopyId => self
                .list
                .current_record()
                .map(|(_, id)| Request::Copy(id.clone())),
            _ => self.page.on_action(action, &self.list),
        }
    }
}

impl View for PageScreen {
    fn mode(&self) -> Mode {
        self.page.mode()
    }

    fn offers(&self, action: Action) -> bool {
        match action {
            Action::Enter => self.list.current_request().is_some(),
            Action::View | Action::CopyId | Action::Dismiss => self.list.current_record().is_some(),
            Action::Next | Action::Previous => self.list.has_sections(),
            Action::Tick | Action::CopyStep | Action::Assign(_) | Action::ClearDecision => {
                self.request_for(action).is_some()
            }
            _ => self.page.offers(action),
        }
    }

    fn on_action(&mut self, action: Action, context: &ViewContext<'_>) -> Vec<Effect> {
        match action {
            Action::Move(motion) => self
                .list
                .move_cursor(motion, context.viewports.get(Pane::Page)),
            Action::Next => self.list.go_to_next_section(),
            Action::Previous => self.list.go_to_previous_section(),
            Action::Back => return vec![Effect::ClosePage],
            Action::Tick => {
                let request = self.request_for(action);
                // As on paper, ticking a step off leads on to the next.
                if matches!(
                    request,
                    Some(Request::Change(CatalogueChange::Tick {
                        is_entered: true,
                        ..
                    }))
                ) {
                    self.list.go_to(self.list.cursor_index() + 1);
                }
                return Effect::maybe_request(request);
            }
            _ => return Effect::maybe_request(self.request_for(action)),
        }
        Vec::new()
    }

    fn on_click(&mut self, click: Click) -> Option<Action> {
        if click.pane != Pane::Page {
            return None;
        }
        let was_current = self.list.select(click.index);
        if click.part == ItemPart::Start && self.list.current_tick_box().is_some() {
            return Some(Action::Tick);
        }
        click.enter_if(was_current || self.list.is_on_button())
    }

    fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, _: &ViewContext<'_>) {
        let body = draw_rule(canvas, area, Text::styled(self.page.title(), Tone::Strong));
        self.list.draw(canvas, body, Pane::Page);
    }

    fn help(&self) -> Vec<Message> {
        self.page.help()
    }

    fn hint(&self) -> Option<Message> {
        self.page.hint()
    }
}
