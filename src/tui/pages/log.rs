//! The latest steps in the catalogue's history.

use crate::{
    catalogue::LogEntry,
    error::Result,
    message::{Message, msg},
    tui::{
        content::log_line,
        item_list::ItemList,
        page::{Page, PageInput},
        requests::{ListItem, Request},
    },
};

const MAX_STEPS: u32 = 2000;

pub struct LogPage;

impl Page for LogPage {
    fn title(&self) -> Message {
        msg!("tui-log-title")
    }

    fn when_empty(&self) -> Option<Message> {
        Some(msg!("tui-log-empty"))
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        Ok(input
            .catalogue
            .log(MAX_STEPS)?
            .iter()
            .map(step_item)
            .collect())
    }
}

/// Enter opens the split that the step belongs to.
fn step_item(step: &LogEntry) -> ListItem {
    ListItem {
        request: step.source.clone().map(Request::OpenSplit),
        ..ListItem::new(log_line(step))
    }
}
