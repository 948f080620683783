//! The confirmation of a commit, or the notice that says why there can be none.

use crate::{
    catalogue::Preview,
    message::{Message, msg},
    split::{PreviewCounts, Route},
    tui::{
        content::{TextBlock, route_name},
        keys::Action,
        requests::{CatalogueChange, ListItem, Menu},
    },
};

/// `None` if the plan can be committed.
pub fn why_blocked(preview: &Preview, counts: &PreviewCounts) -> Option<Message> {
    let has_plan = preview.split.unfinished;
    if !has_plan {
        Some(msg!("tui-preview-no-plan"))
    } else if counts.errors > 0 {
        Some(msg!("tui-preview-blocked", count = counts.errors))
    } else {
        None
    }
}

pub fn commit_menu(preview: &Preview, counts: &PreviewCounts) -> Menu {
    if let Some(why) = why_blocked(preview, counts) {
        let first_error = preview.findings.iter().find(|finding| finding.is_error());
        let text = [why]
            .into_iter()
            .chain(first_error.map(|error| error.message()));
        return Menu::notice(msg!("tui-not-done"), text);
    }
    let mut intro: Vec<TextBlock> = consequences(&preview.split.plan.route, counts)
        .into_iter()
        .map(|line| TextBlock::prefixed("• ", line))
        .collect();
    intro.extend([TextBlock::blank(), msg!("tui-commit-safe").into()]);
    let commit = CatalogueChange::Commit {
        date: preview.date.clone(),
        seen_revision: preview.split.revision,
    };
    let yes = msg!("tui-commit-yes", date = &preview.date);
    let mut menu = Menu::confirm(msg!("tui-commit-title"), intro, yes, commit);
    menu.items.push(ListItem::action(Action::ChangeDate));
    menu
}

/// What the commit will do, a sentence for each point.
fn consequences(route: &Route, counts: &PreviewCounts) -> Vec<Message> {
    let commit = &counts.commit;
    let mut lines = Vec::new();
    if *route != Route::Relink {
        lines.push(route_name(route));
    }
    lines.push(msg!("tui-commit-moving", count = commit.moving));
    if commit.by_hand > 0 {
        lines.push(msg!("tui-commit-by-hand", count = commit.by_hand));
    }
    // Works that are undecided or set aside stay with the source, except in a merge, which takes them all.
    if commit.undecided + commit.aside > 0 && !matches!(route, Route::Merge(_)) {
        lines.push(msg!(
            "commit-left",
            undecided = commit.undecided,
            aside = commit.aside
        ));
    }
    lines.push(msg!(
        "tui-commit-records",
        changed = commit.changed_authorities,
        new = commit.new_authorities
    ));
    if counts.warnings > 0 {
        lines.push(msg!("tui-commit-warnings", count = counts.warnings));
    }
    lines
}
