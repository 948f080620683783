//! The imported records that clash with the catalogue's.

use crate::{
    catalogue::{Conflict, Side},
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    tui::{
        content::{Text, TextBlock, Tone},
        item_list::ItemList,
        page::{Page, PageInput},
        requests::{CatalogueChange, ListItem, Menu, Request},
    },
};

pub struct ConflictsPage;

impl Page for ConflictsPage {
    fn title(&self) -> Message {
        msg!("tui-conflicts-title")
    }

    fn when_empty(&self) -> Option<Message> {
        Some(msg!("tui-conflicts-none"))
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let conflicts = input.catalogue.conflicts()?;
        let mut list = ItemList::default();
        if conflicts.is_empty() {
            return Ok(list);
        }
        list.push(ListItem::new(msg!("tui-conflicts-intro")));
        if conflicts.len() > 1 {
            let label = msg!("tui-conflicts-all", count = conflicts.len());
            let records = conflicts
                .iter()
                .map(|conflict| (conflict.kind, conflict.id.clone()));
            list.push(ListItem::choice(
                label.clone(),
                version_menu(label, records.collect()),
            ));
        }
        list.push_section(self.title(), conflicts.into_iter().map(conflict_item));
        list.go_to_first_choice();
        Ok(list)
    }
}

fn conflict_item(conflict: Conflict) -> ListItem {
    let explanation = conflict.explanation();
    let Conflict {
        kind,
        id,
        name,
        choice,
        ..
    } = conflict;
    let record = match kind {
        RecordKind::Work => msg!("tui-work-title", id = &id),
        RecordKind::Authority => msg!("tui-authority-title", id = &id),
    };
    let label = Text::from(record.clone())
        .append(" · ")
        .append_styled(name, Tone::Strong);
    ListItem::choice(label, version_menu(record, vec![(kind, id.clone())]))
        .with_blocks(explanation)
        .with_blocks(choice.into_iter().map(TextBlock::Diff))
        .with_record(kind, &id)
}

/// Asks which version of the records to keep.
fn version_menu(intro: Message, records: Vec<(RecordKind, String)>) -> Menu {
    let keep = |version| CatalogueChange::ResolveConflicts(records.clone(), version);
    let items = [
        ListItem::choice(msg!("tui-conflict-later"), Request::Nothing),
        ListItem::choice(msg!("tui-conflict-mine"), keep(Side::Mine)),
        ListItem::choice(msg!("tui-conflict-imported"), keep(Side::Imported)),
    ];
    Menu::new(msg!("tui-conflict-which"), items).with_intro(intro)
}
