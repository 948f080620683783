//! The two records of a merge, laid side by side so that the cataloguer can see whether they are one person's.

use std::collections::BTreeMap;

use crate::{
    dialect::Authority,
    marc::Tag,
    message::{Message, msg},
    text,
};

#[derive(Clone, Debug)]
pub struct RecordComparison {
    /// Of the duplicate, which is on the left, and of the record that is kept.
    pub titles: [Message; 2],
    /// Fields with one tag stand beside each other. A cell is empty where a record has no such field.
    pub rows: Vec<[String; 2]>,
}

impl RecordComparison {
    pub fn of_merge(duplicate: &Authority, kept: &Authority) -> Self {
        let mut by_tag: BTreeMap<Tag, [Vec<String>; 2]> = BTreeMap::new();
        for (side, authority) in [duplicate, kept].into_iter().enumerate() {
            for field in authority.personal_fields() {
                let line = text::printable(&field.to_string()).into_owned();
                by_tag.entry(field.tag).or_default()[side].push(line);
            }
        }
        let mut rows: Vec<[String; 2]> = Vec::new();
        for [left, right] in by_tag.into_values() {
            for index in 0..left.len().max(right.len()) {
                rows.push([&left, &right].map(|side| side.get(index).cloned().unwrap_or_default()));
            }
        }
        Self {
            titles: [
                msg!("merge-duplicate", id = &duplicate.id),
                msg!("merge-kept", id = &kept.id),
            ],
            rows,
        }
    }
}
