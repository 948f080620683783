//! Look-ups in the table of key bindings.

use crossterm::event::KeyEvent;

use super::{
    action::Action,
    bindings::BINDINGS,
    key_name::{key_name, typed_char},
    mode::Mode,
    types::{Binding, DIGITS},
};
use crate::message::Message;

fn all_bindings() -> impl Iterator<Item = &'static Binding> {
    BINDINGS.iter().flat_map(|section| section.bindings)
}

pub fn bindings_in(mode: Mode) -> impl Iterator<Item = &'static Binding> {
    all_bindings().filter(move |binding| binding.modes.contains(&mode))
}

/// What the key does in this mode.
pub fn action_for(mode: Mode, key: KeyEvent) -> Option<Action> {
    let binding_of = |name: &str| bindings_in(mode).find(|binding| binding.keys.contains(&name));
    match typed_char(key).and_then(|letter| letter.to_digit(10)) {
        // The ten digits share one binding, and each assigns to the person with that number.
        Some(digit) => binding_of(DIGITS).map(|_| Action::Assign(digit as usize)),
        None => binding_of(&key_name(key)?).map(|binding| binding.action),
    }
}

/// The key to name in a hint about the action: its first in the table, whatever the mode. Empty if it has no key.
pub fn key_for(action: Action) -> &'static str {
    all_bindings()
        .filter(|binding| binding.action == action)
        .find_map(|binding| binding.keys.first().copied())
        .unwrap_or_default()
}

/// The action's name, as the help has it.
pub fn label_for(action: Action) -> Message {
    all_bindings()
        .find(|binding| binding.action == action)
        .map_or_else(|| Message::new(""), Binding::label)
}
