//! Follows the guide in `docs/guide`, in each of its languages.
//!
//! In a numbered step, a `<kbd>` is pressed, text in backticks is typed, an `.mrc` file is dropped on the window, bold
//! text must be on the screen, and a picture must be that screen. Elsewhere a `<kbd>` must be a key, and bold text a
//! part of a message. `UPDATE_DOCS=1 cargo test --lib tui::tests::guide` draws the pictures again.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use super::{
    harness::{DEMO_RECORDS, Harness},
    picture::svg_of,
};
use crate::{
    catalogue::{SyncOptions, today},
    dialect::RecordKind,
    marc::Format,
    message::Language,
    progress::Progress,
    split::Decision,
    tui::keys::BINDINGS,
};

const LANGUAGES: [Language; 2] = [Language::English, Language::Slovenian];
const FATHERS_WORKS: &str = "501 503 505 507 509 511 513 516 518 521 524";
/// The pictures have this in place of today's date.
const DATE: &str = "20011212";

#[derive(Clone, Copy)]
enum Mark {
    Key,
    Code,
    Bold,
    Picture,
}

/// Each with what begins and ends it.
const MARKS: [(Mark, &str, &str); 4] = [
    (Mark::Key, "<kbd>", "</kbd>"),
    (Mark::Code, "`", "`"),
    (Mark::Bold, "**", "**"),
    (Mark::Picture, "](", ")"),
];

fn project_file(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

/// The guide's numbered steps, and the rest of it.
fn steps_and_rest(language: Language) -> (String, String) {
    let guide =
        fs::read_to_string(project_file(&format!("docs/guide/{}.md", language.code()))).unwrap();
    let is_in_step = |line: &&str| line.starts_with("   ") || line.get(1..3) == Some(". ");
    let (steps, rest): (Vec<&str>, Vec<&str>) = guide.lines().partition(is_in_step);
    (steps.join("\n"), rest.join("\n"))
}

fn marked_in(mut text: &str) -> Vec<(Mark, &str)> {
    let mut marked = Vec::new();
    while let Some((at, (mark, start, end))) = MARKS
        .into_iter()
        .filter_map(|mark| Some((text.find(mark.1)?, mark)))
        .min_by_key(|(at, _)| *at)
    {
        let (inside, rest) = text[at + start.len()..].split_once(end).unwrap();
        marked.push((mark, inside));
        text = rest;
    }
    marked
}

/// The application as it first starts, beside the files that a library system would export before and after the split.
fn with_exports() -> Harness {
    let (harness, system) = (Harness::demo(), Harness::with_records(DEMO_RECORDS));
    let exported = |kind| system.exported(kind, Format::Iso2709);
    let system = system.other_connection();
    harness.write("authorities.mrc", exported(RecordKind::Authority));
    harness.write("works.mrc", exported(RecordKind::Work));

    let works: Vec<String> = FATHERS_WORKS.split(' ').map(String::from).collect();
    system
        .assign("2", &works, Some(Decision::Move("1".into())))
        .unwrap();
    system.commit("2", &today(), None).unwrap();
    system
        .sync(&SyncOptions::default(), &Progress::default(), &mut |_| {
            Ok(())
        })
        .unwrap();
    harness.write("later.mrc", RecordKind::ALL.map(exported).concat());
    harness
}

fn check_picture(harness: &Harness, name: &str) {
    let file = project_file("docs/guide").join(name);
    let picture = svg_of(&harness.buffer).replace(&today(), DATE);
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(&file, &picture).unwrap();
    }
    let is_current = fs::read_to_string(file).is_ok_and(|old| old.replace('\r', "") == picture);
    assert!(
        is_current,
        "{name} is not this screen:\n{}",
        harness.screen()
    );
}

#[test]
fn the_steps_make_the_split_and_the_pictures_are_its_screens() {
    for language in LANGUAGES {
        let mut harness = with_exports();
        harness.app.draw_in(language);
        let mut dropped: Vec<String> = Vec::new();
        for (mark, text) in marked_in(&steps_and_rest(language).0) {
            if text.ends_with(".mrc") {
                dropped.push(harness.path(text).display().to_string());
                continue;
            }
            if !dropped.is_empty() {
                harness.paste(&dropped.join(" "));
                dropped.clear();
            }
            match mark {
                Mark::Key => _ = harness.press(&text.replace('↓', "Down")),
                Mark::Code => _ = harness.press(&text.replace(' ', " Space ")),
                Mark::Bold => _ = harness.assert_shows(text),
                Mark::Picture => check_picture(&harness, text),
            }
        }
        let listed: String = FATHERS_WORKS
            .split(' ')
            .map(|work| format!("$b{work} "))
            .collect();
        assert_eq!(
            harness.copied,
            [format!("990 ## $a{} {listed}$n1", today())]
        );
        assert_eq!(harness.decisions("11"), "603>90 605>90 606=both 608>90");
    }
}

#[test]
fn the_other_keys_and_messages_exist() {
    for language in LANGUAGES {
        let files = fs::read_dir(project_file("assets/messages").join(language.code())).unwrap();
        let messages: String = files
            .map(|file| fs::read_to_string(file.unwrap().path()).unwrap())
            .collect();
        for (mark, text) in marked_in(&steps_and_rest(language).1) {
            let mut bindings = BINDINGS.iter().flat_map(|section| section.bindings);
            let is_in = |message: &str| text.split('…').all(|part| message.contains(part));
            match mark {
                Mark::Key => assert!(
                    bindings.any(|binding| binding.keys.contains(&text)),
                    "{text}"
                ),
                Mark::Bold => assert!(messages.lines().any(is_in), "{text}"),
                Mark::Code | Mark::Picture => {}
            }
        }
    }
}

#[test]
fn the_translation_has_the_same_keys() {
    let [english, slovenian] = LANGUAGES.map(|language| {
        let (steps, rest) = steps_and_rest(language);
        let whole = steps + &rest;
        let keys = marked_in(&whole)
            .into_iter()
            .filter(|(mark, _)| matches!(mark, Mark::Key));
        keys.map(|(_, key)| key.to_owned()).collect::<Vec<_>>()
    });
    assert_eq!(english, slovenian);
}
