//! The menus about files of records: which records to save, and in which format.

use crate::{
    catalogue::{ExportOptions, SyncReport},
    dialect::RecordKind,
    marc::Format,
    message::{Message, msg},
    tui::{
        keys::{Action, label_for},
        requests::{FilePurpose, FileToSave, ListItem, Menu, Request},
    },
};

/// Which records of one kind to save.
#[derive(Clone)]
pub enum RecordChoice {
    All,
    Changed,
    /// Those with these IDs that are changed. There must be at least one ID.
    ChangedAmong(Vec<String>),
    Tagged(String),
}

pub fn records_menu() -> Menu {
    let items = [
        save_changed_item(RecordKind::Authority),
        save_changed_item(RecordKind::Work),
        ListItem::choice(
            msg!("tui-save-all-authorities"),
            format_menu(RecordKind::Authority, RecordChoice::All),
        ),
        ListItem::choice(
            msg!("tui-save-all-works"),
            format_menu(RecordKind::Work, RecordChoice::All),
        ),
        ListItem::action(Action::Tags),
    ];
    Menu::new(label_for(Action::SaveRecords), items)
}

/// The item that saves the changed authorities, or the changed works.
pub fn save_changed_item(kind: RecordKind) -> ListItem {
    let label = match kind {
        RecordKind::Authority => msg!("tui-save-changed-authorities"),
        RecordKind::Work => msg!("tui-save-changed-works"),
    };
    ListItem::choice(label, format_menu(kind, RecordChoice::Changed))
}

pub fn format_menu(kind: RecordKind, records: RecordChoice) -> Menu {
    let (changed, ids, tag) = match records {
        RecordChoice::All => (false, Vec::new(), None),
        RecordChoice::Changed => (true, Vec::new(), None),
        RecordChoice::ChangedAmong(ids) => (true, ids, None),
        RecordChoice::Tagged(tag) => (false, Vec::new(), Some(tag)),
    };
    let item = |format| {
        let export = ExportOptions {
            kind,
            ids: ids.clone(),
            changed,
            tag: tag.clone(),
            format,
        };
        ListItem::choice(
            format_name(format),
            FilePurpose::Save(FileToSave::Records(export)),
        )
    };
    Menu::new(msg!("tui-format-title"), Format::ALL.map(item))
}

fn format_name(format: Format) -> Message {
    match format {
        Format::Text => msg!("tui-format-text"),
        Format::Xml => msg!("tui-format-xml"),
        Format::Iso2709 => msg!("tui-format-iso2709"),
        Format::Mrk => msg!("tui-format-mrk"),
    }
}

/// Says what the sync did, and offers to save the works that it changed.
pub fn sync_done_menu(report: &SyncReport) -> Menu {
    let close = ListItem::choice(msg!("tui-foot-close"), Request::Nothing);
    let menu = Menu::new(
        msg!("tui-sync-done"),
        [close, save_changed_item(RecordKind::Work)],
    );
    report.summary().into_iter().fold(menu, Menu::with_intro)
}
