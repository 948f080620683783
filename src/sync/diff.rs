//! A record before and after, field by field, with the changed subfields marked.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::{
    marc::{Field, Record, Tag},
    text,
};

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

    fn line(&self, pieces: &[DiffPart]) -> Option<String> {
        (!pieces.is_empty()).then(|| {
            pieces
                .iter()
                .fold(self.tag.to_string(), |line, piece| line + " " + &piece.text)
        })
    }

    pub fn before_text(&self) -> Option<String> {
        self.line(&self.before)
    }

    pub fn after_text(&self) -> Option<String> {
        self.line(&self.after)
    }
}

/// The fields that differ, in tag order. A field that only changed its place is not among them.
pub fn diff(before: &Record, after: &Record) -> Vec<FieldDiff> {
    let mut added: Vec<Field<'_>> = with_leader(after).collect();
    let mut take = |wanted: &dyn Fn(Field<'_>) -> bool| {
        added
            .iter()
            .position(|field| wanted(*field))
            .map(|at| added.remove(at))
    };
    let removed: Vec<Field<'_>> = with_leader(before)
        .filter(|old| take(&|new| new == *old).is_none())
        .collect();
    // One person's variant does not turn into another's, so 90X and 91X are never paired.
    let pairs = |old: Field<'_>, new: Field<'_>| {
        old.tag == new.tag && !matches!(old.tag.0, [b'9', b'0' | b'1', _])
    };
    let mut diffs: Vec<FieldDiff> = removed
        .into_iter()
        .map(|old| compare(old.tag, Some(old), take(&|new| pairs(old, new))))
        .collect();
    diffs.extend(
        added
            .into_iter()
            .map(|new| compare(new.tag, None, Some(new))),
    );
    diffs.sort_by_key(|diff| (diff.tag != b"LDR", diff.tag));
    diffs
}

fn with_leader(record: &Record) -> impl Iterator<Item = Field<'_>> {
    record
        .leader()
        .map(|content| Field {
            tag: Tag(*b"LDR"),
            control: true,
            content,
        })
        .into_iter()
        .chain(record.fields())
}

fn pieces(field: Field<'_>) -> Vec<String> {
    let safe = |value: &str| text::printable(value).replace('$', "{dollar}");
    if field.control {
        return vec![safe(field.content)];
    }
    let indicators: String = field
        .indicators()
        .map(|indicator| if indicator == ' ' { '#' } else { indicator })
        .iter()
        .collect();
    std::iter::once(safe(&indicators))
        .chain(
            field.subfields().map(|subfield| {
                format!("${}", safe(&format!("{}{}", subfield.code, subfield.value)))
            }),
        )
        .collect()
}

fn compare(tag: Tag, old: Option<Field<'_>>, new: Option<Field<'_>>) -> FieldDiff {
    let [old, new] = [old, new].map(|field| field.map(pieces).unwrap_or_default());
    let mut diff = FieldDiff {
        tag,
        before: Vec::new(),
        after: Vec::new(),
    };
    for step in capture_diff_slices(Algorithm::Myers, &old, &new) {
        let piece = |text: &String| DiffPart {
            text: text.clone(),
            changed: step.tag() != DiffTag::Equal,
        };
        diff.before.extend(
            old.get(step.old_range())
                .unwrap_or_default()
                .iter()
                .map(piece),
        );
        diff.after.extend(
            new.get(step.new_range())
                .unwrap_or_default()
                .iter()
                .map(piece),
        );
    }
    diff
}
