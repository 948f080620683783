//! The types that the table of key bindings is made of.

use super::{action::Action, mode::Mode};
use crate::message::Message;

/// The name in the table for the ten digit keys together.
pub const DIGITS: &str = "0-9";

/// A key with this [rank](FooterLabel::rank) or a higher one stays in the footer, however narrow the terminal is.
pub const ALWAYS_IN_FOOTER: u8 = 30;

/// Bindings under one heading of the help.
pub struct BindingSection {
    /// The message key of the heading.
    pub title_key: &'static str,
    pub bindings: &'static [Binding],
}

impl BindingSection {
    pub fn title(&self) -> Message {
        Message::new(self.title_key)
    }
}

pub struct Binding {
    pub action: Action,
    /// The first is the one that the footer and the hints name.
    pub keys: &'static [&'static str],
    pub modes: &'static [Mode],
    /// The message key of its line in the help and the action list.
    pub label_key: &'static str,
    pub footer: Option<FooterLabel>,
}

/// How a binding appears in the footer.
#[derive(Clone, Copy)]
pub struct FooterLabel {
    /// The lowest ranks come first. Where there is no room for all, the highest are left out.
    pub rank: u8,
    /// The message key of the word beside the key.
    pub word_key: &'static str,
}

pub const fn bind(
    action: Action,
    keys: &'static [&'static str],
    modes: &'static [Mode],
    label_key: &'static str,
) -> Binding {
    Binding {
        action,
        keys,
        modes,
        label_key,
        footer: None,
    }
}

impl Binding {
    /// Also shows the binding in the footer. [`FooterLabel`] explains the arguments.
    pub const fn in_footer(self, rank: u8, word_key: &'static str) -> Self {
        Self {
            footer: Some(FooterLabel { rank, word_key }),
            ..self
        }
    }

    pub fn label(&self) -> Message {
        Message::new(self.label_key)
    }

    /// Its keys, without those that a text input takes for itself in this mode.
    pub fn keys_in(&self, mode: Mode) -> impl Iterator<Item = &'static str> {
        self.keys
            .iter()
            .copied()
            .filter(move |key| !(mode.is_for_typing() && edits_text(key)))
    }
}

/// Whether a text input takes the key with this name.
fn edits_text(key: &str) -> bool {
    match key {
        // These two have names of one character, but type nothing.
        "↑" | "↓" => false,
        "Space" | "Home" | "End" | "←" | "→" => true,
        // Any other name of one character, such as `?`, is the character that the key types.
        _ => key.chars().count() == 1,
    }
}
