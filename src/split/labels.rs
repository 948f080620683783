//! Tells namesakes apart by what differs between them.

use std::collections::HashMap;

use crate::{dialect::Authority, error::Result, text};

/// A longer detail is cut to this many columns.
const MAX_DETAIL_WIDTH: usize = 36;

/// How a person is named among their namesakes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PersonLabel {
    pub heading: String,
    /// The surname and the forename, with which the heading begins.
    pub name: String,
    /// From the biography, a cited source or a known work, or else the ID. `None` if the heading is enough.
    pub detail: Option<String>,
}

impl PersonLabel {
    /// `Novak, Janez, 1950-` or `Novak, Janez (Organska kemija)`
    pub fn full(&self) -> String {
        match &self.detail {
            Some(detail) => format!("{} ({detail})", self.heading),
            None => self.heading.clone(),
        }
    }

    /// What follows the name: the qualifier, the dates and the detail.
    pub fn after_name(&self) -> String {
        let rest = self.heading.strip_prefix(&self.name).unwrap_or_default();
        let parts = [
            rest.trim_start_matches([',', ' ']),
            self.detail.as_deref().unwrap_or_default(),
        ];
        let parts: Vec<&str> = parts.into_iter().filter(|part| !part.is_empty()).collect();
        parts.join(" · ")
    }
}

/// A label for each person, such that no two read the same.
///
/// `known_work` gives the title of one of a person's works. It is asked only if their record has nothing to go by.
pub fn tell_apart(
    people: &[&Authority],
    mut known_work: impl FnMut(&Authority) -> Result<Option<String>>,
) -> Result<Vec<PersonLabel>> {
    let mut labels: Vec<PersonLabel> = people.iter().map(|person| plain_label(person)).collect();
    let names = count(labels.iter().map(|label| label.name.as_str()));
    let headings = count(labels.iter().map(|label| label.heading.as_str()));
    let details: Vec<Vec<String>> = people
        .iter()
        .map(|person| details_in_record(person))
        .collect();
    // A record that is split or swapped has the same notes as the one that was made from it.
    let mut used = count(details.iter().flatten().map(String::as_str));

    for ((person, label), details) in people.iter().zip(&mut labels).zip(details) {
        let is_shared =
            |counts: &HashMap<String, usize>, text: &str| counts.get(&text::fold(text)) > Some(&1);
        let has_twin = is_shared(&headings, &label.heading);
        // A bare name says nothing about which of its bearers it is.
        let is_bare = label.heading == label.name && is_shared(&names, &label.name);
        if !has_twin && !is_bare {
            continue;
        }
        label.detail = details.into_iter().find(|detail| !is_shared(&used, detail));
        if label.detail.is_none()
            && let Some(title) = known_work(person)?.map(|title| shortened(&title))
            && !title.is_empty()
            && used.insert(text::fold(&title), 1).is_none()
        {
            label.detail = Some(title);
        }
        if label.detail.is_none() && has_twin {
            label.detail = Some(format!("ID {}", person.id));
        }
    }
    Ok(labels)
}

fn plain_label(person: &Authority) -> PersonLabel {
    let heading = person.heading();
    let mut name = person.name();
    name.dates.clear();
    name.qualifier.clear();
    let name = Some(name.heading()).filter(|name| !name.is_empty() && heading.starts_with(name));
    PersonLabel {
        name: name.unwrap_or_else(|| heading.clone()),
        heading,
        detail: None,
    }
}

/// The biography's first sentence, the whole biography, and the title of each cited source.
fn details_in_record(person: &Authority) -> Vec<String> {
    let titles = person
        .citations()
        .map(|citation| citation.split(" / ").next().unwrap_or(citation));
    let first_sentence = person.biography().and_then(|biography| {
        /// Anything shorter before a full stop is an abbreviation, such as "Dr" or "Prof".
        const MIN_LETTERS: usize = 6;
        let (sentence, _) = biography.split_once(". ")?;
        (sentence.chars().count() >= MIN_LETTERS).then_some(sentence)
    });
    let texts = first_sentence
        .into_iter()
        .chain(person.biography())
        .chain(titles);
    let mut details: Vec<String> = texts.map(shortened).collect();
    details.retain(|detail| !detail.is_empty());
    details.dedup();
    details
}

fn shortened(detail: &str) -> String {
    let detail = text::for_display(detail);
    text::truncate(detail.trim_end_matches('.'), MAX_DETAIL_WIDTH).into_owned()
}

/// By the folded text.
fn count<'a>(texts: impl Iterator<Item = &'a str>) -> HashMap<String, usize> {
    let mut counts: HashMap<String, usize> = HashMap::new();
    for text in texts {
        *counts.entry(text::fold(text)).or_default() += 1;
    }
    counts
}
