//! Builds the [`Evidence`] from records.

use foldhash::HashMap;

use super::{
    data::{Evidence, ItemOrigin, NameAmbiguity, PersonEvidence},
    weighting::{UnweightedItem, weight_clues},
};
use crate::{
    dialect::{Authority, Work},
    suggest::clues::{ClueFrequencies, ClueKind, RecordClues, SourceName},
    text,
};

/// Somebody to whom the source's works may belong.
pub struct Candidate<'a> {
    pub authority: &'a Authority,
    /// Works that are already linked to them.
    pub works: &'a [Work],
}

impl Evidence {
    /// `source` is the authority as it is stored, whose name and dates the sync has copied into the works.
    /// `edited_source` is the same after the plan's edits, and describes the person whose works stay.
    pub fn new(
        source: &Authority,
        edited_source: &Authority,
        works: &[&Work],
        candidates: &[Candidate<'_>],
        frequencies: &ClueFrequencies,
    ) -> Self {
        let name = SourceName::of(source);
        let mut items: Vec<UnweightedItem<'_>> = works
            .iter()
            .map(|work| work_item(work, source, ItemOrigin::SourceWork, &name))
            .collect();

        let source_as_candidate = Candidate {
            authority: edited_source,
            works: &[],
        };
        let mut people: Vec<PersonEvidence> = Vec::new();
        for candidate in [&source_as_candidate].into_iter().chain(candidates) {
            let authority = candidate.authority;
            if people.iter().any(|person| person.id == authority.id) {
                continue;
            }
            let first_item = items.len();
            items.extend(candidate_items(candidate, source, &name));
            people.push(PersonEvidence {
                id: authority.id.clone(),
                heading: authority.heading(),
                life: authority.life_dates(),
                is_undifferentiated: authority.is_undifferentiated(),
                items: (first_item..items.len()).collect(),
            });
        }

        remove_common_forename(&mut items, source, candidates);
        remove_copied_clues(&mut items, works.len());
        let (items, clues) = weight_clues(&items, frequencies);
        for person in &mut people {
            // An authority record that shares no clue says nothing about the person.
            person.items.retain(|&item| {
                items[item].origin != ItemOrigin::AuthorityRecord || !items[item].clues.is_empty()
            });
        }

        let source_works = items.iter().take(works.len());
        let works_about = source_works.filter(|item| item.is_about_person).count();
        Self {
            work_ids: works.iter().map(|work| work.id.clone()).collect(),
            items,
            clues,
            people,
            ambiguity: name_ambiguity(&name, frequencies),
            fame: works_about as f32 / works.len().max(1) as f32,
        }
    }
}

fn work_item<'a>(
    work: &'a Work,
    linked_to: &Authority,
    origin: ItemOrigin,
    name: &SourceName,
) -> UnweightedItem<'a> {
    UnweightedItem {
        origin,
        work: Some(work),
        record: RecordClues::of_work(work, Some(&linked_to.id), name),
    }
}

/// The parts of the candidate's authority record, then their works.
fn candidate_items<'a>(
    candidate: &Candidate<'a>,
    source: &Authority,
    name: &SourceName,
) -> Vec<UnweightedItem<'a>> {
    let Candidate { authority, works } = *candidate;
    let mut items = Vec::new();
    for record in RecordClues::of_authority(authority, name) {
        let origin = match record.cited_title {
            Some(_) => ItemOrigin::CitedWork,
            None => ItemOrigin::AuthorityRecord,
        };
        items.push(UnweightedItem {
            origin,
            work: None,
            record,
        });
    }
    // A work that links to the source too is already an item, and would match itself.
    for work in works.iter().filter(|work| !work.links_to(&source.id)) {
        items.push(work_item(work, authority, ItemOrigin::CandidateWork, name));
    }
    items
}

/// A forename that all the people have favours none of them.
fn remove_common_forename(
    items: &mut [UnweightedItem<'_>],
    source: &Authority,
    candidates: &[Candidate<'_>],
) {
    let forename = |authority: &Authority| text::fold(&authority.name().forename);
    let differs = |candidate: &Candidate<'_>| forename(candidate.authority) != forename(source);
    if candidates.iter().any(differs) {
        return;
    }
    for item in items {
        if item.origin == ItemOrigin::AuthorityRecord {
            let clues = &mut item.record.clues;
            clues.retain(|clue| clue.kind != ClueKind::Forename);
        }
    }
}

/// Removes each identifier and birth year that most works have and that no other item has.
///
/// The sync must have copied it from a version of the source's record that this catalogue lacks.
fn remove_copied_clues(items: &mut [UnweightedItem<'_>], work_count: usize) {
    let mut counts: HashMap<u64, usize> = HashMap::default();
    // The source's works come first, so all the counting is done before another item removes a key.
    for item in items.iter() {
        for clue in &item.record.clues {
            if !matches!(clue.kind, ClueKind::Identifier | ClueKind::BirthYear) {
                continue;
            }
            if item.origin == ItemOrigin::SourceWork {
                *counts.entry(clue.key).or_default() += 1;
            } else {
                counts.remove(&clue.key);
            }
        }
    }
    let is_in_most_works = |count: usize| count * 2 > work_count;
    counts.retain(|_, count| is_in_most_works(*count));
    if counts.is_empty() {
        return;
    }
    for item in items {
        let clues = &mut item.record.clues;
        clues.retain(|clue| !counts.contains_key(&clue.key));
    }
}

fn name_ambiguity(name: &SourceName, frequencies: &ClueFrequencies) -> NameAmbiguity {
    let has_full_forename = name.forenames.iter().any(|forename| forename.len() > 1);
    NameAmbiguity {
        surname_commonness: frequencies.surname_commonness(&name.surname.join(" ")),
        has_no_forename: !has_full_forename,
        has_several_forenames: has_full_forename && name.forenames.len() > 1,
    }
}
