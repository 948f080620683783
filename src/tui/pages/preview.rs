//! What the commit and the sync after it would do, and the commit itself.

use std::sync::Arc;

use super::{
    Page, Topic,
    findings::{authority_change, finding_in, remark, work_change},
};
use crate::{
    catalogue::{Preview, WorkChange, today},
    message::msg,
    split::{Route, WorkState},
    tui::{
        action::Action,
        app::App,
        command::Command,
        dialogs::Menu,
        keys::{key_for, label_for},
        list::{Cursor, Entry},
        prose::{Line, Text, Tone},
        split::route_name,
    },
};

pub fn fill(page: &mut Page, preview: Preview) {
    let (split, list) = (&preview.split, &mut page.list);
    let (errors, key) = (preview.counts().errors, key_for(Action::Commit));
    let blocked = match errors {
        _ if !split.unfinished => Some(msg!("tui-preview-no-plan")),
        0 => None,
        count => Some(msg!("tui-preview-blocked", count = count)),
    };
    let (moved, refreshed): (Vec<&WorkChange>, Vec<&WorkChange>) =
        preview.works.iter().partition(|change| change.moves());
    let counts = msg!(
        "tui-preview-counts",
        moved = moved.len(),
        refreshed = refreshed.len(),
        warnings = preview.findings.len() - errors
    );
    let verdict = match &blocked {
        Some(why) => Entry::new(Text::toned(
            why.clone(),
            if split.unfinished {
                Tone::Error
            } else {
                Tone::Strong
            },
        )),
        None => Entry::choice(
            Text::toned(msg!("tui-preview-ready", key = key), Tone::Good),
            Action::Commit,
        ),
    };
    list.push(verdict.with([counts.into()]));

    let (blocking, warnings): (Vec<_>, Vec<_>) = preview
        .findings
        .iter()
        .partition(|finding| finding.is_error());
    list.section(
        msg!("tui-preview-errors", count = errors),
        blocking.iter().map(|finding| finding_in(split, finding)),
    );

    let route = (split.plan.route != Route::Relink)
        .then(|| Entry::choice(route_name(&split.plan.route), Action::Route));
    list.section(msg!("tui-preview-route"), route);
    let relinks = preview
        .relinks
        .iter()
        .map(|relink| Entry::choice(Text::toned(relink.as_str(), Tone::Strong), Action::Date));
    list.section(msg!("tui-preview-990"), relinks);
    list.section(
        msg!("tui-preview-warnings", count = warnings.len()),
        warnings.iter().map(|finding| finding_in(split, finding)),
    );

    let by_hand = preview.moves.iter().filter(|moved| moved.by_hand).count();
    list.section(
        msg!("tui-worklist-title"),
        (by_hand > 0).then(|| {
            Entry::choice(
                msg!("tui-preview-by-hand", count = by_hand),
                Action::Worklist,
            )
        }),
    );

    let entry = |change: &WorkChange| {
        work_change(change).does(Command::GoTo(Some(change.before.id.clone())))
    };
    list.section(
        msg!("tui-works-moved", count = moved.len()),
        moved.into_iter().map(entry),
    );
    list.section(
        msg!("tui-works-refreshed", count = refreshed.len()),
        refreshed.into_iter().map(entry),
    );

    let offers = split.suggested_edits().len();
    let offers = (offers > 0 && split.unfinished)
        .then(|| Entry::choice(msg!("tui-preview-offers", count = offers), Action::Records));
    list.section(
        msg!("tui-preview-authorities"),
        preview
            .authorities
            .iter()
            .map(authority_change)
            .chain(offers),
    );
    let unknown = (preview.unknown > 0)
        .then(|| Entry::new(msg!("tui-preview-unknown", count = preview.unknown)));
    list.section(
        msg!("tui-remarks"),
        preview.remarks.iter().map(remark).chain(unknown),
    );

    if errors > 0 && split.unfinished {
        list.cursor = Cursor::on(1);
    }

    page.revision = split.revision;
    page.main = Some(match blocked {
        Some(why) => {
            let first = preview
                .findings
                .first()
                .filter(|finding| finding.is_error())
                .map(|finding| finding.message());
            Menu::notice(msg!("tui-not-done"), std::iter::once(why).chain(first)).into()
        }
        None => confirmation(&preview, by_hand).into(),
    });
}

fn confirmation(preview: &Preview, by_hand: usize) -> Menu {
    let split = &preview.split;
    let new = preview
        .authorities
        .iter()
        .filter(|change| change.new)
        .count();
    let (undecided, aside) = (
        preview.counts().commit.undecided,
        split.count(|standing| matches!(standing, WorkState::Aside(_))),
    );
    let merges = matches!(split.plan.route, Route::Merge(_));
    let points = [
        (split.plan.route != Route::Relink).then(|| route_name(&split.plan.route)),
        Some(msg!(
            "tui-commit-moving",
            count = preview.moves.len() - by_hand
        )),
        (by_hand > 0).then(|| msg!("tui-commit-by-hand", count = by_hand)),
        (undecided + aside > 0 && !merges)
            .then(|| msg!("commit-left", undecided = undecided, aside = aside)),
        Some(msg!(
            "tui-commit-records",
            changed = preview.authorities.len() - new,
            new = new
        )),
        (!preview.findings.is_empty())
            .then(|| msg!("tui-commit-warnings", count = preview.findings.len())),
    ];
    let lines = points
        .into_iter()
        .flatten()
        .map(|point| Line::led("• ", point))
        .chain([Line::blank(), msg!("tui-commit-safe").into()]);
    let commit = Command::Commit {
        date: preview.date.clone(),
        seen: split.revision,
    };
    let mut menu = Menu::confirm(
        msg!("tui-commit-title"),
        lines,
        msg!("tui-commit-yes", date = &preview.date),
        commit,
    );
    menu.list
        .push(Entry::choice(label_for(Action::Date), Action::Date));
    menu
}

impl App {
    pub fn commit_date(&self) -> String {
        self.split()
            .and_then(|screen| screen.date.clone())
            .unwrap_or_else(today)
    }

    pub fn commit(&mut self, source: String, date: String, seen: i64) {
        self.task(
            msg!("tui-busy-writing"),
            move |catalogue, _| catalogue.commit(&source, &date, Some(seen)),
            |app, committed| {
                app.act(Action::Split);
                app.show(Topic::Export(Some(Arc::new(committed))));
            },
        );
    }
}
