//! Records that were changed both here and in a newer export.

use crate::{
    catalogue::{Conflict, Keep},
    dialect::RecordKind,
    message::{Message, msg},
    tui::{
        command::Command,
        dialogs::Menu,
        list::{Entry, List},
        prose::{Line, Text, Tone},
    },
};

fn choice(about: Message, records: Vec<(RecordKind, String)>) -> Menu {
    let entries = [
        Entry::choice(msg!("tui-conflict-later"), Command::Nothing),
        Entry::choice(
            msg!("tui-conflict-mine"),
            Command::Resolve(records.clone(), Keep::Mine),
        ),
        Entry::choice(
            msg!("tui-conflict-imported"),
            Command::Resolve(records, Keep::Imported),
        ),
    ];
    Menu::new(msg!("tui-conflict-which"), entries).intro(about)
}

pub fn list(conflicts: Vec<Conflict>) -> List {
    if conflicts.is_empty() {
        return List::from_iter([Entry::new(msg!("tui-conflicts-none"))]);
    }
    let mut list = List::from_iter([Entry::new(msg!("tui-conflicts-intro"))]);
    if conflicts.len() > 1 {
        let all = msg!("tui-conflicts-all", count = conflicts.len());
        list.push(Entry::choice(
            all.clone(),
            choice(
                all,
                conflicts
                    .iter()
                    .map(|conflict| (conflict.kind, conflict.id.clone()))
                    .collect(),
            ),
        ));
    }
    let entry = |Conflict {
                     kind,
                     id,
                     name,
                     fields,
                 }: Conflict| {
        let record = if kind == RecordKind::Work {
            msg!("tui-work-title", id = &id)
        } else {
            msg!("tui-authority-title", id = &id)
        };
        let name = Text::of(record.clone())
            .and(" · ")
            .and_toned(name, Tone::Strong);
        Entry::choice(name, choice(record, vec![(kind, id.clone())]))
            .with(Line::diffs(fields))
            .about(kind, &id)
    };
    list.section(
        msg!("tui-conflicts-title"),
        conflicts.into_iter().map(entry),
    );
    list
}
