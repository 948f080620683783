//! How many works each person has in each year. It is kept up to date, so that no frame has to count them all.

use std::collections::BTreeMap;

use super::assignments::{Assignment, SOURCE_NUMBER};

/// By the person's number and the year. The person is `None` for the works that are nobody's yet.
#[derive(Default)]
pub struct YearCounts(BTreeMap<(Option<usize>, i32), usize>);

impl YearCounts {
    /// `years` has the year of each work.
    pub fn new(assignments: &[Assignment], years: &[Option<i32>]) -> Self {
        let mut counts = Self::default();
        for (assignment, year) in assignments.iter().zip(years) {
            counts.add(*assignment, *year);
        }
        counts
    }

    pub fn add(&mut self, assignment: Assignment, year: Option<i32>) {
        for key in keys(assignment, year) {
            *self.0.entry(key).or_default() += 1;
        }
    }

    pub fn remove(&mut self, assignment: Assignment, year: Option<i32>) {
        for key in keys(assignment, year) {
            self.0
                .entry(key)
                .and_modify(|count| *count = count.saturating_sub(1));
        }
    }

    /// Each year in which the person has works, with their number.
    pub fn of(&self, person: Option<usize>) -> Vec<(i32, usize)> {
        let years = self.0.range((person, i32::MIN)..=(person, i32::MAX));
        years
            .filter(|(_, count)| **count > 0)
            .map(|((_, year), count)| (*year, *count))
            .collect()
    }
}

/// A work that names both people counts for the source too. An undated one counts for nobody.
fn keys(assignment: Assignment, year: Option<i32>) -> impl Iterator<Item = (Option<usize>, i32)> {
    let source = matches!(assignment, Assignment::Both(_)).then_some(Some(SOURCE_NUMBER));
    let people = [assignment.person()].into_iter().chain(source);
    people.filter_map(move |person| Some((person, year?)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_work_is_counted_for_whoever_has_it_now() {
        let mut counts =
            YearCounts::new(&[Assignment::Undecided; 3], &[Some(1950), Some(1950), None]);
        assert_eq!(counts.of(None), [(1950, 2)]);
        for assignment in [Assignment::To(1), Assignment::Both(1)] {
            counts.remove(Assignment::Undecided, Some(1950));
            counts.add(assignment, Some(1950));
        }
        assert_eq!(counts.of(None), []);
        assert_eq!(counts.of(Some(SOURCE_NUMBER)), [(1950, 1)]);
        assert_eq!(counts.of(Some(1)), [(1950, 2)]);
    }
}
