//! Works, clues and groups in a few words.

use super::{
    case::{Case, Item, Shared},
    clue::Kind,
    profile::Profile,
};
use crate::{
    message::{Message, msg},
    text,
};

/// Clues that are commoner than this are not worth a mention.
pub const TELLING: f32 = 0.3;

fn short(words: &str) -> String {
    const ROOM: usize = 48;
    text::truncate(&text::for_display(words), ROOM).into_owned()
}

/// `Pravljice, 1911`
pub fn work(item: &Item) -> Message {
    let title = short(&item.title);
    match item.year {
        Some(year) => msg!("suggest-work", title = title, year = year.to_string()),
        None => msg!("suggest-work-undated", title = title),
    }
}

pub fn clue(clue: &Shared) -> String {
    short(format!("{} {}", clue.wording.forename, clue.wording.text).trim_matches([' ', '[']))
}

/// A subject that is only a year would read as one of the group's years.
fn says_something(clue: &Shared) -> bool {
    matches!(clue.kind, Kind::Udc | Kind::Dewey) || clue.wording.text.contains(char::is_alphabetic)
}

/// Its years, its field and its usual partner. A lone work goes by its title.
pub fn group(case: &Case, group: &Profile) -> Message {
    let usual = |kinds: &[Kind]| {
        kinds.iter().find_map(|kind| {
            let entries = group
                .entries
                .iter()
                .map(|entry| (entry, &case.clues[entry.clue]));
            let telling = entries.filter(|(entry, clue)| {
                let own = case.items[entry.holder]
                    .clues
                    .iter()
                    .find(|(clue, _)| *clue == entry.clue);
                let repeated = own.is_some_and(|(_, weight)| entry.weight > *weight);
                clue.kind == *kind && repeated && clue.rarity > TELLING && says_something(clue)
            });
            let best = telling.max_by(|one, other| one.0.weight.total_cmp(&other.0.weight));
            best.map(|(_, best)| clue(best))
        })
    };
    let years = match (group.years.first(), group.years.last()) {
        (Some(first), Some(last)) if first < last => format!("{first}-{last}"),
        (Some(year), _) => year.to_string(),
        _ => "?".to_owned(),
    };
    let field = usual(&[
        Kind::Subject,
        Kind::Title,
        Kind::Series,
        Kind::Word,
        Kind::Udc,
        Kind::Dewey,
    ])
    .or_else(|| {
        group
            .members
            .first()
            .map(|first| short(&case.items[*first].title))
    })
    .unwrap_or_default();
    match usual(&[Kind::Person, Kind::Body]) {
        Some(partner) => msg!(
            "suggest-group-with",
            years = years,
            field = field,
            partner = partner
        ),
        None => msg!("suggest-group", years = years, field = field),
    }
}
