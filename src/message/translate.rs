//! Turns a message into text in one language.

use std::{borrow::Cow, sync::OnceLock};

use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};

use super::{Language, Message, value::Argument};
use crate::text;

/// All the Fluent files of one language, which `build.rs` has joined into one.
macro_rules! fluent_text {
    ($language:literal) => {
        include_str!(concat!(env!("OUT_DIR"), "/", $language, ".ftl"))
    };
}

/// The Fluent text of all the language's messages.
///
/// Serbian is kept once, in Cyrillic: the Latin spelling follows from it letter by letter.
pub(super) fn source(language: Language) -> Cow<'static, str> {
    match language {
        Language::English => fluent_text!("en").into(),
        Language::Slovenian => fluent_text!("sl").into(),
        Language::SerbianLatin => text::serbian_latin(fluent_text!("sr")).into(),
        Language::SerbianCyrillic => fluent_text!("sr").into(),
        Language::Bulgarian => fluent_text!("bg").into(),
        Language::Albanian => fluent_text!("sq").into(),
    }
}

/// The language's messages, which are parsed on first use.
fn bundle(language: Language) -> &'static FluentBundle<FluentResource> {
    static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; Language::ALL.len()] =
        [const { OnceLock::new() }; Language::ALL.len()];
    BUNDLES[language as usize].get_or_init(|| {
        let mut bundle =
            FluentBundle::new_concurrent(vec![language.code().parse().unwrap_or_default()]);
        // Isolation puts direction marks around each argument, and terminals would draw them.
        bundle.set_use_isolating(false);
        // After a syntax error Fluent still gives the messages that it could read. A test rules such errors out.
        let resource = FluentResource::try_new(source(language).into_owned())
            .unwrap_or_else(|(readable, _)| readable);
        bundle.add_resource_overriding(resource);
        bundle
    })
}

impl Message {
    /// The message for a key that is built from a record's codes, such as `role-070`. `None` if there is none.
    pub fn known(key: String) -> Option<Self> {
        bundle(Language::English)
            .has_message(&key)
            .then(|| Self::new(key))
    }

    /// The message whose key has this suffix, if there is one. The same goes for the messages among its arguments.
    pub fn variant(mut self, suffix: &str) -> Self {
        if let Some(variant) = Self::known(format!("{}-{suffix}", self.key)) {
            self.key = variant.key;
        }
        for (_, argument) in &mut self.arguments {
            if let Argument::Message(inner) = argument {
                *inner = inner.clone().variant(suffix);
            }
        }
        self
    }

    /// The text in that language, else in English, else the key. Control characters in the arguments are made harmless.
    pub fn text(&self, language: Language) -> String {
        let mut arguments = FluentArgs::new();
        for (name, value) in &self.arguments {
            match value {
                Argument::Number(number) => arguments.set(*name, *number),
                Argument::Text(value) => arguments.set(*name, text::printable(value)),
                Argument::Message(inner) => arguments.set(*name, inner.text(language)),
            }
        }
        let format_in = |language: Language| {
            let bundle = bundle(language);
            let pattern = bundle.get_message(&self.key)?.value()?;
            let mut ignored_errors = Vec::new();
            let text = bundle.format_pattern(pattern, Some(&arguments), &mut ignored_errors);
            Some(text.into_owned())
        };
        format_in(language)
            .or_else(|| format_in(Language::English))
            .unwrap_or_else(|| text::printable(&self.key).into_owned())
    }
}
