//! The changed fields, before and after. Signs, strokes and underlining mark the changes as well as colour.

use maud::{Markup, html};

use super::{
    contents::SplitReport,
    markup::{escaped, paragraph, section_heading, translated},
};
use crate::{
    dialect::Work,
    message::{Language, Message, msg},
    sync::{DiffPart, FieldDiff},
};

/// One section of the page: the authorities, the moved works or the refreshed works.
struct RecordGroup<'a> {
    heading: Message,
    records: Vec<ChangedRecord<'a>>,
}

struct ChangedRecord<'a> {
    label: Message,
    changes: &'a [FieldDiff],
}

impl<'a> RecordGroup<'a> {
    /// Leaves out the records that do not change.
    fn new(heading: Message, records: impl Iterator<Item = ChangedRecord<'a>>) -> Self {
        let changed = records.filter(|record| !record.changes.is_empty());
        Self {
            heading,
            records: changed.collect(),
        }
    }
}

pub fn changed_records(report: &SplitReport, language: Language) -> Markup {
    html! {
        @for (index, group) in groups(report).iter().enumerate() {
            (section_heading(&group.heading, language))
            @if index == 0 {
                (paragraph(&msg!("report-changes-about"), language))
            }
            @for record in &group.records {
                section.record {
                    h3 { (translated(&record.label, language)) } "\n"
                    @for field in record.changes { (before_and_after(field)) }
                } "\n"
            }
        }
    }
}

/// The groups that have any records.
fn groups(report: &SplitReport) -> Vec<RecordGroup<'_>> {
    let work_label = |work: &Work| msg!("report-named", name = work.title(), id = &work.id);
    let authorities = report.people.iter().map(|person| ChangedRecord {
        label: report.person_label(&person.record.id),
        changes: &person.changes,
    });
    let moved = report.moved.iter().map(|moved| ChangedRecord {
        label: work_label(&moved.work),
        changes: &moved.changes,
    });
    let refreshed = report.refreshed.iter().map(|refreshed| ChangedRecord {
        label: work_label(&refreshed.work),
        changes: &refreshed.changes,
    });
    let mut groups = vec![
        RecordGroup::new(msg!("report-changes-authorities"), authorities),
        RecordGroup::new(msg!("report-changes-moved"), moved),
        RecordGroup::new(msg!("report-changes-refreshed"), refreshed),
    ];
    groups.retain(|group| !group.records.is_empty());
    groups
}

pub fn before_and_after(field: &FieldDiff) -> Markup {
    let tag = escaped(field.tag.as_str());
    let deleted = |text| html! { del { (text) } };
    let inserted = |text| html! { ins { (text) } };
    html! {
        @if !field.before.is_empty() {
            p.before { "− " (tag) (field_parts(&field.before, deleted)) } "\n"
        }
        @if !field.after.is_empty() {
            p.after { "+ " (tag) (field_parts(&field.after, inserted)) } "\n"
        }
    }
}

fn field_parts(parts: &[DiffPart], mark_change: fn(Markup) -> Markup) -> Markup {
    html! {
        @for part in parts {
            " "
            @if part.changed {
                (mark_change(escaped(&part.text)))
            } @else {
                (escaped(&part.text))
            }
        }
    }
}
