//! The changes to a work or an authority, as several commands print them.

use serde::Serialize;

use super::console::Console;
use crate::{
    catalogue::{AuthorityChange, WorkChange},
    error::Result,
    message::{Message, msg},
    sync::{FieldDiff, MovedLink},
};

/// Each work with its changed fields, as text or as JSON.
pub fn print_work_changes(changes: &[WorkChange], console: &mut Console) -> Result<()> {
    if console.json {
        return console.print_json_list(changes.iter().map(WorkChangeJson::new));
    }
    for change in changes {
        console.print(&work_change_line(change))?;
        console.print_lines(&diff_lines(&change.fields()))?;
    }
    Ok(())
}

/// Names the work, and says whether it moves or is only refreshed.
pub fn work_change_line(change: &WorkChange) -> Message {
    let work = &change.before;
    if change.moves() {
        msg!(
            "cli-work-moved",
            work = &work.id,
            title = work.title(),
            links = change.moved_links()
        )
    } else {
        msg!("cli-work-refreshed", work = &work.id, title = work.title())
    }
}

/// A `-` line for each field as it was, and a `+` line for each as it becomes.
pub fn diff_lines(fields: &[FieldDiff]) -> Vec<String> {
    let mut lines = Vec::new();
    for field in fields {
        if let Some(before) = field.before_text() {
            lines.push(format!("  - {before}"));
        }
        if let Some(after) = field.after_text() {
            lines.push(format!("  + {after}"));
        }
    }
    lines
}

#[derive(Serialize)]
pub struct FieldDiffJson {
    after: Option<String>,
    before: Option<String>,
    tag: String,
}

impl FieldDiffJson {
    pub fn list(fields: &[FieldDiff]) -> Vec<Self> {
        fields
            .iter()
            .map(|field| Self {
                after: field.after_text(),
                before: field.before_text(),
                tag: field.tag.as_str().to_owned(),
            })
            .collect()
    }
}

#[derive(Serialize)]
pub struct WorkChangeJson<'a> {
    change: WorkChangeKind,
    fields: Vec<FieldDiffJson>,
    id: &'a str,
    relinked: Vec<MovedLinkJson<'a>>,
    title: String,
}

#[derive(Serialize)]
enum WorkChangeKind {
    #[serde(rename = "moved")]
    Moved,
    #[serde(rename = "refreshed")]
    Refreshed,
}

impl<'a> WorkChangeJson<'a> {
    pub fn new(change: &'a WorkChange) -> Self {
        Self {
            change: if change.moves() {
                WorkChangeKind::Moved
            } else {
                WorkChangeKind::Refreshed
            },
            fields: FieldDiffJson::list(&change.fields()),
            id: &change.before.id,
            relinked: change.relinked.iter().map(MovedLinkJson::new).collect(),
            title: change.before.title(),
        }
    }
}

#[derive(Serialize)]
struct MovedLinkJson<'a> {
    from: &'a str,
    tag: &'a str,
    /// The authorities that the link passed on its way from `from` to `to`.
    through: &'a [String],
    to: &'a str,
}

impl<'a> MovedLinkJson<'a> {
    fn new(link: &'a MovedLink) -> Self {
        Self {
            from: &link.from,
            tag: link.tag.as_str(),
            through: &link.through,
            to: &link.to,
        }
    }
}

#[derive(Serialize)]
pub struct AuthorityChangeJson<'a> {
    fields: Vec<FieldDiffJson>,
    heading: String,
    id: &'a str,
    new: bool,
}

impl<'a> AuthorityChangeJson<'a> {
    pub fn new(change: &'a AuthorityChange) -> Self {
        Self {
            fields: FieldDiffJson::list(&change.fields),
            heading: change.after.heading(),
            id: &change.after.id,
            new: change.new,
        }
    }
}
