//! What every screen and dialog does: it takes input, changes its own state, returns effects, and draws itself.

use crossterm::event::MouseButton;
use ratatui::layout::Rect;

use super::{
    content::{Text, Tone},
    jobs::{Job, Worker},
    keys::{Action, Mode, TextEdit},
    requests::Request,
    widgets::{Canvas, Pane, Viewports},
};
use crate::{
    catalogue::Catalogue,
    error::{Error, Result},
    message::{Language, Message},
};

/// A screen or a dialog.
pub trait View {
    /// Which key bindings apply.
    fn mode(&self) -> Mode;

    fn on_action(&mut self, action: Action, context: &ViewContext<'_>) -> Vec<Effect>;

    /// Selects the clicked item. Returns the action, if any, that the click also stands for.
    fn on_click(&mut self, click: Click) -> Option<Action>;

    fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, context: &ViewContext<'_>);

    /// Whether the action has anything to act on. If not, the footer and the help leave it out.
    fn offers(&self, _action: Action) -> bool {
        true
    }

    /// Whether a key that types or edits should go to `on_edit`. `is_bound` tells whether it would otherwise be an action.
    fn takes_edit(&self, _edit: TextEdit<'_>, _is_bound: bool) -> bool {
        self.mode().is_for_typing()
    }

    fn on_edit(&mut self, _edit: TextEdit<'_>, _context: &ViewContext<'_>) -> Vec<Effect> {
        Vec::new()
    }

    /// A paste arrives whole, so that its letters and digits are never taken for keys.
    fn on_paste(&mut self, pasted: &str, context: &ViewContext<'_>) -> Vec<Effect> {
        self.on_edit(TextEdit::Paste(pasted), context)
    }

    /// The mouse has clicked or scrolled in this pane.
    fn focus_pane(&mut self, _pane: Pane) {}

    /// What the help says about this screen, above the keys.
    fn help(&self) -> Vec<Message> {
        Vec::new()
    }

    /// What to do next, for a newcomer in the demo.
    fn hint(&self) -> Option<Message> {
        None
    }
}

/// What a view may read of the rest of the application.
pub struct ViewContext<'a> {
    /// Only for what is quick. Anything slow belongs in a [`Job`].
    pub catalogue: &'a Catalogue,
    pub language: Language,
    /// The part of each list that was in view in the last frame.
    pub viewports: &'a Viewports,
    /// Whether a search has yet to give its results.
    pub is_searching: bool,
    /// The name of the server that was used last.
    pub server: Option<&'a str>,
}

/// A click on an item of a list.
#[derive(Clone, Copy)]
pub struct Click {
    pub pane: Pane,
    pub index: usize,
    pub button: MouseButton,
    pub part: ItemPart,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ItemPart {
    /// Where an item has its box to tick, if it has one.
    Start,
    Rest,
    /// The place on the scrollbar that stands for the item.
    Scrollbar,
}

impl Click {
    /// `Action::Enter` for a left click, if the item is ready to be chosen.
    /// In most lists it is ready once it is selected, so that one click selects it and a second chooses it.
    pub fn enter_if(self, is_ready: bool) -> Option<Action> {
        (is_ready && self.button == MouseButton::Left && self.part != ItemPart::Scrollbar)
            .then_some(Action::Enter)
    }
}

/// What a view leaves for the application to do. Effects are carried out in order.
pub enum Effect {
    Request(Request),
    StartJob(Job),
    /// Stops the worker's job, and ignores its result.
    AbandonJob(Worker),
    /// Shows the text in the status line, until the next key.
    Status(Text),
    /// Shows the error in the form on top, or else in a notice.
    Fail(Error),

    CloseDialog,
    CloseAllDialogs,
    ClosePage,
    /// Closes the pages that lie over the split screen.
    BackToSplit,
    /// Closes the split screen, and the pages over it.
    CloseSplit,
}

impl Effect {
    pub fn request(request: impl Into<Request>) -> Self {
        Self::Request(request.into())
    }

    pub fn request_or_fail(request: Result<impl Into<Request>>) -> Self {
        request.map_or_else(Self::Fail, Self::request)
    }

    pub fn status(text: impl Into<Text>) -> Self {
        Self::Status(text.into())
    }

    pub fn warning(text: impl Into<Text>) -> Self {
        Self::Status(Text::styled(text, Tone::Warning))
    }

    /// The effect of the request, if there is one.
    pub fn maybe_request(request: Option<impl Into<Request>>) -> Vec<Self> {
        request.into_iter().map(Self::request).collect()
    }
}
