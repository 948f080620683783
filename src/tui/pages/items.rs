//! The items that several pages have: findings, the sync's remarks, and records before and after a change.

use crate::{
    catalogue::{AcceptedLinks, AuthorityChange, WorkChange},
    dialect::RecordKind,
    message::msg,
    split::Finding,
    sync::Remark,
    tui::{
        content::{Text, TextBlock, Tone, work_name},
        keys::{Action, label_for},
        requests::{CatalogueChange, ListItem, Menu, Request},
    },
};

pub fn finding_item(finding: &Finding) -> ListItem {
    let severity = if finding.is_error() {
        Text::styled(msg!("tui-error"), Tone::Error)
    } else {
        Text::styled(msg!("tui-warning"), Tone::Warning)
    };
    let item = ListItem::new(TextBlock::prefixed(severity.append(" "), finding.message()));
    match (&finding.work, &finding.authority) {
        (Some(work), _) => item.with_record(RecordKind::Work, work),
        (None, Some(authority)) => item.with_record(RecordKind::Authority, authority),
        (None, None) => item,
    }
}

pub fn work_change_item(change: &WorkChange) -> ListItem {
    let label = Text::join(
        [work_name(&change.before), change.moved_links().into()],
        " · ",
    );
    ListItem::new(label)
        .with_blocks(change.fields().into_iter().map(TextBlock::Diff))
        .with_record(RecordKind::Work, &change.before.id)
}

pub fn authority_change_item(change: &AuthorityChange) -> ListItem {
    let authority = &change.after;
    let state = if change.new {
        msg!("tui-record-new")
    } else {
        msg!("tui-record-changed")
    };
    let label = Text::from(format!("{} ", authority.id))
        .append_styled(authority.heading(), Tone::Strong)
        .append(" · ")
        .append(state);
    ListItem::choice(label, Request::ViewAuthority(authority.clone()))
        .with_blocks(change.fields.iter().cloned().map(TextBlock::Diff))
}

/// What the sync says about a work.
pub fn remark_item(remark: &Remark) -> ListItem {
    let work = remark.record_id();
    ListItem::choice(remark.message(), remark_request(remark)).with_record(RecordKind::Work, work)
}

/// Shows the work. If its link is in doubt, it first offers to accept that.
pub fn remark_request(remark: &Remark) -> Request {
    let view = Request::ViewWork(remark.record_id().to_owned());
    let Remark::InDoubt {
        work, link, doubt, ..
    } = remark
    else {
        return view;
    };
    let accept = |label, links| ListItem::choice(label, CatalogueChange::Accept(links));
    let items = [
        ListItem::choice(label_for(Action::View), view),
        ListItem::choice(
            msg!("tui-doubt-split", authority = link),
            Request::OpenSplit(link.clone()),
        ),
        accept(
            msg!("tui-doubt-accept"),
            AcceptedLinks::OfWorks(vec![work.clone()]),
        ),
        accept(
            msg!("tui-doubt-accept-all", authority = link),
            AcceptedLinks::ToAuthority(link.clone()),
        ),
    ];
    Menu::new(msg!("tui-work-title", id = work), items)
        .with_intro(doubt.message())
        .into()
}

/// The item that leads to the worklist, unless no work is on it.
pub fn worklist_item(count: usize) -> Option<ListItem> {
    (count > 0).then(|| ListItem::choice(msg!("tui-preview-by-hand", count), Action::Worklist))
}
