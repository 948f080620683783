//! The table of keys, and the page of the manual that is made from it.

use std::{fs, path::Path};

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::{
    message::{Language, Message},
    tui::keys::{self, Action, BINDINGS, Binding, Mode},
};

const PREFACE: &str = "# Keys

The footer shows the main keys of each screen, F1 all of them, and F2 a searchable list of every action. An action
without a key is in that list. No letter does anything by itself but search. With Ctrl, a Cyrillic letter counts as its Latin one.

A test makes this page from the table in `src/tui/keys/bindings.rs`: `UPDATE_DOCS=1 cargo test --lib tui::tests::keys`.
";

/// The modes, in the words of the manual. A group of modes that has a name is not named mode by mode:
/// `[Works, People, Groups, Scan]` gives "Split, scan".
fn describe_modes(modes: &[Mode]) -> String {
    use Mode::*;
    // A group comes before its parts, since each mode is named by the first entry that takes it.
    // The groups are written out here, so that the test fails if a mode drops out of a group in `bindings.rs`.
    let names: [(&[Mode], &str); 22] = [
        (
            &[
                Find,
                Works,
                People,
                Groups,
                Filter,
                Preview,
                Export,
                SplitPage,
                Unlinked,
                Scan,
                CataloguePage,
                Menu,
                Notice,
                Form,
                FileForm,
            ],
            "everywhere",
        ),
        (
            &[
                Find,
                Works,
                People,
                Groups,
                Preview,
                Export,
                SplitPage,
                Unlinked,
                Scan,
                CataloguePage,
            ],
            "every screen",
        ),
        (&[Find], "Find"),
        (&[Works, People, Groups], "Split"),
        (&[Works], "works"),
        (&[People], "people"),
        (&[Groups], "groups and filters"),
        (&[Filter], "text filter"),
        (&[Number], "a number of two digits"),
        (
            &[Preview, Export, SplitPage, Unlinked, Scan, CataloguePage],
            "every page",
        ),
        (&[Preview], "Preview"),
        (&[Export], "Export"),
        (&[SplitPage], "records, worklist"),
        (&[Unlinked], "unlinked works"),
        (&[Scan], "scan"),
        (&[CataloguePage], "reports"),
        (&[Menu], "menus"),
        (&[Notice], "notices"),
        (&[Form, FileForm], "forms"),
        (&[Form], "forms"),
        (&[FileForm], "file names"),
        (&[Busy], "slow work"),
    ];
    let mut unnamed = modes.to_vec();
    let mut named: Vec<&str> = Vec::new();
    for (group, name) in names {
        if group.iter().all(|mode| unnamed.contains(mode)) {
            unnamed.retain(|mode| !group.contains(mode));
            named.push(name);
        }
    }
    if named.contains(&"everywhere") {
        "everywhere".into()
    } else {
        named.join(", ")
    }
}

fn all_bindings() -> impl Iterator<Item = &'static Binding> {
    BINDINGS.iter().flat_map(|section| section.bindings)
}

#[test]
fn the_manual_has_the_current_keys() {
    let mut page = PREFACE.to_owned();
    for section in BINDINGS {
        page += &format!(
            "\n## {}\n\n| Keys | Action | Where |\n|---|---|---|\n",
            section.title().text(Language::English)
        );
        for binding in section.bindings {
            let keys: Vec<String> = binding.keys.iter().map(|key| format!("`{key}`")).collect();
            page += &format!(
                "| {} | {} | {} |\n",
                keys.join(" "),
                binding.label().text(Language::English),
                describe_modes(binding.modes)
            );
        }
    }
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/keys.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&file, &page).unwrap();
    }
    assert!(
        fs::read_to_string(file).unwrap().replace('\r', "") == page,
        "docs/keys.md is out of date: its top says how to renew it"
    );
}

#[test]
fn no_key_means_two_things_in_one_mode() {
    for one in all_bindings() {
        for other in all_bindings().filter(|other| other.action != one.action) {
            let share_a_mode = one.modes.iter().any(|mode| other.modes.contains(mode));
            let share_a_key = one.keys.iter().any(|key| other.keys.contains(key));
            assert!(
                !(share_a_mode && share_a_key),
                "{:?} and {:?}",
                one.action,
                other.action
            );
        }
    }
}

#[test]
fn every_binding_has_its_words_and_no_letter_is_bound() {
    for binding in all_bindings() {
        let word_key = binding.footer.map(|footer| footer.word_key);
        for key in word_key.into_iter().chain([binding.label_key]) {
            assert!(Message::known(key.to_owned()).is_some(), "{key}");
        }
        let is_letter = |key: &&str| key.len() == 1 && key.chars().all(char::is_alphabetic);
        assert!(!binding.keys.iter().any(is_letter), "{:?}", binding.action);
    }
}

#[test]
fn other_keyboards_work() {
    let action = |letter, modifiers| {
        keys::action_for(Mode::Works, KeyEvent::new(KeyCode::Char(letter), modifiers))
    };
    // Windows reports AltGr as Ctrl and Alt together.
    let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
    // This is the Cyrillic letter that stands for `z`.
    assert_eq!(action('з', KeyModifiers::CONTROL), Some(Action::Undo));
    assert_eq!(action('Z', KeyModifiers::CONTROL), Some(Action::Undo));
    assert_eq!(action('/', KeyModifiers::SHIFT), Some(Action::Filter));
    assert_eq!(action('#', alt_gr), Some(Action::MarkGroup));
    assert_eq!(action('q', alt_gr), None);
    // These are dead keys on the Slovenian and the Albanian keyboard.
    for letter in ['2', '0', '+', '-', '='] {
        assert_eq!(action(letter, alt_gr), None);
    }
    for letter in ['v', 'V', 'в'] {
        assert!(keys::is_paste_key(KeyEvent::new(
            KeyCode::Char(letter),
            KeyModifiers::CONTROL
        )));
    }
    assert_eq!(action('1', KeyModifiers::ALT), None);
    assert_eq!(
        keys::typed_char(KeyEvent::new(KeyCode::Char('\\'), alt_gr)),
        Some('\\')
    );
}
