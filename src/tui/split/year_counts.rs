//! How many works each person has in each year. It is kept up to date, so that no frame has to count them all.

use std::collections::BTreeMap;

/// A person's number, or `None` for the works that are nobody's yet.
pub type Owner = Option<usize>;

#[derive(Default)]
pub struct YearCounts(BTreeMap<(Owner, i32), usize>);

impl YearCounts {
    pub fn add(&mut self, owners: impl IntoIterator<Item = Owner>, year: Option<i32>) {
        let Some(year) = year else { return };
        for owner in owners {
            *self.0.entry((owner, year)).or_default() += 1;
        }
    }

    pub fn remove(&mut self, owners: impl IntoIterator<Item = Owner>, year: Option<i32>) {
        let Some(year) = year else { return };
        for owner in owners {
            let entry = self.0.entry((owner, year));
            entry.and_modify(|count| *count = count.saturating_sub(1));
        }
    }

    /// Each year in which the owner has works, with their number.
    pub fn of(&self, owner: Owner) -> Vec<(i32, usize)> {
        let years = self.0.range((owner, i32::MIN)..=(owner, i32::MAX));
        years
            .filter(|(_, count)| **count > 0)
            .map(|((_, year), count)| (*year, *count))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_work_is_counted_for_whoever_has_it_now() {
        let mut counts = YearCounts::default();
        for year in [Some(1950), Some(1950), Some(1960), None] {
            counts.add([None], year);
        }
        counts.remove([None], Some(1960));
        counts.add([Some(0), Some(1)], Some(1960));
        assert_eq!(counts.of(None), [(1950, 2)]);
        assert_eq!(counts.of(Some(0)), [(1960, 1)]);
        assert_eq!(counts.of(Some(1)), [(1960, 1)]);
    }
}
