//! The works that no sync will relink.

use super::findings::work_name;
use crate::{
    catalogue::{WorklistEntry, WorklistReason},
    dialect::RecordKind,
    message::msg,
    tui::{
        command::Command,
        dialogs::Menu,
        files::Saving,
        list::{Entry, List},
        prose::{Line, Text},
    },
};

pub fn list(source: &str, works: Vec<WorklistEntry>) -> List {
    if works.is_empty() {
        return List::from_iter([Entry::new(msg!("tui-worklist-empty"))]);
    }
    let row = |listed: &WorklistEntry| {
        let (id, heading) = listed.target.clone().unwrap_or_default();
        format!(
            "{}\t{id}\t{}\t{heading}",
            listed.work.id,
            listed.work.title()
        )
    };
    let text = works.iter().map(row).collect::<Vec<_>>().join("\n");
    let ready = works
        .iter()
        .filter(|listed| listed.committed && listed.why == WorklistReason::SplitRecord)
        .count();
    let relink = (ready > 0).then(|| {
        let confirm = Menu::confirm(
            msg!("tui-worklist-title"),
            [msg!("tui-commit-safe")],
            msg!("tui-relink-yes", count = ready),
            Command::Relink,
        );
        Entry::choice(msg!("tui-relink"), confirm)
    });
    let mut list = List::from_iter([Entry::new(msg!("tui-worklist-intro"))]);
    list.entries.extend(relink);
    list.push(Entry::choice(
        msg!("tui-worklist-copy"),
        Command::Copy(text.clone()),
    ));
    list.push(Entry::choice(
        msg!("tui-worklist-save"),
        Command::AskWhere(Saving::Text {
            name: "worklist",
            text,
        }),
    ));
    list.section(
        msg!("tui-worklist-works", count = works.len()),
        works.iter().map(|listed| entry(source, listed)),
    );
    list
}

fn entry(source: &str, listed: &WorklistEntry) -> Entry {
    let work = &listed.work;
    let target = listed
        .target
        .as_ref()
        .map_or(msg!("tui-worklist-undecided"), |(id, heading)| {
            msg!("tui-worklist-target", id = id, heading = heading)
        });
    let notes = [
        Some(listed.why.label()),
        (!listed.committed).then(|| msg!("tui-worklist-planned")),
    ];
    let command = if listed.committed && listed.why == WorklistReason::NamesBoth {
        let headings = work.headings_of(source).enumerate().map(|(nth, heading)| {
            Entry::choice(
                Line::Field(RecordKind::Work, heading.field.to_buf()),
                Command::RelinkHeading {
                    work: work.id.clone(),
                    nth,
                },
            )
        });
        let entries = [Entry::choice(msg!("tui-no"), Command::Nothing)]
            .into_iter()
            .chain(headings);
        Menu::new(msg!("tui-worklist-title"), entries)
            .intro(target.clone())
            .intro(msg!("tui-relink-which"))
            .into()
    } else {
        Command::GoTo(Some(work.id.clone()))
    };
    Entry::choice(work_name(work), command)
        .with([Line::led("  ", target)])
        .note(Text::joined(notes.into_iter().flatten(), " · "))
        .about(RecordKind::Work, &work.id)
}
