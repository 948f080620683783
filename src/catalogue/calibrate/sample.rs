//! Finds the people who share a name, and draws a sample of those names with their works.

use std::hash::BuildHasher;

use fastrand::Rng;
use foldhash::quality::FixedState;

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, Entity, RecordKind},
    error::Result,
    progress::Progress,
    store::NoteKind,
    suggest::{Namesake, PooledName},
};

/// How many authority rows are read at a time. SQLite cannot empty its write-ahead log during a long read.
const BLOCK_ROWS: i64 = 4096;
/// The most people and works that are taken of one name.
const MAX_PEOPLE: usize = 60;
const MAX_WORKS: usize = 250;
/// A name with fewer works has hardly any that could be sure, and is taken only if there are not enough others.
const SMALL_NAME_WORKS: usize = 10;

#[derive(Clone, Copy)]
pub struct SampleLimits {
    /// A name needs this many people who have works.
    pub min_people: usize,
    /// The sum of [`effort`] over the names.
    pub max_effort: usize,
}

/// In proportion to the time that a name with this many works takes. A rehearsal compares all of them with each other.
fn effort(works: usize) -> usize {
    const EFFORT_PER_WORK: usize = 50;
    works * (works + EFFORT_PER_WORK)
}

/// People of one name, each with the rows of their works.
type LinkedPeople = Vec<(Authority, Vec<i64>)>;

fn work_count(people: &LinkedPeople) -> usize {
    people.iter().map(|(_, rows)| rows.len()).sum()
}

impl Catalogue {
    /// The same catalogue always gives the same sample.
    pub(super) fn sample_names(
        &self,
        limits: SampleLimits,
        progress: &Progress,
    ) -> Result<Vec<PooledName>> {
        let people = self.people_by_name(progress)?;
        let mut groups: Vec<&[(u64, i64)]> = people
            .chunk_by(|(one, _), (other, _)| one == other)
            .filter(|group| group.len() >= limits.min_people)
            .collect();
        Rng::with_seed(0).shuffle(&mut groups);

        let (mut names, mut total_effort) = (Vec::new(), 0);
        for takes_small_names in [false, true] {
            for group in &groups {
                progress.check()?;
                if total_effort >= limits.max_effort {
                    return Ok(names);
                }
                let name = self.store.read(|| {
                    let people = self.people_with_works(group)?;
                    let is_small = work_count(&people) < SMALL_NAME_WORKS;
                    if people.len() < limits.min_people || is_small != takes_small_names {
                        return Ok(None);
                    }
                    self.pool(people)
                })?;
                if let Some(name) = name.filter(|name| name.people_count() >= limits.min_people) {
                    total_effort += effort(name.work_count());
                    names.push(name);
                }
            }
        }
        Ok(names)
    }

    /// A hash of the name and the row of each authority that stands for one person, in the order of the hashes.
    fn people_by_name(&self, progress: &Progress) -> Result<Vec<(u64, i64)>> {
        let last_row = self.store.last_row(RecordKind::Authority)?;
        progress.start(last_row.unsigned_abs());
        let mut people: Vec<(u64, i64)> = Vec::new();
        for first in (1..=last_row).step_by(BLOCK_ROWS as usize) {
            progress.advance_to(first.unsigned_abs())?;
            let last = first + BLOCK_ROWS - 1;
            self.store
                .each_between(RecordKind::Authority, first, last, |row, stored| {
                    let authority = stored.into_authority();
                    let name = authority.folded_name();
                    if is_one_person(&authority) && !name.is_empty() {
                        people.push((FixedState::default().hash_one(name), row));
                    }
                    Ok(())
                })?;
        }
        people.sort_unstable();
        Ok(people)
    }

    fn people_with_works(&self, group: &[(u64, i64)]) -> Result<LinkedPeople> {
        let mut people = LinkedPeople::new();
        for &(_, row) in group {
            if people.len() == MAX_PEOPLE {
                break;
            }
            let Some(stored) = self.store.stored_at(RecordKind::Authority, row)? else {
                continue;
            };
            let work_rows = self.store.linked_rows(&stored.id)?;
            // An unfinished plan shows that the authority is thought to mix people.
            if !work_rows.is_empty() && self.store.count_notes(NoteKind::Plan, &stored.id)? == 0 {
                people.push((stored.into_authority(), work_rows));
            }
        }
        Ok(people)
    }

    /// If the works are too many, each person keeps the same share of theirs, and at least one.
    fn pool(&self, people: LinkedPeople) -> Result<Option<PooledName>> {
        let total = work_count(&people);
        let mut namesakes: Vec<Namesake> = Vec::new();
        for (authority, rows) in people {
            let count = (rows.len() * MAX_WORKS / total).max(1);
            let works = self.sample_works(&authority, &rows, count)?;
            namesakes.push(Namesake { authority, works });
        }
        Ok(PooledName::new(namesakes))
    }
}

fn is_one_person(authority: &Authority) -> bool {
    authority.entity() == Entity::Person
        && !authority.is_out_of_use()
        && !authority.is_undifferentiated()
        && !authority.is_subdivided()
}
