//! The authorities that may mix people, the likeliest first.

use crate::{
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    suggest::ScanHit,
    tui::{
        content::{Text, TextBlock, Tone},
        item_list::ItemList,
        keys::{Action, Mode},
        page::{Page, PageInput},
        requests::{CatalogueChange, ListItem, Request},
    },
};

const MAX_LISTED: usize = 500;

pub struct ScanPage;

impl Page for ScanPage {
    fn title(&self) -> Message {
        msg!("tui-scan-title")
    }

    fn mode(&self) -> Mode {
        Mode::Scan
    }

    fn follows_changes(&self) -> bool {
        false
    }

    fn when_empty(&self) -> Option<Message> {
        Some(msg!("tui-scan-none"))
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let hits = input.catalogue.scan(MAX_LISTED, input.progress)?;
        Ok(hits.into_iter().map(hit_item).collect())
    }

    fn on_action(&self, action: Action, list: &ItemList) -> Option<Request> {
        match (action, list.current_record()) {
            (Action::Dismiss, Some((_, id))) => Some(CatalogueChange::Dismiss(id.clone()).into()),
            _ => None,
        }
    }
}

fn hit_item(hit: ScanHit) -> ListItem {
    let about = msg!("tui-scan-about", id = &hit.id, works = hit.works);
    let name = Text::styled(hit.heading, Tone::Strong)
        .append(" · ")
        .append(about);
    let label = TextBlock::prefixed(format!("{:.2}  ", hit.score), name);
    // The reasons are indented to stand under the name.
    let reasons = hit
        .reasons
        .into_iter()
        .map(|reason| TextBlock::prefixed("      ", reason));
    ListItem::choice(label, Request::OpenSplit(hit.id.clone()))
        .with_blocks(reasons)
        .with_record(RecordKind::Authority, &hit.id)
}
