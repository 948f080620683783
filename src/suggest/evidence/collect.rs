//! Builds the [`Evidence`] from records.

use foldhash::HashSet;

use super::{
    data::{Evidence, ItemOrigin, NameAmbiguity, PersonEvidence},
    weighting::ClueTable,
};
use crate::{
    dialect::{Authority, LifeDates, Work},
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
        let source_as_candidate = Candidate {
            authority: edited_source,
            works: &[],
        };
        let mut candidates: Vec<&Candidate<'_>> = [&source_as_candidate]
            .into_iter()
            .chain(candidates)
            .collect();
        let mut ids: HashSet<&str> = HashSet::default();
        candidates.retain(|candidate| ids.insert(&candidate.authority.id));
        let authorities: Vec<&Authority> = candidates
            .iter()
            .map(|candidate| candidate.authority)
            .collect();
        let name = SourceName::of(source).with_variants_of(&authorities);
        let forename = |authority: &Authority| text::fold(&authority.name().forename);
        let mut others = authorities.iter().skip(1);
        let do_forenames_differ = others.any(|other| forename(other) != forename(source));

        let mut table = ClueTable::new(frequencies, do_forenames_differ);
        for work in works {
            let clues = RecordClues::of_work(work, Some(&source.id), &name);
            table.add(ItemOrigin::SourceWork, Some(work), clues);
        }
        let mut people: Vec<PersonEvidence> = Vec::new();
        for candidate in candidates {
            let authority = candidate.authority;
            let first_item = table.item_count();
            add_record(&mut table, authority, &name, do_forenames_differ);
            // A work that links to the source too is already an item, and would match itself.
            for work in candidate
                .works
                .iter()
                .filter(|work| !work.links_to(&source.id))
            {
                let clues = RecordClues::of_work(work, Some(&authority.id), &name);
                table.add(ItemOrigin::CandidateWork, Some(work), clues);
            }
            people.push(PersonEvidence {
                id: authority.id.clone(),
                life: authority.life_dates(),
                is_undifferentiated: authority.is_undifferentiated(),
                takes_works: true,
                items: (first_item..table.item_count()).collect(),
            });
        }

        let (items, clues) = table.into_weighted(works.len());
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
            has_life_dates: people
                .iter()
                .any(|person| person.life != LifeDates::default()),
            people,
            ambiguity: name_ambiguity(&name, frequencies),
            fame: works_about as f32 / works.len().max(1) as f32,
        }
    }
}

/// Adds the works that the authority record cites, and the rest of it.
fn add_record<'a>(
    table: &mut ClueTable<'a>,
    authority: &'a Authority,
    name: &SourceName,
    do_forenames_differ: bool,
) {
    for mut record in RecordClues::of_authority(authority, name) {
        let origin = match record.cited_title {
            Some(_) => ItemOrigin::CitedWork,
            None => ItemOrigin::AuthorityRecord,
        };
        // A forename that all the people have favours none of them.
        if origin == ItemOrigin::AuthorityRecord && !do_forenames_differ {
            record.clues.retain(|clue| clue.kind != ClueKind::Forename);
        }
        table.add(origin, None, record);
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
