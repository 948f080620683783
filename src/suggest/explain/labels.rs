//! Short labels for works, clues and groups.

use crate::{
    message::{Message, msg},
    suggest::{
        clues::ClueKind,
        evidence::{Evidence, EvidenceItem, SharedClue},
        model::{Cluster, ClusterClue},
    },
    text,
};

/// A clue must be rarer than this to be worth mentioning.
pub const MIN_RARITY_SHOWN: f32 = 0.3;

/// The kinds of clue that can name a group's topic, the best first.
const TOPIC_KINDS: [ClueKind; 6] = [
    ClueKind::Subject,
    ClueKind::Title,
    ClueKind::Series,
    ClueKind::Word,
    ClueKind::Udc,
    ClueKind::Dewey,
];
/// The kinds of clue that can name a group's partner: somebody that the person often works with.
const PARTNER_KINDS: [ClueKind; 2] = [ClueKind::Contributor, ClueKind::Body];

fn shorten(words: &str) -> String {
    const MAX_COLUMNS: usize = 48;
    text::truncate(&text::for_display(words), MAX_COLUMNS).into_owned()
}

/// For example, `Pravljice, 1911`.
pub fn work_label(item: &EvidenceItem) -> Message {
    let title = shorten(&item.title);
    match item.year {
        Some(year) => msg!("suggest-work", title, year = year.to_string()),
        None => msg!("suggest-work-undated", title),
    }
}

pub fn clue_label(clue: &SharedClue) -> String {
    let words = format!("{} {}", clue.text.forename, clue.text.value);
    // The forename is often empty, and text that the cataloguer supplied starts with a bracket.
    shorten(words.trim_matches([' ', '[']))
}

/// The group's years, its topic and its usual partner. If it has no topic, its first title is used.
pub fn group_label(evidence: &Evidence, group: &Cluster) -> Message {
    let typical = |kinds: &[ClueKind]| {
        let mut kinds = kinds.iter();
        let clue = kinds.find_map(|&kind| typical_clue(evidence, group, kind));
        clue.map(clue_label)
    };
    let first_title = || Some(shorten(&evidence.items[*group.members.first()?].title));
    let topic = typical(&TOPIC_KINDS)
        .or_else(first_title)
        .unwrap_or_default();
    let years = match group.years[..] {
        [first, .., last] if first < last => format!("{first}-{last}"),
        [year, ..] => year.to_string(),
        [] => "?".to_owned(),
    };
    match typical(&PARTNER_KINDS) {
        Some(partner) => msg!("suggest-group-with", years, field = topic, partner),
        None => msg!("suggest-group", years, field = topic),
    }
}

/// Of the clues of this kind that several members have, the one with the greatest weight.
fn typical_clue<'a>(
    evidence: &'a Evidence,
    group: &Cluster,
    kind: ClueKind,
) -> Option<&'a SharedClue> {
    let is_in_several_members = |own: &ClusterClue| {
        // The cluster's weight is a sum, so it exceeds the first member's only if another member has the clue.
        let weight_in_first = evidence.items[own.first_item()].weight_of(own.clue());
        weight_in_first.is_some_and(|weight| own.weight > weight)
    };
    let usable = group.clues.iter().filter(|own| {
        let clue = &evidence.clues[own.clue()];
        clue.kind == kind && suits_a_label(clue) && is_in_several_members(own)
    });
    let best = usable.max_by(|one, other| one.weight.total_cmp(&other.weight))?;
    Some(&evidence.clues[best.clue()])
}

fn suits_a_label(clue: &SharedClue) -> bool {
    let is_class_number = matches!(clue.kind, ClueKind::Udc | ClueKind::Dewey);
    // A subject that is only a year would be mistaken for one of the group's years.
    let has_letters = clue.text.value.contains(char::is_alphabetic);
    clue.rarity > MIN_RARITY_SHOWN && (is_class_number || has_letters)
}
