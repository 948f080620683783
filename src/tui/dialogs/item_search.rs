//! Narrows a menu's items by what is typed.

use crate::{
    message::Language,
    text,
    tui::{content::TextBlock, item_list::ItemList, requests::ListItem},
};

pub struct ItemSearch {
    /// Each item with its folded labels. The English one is among them, so that the manual's words find the item in any
    /// language.
    items: Vec<([String; 2], ListItem)>,
}

/// Where in a label a typed word is found. Sorts the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    StartOfLabel,
    StartOfWord,
    WithinWord,
}

impl ItemSearch {
    pub fn new(items: &[ListItem], language: Language) -> Self {
        let labels = |item: &ListItem| match item.blocks.first() {
            Some(TextBlock::Paragraph { text: label, .. }) => {
                [language, Language::English].map(|language| text::fold(&label.to_plain(language)))
            }
            _ => Default::default(),
        };
        Self {
            items: items
                .iter()
                .map(|item| (labels(item), item.clone()))
                .collect(),
        }
    }

    /// The items that have every word of the query, the best first. Their sections are shown only while it is empty.
    pub fn matching(&self, query: &str) -> ItemList {
        let query = text::fold(query);
        let mut matches: Vec<(Vec<Place>, ListItem)> = Vec::new();
        for (labels, item) in &self.items {
            let best_place = |word: &str| {
                labels
                    .iter()
                    .filter_map(|label| place_of(word, label))
                    .min()
            };
            let places: Option<Vec<Place>> = query.split_whitespace().map(best_place).collect();
            let Some(mut places) = places else { continue };
            let mut item = item.clone();
            if !query.is_empty() {
                item.section = None;
            }
            // The word that matches worst counts first.
            places.sort_by(|one, other| other.cmp(one));
            matches.push((places, item));
        }
        matches.sort_by(|(one, _), (other, _)| one.cmp(other));
        matches.into_iter().map(|(_, item)| item).collect()
    }
}

fn place_of(word: &str, label: &str) -> Option<Place> {
    if label.starts_with(word) {
        Some(Place::StartOfLabel)
    } else if label.split(' ').any(|own| own.starts_with(word)) {
        Some(Place::StartOfWord)
    } else {
        label.contains(word).then_some(Place::WithinWord)
    }
}
