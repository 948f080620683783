//! The screens and dialogs that are open, one on top of another.

use crate::tui::{
    dialogs::Dialog, find::FindScreen, keys::Mode, pages::PageScreen, requests::PageKind,
    split::SplitScreen, view::View,
};

enum Screen {
    Split(Box<SplitScreen>),
    Page(PageScreen),
}

#[derive(Default)]
pub struct ViewStack {
    /// It is always open, at the bottom.
    find: FindScreen,
    /// They lie on top of Find. At most one is a split.
    screens: Vec<Screen>,
    /// They lie on top of all screens.
    dialogs: Vec<Box<dyn Dialog>>,
}

impl ViewStack {
    /// The screen or dialog that has the keyboard.
    pub fn top(&self) -> &dyn View {
        match self.dialogs.last() {
            Some(dialog) => dialog.as_ref(),
            None => self.top_screen(),
        }
    }

    pub fn top_mut(&mut self) -> &mut dyn View {
        match (self.dialogs.last_mut(), self.screens.last_mut()) {
            (Some(dialog), _) => dialog.as_mut(),
            (None, Some(Screen::Split(split))) => split.as_mut(),
            (None, Some(Screen::Page(page))) => page,
            (None, None) => &mut self.find,
        }
    }

    /// The screen that is shown, under any dialogs.
    pub fn top_screen(&self) -> &dyn View {
        match self.screens.last() {
            Some(Screen::Split(split)) => split.as_ref(),
            Some(Screen::Page(page)) => page,
            None => &self.find,
        }
    }

    /// The mode of the topmost preview or export, which a page opened from it belongs to.
    pub fn last_preview_or_export(&self) -> Option<Mode> {
        self.screens.iter().rev().find_map(|screen| match screen {
            Screen::Page(page) => {
                Some(page.mode()).filter(|mode| matches!(mode, Mode::Preview | Mode::Export))
            }
            Screen::Split(_) => None,
        })
    }

    pub fn find_mut(&mut self) -> &mut FindScreen {
        &mut self.find
    }

    pub fn is_find_shown(&self) -> bool {
        self.screens.is_empty()
    }

    /// The open split, even if pages lie over it.
    pub fn split(&self) -> Option<&SplitScreen> {
        self.screens.iter().find_map(|screen| match screen {
            Screen::Split(split) => Some(split.as_ref()),
            Screen::Page(_) => None,
        })
    }

    pub fn split_mut(&mut self) -> Option<&mut SplitScreen> {
        self.screens.iter_mut().find_map(|screen| match screen {
            Screen::Split(split) => Some(split.as_mut()),
            Screen::Page(_) => None,
        })
    }

    /// The screen that is shown, if it is a page.
    pub fn page_mut(&mut self) -> Option<&mut PageScreen> {
        match self.screens.last_mut() {
            Some(Screen::Page(page)) => Some(page),
            _ => None,
        }
    }

    /// Only one split may be open, so call [`Self::close_split`] first.
    pub fn push_split(&mut self, split: SplitScreen) {
        self.screens.push(Screen::Split(Box::new(split)));
    }

    pub fn push_page(&mut self, page: PageScreen) {
        self.screens.push(Screen::Page(page));
    }

    /// Closes the page of this kind, if it is open, and all that lies over it.
    pub fn close_page_of_kind(&mut self, kind: &PageKind) {
        let is_of_kind =
            |screen: &Screen| matches!(screen, Screen::Page(page) if page.is_kind(kind));
        if let Some(position) = self.screens.iter().position(is_of_kind) {
            self.screens.truncate(position);
        }
    }

    pub fn close_top_screen(&mut self) {
        self.screens.pop();
    }

    /// Closes the split and the pages over it.
    pub fn close_split(&mut self) {
        if let Some(position) = self.split_position() {
            self.screens.truncate(position);
        }
    }

    /// Closes the pages over the split. Without a split, it goes back to Find.
    pub fn back_to_split(&mut self) {
        match self.split_position() {
            Some(position) => self.screens.truncate(position + 1),
            None => self.back_to_find(),
        }
    }

    pub fn back_to_find(&mut self) {
        self.screens.clear();
    }

    /// Goes back to an empty Find screen, as for another catalogue.
    pub fn reset_screens(&mut self) {
        self.screens.clear();
        self.find = FindScreen::default();
    }

    fn split_position(&self) -> Option<usize> {
        self.screens
            .iter()
            .position(|screen| matches!(screen, Screen::Split(_)))
    }

    /// From the bottom up.
    pub fn dialogs(&self) -> &[Box<dyn Dialog>] {
        &self.dialogs
    }

    /// Whether a dialog waits for an answer. A notice only waits to be read.
    pub fn is_question_open(&self) -> bool {
        self.dialogs
            .iter()
            .any(|dialog| dialog.mode() != Mode::Notice)
    }

    pub fn top_dialog_mut(&mut self) -> Option<&mut Box<dyn Dialog>> {
        self.dialogs.last_mut()
    }

    pub fn push_dialog(&mut self, dialog: impl Dialog + 'static) {
        self.dialogs.push(Box::new(dialog));
    }

    pub fn close_top_dialog(&mut self) {
        self.dialogs.pop();
    }

    pub fn close_all_dialogs(&mut self) {
        self.dialogs.clear();
    }
}
