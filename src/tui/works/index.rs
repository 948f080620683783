//! What is read once from a split's works, so that no key press has to read them all.

use std::{
    collections::{BTreeSet, HashMap},
    sync::{Arc, OnceLock},
    thread,
};

use crate::{catalogue::Split, dialect::Work, error::Result, progress::Progress, text};

pub struct WorkIndex {
    pub works: Arc<Vec<Work>>,
    /// The ID of the authority being split.
    pub source: String,
    /// The year of each work, in the order of `works`.
    pub years: Vec<Option<i32>>,
    /// Every role that the source has in any of the works.
    pub roles: BTreeSet<String>,
    index_by_id: HashMap<String, usize>,
    search_texts: OnceLock<Vec<String>>,
}

impl WorkIndex {
    pub fn new(split: &Split) -> Self {
        let works = split.works.clone();
        let source = split.source.id.clone();
        // A large split opens only when both have been found, and they take about equally long.
        let (years, roles) = thread::scope(|scope| {
            let roles = scope.spawn(|| roles_in(&works, &source));
            let years: Vec<Option<i32>> = works.iter().map(Work::year).collect();
            (years, roles.join().unwrap_or_default())
        });
        Self {
            years,
            roles,
            index_by_id: works.iter().map(|work| work.id.clone()).zip(0..).collect(),
            search_texts: OnceLock::new(),
            works,
            source,
        }
    }

    pub fn index_of(&self, id: &str) -> Option<usize> {
        self.index_by_id.get(id).copied()
    }

    /// The indexes of all works, the oldest first and the undated last.
    pub fn by_year(&self) -> Vec<usize> {
        let mut works: Vec<usize> = (0..self.years.len()).collect();
        works.sort_by_key(|work| self.years[*work].unwrap_or(i32::MAX));
        works
    }

    /// Builds the search texts ahead of their first use.
    pub fn prepare_search(&self, progress: &Progress) -> Result<()> {
        let mut texts: Vec<String> = Vec::with_capacity(self.works.len());
        for work in self.works.iter() {
            progress.check()?;
            texts.push(search_text(work, &self.source));
        }
        self.search_texts.get_or_init(|| texts);
        Ok(())
    }

    /// For each work, the folded text that the text filter searches. They are built now if they are not prepared.
    pub fn search_texts(&self) -> &[String] {
        self.search_texts.get_or_init(|| {
            self.works
                .iter()
                .map(|work| search_text(work, &self.source))
                .collect()
        })
    }
}

/// The work's description, ID and year.
fn search_text(work: &Work, source: &str) -> String {
    let year = work.year().map(|year| year.to_string()).unwrap_or_default();
    let mut folded = String::new();
    for value in work
        .searchable_values(source)
        .chain([work.id.as_str(), &year])
    {
        text::fold_into(value, &mut folded);
        if !folded.ends_with(' ') {
            folded.push(' ');
        }
    }
    folded
}

fn roles_in(works: &[Work], source: &str) -> BTreeSet<String> {
    // Collecting would first hold and sort a role for every work.
    let mut roles: BTreeSet<String> = BTreeSet::new();
    for work in works {
        roles.extend(work.roles(source));
    }
    roles
}
