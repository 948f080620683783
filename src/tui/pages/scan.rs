//! The queue of authorities that may mix people.

use crate::{
    catalogue::Catalogue,
    dialect::RecordKind,
    error::Result,
    message::msg,
    progress::Progress,
    suggest::ScanHit,
    tui::{
        action::Action,
        app::App,
        command::Command,
        keys::key_for,
        list::{Entry, List},
        prose::{Line, Text, Tone},
    },
};

const QUEUED: usize = 500;
/// A lower score would read 0.00.
const LEAST: f64 = 0.005;

fn none_left() -> Entry {
    Entry::new(msg!("tui-scan-none"))
}

pub fn list(catalogue: &Catalogue, progress: &Progress) -> Result<List> {
    let entry = |ScanHit {
                     id,
                     heading,
                     works,
                     score,
                     reasons,
                 }: ScanHit| {
        let name = Text::toned(heading, Tone::Strong).and(" · ").and(msg!(
            "tui-scan-about",
            id = &id,
            works = works
        ));
        let reasons = reasons
            .into_iter()
            .map(|reason| Line::led("      ", reason));
        Entry::choice(
            Line::led(format!("{score:.2}  "), name),
            Command::OpenSplit(id.clone()),
        )
        .with(reasons)
        .about(RecordKind::Authority, &id)
    };
    let suspects = catalogue.scan(QUEUED, progress)?.into_iter();
    let list: List = suspects
        .filter(|suspect| suspect.score >= LEAST)
        .map(entry)
        .collect();
    Ok(if list.entries.is_empty() {
        List::from_iter([none_left()])
    } else {
        list
    })
}

impl App {
    /// "One person". The rest of the queue stays as it is, since a scan takes long.
    pub fn dismiss(&mut self, authority: String) {
        self.task(
            msg!("tui-busy-writing"),
            move |catalogue, _| catalogue.dismiss(&authority),
            |app, ()| {
                app.say(msg!("tui-dismissed", key = key_for(Action::Undo)));
                if let Some(list) = app
                    .page_mut()
                    .map(|page| &mut page.list)
                    .filter(|list| list.current().is_some())
                {
                    list.entries.remove(list.cursor.at);
                    list.entries.extend(list.entries.is_empty().then(none_left));
                    list.cursor.keep_within(list.entries.len());
                }
            },
        );
    }
}
