//! An open menu, confirmation or notice.

use ratatui::layout::Rect;
use tui_input::Input;

use super::{authority_search::AuthoritySearch, dialog::Dialog};
use crate::{
    message::{Language, Message, msg},
    text,
    tui::{
        content::TextBlock,
        item_list::ItemList,
        jobs::Job,
        keys::{Action, Mode, TextEdit},
        requests::{ListItem, Menu, Request},
        view::{Click, Effect, View, ViewContext},
        widgets::{
            Canvas, LIST_MARGINS, Pane, ScreenLine,
            area::{inset, take_top},
            dialog_text, dialog_width, draw_blocks, draw_dialog_box, draw_input, input_label,
        },
    },
};

/// The most lines that the results of a search may take.
const MAX_RESULTS_HEIGHT: usize = 28;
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
}

/// What typing in the menu searches.
enum MenuSearch {
    /// All the menu's items, each with the folded text that the query is looked for in.
    Items(Vec<(String, ListItem)>),
    Authorities(AuthoritySearch),
}

impl MenuDialog {
    pub fn new(menu: Menu, language: Language) -> Self {
        let mut search = None;
        if menu.is_searchable {
            let items = menu
                .items
                .iter()
                .map(|item| (search_text(item, language), item.clone()));
            search = Some(MenuSearch::Items(items.collect()));
        }
        let mut list = ItemList::from_iter(menu.items);
        list.go_to(menu.start_at);
        Self {
            title: menu.title,
            intro: menu.intro,
            list,
            after_reading: menu.after_reading,
            search,
            query: Input::default(),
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

    fn choose(&self) -> Vec<Effect> {
        match self.list.current_request().or(self.after_reading.as_ref()) {
            Some(request) => vec![Effect::CloseDialog, Effect::Request(request.clone())],
            None if self.is_notice() => vec![Effect::CloseDialog],
            None => Vec::new(),
        }
    }

    /// Draws the query at the top of the area, and returns the rest. If the list is empty, it says why there.
    fn draw_query(
        &self,
        canvas: &mut Canvas<'_>,
        mut area: Rect,
        context: &ViewContext<'_>,
    ) -> Rect {
        let label = input_label(canvas, msg!("tui-search-label"));
        let query_area = inset(take_top(&mut area, QUERY_HEIGHT));
        let has_focus = true;
        draw_input(canvas, query_area, label, &self.query, has_focus);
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

/// The item's label, folded. The English label is added, so that the manual's words find the item in any language.
fn search_text(item: &ListItem, language: Language) -> String {
    match item.blocks.first() {
        Some(TextBlock::Paragraph { text: label, .. }) => text::fold(&format!(
            "{} {}",
            label.to_plain(language),
            label.to_plain(Language::English)
        )),
        _ => String::new(),
    }
}

/// The items that have every word of the query. Their sections are shown only while the query is empty.
fn matching_items(items: &[(String, ListItem)], query: &str) -> ItemList {
    let query = text::fold(query);
    let mut list = ItemList::default();
    for (search_text, item) in items {
        if query.split(' ').all(|word| search_text.contains(word)) {
            let mut item = item.clone();
            if !query.is_empty() {
                item.section = None;
            }
            list.push(item);
        }
    }
    list
}

impl View for MenuDialog {
    fn mode(&self) -> Mode {
        if self.is_notice() {
            Mode::Notice
        } else {
            Mode::Menu
        }
    }

    fn is_typing(&self) -> bool {
        self.search.is_some()
    }

    fn offers(&self, action: Action) -> bool {
        match action {
            Action::View => self.list.current_record().is_some(),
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
                MenuSearch::Items(items) => self.list = matching_items(items, query),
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
        canvas.draw_lines(inset(take_top(&mut inside, intro.len())), intro);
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
        }
    }
}
