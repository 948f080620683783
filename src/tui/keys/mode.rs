//! The modes that decide which key bindings apply.

/// The screen, pane or dialog that has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// The first screen, where an authority is searched for.
    Find,
    /// The split screen's table of works.
    Works,
    /// The split screen's list of people.
    People,
    /// The split screen's list of groups and filters.
    Groups,
    /// Typing the text that filters the works.
    Filter,
    /// Typing a person's number that may have another digit.
    Number,
    Preview,
    Export,
    /// A page about the open split, other than the preview and the export: its records, or its worklist.
    SplitPage,
    /// The page of works that have the source's name without a link.
    Unlinked,
    /// The page of authorities that may mix several people.
    Scan,
    /// A page about the whole catalogue, other than the scan, such as the log.
    CataloguePage,
    Menu,
    /// A dialog with text to read and nothing to choose.
    Notice,
    Form,
    /// A form that asks for a file.
    FileForm,
    /// A slow job is showing its progress.
    Busy,
}

impl Mode {
    /// Whether letters, digits, and the keys that move within a line go to a text input.
    pub fn is_for_typing(self) -> bool {
        matches!(
            self,
            Self::Find | Self::Filter | Self::Form | Self::FileForm
        )
    }
}
