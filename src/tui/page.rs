//! What a page is: a screen that shows one list of items, read from the catalogue in the background.

use super::{
    item_list::ItemList,
    keys::{Action, Mode},
    requests::{PageKind, Request},
};
use crate::{catalogue::Catalogue, error::Result, message::Message, progress::Progress};

/// What a page reads its items from.
pub struct PageInput<'a> {
    pub catalogue: &'a Catalogue,
    /// The ID of the authority being split. Empty if no split is open.
    pub source: &'a str,
    /// The revision of the catalogue just before the reading began.
    pub revision: i64,
    pub progress: &'a Progress,
}

/// What sets one page apart from the others. Moving, choosing, viewing and drawing are the same for all.
pub trait Page: Send {
    fn title(&self) -> Message;

    /// Builds the items. It runs on a worker thread.
    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList>;

    /// Which key bindings apply.
    fn mode(&self) -> Mode {
        Mode::CataloguePage
    }

    /// What an action does that only this page has, such as `Commit` in the preview. `None` ignores the action.
    fn on_action(&self, _action: Action, _list: &ItemList) -> Option<Request> {
        None
    }

    /// Whether the footer and the help should list the action.
    fn offers(&self, _action: Action) -> bool {
        true
    }

    /// Whether the page is read again as soon as the catalogue changes. Some pages take too long to read for that.
    fn follows_changes(&self) -> bool {
        true
    }

    /// Whether the cursor stays where it was in the list `before`, now that the page has been read again.
    fn keeps_cursor(&self, _before: &ItemList) -> bool {
        true
    }

    /// What to say in place of an empty list.
    fn when_empty(&self) -> Option<Message> {
        None
    }

    /// What the help says about this page.
    fn help(&self) -> Vec<Message> {
        Vec::new()
    }

    /// What to do here, for a newcomer in the demo.
    fn hint(&self) -> Option<Message> {
        None
    }
}

/// A page with the items that it has read.
pub struct LoadedPage {
    pub kind: PageKind,
    pub page: Box<dyn Page>,
    pub list: ItemList,
    /// The revision of the catalogue that the items show.
    pub revision: i64,
}
