//! Reads the records that the suggestions for a split are based on.

use std::{collections::HashMap, sync::Arc};

use crate::{
    catalogue::{Catalogue, Split},
    dialect::{Authority, Work},
    error::Result,
    progress::Progress,
    split::tell_apart,
    suggest::{Background, Candidate, ClueFrequencies, Suggester},
};

/// At most this many works of each candidate are read.
pub(in crate::catalogue) const MAX_CANDIDATE_WORKS: usize = 200;

impl Catalogue {
    /// Prepares the suggestions for a split. This is slow. It is needed once, and again whenever the people change.
    ///
    /// The candidates, whom a work may be suggested for, are the split's people and the authorities in `candidate_ids`.
    pub fn suggester(
        &self,
        split: &Split,
        candidate_ids: &[String],
        progress: &Progress,
    ) -> Result<Suggester> {
        let (people, background) = self.store.read(|| {
            let people = self.read_candidates(split, candidate_ids, progress)?;
            Ok((people, self.background(progress)?))
        })?;
        let candidates: Vec<Candidate<'_>> = people
            .iter()
            .map(|(authority, works)| Candidate { authority, works })
            .collect();
        let edited_source = split.person(&split.source.id).unwrap_or(&split.source);
        Suggester::new(
            &split.source,
            edited_source,
            split.can_works_stay(),
            &split.works,
            &candidates,
            background,
            progress,
        )
    }

    /// By ID, how the split's people and the candidates are named among each other.
    pub fn candidate_names(
        &self,
        split: &Split,
        candidate_ids: &[String],
    ) -> Result<HashMap<String, String>> {
        let people = self.with_candidates(split, candidate_ids)?;
        let people: Vec<&Authority> = people.iter().map(Arc::as_ref).collect();
        let labels = tell_apart(&people, |person| {
            if person.id == split.source.id {
                return Ok(None);
            }
            self.title_of_first_work(&person.id)
        })?;
        let named = people.iter().zip(labels);
        Ok(named
            .map(|(person, label)| (person.id.clone(), label.full()))
            .collect())
    }

    fn with_candidates(
        &self,
        split: &Split,
        candidate_ids: &[String],
    ) -> Result<Vec<Arc<Authority>>> {
        let mut people = split.people.clone();
        for id in candidate_ids.iter().filter(|id| split.person(id).is_none()) {
            people.push(self.authority(id)?);
        }
        Ok(people)
    }

    /// Each candidate other than the source, with a sample of their works.
    fn read_candidates(
        &self,
        split: &Split,
        candidate_ids: &[String],
        progress: &Progress,
    ) -> Result<Vec<(Arc<Authority>, Vec<Work>)>> {
        let mut people = self.with_candidates(split, candidate_ids)?;
        people.retain(|person| person.id != split.source.id);

        let mut candidates = Vec::new();
        for person in people {
            progress.check()?;
            let rows = self.store.linked_rows(&person.id)?;
            let works = self.sample_works(&person, &rows, MAX_CANDIDATE_WORKS)?;
            candidates.push((person, works));
        }
        Ok(candidates)
    }

    /// A sample of the works at `rows`, without those that the authority's 990 fields move to somebody else.
    pub(in crate::catalogue) fn sample_works(
        &self,
        authority: &Authority,
        rows: &[i64],
        max_works: usize,
    ) -> Result<Vec<Work>> {
        let mut works = self.store.sample_of(rows, max_works)?;
        works.retain(|work| authority.targets_of(&work.id).is_empty());
        Ok(works)
    }

    pub(in crate::catalogue) fn background(&self, progress: &Progress) -> Result<Background> {
        Ok(Background {
            frequencies: self.clue_frequencies(progress)?,
            weights: self.weights()?,
        })
    }

    /// Counts the clues in a sample of the whole catalogue.
    pub(in crate::catalogue) fn clue_frequencies(
        &self,
        progress: &Progress,
    ) -> Result<ClueFrequencies> {
        let mut frequencies = ClueFrequencies::default();
        self.store
            .each_sampled(ClueFrequencies::SAMPLE_SIZE, |work| {
                frequencies.add(&work);
                progress.check()
            })?;
        Ok(frequencies)
    }
}
