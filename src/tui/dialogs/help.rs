//! The help and the action list, both made from the table of key bindings, and the choice of language.

use crate::{
    message::{Language, Message, msg},
    text,
    tui::{
        content::{Text, TextBlock, Tone},
        item_list::ItemList,
        keys::{Action, BINDINGS, Binding, BindingSection, Mode, key_for},
        requests::{ListItem, Menu, Request},
    },
};

/// The width of the help's column of keys, which has all of an action's keys.
const HELP_KEYS_WIDTH: usize = 21;
/// The width of the action list's column of keys, which has only the first of them.
const ACTION_KEY_WIDTH: usize = 10;

/// The help: the paragraphs `about` the screen, and then its keys.
/// `is_offered` tells which actions have anything to act on.
pub fn help_notice(mode: Mode, about: Vec<Message>, is_offered: impl Fn(Action) -> bool) -> Menu {
    let mut blocks = Vec::new();
    for paragraph in about.into_iter().chain([msg!("tui-help-safe")]) {
        blocks.extend([paragraph.into(), TextBlock::blank()]);
    }
    for section in BINDINGS {
        let mut lines = Vec::new();
        for binding in offered_bindings(section, mode, &is_offered) {
            let keys: Vec<&str> = binding.keys_in(mode).collect();
            if !keys.is_empty() {
                lines.push(binding_line(binding, &keys.join("  "), HELP_KEYS_WIDTH));
            }
        }
        if !lines.is_empty() {
            blocks.push(Text::styled(section.title(), Tone::Strong).into());
            blocks.extend(lines);
            blocks.push(TextBlock::blank());
        }
    }
    blocks.push(msg!("tui-help-more", key = key_for(Action::SearchActions)).into());
    Menu::notice(msg!("tui-help-title"), blocks)
}

/// The action list: every action that makes sense as an item of a menu, whether or not it has a key.
pub fn actions_menu(mode: Mode, is_offered: impl Fn(Action) -> bool) -> Menu {
    let is_listed = |action| {
        // For these, the key itself says which way to move or which person is meant.
        let needs_its_key = matches!(
            action,
            Action::Move(_) | Action::MarkAndMove(_) | Action::Assign(_)
        );
        !needs_its_key && action != Action::SearchActions && is_offered(action)
    };
    let item = |binding: &Binding| {
        let key = binding.keys_in(mode).next().unwrap_or_default();
        ListItem::choice(binding_line(binding, key, ACTION_KEY_WIDTH), binding.action)
    };
    let mut list = ItemList::default();
    for section in BINDINGS {
        list.push_section(
            section.title(),
            offered_bindings(section, mode, is_listed)
                .into_iter()
                .map(item),
        );
    }
    Menu::searchable(msg!("tui-actions-title"), list.into_items())
}

pub fn language_menu(current: Language) -> Menu {
    let items = Language::ALL
        .map(|language| ListItem::choice(language.own_name(), Request::SetLanguage(language)));
    Menu::new(msg!("tui-language-title"), items)
        .with_intro(msg!("tui-language-intro"))
        .with_cursor_at(current as usize)
}

/// One binding for each action that the section has in this mode.
fn offered_bindings(
    section: &BindingSection,
    mode: Mode,
    is_offered: impl Fn(Action) -> bool,
) -> Vec<&'static Binding> {
    let mut bindings: Vec<&Binding> = section
        .bindings
        .iter()
        .filter(|binding| binding.modes.contains(&mode) && is_offered(binding.action))
        .collect();
    bindings.dedup_by_key(|binding| binding.action);
    bindings
}

fn binding_line(binding: &Binding, keys: &str, keys_width: usize) -> TextBlock {
    let padding = " ".repeat(keys_width.saturating_sub(text::width(keys)).max(1));
    TextBlock::prefixed(
        Text::styled(keys, Tone::Accent).append(padding),
        binding.label(),
    )
}
