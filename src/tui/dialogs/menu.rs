//! An open menu, confirmation or notice.

use ratatui::layout::Rect;
use tui_input::Input;

use super::{authority_search::AuthoritySearch, dialog::Dialog, item_search::ItemSearch};
use crate::{
    message::{Language, Message, msg},
    tui::{
        content::{Text, TextBlock, Tone},
        item_list::ItemList,
        jobs::Job,
        keys::{Action, Mode, TextEdit},
        requests::{Menu, PlanChange, Request, Tickable},
        view::{Click, Effect, ItemPart, View, ViewContext},
        widgets::{
            Canvas, LIST_MARGINS, Pane, ScreenLine,
            area::{inset, take_top},
            dialog_text, dialog_width, draw_blocks, draw_dialog_box, draw_input, input_label,
        },
    },
};

/// The most lines that the results of a search may take.
const MAX_RESULTS_HEIGHT: usize = 28;
const MIN_CHOICES_HEIGHT: usize = 4;
/// The line of the query, and an empty one.
const QUERY_HEIGHT: usize = 2;

pub struct MenuDialog {
    title: Message,
    intro: Vec<TextBlock>,
    list: ItemList,
    /// What Enter does on an item without a request of its own, such as the text of a notice.
    after_reading: Option<Request>,
    /// `None` in a menu that takes no typing.
    search: Option<MenuSearch>,
    query: Input,
    /// What is ticked. It outlasts a search that hides its item.
    ticked: Vec<Tickable>,
}

/// What typing in the menu searches.
enum MenuSearch {
    Items(ItemSearch),
    Authorities(AuthoritySearch),
}

impl MenuDialog {
    pub fn new(menu: Menu, language: Language) -> Self {
        let search = menu
            .is_searchable
            .then(|| MenuSearch::Items(ItemSearch::new(&menu.items, language)));
        let boxes = menu
            .items
            .iter()
            .filter_map(|item| item.tick_box.as_deref());
        let ticked = boxes
            .filter(|tick_box| tick_box.is_ticked)
            .map(|tick_box| tick_box.value.clone())
            .collect();
        let mut list = ItemList::from_iter(menu.items);
        list.go_to(menu.start_at);
        Self {
            title: menu.title,
            intro: menu.intro,
            list,
            after_reading: menu.after_reading,
            search,
            query: Input::default(),
            ticked,
        }
    }

    /// An empty menu, and the job that finds its first items.
    pub fn for_authorities(search: AuthoritySearch, language: Language) -> (Self, Job) {
        let job = search.job("", language);
        let mut dialog = Self::new(search.empty_menu(), language);
        dialog.search = Some(MenuSearch::Authorities(search));
        (dialog, job)
    }

    /// A notice has only text to read: nothing to choose, and nothing to search.
    fn is_notice(&self) -> bool {
        self.search.is_none() && self.list.items().iter().all(|item| item.request.is_none())
    }

    fn choose(&mut self) -> Vec<Effect> {
        let request = match self.list.current_tick_box().map(|tick_box| &tick_box.value) {
            Some(Tickable::Edit(_)) => {
                self.toggle_tick();
                return Vec::new();
            }
            Some(Tickable::Person(_)) if !self.ticked.is_empty() => Some(&Request::AddTicked),
            _ => self.list.current_request().or(self.after_reading.as_ref()),
        };
        match request {
            Some(request) => vec![
                Effect::CloseDialog,
                Effect::Request(self.with_ticked(request)),
            ],
            None if self.is_notice() => vec![Effect::CloseDialog],
            None => Vec::new(),
        }
    }

    /// Puts the change that adds what is ticked in the place of [`Request::AddTicked`].
    fn with_ticked(&self, request: &Request) -> Request {
        match request {
            Request::Then(first, action) => self.with_ticked(first).then(*action),
            Request::AddTicked => {
                let (mut ids, mut edits) = (Vec::new(), Vec::new());
                for value in &self.ticked {
                    match value {
                        Tickable::Person(id) => ids.push(id.clone()),
                        Tickable::Edit(edit) => edits.push(edit.clone()),
                        Tickable::Step(_) => {}
                    }
                }
                if ids.is_empty() {
                    PlanChange::AddEdits(edits).into()
                } else {
                    PlanChange::AddPeople {
                        ids,
                        works: Vec::new(),
                    }
                    .into()
                }
            }
            other => other.clone(),
        }
    }

    fn toggle_tick(&mut self) {
        let Some(tick_box) = self.list.current_tick_box() else {
            return;
        };
        if tick_box.is_ticked {
            self.ticked.retain(|value| *value != tick_box.value);
        } else {
            self.ticked.push(tick_box.value.clone());
        }
        self.list.show_ticks(&self.ticked);
    }

    /// Draws the query at the top of the area, and returns the rest. If the list is empty, it says why there.
    fn draw_query(
        &self,
        canvas: &mut Canvas<'_>,
        mut area: Rect,
        context: &ViewContext<'_>,
    ) -> Rect {
        let label = input_label(canvas, msg!("tui-search-label"));
        let mut query_area = inset(take_top(&mut area, QUERY_HEIGHT));
        let has_focus = true;
        draw_input(
            canvas,
            take_top(&mut query_area, 1),
            label,
            &self.query,
            has_focus,
        );
        if !self.ticked.is_empty() {
            let ticked = msg!("tui-add-ticked", count = self.ticked.len());
            draw_blocks(
                canvas,
                query_area,
                &[Text::styled(ticked, Tone::Warning).into()],
            );
        }
        if self.list.is_empty() {
            let reason = if context.is_searching {
                msg!("tui-searching")
            } else {
                msg!("tui-search-nothing")
            };
            draw_blocks(canvas, inset(area), &[reason.into()]);
        }
        area
    }
}

impl View for MenuDialog {
    fn mode(&self) -> Mode {
        if self.is_notice() {
            Mode::Notice
        } else {
            Mode::Menu
        }
    }

    /// Until something has been typed, Space ticks, and Home and End move in the list.
    fn takes_edit(&self, _: TextEdit<'_>, is_bound: bool) -> bool {
        self.search.is_some() && !(is_bound && self.query.value().is_empty())
    }

    fn offers(&self, action: Action) -> bool {
        match action {
            Action::View => self.list.current_record().is_some(),
            Action::Tick => self.list.current_tick_box().is_some(),
            Action::Enter => self.list.current_request().is_some() || self.is_notice(),
            _ => true,
        }
    }

    fn on_action(&mut self, action: Action, context: &ViewContext<'_>) -> Vec<Effect> {
        match action {
            Action::Move(motion) => {
                self.list
                    .move_cursor(motion, context.viewports.get(Pane::DialogList));
                Vec::new()
            }
            Action::View => Effect::maybe_request(self.list.view_request()),
            Action::Tick => {
                self.toggle_tick();
                Vec::new()
            }
            Action::Enter => self.choose(),
            Action::Back => vec![Effect::CloseDialog],
            _ => Vec::new(),
        }
    }

    fn on_edit(&mut self, edit: TextEdit<'_>, context: &ViewContext<'_>) -> Vec<Effect> {
        if let Some(search) = &self.search
            && edit.apply_to(&mut self.query)
        {
            let query = self.query.value();
            match search {
                MenuSearch::Items(items) => self.list = items.matching(query),
                MenuSearch::Authorities(search) => {
                    return vec![Effect::StartJob(search.job(query, context.language))];
                }
            }
        }
        Vec::new()
    }

    /// In a menu, one click is enough to choose.
    fn on_click(&mut self, click: Click) -> Option<Action> {
        if click.pane != Pane::DialogList {
            return None;
        }
        self.list.select(click.index);
        // Once a box is ticked, a click beside another must not end the choosing.
        let is_ticking = click.part == ItemPart::Start
            || (click.part == ItemPart::Rest && !self.ticked.is_empty());
        if is_ticking && self.list.current_tick_box().is_some() {
            return Some(Action::Tick);
        }
        click.enter_if(!self.is_notice())
    }

    fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, context: &ViewContext<'_>) {
        let mut intro = dialog_text(canvas, area, &self.intro);
        if !intro.is_empty() {
            intro.push(ScreenLine::default());
        }
        // No more items can be in view than the area has rows.
        let list_height = self.list.height_of_first(
            area.height.into(),
            canvas,
            dialog_width(area) - LIST_MARGINS,
        );
        let (height, centred_height) = if self.search.is_some() {
            let results_height = list_height.clamp(1, MAX_RESULTS_HEIGHT);
            // The box is centred by a fixed height, so that its top stays put as the results change.
            (
                intro.len() + QUERY_HEIGHT + results_height,
                MAX_RESULTS_HEIGHT,
            )
        } else {
            let height = intro.len() + list_height;
            (height, height)
        };
        let mut inside = draw_dialog_box(canvas, area, &self.title, height, centred_height);
        // In a small window the choices must still be there.
        let kept_free = height.saturating_sub(intro.len()).min(MIN_CHOICES_HEIGHT);
        let intro_height = intro
            .len()
            .min(usize::from(inside.height).saturating_sub(kept_free));
        canvas.draw_lines(inset(take_top(&mut inside, intro_height)), intro);
        if self.search.is_some() {
            inside = self.draw_query(canvas, inside, context);
        }
        self.list.draw(canvas, inside, Pane::DialogList);
    }
}

impl Dialog for MenuDialog {
    fn show_authorities(&mut self, found: ItemList) {
        if matches!(self.search, Some(MenuSearch::Authorities(_))) {
            self.list = found;
            self.list.show_ticks(&self.ticked);
        }
    }
}
