//! Requests, and the list items and menus that hold them. A request can open a menu, so the three share a file.

use std::{path::PathBuf, sync::Arc};

use super::{
    changes::CatalogueChange,
    files::{FilePurpose, FileReading, FileToRead, FileToSave},
    forms::FormKind,
    pages::PageKind,
    servers::ServerRequest,
    split::{AuthorityPurpose, PlanChange, SplitRequest},
};
use crate::{
    dialect::{Authority, RecordKind},
    message::{Language, Message, msg},
    split::{Edit, Step},
    tui::{
        content::{Text, TextBlock, Tone},
        keys::{Action, label_for},
    },
};

/// Something for the application to do.
/// It is a plain value, so a list item or a confirmation can hold it until it is chosen.
#[derive(Clone)]
pub enum Request {
    /// For a menu item that only closes the menu.
    Nothing,
    /// The same as pressing the action's key.
    Action(Action),

    /// The request, and the action once that has succeeded.
    Then(Box<Request>, Action),
    /// Adds to the plan what is ticked in the menu.
    AddTicked,
    OpenMenu(Box<Menu>),
    OpenForm(FormKind),
    AskForFile(FilePurpose),
    ChooseAuthority(AuthorityPurpose),
    /// Shows the record of the work with this ID.
    ViewWork(String),
    ViewAuthority(Arc<Authority>),
    /// Looks the authority up, and shows its record. A person of the open split is shown with the plan's edits.
    ViewAuthorityById(String),

    ShowPage(PageKind),
    /// Opens the split screen on the authority with this ID.
    OpenSplit(String),
    /// For the open split screen.
    Split(SplitRequest),
    Change(CatalogueChange),

    Server(ServerRequest),
    ReadFile(FileReading),
    SaveFile(FileToSave, PathBuf),
    /// Copies the text to the clipboard.
    Copy(String),
    SetLanguage(Language),
}

impl Request {
    /// Reads the file in the dialect and the encoding that it appears to have.
    pub fn read(file: FileToRead) -> Self {
        Self::ReadFile(file.into())
    }

    pub fn then(self, action: Action) -> Self {
        Self::Then(Box::new(self), action)
    }
}

/// What the box before an item stands for.
#[derive(Clone, PartialEq, Eq)]
pub enum Tickable {
    /// The ID of an authority to add to the split.
    Person(String),
    Edit(Edit),
    /// A step to take in the library system.
    Step(Step),
}

#[derive(Clone)]
pub struct TickBox {
    pub value: Tickable,
    pub is_ticked: bool,
}

/// An item of a page or a menu.
#[derive(Clone, Default)]
pub struct ListItem {
    /// The title of a section that starts with this item.
    pub section: Option<Text>,
    /// The first is the label, which is highlighted under the cursor.
    pub blocks: Vec<TextBlock>,
    /// What Enter does.
    pub request: Option<Request>,
    /// The kind and ID of the record that the item is about. The user can view that record, or copy its ID.
    pub record: Option<(RecordKind, String)>,
    pub tick_box: Option<Box<TickBox>>,
}

impl ListItem {
    /// An item that is only text: Enter does nothing on it.
    pub fn new(label: impl Into<TextBlock>) -> Self {
        Self {
            blocks: vec![label.into()],
            ..Self::default()
        }
    }

    pub fn choice(label: impl Into<TextBlock>, request: impl Into<Request>) -> Self {
        Self::new(label).with_request(request)
    }

    /// A choice that has the action's own name.
    pub fn action(action: Action) -> Self {
        Self::choice(label_for(action), action)
    }

    pub fn with_request(mut self, request: impl Into<Request>) -> Self {
        self.request = Some(request.into());
        self
    }

    /// Adds a line that says what Enter does, and has it do that.
    pub fn with_enter(self, label: Message, request: impl Into<Request>) -> Self {
        let line = TextBlock::prefixed(Text::styled("  Enter: ", Tone::Accent), label);
        self.with_blocks([line]).with_request(request)
    }

    pub fn with_record(mut self, kind: RecordKind, id: &str) -> Self {
        self.record = Some((kind, id.to_owned()));
        self
    }

    pub fn with_tick_box(mut self, value: Tickable, is_ticked: bool) -> Self {
        self.tick_box = Some(Box::new(TickBox { value, is_ticked }));
        self
    }

    /// Whether it only opens something, or copies. One click is then enough, as on a button.
    pub fn is_button(&self) -> bool {
        use Request::*;
        let is_harmless = matches!(
            self.request,
            Some(Action(_) | OpenMenu(_) | OpenForm(_) | AskForFile(_) | ShowPage(_) | Copy(_))
        );
        is_harmless && self.record.is_none() && self.tick_box.is_none()
    }

    pub fn with_blocks<T: Into<TextBlock>>(mut self, blocks: impl IntoIterator<Item = T>) -> Self {
        self.blocks.extend(blocks.into_iter().map(Into::into));
        self
    }

    /// Adds a faint, indented line.
    pub fn with_note(self, note: impl Into<Text>) -> Self {
        self.with_blocks([TextBlock::prefixed("  ", Text::styled(note, Tone::Faint))])
    }
}

/// What a menu shows when it opens. A confirmation is a menu of two items, and a notice is one with nothing to choose.
#[derive(Clone)]
pub struct Menu {
    pub title: Message,
    pub intro: Vec<TextBlock>,
    pub items: Vec<ListItem>,
    /// The index of the item that the cursor starts on.
    pub start_at: usize,
    /// Whether typing narrows the items.
    pub is_searchable: bool,
    /// What Enter does on an item without a request of its own, such as the text of a notice.
    pub after_reading: Option<Request>,
}

impl Menu {
    pub fn new(title: Message, items: impl IntoIterator<Item = ListItem>) -> Self {
        Self {
            title,
            intro: Vec::new(),
            items: items.into_iter().collect(),
            start_at: 0,
            is_searchable: false,
            after_reading: None,
        }
    }

    pub fn searchable(title: Message, items: impl IntoIterator<Item = ListItem>) -> Self {
        Self {
            is_searchable: true,
            ..Self::new(title, items)
        }
    }

    pub fn notice<T: Into<TextBlock>>(title: Message, text: impl IntoIterator<Item = T>) -> Self {
        Self::new(title, [ListItem::default().with_blocks(text)])
    }

    /// Opens on "No", so that one Enter too many changes nothing.
    pub fn confirm<T: Into<TextBlock>>(
        title: Message,
        intro: impl IntoIterator<Item = T>,
        yes: Message,
        request: impl Into<Request>,
    ) -> Self {
        let items = [
            ListItem::choice(msg!("tui-no"), Request::Nothing),
            ListItem::choice(yes, request),
        ];
        Self {
            intro: intro.into_iter().map(Into::into).collect(),
            ..Self::new(title, items)
        }
    }

    pub fn with_intro(mut self, block: impl Into<TextBlock>) -> Self {
        self.intro.push(block.into());
        self
    }

    pub fn with_cursor_at(mut self, index: usize) -> Self {
        self.start_at = index;
        self
    }
}

impl From<Action> for Request {
    fn from(action: Action) -> Self {
        Self::Action(action)
    }
}

impl From<Menu> for Request {
    fn from(menu: Menu) -> Self {
        Self::OpenMenu(Box::new(menu))
    }
}

impl From<FormKind> for Request {
    fn from(kind: FormKind) -> Self {
        Self::OpenForm(kind)
    }
}

impl From<FilePurpose> for Request {
    fn from(purpose: FilePurpose) -> Self {
        Self::AskForFile(purpose)
    }
}

impl From<PageKind> for Request {
    fn from(kind: PageKind) -> Self {
        Self::ShowPage(kind)
    }
}

impl From<SplitRequest> for Request {
    fn from(request: SplitRequest) -> Self {
        Self::Split(request)
    }
}

impl From<ServerRequest> for Request {
    fn from(request: ServerRequest) -> Self {
        Self::Server(request)
    }
}

impl From<PlanChange> for Request {
    fn from(change: PlanChange) -> Self {
        Self::Split(SplitRequest::ChangePlan(change))
    }
}

impl From<CatalogueChange> for Request {
    fn from(change: CatalogueChange) -> Self {
        Self::Change(change)
    }
}
