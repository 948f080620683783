//! Each committed move, checked against a later export.

use std::sync::Arc;

use crate::{
    catalogue::{Verification, VerifiedMove},
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    split::{MoveStatus, Todo},
    tui::{
        content::{Text, TextBlock, Tone, state_text},
        item_list::ItemList,
        keys::{Action, label_for},
        page::{Page, PageInput},
        requests::{ListItem, Request},
    },
};

/// The page has a section for each status. Those that need attention come first.
const SECTIONS: [MoveStatus; 4] = [
    MoveStatus::Elsewhere,
    MoveStatus::NotYet,
    MoveStatus::NotInFile,
    MoveStatus::Done,
];

pub struct VerificationPage {
    verification: Arc<Verification>,
}

impl VerificationPage {
    pub fn new(verification: Arc<Verification>) -> Self {
        Self { verification }
    }
}

impl Page for VerificationPage {
    fn title(&self) -> Message {
        if self.verification.is_from_server {
            label_for(Action::VerifyOnServer)
        } else {
            msg!("tui-verify-title")
        }
    }

    fn follows_changes(&self) -> bool {
        false
    }

    fn read(&mut self, _: &PageInput<'_>) -> Result<ItemList> {
        let verification = &self.verification;
        let summary = ListItem::new(Text::styled(verification.summary(), Tone::Strong));
        let mut list = ItemList::default();
        list.push(summary.with_blocks(verification.notices.iter().cloned()));
        let splits_title = if verification.is_from_server {
            msg!("tui-verify-splits-on-server")
        } else {
            msg!("tui-verify-splits")
        };
        list.push_section(splits_title, verification.splits.iter().map(split_item));
        for status in SECTIONS {
            let title = Text::from(verification.label(status))
                .append(format!(": {}", verification.count(status)));
            let moves = verification
                .moves
                .iter()
                .filter(|verified| verified.status == status);
            list.push_section(title, moves.map(move_item));
        }
        Ok(list)
    }
}

fn split_item(todo: &Todo) -> ListItem {
    let source = &todo.source;
    let parts = [
        Text::styled(source.heading(), Tone::Strong),
        msg!("tui-id", id = &source.id).into(),
        todo.state().map(state_text).unwrap_or_default(),
    ];
    ListItem::choice(
        Text::join(parts, " · "),
        Request::OpenSplit(source.id.clone()),
    )
    .with_note(todo.summary())
}

fn move_item(verified: &VerifiedMove) -> ListItem {
    let moved = &verified.moved;
    let label = Text::from(format!("{} ", moved.work))
        .append_styled(verified.title.as_str(), Tone::Strong)
        .append(format!(" · {} → {}", moved.source, moved.target));
    let cause = verified
        .cause
        .as_ref()
        .map(|cause| TextBlock::prefixed("  ", cause.message()));
    ListItem::choice(label, Request::OpenSplit(moved.source.clone()))
        .with_blocks(cause)
        .with_record(RecordKind::Work, &moved.work)
}
