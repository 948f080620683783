//! Joins the leaders, in which UNIMARC has the record's status.

use super::{Side, Versions, same_content::DESCRIPTIVE_POSITIONS, versions::Chooser};
use crate::marc::Record;

/// Empty if the joined record is to have none.
pub(super) fn joined_leader(versions: Versions<'_>, chooser: &mut Chooser) -> String {
    let letters =
        |record: &Record| -> Vec<char> { record.leader().unwrap_or_default().chars().collect() };
    let (base, mine) = (letters(versions.base), letters(versions.mine));
    let mut joined = letters(versions.imported);
    if joined.is_empty() {
        // Not every format has a leader. Ours is needed only if it holds a change.
        return if mine == base {
            String::new()
        } else {
            String::from_iter(mine)
        };
    }
    if versions.base.fields().len() == 0 {
        return String::from_iter(joined);
    }
    for position in DESCRIPTIVE_POSITIONS.into_iter().flatten() {
        let Some((own, imported)) = mine.get(position).zip(joined.get_mut(position)) else {
            continue;
        };
        if chooser.side(base.get(position), Some(own), Some(&*imported)) == Side::Mine {
            *imported = *own;
        }
    }
    String::from_iter(joined)
}
