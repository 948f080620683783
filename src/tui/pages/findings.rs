//! Entries that several pages share: findings, and records before and after.

use crate::{
    catalogue::{AuthorityChange, Split, WorkChange},
    dialect::{RecordKind, Work},
    message::{Message, msg},
    split::{Edit, Finding, Remedy},
    tui::{
        action::Action,
        command::Command,
        dialogs::Form,
        keys::label_for,
        list::Entry,
        prose::{Line, Text, Tone},
        split::Step,
    },
};

pub fn finding(finding: &Finding) -> Entry {
    let lead = if finding.is_error() {
        Text::toned(msg!("tui-error"), Tone::Error)
    } else {
        Text::toned(msg!("tui-warning"), Tone::Warning)
    };
    let entry = Entry::new(Line::led(lead.and(" "), finding.message()));
    match (&finding.work, &finding.authority) {
        (Some(work), _) => entry.about(RecordKind::Work, work),
        (None, Some(authority)) => entry.about(RecordKind::Authority, authority),
        (None, None) => entry,
    }
}

/// Enter settles it on the spot where that can be done, and otherwise goes to the work.
pub fn finding_in(split: &Split, found: &Finding) -> Entry {
    let entry = finding(found);
    match found
        .remedy
        .as_ref()
        .and_then(|remedy| settle(split, found, remedy))
    {
        Some((label, command)) => entry
            .with([Line::led(Text::toned("  Enter: ", Tone::Key), label)])
            .does(command),
        None if found.work.is_none() && found.authority.is_some() => entry.does(Action::View),
        None => entry.does(Command::GoTo(found.work.clone())),
    }
}

fn settle(split: &Split, finding: &Finding, remedy: &Remedy) -> Option<(Message, Command)> {
    Some(match remedy {
        Remedy::Establish(id) => (
            msg!("tui-establish"),
            Step::Edits(vec![Edit::Establish {
                authority: id.clone(),
            }])
            .into(),
        ),
        Remedy::TypeId(id) => (
            msg!("tui-type-id"),
            Form::type_id(id, &split.person(id)?.heading()).into(),
        ),
        Remedy::EditName(id) => (
            msg!("tui-edit-name"),
            Form::edit_name(id, &split.person(id)?.name()).into(),
        ),
        Remedy::ChooseRoute => (label_for(Action::Route), Action::Route.into()),
        Remedy::ClearDecision => (
            label_for(Action::Clear),
            Command::Decide(vec![(finding.work.clone()?, None)]),
        ),
        Remedy::DropEdit(index) => (msg!("tui-drop-edit"), Step::DropEdit(*index).into()),
        Remedy::RemovePerson(id) => (msg!("tui-remove-person"), Step::Remove(id.clone()).into()),
    })
}

/// `501 Butalci, 1949`
pub fn work_name(work: &Work) -> Text {
    let year = work
        .year()
        .map(|year| format!(", {year}"))
        .unwrap_or_default();
    Text::of(format!("{} ", work.id))
        .and_toned(work.title(), Tone::Strong)
        .and(year)
}

pub fn work_change(change: &WorkChange) -> Entry {
    let mut links: Vec<String> = change
        .relinked
        .iter()
        .map(|moved| format!("{} → {}", moved.from, moved.to))
        .collect();
    links.dedup();
    let name = Text::joined([work_name(&change.before), links.join(", ").into()], " · ");
    Entry::new(name)
        .with(Line::diffs(change.fields()))
        .about(RecordKind::Work, &change.before.id)
}

pub fn authority_change(change: &AuthorityChange) -> Entry {
    let authority = &change.after;
    let state = if change.new {
        msg!("tui-record-new")
    } else {
        msg!("tui-record-changed")
    };
    let name = Text::of(format!("{} ", authority.id))
        .and_toned(authority.heading(), Tone::Strong)
        .and(" · ")
        .and(state);
    Entry::choice(name, Command::ViewAuthority(authority.clone()))
        .with(Line::diffs(change.fields.clone()))
}

/// Something that the sync says about a work.
pub fn remark(remark: &crate::sync::Remark) -> Entry {
    let work = &remark.record_id().to_owned();
    Entry::choice(remark.message(), Command::ViewWork(work.clone())).about(RecordKind::Work, work)
}
