//! What leaves the application: the 990 fields to paste, the changed records, and the files for a colleague.

use std::sync::Arc;

use super::items::{authority_change_item, worklist_item};
use crate::{
    catalogue::{CommitReport, Split},
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    tui::{
        content::{Text, Tone},
        dialogs::save_changed_item,
        item_list::ItemList,
        keys::{Action, Mode, key_for},
        page::{Page, PageInput},
        requests::{FilePurpose, FileToSave, ListItem, Menu, Request},
    },
};

pub struct ExportPage {
    /// The commit that has just led to the page, if any.
    commit: Option<Arc<CommitReport>>,
    /// The source's committed 990 fields, as text.
    relink_lines: Vec<String>,
}

impl ExportPage {
    pub fn new(commit: Option<Arc<CommitReport>>) -> Self {
        Self {
            commit,
            relink_lines: Vec::new(),
        }
    }

    /// An item that copies each 990 field, and items that copy or save them all. Empty if there is no 990.
    fn relink_items(&self, split: &Split) -> Vec<ListItem> {
        if self.relink_lines.is_empty() {
            return Vec::new();
        }
        let line_item = |line: &String| {
            ListItem::choice(
                Text::styled(line.as_str(), Tone::Strong),
                Request::Copy(line.clone()),
            )
        };
        let mut items: Vec<ListItem> = self.relink_lines.iter().map(line_item).collect();
        let file = FileToSave::RelinkFields(self.relink_lines.join("\n"));
        items.push(ListItem::action(Action::Copy990));
        items.push(ListItem::choice(
            msg!("tui-save-990"),
            FilePurpose::Save(file),
        ));
        if !split.source.dialect.runs_990() {
            items.push(ListItem::new(msg!("tui-export-not-comarc")));
        }
        items
    }
}

impl Page for ExportPage {
    fn title(&self) -> Message {
        msg!("tui-export-title")
    }

    fn mode(&self) -> Mode {
        Mode::Export
    }

    fn hint(&self) -> Option<Message> {
        Some(msg!("tui-hint-export", key = key_for(Action::OpenFiles)))
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let split = input.catalogue.split(input.source)?;
        self.relink_lines = split.source.relink_lines();

        let mut list = ItemList::default();
        if let Some(commit) = &self.commit {
            let summary = commit
                .summary()
                .into_iter()
                .map(|line| Text::styled(line, Tone::Good));
            list.push(ListItem::default().with_blocks(summary));
        }

        if split.unfinished {
            list.push(ListItem::choice(
                Text::styled(msg!("tui-export-uncommitted"), Tone::Warning),
                Action::Preview,
            ));
        }
        list.push_section(
            msg!("tui-export-990", source = input.source),
            self.relink_items(&split),
        );
        list.push_section(msg!("tui-export-records"), record_items(input)?);
        list.push_section(msg!("tui-export-colleague"), colleague_items(&split));
        list.push_section(
            msg!("tui-export-later"),
            [Action::Verify, Action::BackToFind].map(ListItem::action),
        );
        if let Some(commit) = &self.commit {
            list.push_section(
                msg!("tui-export-written"),
                commit.authorities.iter().map(authority_change_item),
            );
        }
        list.go_to_first_choice();
        Ok(list)
    }

    fn on_action(&self, action: Action, _: &ItemList) -> Option<Request> {
        match action {
            Action::Copy990 if self.relink_lines.is_empty() => {
                Some(Menu::notice(msg!("tui-not-done"), [msg!("tui-export-no-990")]).into())
            }
            Action::Copy990 => Some(Request::Copy(self.relink_lines.join("\n"))),
            _ => None,
        }
    }
}

/// The files to save for a colleague. The plan is among them only until it is committed.
fn colleague_items(split: &Split) -> Vec<ListItem> {
    let mut items = vec![
        ListItem::action(Action::SaveReport),
        ListItem::action(Action::SaveDecisions),
    ];
    if split.unfinished {
        items.push(ListItem::action(Action::SavePlan));
    }
    items
}

/// The steps that get the changed records out, in their order: relink by hand, save the authorities, sync, and save
/// the works.
fn record_items(input: &PageInput<'_>) -> Result<Vec<ListItem>> {
    let by_hand = input.catalogue.worklist(input.source)?.len();
    let mut items = Vec::from_iter(worklist_item(by_hand));
    items.push(save_changed_item(RecordKind::Authority));
    if input.catalogue.has_unsynced()? {
        items.push(ListItem::action(Action::Sync).with_note(msg!("tui-export-sync-note")));
    }
    items.push(save_changed_item(RecordKind::Work));
    Ok(items)
}
