//! The notices that show a whole record.

use crate::{
    catalogue::Catalogue,
    dialect::{Authority, RecordKind},
    error::Result,
    message::msg,
    tui::{
        content::{TextBlock, serial_lines},
        keys::{Action, key_for},
        requests::Menu,
    },
};

pub fn work_notice(catalogue: &Catalogue, id: &str) -> Result<Menu> {
    let work = catalogue.work(id)?;
    let mut blocks = TextBlock::from_record(work.dialect, RecordKind::Work, &work.record);
    blocks.extend(serial_lines(&work, &catalogue.serials(&work)?));
    Ok(Menu::notice(msg!("tui-work-title", id), blocks))
}

pub fn authority_notice(authority: &Authority) -> Menu {
    let mut blocks = Vec::new();
    if authority.links_only {
        blocks.push(msg!("tui-links-only", key = key_for(Action::OpenFiles)).into());
    }
    blocks.extend(TextBlock::from_record(
        authority.dialect,
        RecordKind::Authority,
        &authority.public_record(),
    ));
    Menu::notice(msg!("tui-authority-title", id = &authority.id), blocks)
}
