//! Gathers what the suggestions rest on.

use std::sync::Arc;

use crate::catalogue::{Catalogue, Split};
use crate::{
    dialect::{Authority, Work},
    error::Result,
    progress::Progress,
    suggest::{Candidate, ClueFrequencies, Suggester},
};

/// The most works of a candidate that are read.
pub(in crate::catalogue) const KNOWN_WORKS: usize = 200;

impl Catalogue {
    /// The slow part: once for a split, and again whenever its people change. The candidates are
    /// the split's people and those given.
    pub fn suggester(
        &self,
        split: &Split,
        candidates: &[String],
        progress: &Progress,
    ) -> Result<Suggester> {
        let source = split.person(&split.source.id).unwrap_or(&split.source);
        let (people, background) = self.store.read(|| {
            let mut people = split.people.clone();
            for id in candidates.iter().filter(|id| split.person(id).is_none()) {
                people.push(self.authority(id)?);
            }
            let others = people.into_iter().filter(|person| person.id != source.id);
            let with_works = others.map(|person| {
                progress.check()?;
                let works =
                    self.own_works(&person, &self.store.linked_rows(&person.id)?, KNOWN_WORKS)?;
                Ok((person, works))
            });
            let people: Vec<(Arc<Authority>, Vec<Work>)> = with_works.collect::<Result<_>>()?;
            Ok((people, self.background(progress)?))
        })?;
        let candidates: Vec<Candidate<'_>> = people
            .iter()
            .map(|(authority, works)| Candidate { authority, works })
            .collect();
        Suggester::new(
            &split.source,
            source,
            &split.works,
            &candidates,
            &background,
            progress,
        )
    }

    /// A sample of the works at `rows`, without those that the authority's 990s send elsewhere.
    pub(in crate::catalogue) fn own_works(
        &self,
        authority: &Authority,
        rows: &[i64],
        most: usize,
    ) -> Result<Vec<Work>> {
        let mut works = self.store.sample_of(rows, most)?;
        works.retain(|work| authority.targets_of(&work.id).is_empty());
        Ok(works)
    }

    pub(in crate::catalogue) fn background(&self, progress: &Progress) -> Result<ClueFrequencies> {
        let mut background = ClueFrequencies::default();
        self.store.each_sampled(ClueFrequencies::SAMPLE, |work| {
            background.add(&work);
            progress.check()
        })?;
        Ok(background)
    }
}
