//! Divides the works by role, decade, publisher and so on, for the counted filters.

use std::{cmp::Reverse, collections::BTreeMap, sync::Arc};

use crate::{
    dialect::{Work, role_name},
    error::Result,
    message::{Message, msg},
    progress::Progress,
    tui::content::Text,
};

use super::index::WorkIndex;

/// Works that can be shown, marked or assigned together.
#[derive(Clone)]
pub struct WorkSet {
    pub label: Text,
    /// The indexes of the works in the split, in rising order.
    pub works: Arc<[usize]>,
}

impl WorkSet {
    pub fn contains(&self, work: usize) -> bool {
        self.works.binary_search(&work).is_ok()
    }
}

/// One way of dividing the works, such as by publisher.
pub struct Facet {
    pub title: Message,
    pub sets: Vec<WorkSet>,
}

pub fn facets_of(index: &WorkIndex, progress: &Progress) -> Result<Vec<Facet>> {
    let (works, source) = (index.works.as_slice(), index.source.as_str());
    let roles = Facet {
        title: msg!("tui-column-role"),
        sets: sets_by_value(
            works,
            |work| work.roles(source),
            |role| role_name(&role).into(),
        ),
    };
    // A role is a code, which is shown by its name. In the other facets, each value is its own label.
    let facet = |title: Message, values_of: &dyn Fn(&Work) -> Vec<String>| {
        progress.check().map(|()| Facet {
            title,
            sets: sets_by_value(works, values_of, Text::from),
        })
    };
    let mut decades = facet(msg!("tui-facet-decade"), &|work| {
        Vec::from_iter(decade(work))
    })?;
    decades
        .sets
        .sort_by_key(|set| set.works.first().map(|work| index.years[*work]));
    let co_contributors = |work: &Work| work.co_contributors(source);
    let subjects = |work: &Work| [work.subjects(), work.classes()].concat();
    let publishers = |work: &Work| Vec::from_iter(work.publisher());
    Ok(vec![
        roles,
        decades,
        facet(msg!("tui-facet-with"), &co_contributors)?,
        facet(msg!("tui-facet-subject"), &subjects)?,
        facet(msg!("tui-column-publisher"), &publishers)?,
        facet(msg!("tui-column-language"), &Work::languages)?,
        facet(msg!("tui-facet-tag"), &Work::tags)?,
    ])
}

/// `1910-1919`
fn decade(work: &Work) -> Option<String> {
    work.year().map(|year| format!("{0}0-{0}9", year / 10))
}

/// A set for each value that any work has, the largest first.
fn sets_by_value(
    works: &[Work],
    values_of: impl Fn(&Work) -> Vec<String>,
    label_of: impl Fn(String) -> Text,
) -> Vec<WorkSet> {
    let mut works_by_value: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    for (index, work) in works.iter().enumerate() {
        for value in values_of(work) {
            works_by_value.entry(value).or_default().push(index);
        }
    }
    let mut sets = Vec::new();
    for (value, mut works) in works_by_value {
        // A work that has the same value twice is counted once.
        works.dedup();
        sets.push(WorkSet {
            label: label_of(value),
            works: works.into(),
        });
    }
    sets.sort_by_key(|set| Reverse(set.works.len()));
    sets
}
