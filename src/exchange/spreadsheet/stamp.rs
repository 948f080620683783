//! The last cell of an exported row. It says whom the row's IDs meant, since a swap or an import can change that
//! before the file is read back: `[1] Novak, Janez, 1950- [9] Novak, Janez, 1975-`.
//!
//! Its own marks are ASCII, so that they survive any encoding that a spreadsheet saves in.

use std::collections::HashMap;

use super::cell::{escape_cell, unescape_cell};
use crate::exchange::SplitContext;

/// After the source's ID, it says that the record had been swapped.
const SWAP_MARK: char = '*';

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StampedPerson {
    pub id: String,
    pub heading: String,
    pub is_swapped: bool,
}

/// By ID.
pub type Headings<'a> = HashMap<&'a str, String>;

/// It names the source, and the row's person if that is someone else.
pub fn write_stamp(
    context: &SplitContext<'_>,
    headings: &Headings<'_>,
    person: Option<&str>,
) -> String {
    let others = person.filter(|id| *id != context.source());
    let mut parts: Vec<String> = Vec::new();
    for id in std::iter::once(context.source()).chain(others) {
        let Some(heading) = headings.get(id) else {
            continue;
        };
        let mut label = id.to_owned();
        if id == context.source() && context.is_swapped() {
            label.push(SWAP_MARK);
        }
        let heading = heading.replace('[', "(").replace(']', ")");
        parts.push(format!("[{label}] {heading}"));
    }
    escape_cell(&parts.join(" "))
}

/// The source comes first. Text that is no stamp gives nobody.
pub fn read_stamp(cell: &str) -> Vec<StampedPerson> {
    let cell = unescape_cell(cell);
    let parts = cell.split('[').filter_map(|part| part.split_once(']'));
    parts
        .take(2)
        .map(|(label, heading)| StampedPerson {
            id: label.trim_end_matches(SWAP_MARK).to_owned(),
            heading: heading.trim().to_owned(),
            is_swapped: label.ends_with(SWAP_MARK),
        })
        .collect()
}
