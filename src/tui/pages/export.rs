//! The way out: the 990 fields to paste, the records, and the papers for a colleague.

use super::{Page, findings::authority_change};
use crate::{
    catalogue::{Catalogue, CommitReport},
    dialect::{Dialect, RecordKind},
    error::Result,
    message::msg,
    tui::{
        action::Action,
        command::Command,
        dialogs::Menu,
        files::{Saving, format_menu},
        keys::label_for,
        list::Entry,
        prose::{Line, Text, Tone},
    },
};

pub fn fill(
    page: &mut Page,
    catalogue: &Catalogue,
    source: &str,
    committed: Option<&CommitReport>,
) -> Result<()> {
    let (split, list) = (catalogue.split(source)?, &mut page.list);
    let action = |action: Action| Entry::choice(label_for(action), action);
    if let Some(committed) = committed {
        let lines = committed
            .summary()
            .into_iter()
            .map(|line| Line::from(Text::toned(line, Tone::Good)));
        list.push(Entry::default().with(lines));
    }
    if split.unfinished {
        list.push(Entry::choice(
            Text::toned(msg!("tui-export-uncommitted"), Tone::Warning),
            Action::Preview,
        ));
    }

    let relinks: Vec<String> = catalogue
        .relinks(&[source.to_owned()])?
        .into_iter()
        .flat_map(|(_, lines)| lines)
        .collect();
    let text = relinks.join("\n");
    let fields = relinks.iter().map(|relink| {
        Entry::choice(
            Text::toned(relink.as_str(), Tone::Strong),
            Command::Copy(relink.clone()),
        )
    });
    let ways = [
        action(Action::Copy990),
        Entry::choice(
            msg!("tui-save-990"),
            Command::AskWhere(Saving::Text {
                name: "990",
                text: text.clone(),
            }),
        ),
    ];
    let foreign = (split.source.dialect != Dialect::Comarc)
        .then(|| Entry::new(msg!("tui-export-not-comarc")));
    if relinks.is_empty() {
        page.main = Some(Menu::notice(msg!("tui-not-done"), [msg!("tui-export-no-990")]).into());
    } else {
        list.section(
            msg!("tui-export-990", source = source),
            fields.chain(ways).chain(foreign),
        );
        page.main = Some(Command::Copy(text));
    }

    let by_hand = catalogue.worklist(source)?.len();
    let worklist = (by_hand > 0).then(|| {
        Entry::choice(
            msg!("tui-preview-by-hand", count = by_hand),
            Action::Worklist,
        )
    });
    let authorities = Entry::choice(
        msg!("tui-save-changed-authorities"),
        format_menu(RecordKind::Authority, true, None),
    );
    let sync = catalogue.has_unsynced()?.then(|| {
        Entry::choice(label_for(Action::Sync), Action::Sync).note(msg!("tui-export-sync-note"))
    });
    let works = Entry::choice(
        msg!("tui-save-changed-works"),
        format_menu(RecordKind::Work, true, None),
    );
    list.section(
        msg!("tui-export-records"),
        worklist
            .into_iter()
            .chain([authorities])
            .chain(sync)
            .chain([works]),
    );
    list.section(
        msg!("tui-export-colleague"),
        [Action::SaveReport, Action::SaveDecisions]
            .into_iter()
            .chain(split.unfinished.then_some(Action::SavePlan))
            .map(action),
    );
    list.section(
        msg!("tui-export-later"),
        [Action::Verify, Action::Find].map(action),
    );
    list.section(
        msg!("tui-export-written"),
        committed
            .iter()
            .flat_map(|committed| &committed.authorities)
            .map(authority_change),
    );
    Ok(())
}
