//! A record before and after, field by field, with the changed subfields marked.

use std::collections::{BTreeMap, VecDeque};

use foldhash::HashMap;
use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::{
    dialect::{RelinkField, is_in_variant_block, is_relink_tag},
    marc::{Field, Record, Tag},
    text,
};

pub(super) const LEADER: &[u8; 3] = b"LDR";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChangeKind {
    Added,
    Removed,
    Changed,
}

/// The indicators (`#1`), a subfield (`$aMilčinski`) or a control field's value. Safe for a terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DiffPart {
    pub text: String,
    pub changed: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldDiff {
    /// `LDR` for the leader.
    pub tag: Tag,
    /// Empty if the field is added.
    pub before: Vec<DiffPart>,
    /// Empty if the field is removed.
    pub after: Vec<DiffPart>,
}

impl FieldDiff {
    pub fn change(&self) -> ChangeKind {
        match (self.before.is_empty(), self.after.is_empty()) {
            (true, _) => ChangeKind::Added,
            (_, true) => ChangeKind::Removed,
            _ => ChangeKind::Changed,
        }
    }

    fn line(&self, parts: &[DiffPart]) -> Option<String> {
        if parts.is_empty() {
            return None;
        }
        let texts: Vec<&str> = parts.iter().map(|part| part.text.as_str()).collect();
        Some(format!("{} {}", self.tag, texts.join(" ")))
    }

    pub fn before_text(&self) -> Option<String> {
        self.line(&self.before)
    }

    pub fn after_text(&self) -> Option<String> {
        self.line(&self.after)
    }
}

/// The fields that differ, in tag order. A field that only changed its position is not among them.
pub fn diff(before: &Record, after: &Record) -> Vec<FieldDiff> {
    let fields = changed_fields(before, after).into_iter();
    fields
        .map(|(tag, old, new)| compare(tag, old, new))
        .collect()
}

/// A tag, with its field before and after a change.
type ChangedField<'a> = (Tag, Option<Field<'a>>, Option<Field<'a>>);

pub(super) fn changed_fields<'a>(before: &'a Record, after: &'a Record) -> Vec<ChangedField<'a>> {
    let (before, after): (Vec<_>, Vec<_>) =
        (with_leader(before).collect(), with_leader(after).collect());
    let mut added: BTreeMap<Tag, VecDeque<Field<'_>>> = BTreeMap::new();
    for new in missing_from(&before, &after) {
        added.entry(new.tag).or_default().push_back(new);
    }

    let mut changed: Vec<ChangedField<'a>> = Vec::new();
    for old in missing_from(&after, &before) {
        let new = added
            .get_mut(&old.tag)
            .and_then(|same_tag| take_successor(old, same_tag));
        changed.push((old.tag, Some(old), new));
    }
    for new in added.into_values().flatten() {
        changed.push((new.tag, None, Some(new)));
    }
    // The leader comes first, since `false` sorts before `true`.
    changed.sort_by_key(|(tag, ..)| (*tag != LEADER, *tag));
    changed
}

/// The added field that shows as one change with the removed one, if any does.
fn take_successor<'a>(old: Field<'a>, same_tag: &mut VecDeque<Field<'a>>) -> Option<Field<'a>> {
    if is_relink_tag(old.tag) {
        let target = |field| RelinkField { field }.target();
        let index = same_tag
            .iter()
            .position(|new| target(*new) == target(old))?;
        same_tag.remove(index)
    } else if is_in_variant_block(old.tag) {
        // The removed variant heading (90X or 91X) may be one person's, and the added one another's.
        None
    } else {
        same_tag.pop_front()
    }
}

/// Those of `fields` that `others` lacks. A field that stands twice is matched only by two.
fn missing_from<'a>(others: &[Field<'a>], fields: &[Field<'a>]) -> Vec<Field<'a>> {
    let key = |field: &Field<'a>| (field.tag, field.control, field.content);
    let mut unmatched: HashMap<_, usize> = HashMap::default();
    for other in others {
        *unmatched.entry(key(other)).or_default() += 1;
    }
    let mut missing: Vec<Field<'a>> = Vec::new();
    for field in fields {
        match unmatched.get_mut(&key(field)) {
            Some(count @ 1..) => *count -= 1,
            _ => missing.push(*field),
        }
    }
    missing
}

/// The record's fields, after its leader as if that were a control field.
pub(super) fn with_leader(record: &Record) -> impl Iterator<Item = Field<'_>> {
    let leader = record.leader().map(|content| Field {
        tag: LEADER.into(),
        control: true,
        content,
    });
    leader.into_iter().chain(record.fields())
}

/// The indicators and each subfield, as the text format writes them: `#1`, `$aMilčinski`, `$bFran`.
fn parts_of(field: Field<'_>) -> Vec<String> {
    let escape = |value: &str| text::printable(value).replace('$', "{dollar}");
    if field.control {
        return vec![escape(field.content)];
    }
    let indicators = String::from_iter(field.indicators()).replace(' ', "#");
    let mut parts = vec![escape(&indicators)];
    for subfield in field.subfields() {
        let code_and_value = format!("{}{}", subfield.code, subfield.value);
        parts.push(format!("${}", escape(&code_and_value)));
    }
    parts
}

pub(super) fn compare(tag: Tag, old: Option<Field<'_>>, new: Option<Field<'_>>) -> FieldDiff {
    let old = old.map(parts_of).unwrap_or_default();
    let new = new.map(parts_of).unwrap_or_default();
    let (mut before, mut after) = (Vec::new(), Vec::new());
    for step in capture_diff_slices(Algorithm::Myers, &old, &new) {
        let part = |text: &String| DiffPart {
            text: text.clone(),
            changed: step.tag() != DiffTag::Equal,
        };
        let old_parts = old.get(step.old_range()).unwrap_or_default();
        let new_parts = new.get(step.new_range()).unwrap_or_default();
        before.extend(old_parts.iter().map(part));
        after.extend(new_parts.iter().map(part));
    }
    FieldDiff { tag, before, after }
}
