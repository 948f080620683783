//! The works that are marked, to be decided together. A mark stays when a filter hides its work.

use std::collections::BTreeSet;

#[derive(Default)]
pub struct WorkMarks {
    /// Each work is named by its index in `Split::works`.
    works: BTreeSet<usize>,
    /// The work that was last marked or unmarked on its own. A range starts there.
    range_start: Option<usize>,
}

impl WorkMarks {
    pub fn count(&self) -> usize {
        self.works.len()
    }

    pub fn is_empty(&self) -> bool {
        self.works.is_empty()
    }

    pub fn contains(&self, work: usize) -> bool {
        self.works.contains(&work)
    }

    pub fn to_vec(&self) -> Vec<usize> {
        self.works.iter().copied().collect()
    }

    pub fn add(&mut self, works: impl IntoIterator<Item = usize>) {
        self.works.extend(works);
    }

    pub fn remove(&mut self, work: usize) {
        self.works.remove(&work);
    }

    pub fn clear(&mut self) {
        self.works.clear();
    }

    /// Marks or unmarks the work under the cursor, if there is one.
    pub fn toggle_one(&mut self, work: Option<usize>) {
        self.range_start = work;
        self.toggle_all(work.as_slice());
    }

    /// Marks all the works. If they are all marked already, unmarks them.
    pub fn toggle_all(&mut self, works: &[usize]) {
        if works.iter().all(|work| self.works.contains(work)) {
            for work in works {
                self.works.remove(work);
            }
        } else {
            self.works.extend(works);
        }
    }

    /// Marks the rows from that of `range_start` to `end_row`. `shown` has the work in each row of the table.
    /// If there is no `range_start`, or a filter hides it, the range starts at the top row.
    pub fn add_range(&mut self, shown: &[usize], end_row: usize) {
        let start_row = shown
            .iter()
            .position(|work| Some(*work) == self.range_start)
            .unwrap_or(0);
        let rows = start_row.min(end_row)..=start_row.max(end_row);
        self.works.extend(shown.get(rows).unwrap_or_default());
    }
}
