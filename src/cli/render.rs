//! What several commands print, as text and as JSON.

use serde_json::{Value, json};

use super::console::Console;
use crate::{
    catalogue::{AuthorityChange, WorkChange},
    message::{Language, Message, msg},
    split::{Finding, Severity},
    sync::FieldDiff,
    text,
};

/// Lines with the cells in columns.
pub fn table(rows: &[Vec<String>]) -> Vec<String> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widths: Vec<usize> = (0..columns)
        .map(|column| {
            rows.iter()
                .filter_map(|row| row.get(column))
                .map(|cell| text::width(cell))
                .max()
                .unwrap_or(0)
        })
        .collect();
    let padded = |(cell, width): (&String, &usize)| {
        format!(
            "{cell}{:pad$}",
            "",
            pad = (width - text::width(cell)).min(200) + 2
        )
    };
    rows.iter()
        .map(|row| row.iter().zip(&widths).map(padded).collect())
        .collect()
}

impl Console {
    pub fn table(
        &mut self,
        header: &[Message],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> crate::error::Result<()> {
        let rows: Vec<Vec<String>> =
            std::iter::once(header.iter().map(|title| self.text(title)).collect())
                .chain(rows)
                .collect();
        self.lines(table(&rows))
    }

    pub fn texts<'a>(&self, messages: impl IntoIterator<Item = &'a Message>) -> Vec<String> {
        messages
            .into_iter()
            .map(|message| self.text(message))
            .collect()
    }
}

pub fn finding(finding: &Finding) -> Message {
    match finding.severity {
        Severity::Error => msg!("cli-error", finding = finding.message()),
        Severity::Warning => msg!("cli-warning", finding = finding.message()),
    }
}

pub fn finding_json(finding: &Finding, language: Language) -> Value {
    json!({
        "severity": finding.severity.code(),
        "code": finding.code(),
        "message": finding.message().text(language),
        "work": finding.work,
        "authority": finding.authority,
    })
}

pub fn remarks_json(remarks: &[crate::sync::Remark], language: Language) -> Value {
    remarks.iter().map(|remark| json!({"id": remark.record_id(), "code": remark.code(), "message": remark.message().text(language)})).collect()
}

pub fn fields(fields: &[FieldDiff]) -> impl Iterator<Item = String> {
    let signed = |sign: char, line: Option<String>| line.map(|line| format!("  {sign} {line}"));
    fields
        .iter()
        .flat_map(move |field| {
            [
                signed('-', field.before_text()),
                signed('+', field.after_text()),
            ]
        })
        .flatten()
}

pub fn fields_json(fields: &[FieldDiff]) -> Value {
    fields.iter().map(|field| json!({"tag": field.tag.as_str(), "before": field.before_text(), "after": field.after_text()})).collect()
}

pub fn work_change(change: &WorkChange) -> Message {
    let mut links: Vec<String> = change
        .relinked
        .iter()
        .map(|moved| format!("{} → {}", moved.from, moved.to))
        .collect();
    links.dedup();
    let message = if change.moves() {
        msg!("cli-work-moved", links = links.join(", "))
    } else {
        msg!("cli-work-refreshed")
    };
    message
        .with("work", &change.before.id)
        .with("title", change.before.title())
}

pub fn work_change_json(change: &WorkChange) -> Value {
    let relinked = change.relinked.iter().map(|moved| json!({"tag": moved.tag.as_str(), "from": moved.from, "through": moved.through, "to": moved.to}));
    json!({
        "id": change.before.id,
        "title": change.before.title(),
        "change": if change.moves() { "moved" } else { "refreshed" },
        "relinked": relinked.collect::<Value>(),
        "fields": fields_json(&change.fields()),
    })
}

pub fn authority_change_json(change: &AuthorityChange) -> Value {
    json!({"id": change.after.id, "heading": change.after.heading(), "new": change.new, "fields": fields_json(&change.fields)})
}
