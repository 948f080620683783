//! No message is missing, unused or malformed in any language.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use fluent_bundle::FluentResource;

use super::{Language, msg, translate::source};

/// Each key with its whole text.
fn messages(language: Language) -> BTreeMap<String, String> {
    let source = source(language);
    if let Err((_, errors)) = FluentResource::try_new(source.to_string()) {
        panic!("{language:?}: {errors:?}");
    }
    let mut entries: Vec<(String, String)> = Vec::new();
    for line in source
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        // A message starts with `key =`. An indented line continues the one before.
        match line.split_once(" =").filter(|_| !line.starts_with(' ')) {
            Some((key, text)) => entries.push((key.to_owned(), text.to_owned())),
            None => entries.last_mut().unwrap().1.push_str(line),
        }
    }
    let mut messages = BTreeMap::new();
    for (key, text) in entries {
        assert!(
            messages.insert(key.clone(), text).is_none(),
            "{language:?} has {key} twice"
        );
    }
    messages
}

/// The names of the variables in a message's text: `count` for `{ $count }`.
fn variables(text: &str) -> BTreeSet<&str> {
    let names = text
        .split('{')
        .skip(1)
        .filter_map(|placeable| placeable.trim_start().strip_prefix('$'));
    names
        .filter_map(|rest| rest.split([' ', '}']).next())
        .collect()
}

/// All the Rust code in a folder, but for this file.
fn rust_code_in(folder: &Path) -> String {
    let mut code = String::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let is_rust = path.extension().is_some_and(|ending| ending == "rs");
        if path.is_dir() {
            code += &rust_code_in(&path);
        } else if is_rust && !path.ends_with("message/tests.rs") {
            code += &fs::read_to_string(path).unwrap();
        }
    }
    code
}

#[test]
fn the_code_and_the_english_have_the_same_keys() {
    let code = rust_code_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let english = messages(Language::English);
    let used = code
        .split("msg!(")
        .skip(1)
        .filter_map(|call| call.trim_start().strip_prefix('"')?.split('"').next());
    let missing: Vec<&str> = used.filter(|key| !english.contains_key(*key)).collect();
    assert!(missing.is_empty(), "not in English: {missing:?}");
    let built_from_codes = |key: &str| key.starts_with("role-") || key.starts_with("field-");
    let unused: Vec<&str> = english
        .keys()
        .map(|key| key.strip_suffix("-marc21").unwrap_or(key))
        .filter(|key| !built_from_codes(key) && !code.contains(&format!("\"{key}\"")))
        .collect();
    assert!(unused.is_empty(), "not in the code: {unused:?}");
}

#[test]
fn a_wording_for_marc_21_needs_no_variable_that_the_usual_one_lacks() {
    let english = messages(Language::English);
    for (key, text) in &english {
        if let Some(usual) = key.strip_suffix("-marc21") {
            assert!(
                variables(text).is_subset(&variables(&english[usual])),
                "{key}"
            );
        }
    }
}

#[test]
fn every_language_has_every_message_with_its_variables_and_plurals() {
    let english = messages(Language::English);
    let mut faults: Vec<String> = Vec::new();
    for language in Language::ALL {
        let plurals: &[&str] = match language {
            Language::Slovenian => &["[two]", "[few]"],
            Language::SerbianLatin | Language::SerbianCyrillic => &["[few]"],
            Language::English | Language::Bulgarian | Language::Albanian => &[],
        };
        // Wherever a text has the form `[one]`, it must have each of the language's further plural forms too.
        let lacks_plural = |text: &str| {
            let singulars = text.matches("[one]").count();
            plurals
                .iter()
                .any(|form| text.matches(form).count() != singulars)
        };
        let translated = messages(language);
        let mut fault =
            |key: &str, what: &str| faults.push(format!("{} {key}: {what}", language.code()));
        translated
            .keys()
            .filter(|key| !english.contains_key(*key))
            .for_each(|key| fault(key, "not in English"));
        for (key, original) in &english {
            match translated.get(key) {
                None => fault(key, "missing"),
                Some(text) if variables(text) != variables(original) => {
                    fault(key, "other variables")
                }
                Some(text) if lacks_plural(text) => fault(key, "a plural form is missing"),
                Some(_) => {}
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn slovenian_has_its_dual() {
    let texts = [1, 2, 3, 5, 101, 102]
        .map(|count| msg!("cli-written", count = count, file = "f").text(Language::Slovenian));
    for (text, counted) in texts.iter().zip([
        "1 zapis ",
        "2 zapisa ",
        "3 zapis",
        "5 zapisov ",
        "101 zapis ",
        "102 zapisa ",
    ]) {
        assert!(text.replace('.', " ").contains(counted), "{text}");
    }
}

#[test]
fn an_argument_cannot_send_control_codes_to_the_terminal() {
    assert_eq!(
        msg!("role-unknown", code = "\x1b[2J{ $code }").text(Language::English),
        "\u{fffd}[2J{ $code }"
    );
}

#[test]
fn system_locales_are_understood() {
    for (locale, language) in [
        ("sl_SI.UTF-8", Language::Slovenian),
        ("sr_RS@latin", Language::SerbianLatin),
        ("sr-Latn-RS", Language::SerbianLatin),
        ("sr-RS", Language::SerbianCyrillic),
    ] {
        assert_eq!(Language::from_locale(locale), Some(language));
    }
    assert_eq!(Language::from_locale("C"), None);
}
