//! The way to the commit: the suggested edits, the new people's IDs, and the confirmation.

use crate::{
    catalogue::{Preview, Split},
    message::{Message, msg},
    split::{
        Decision, Edit, Finding, FindingKind, PersonFault, PreviewCounts, Remedy, Route,
        is_placeholder,
    },
    tui::{
        content::{TextBlock, route_name},
        keys::Action,
        requests::{CatalogueChange, ListItem, Menu, PageKind, Request, Tickable},
    },
};

/// With more people than this, a note on each in every other's record is too much to tick unasked.
const MAX_PEOPLE_WITH_NOTES: usize = 4;

/// Whether the plan has errors, and all of them are new people who still need their ID.
pub fn needs_only_ids(preview: &Preview) -> bool {
    let needs_id = |finding: &Finding| matches!(&finding.remedy, Some(Remedy::TypeId(id)) if is_placeholder(id));
    let mut errors = preview
        .findings
        .iter()
        .filter(|finding| finding.is_error())
        .peekable();
    errors.peek().is_some() && errors.all(needs_id)
}

/// Offers the edits that usually finish a split. They come before the IDs, so that a new record is whole when it is made.
/// `None` if there are none.
pub fn offers_menu(split: &Split) -> Option<Menu> {
    let edits = split.suggested_edits();
    if edits.is_empty() || !split.unfinished {
        return None;
    }
    let mut items = vec![
        ListItem::choice(
            msg!("tui-offers-take"),
            Request::AddTicked.then(Action::CommitWithoutOffers),
        ),
        ListItem::choice(msg!("tui-offers-decline"), Action::CommitWithoutOffers),
    ];
    let mut decisions = split.plan.decisions.values();
    let has_aside = decisions.any(|decision| matches!(decision, Decision::Aside(_)));
    for edit in edits {
        let is_ticked = match &edit {
            // A work that is set aside stays with the source, which may then still be several people.
            Edit::Differentiate { authority } => !has_aside || *authority != split.source.id,
            // Whether a provisional record is ready is for the cataloguer to say.
            Edit::Establish { .. } => false,
            Edit::NamesakeNotes => split.people.len() <= MAX_PEOPLE_WITH_NOTES,
            _ => true,
        };
        let item = ListItem::choice(edit.describe(), Request::Nothing);
        items.push(item.with_tick_box(Tickable::Edit(edit), is_ticked));
    }
    Some(Menu::new(msg!("tui-offers"), items).with_intro(msg!("tui-offers-intro")))
}

/// What comes after the suggested edits: the list of new records, the confirmation, or why there can be no commit.
pub fn commit_request(preview: &Preview, counts: &PreviewCounts) -> Request {
    let first_error = preview.findings.iter().find(|finding| finding.is_error());
    let why_not = match first_error {
        _ if !preview.split.unfinished => vec![msg!("tui-preview-no-plan")],
        Some(_) if needs_only_ids(preview) => {
            return PageKind::Export {
                has_had_offers: true,
            }
            .into();
        }
        Some(error) => vec![
            msg!("tui-preview-blocked", count = counts.errors),
            error.message(),
        ],
        None => return confirmation(preview, counts).into(),
    };
    Menu::notice(msg!("tui-not-done"), why_not).into()
}

fn confirmation(preview: &Preview, counts: &PreviewCounts) -> Menu {
    let mut intro: Vec<TextBlock> = consequences(&preview.split, counts)
        .into_iter()
        .map(|line| TextBlock::prefixed("• ", line))
        .collect();
    // The commit goes ahead with a warning, but this one must not go unread.
    let other_person = preview.findings.iter().find(|finding| {
        matches!(
            finding.kind,
            FindingKind::Person(PersonFault::MergeWithOtherPerson { .. })
        )
    });
    intro.extend(other_person.map(|finding| TextBlock::prefixed("• ", finding.message())));
    intro.extend([TextBlock::blank(), msg!("tui-commit-safe").into()]);
    let commit = CatalogueChange::Commit {
        date: preview.date.clone(),
        seen_revision: preview.split.revision,
    };
    if preview.split.plan.route.merge_target().is_some() {
        return Menu::confirm(
            msg!("tui-merge-title"),
            intro,
            msg!("tui-merge-yes"),
            commit,
        );
    }
    let yes = msg!("tui-commit-yes", date = &preview.date);
    let mut menu = Menu::confirm(msg!("tui-commit-title"), intro, yes, commit);
    menu.items.push(ListItem::action(Action::ChangeDate));
    menu
}

/// What the commit will do, a sentence for each point.
fn consequences(split: &Split, counts: &PreviewCounts) -> Vec<Message> {
    let (route, commit) = (&split.plan.route, &counts.commit);
    let mut lines = Vec::from_iter(route_sentence(split));
    if commit.moving > 0 || commit.by_hand == 0 {
        lines.push(msg!("tui-commit-moving", count = commit.moving));
    }
    if commit.linked > 0 {
        lines.push(msg!("commit-linked", count = commit.linked));
    }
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

/// What becomes of the source's record. `None` if its person keeps it.
pub fn route_sentence(split: &Split) -> Option<Message> {
    let (id, heading) = (&split.source.id, split.source.heading());
    match &split.plan.route {
        Route::Merge(target) => Some(msg!(
            "tui-merge-what",
            id,
            heading,
            target,
            kept = split.name_of(target)
        )),
        Route::Retire => Some(route_name(&Route::Retire)),
        Route::Relink => {
            let target = split.plan.swapped_to()?;
            Some(msg!(
                "tui-swap-what",
                id,
                heading,
                target,
                kept = split.name_of(id)
            ))
        }
    }
}
