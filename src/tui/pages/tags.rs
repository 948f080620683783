//! The tags that works carry, each with the number of its works.

use crate::{
    dialect::RecordKind,
    error::Result,
    message::{Message, msg},
    tui::{
        content::TextBlock,
        dialogs::{RecordChoice, format_menu},
        item_list::ItemList,
        page::{Page, PageInput},
        requests::ListItem,
    },
};

pub struct TagsPage;

impl Page for TagsPage {
    fn title(&self) -> Message {
        msg!("tui-tags-title")
    }

    fn follows_changes(&self) -> bool {
        false
    }

    fn when_empty(&self) -> Option<Message> {
        Some(msg!("tui-tags-none"))
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let counts = input.catalogue.tags(input.progress)?;
        let mut list = ItemList::default();
        if !counts.is_empty() {
            list.push(ListItem::new(msg!("tui-tags-intro")));
        }
        for (tag, works) in counts {
            let label = TextBlock::prefixed(format!("{works:>8}  "), tag.as_str());
            list.push(ListItem::choice(
                label,
                format_menu(RecordKind::Work, RecordChoice::Tagged(tag)),
            ));
        }
        list.go_to_first_choice();
        Ok(list)
    }
}
