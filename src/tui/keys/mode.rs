//! The modes that decide which key bindings apply.

/// The screen, pane or dialog that has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Find,
    /// The split screen's table of works.
    Works,
    /// The split screen's list of people.
    People,
    /// The split screen's list of groups and filters.
    Groups,
    /// Typing the text that filters the works.
    Filter,
    Preview,
    Export,
    /// Any other page about the open split.
    SplitPage,
    Scan,
    /// Any other page about the whole catalogue.
    Report,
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
