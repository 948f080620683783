//! A whole record, in a box on top of any screen.

use super::detail::serial_lines;
use crate::{
    dialect::{Authority, RecordKind},
    message::msg,
    tui::{action::Action, app::App, dialogs::Menu, keys::key_for, prose::Line},
};

impl App {
    pub fn view_work(&mut self, id: &str) {
        match self
            .catalogue
            .work(id)
            .and_then(|work| Ok((self.catalogue.serials(&work)?, work)))
        {
            Ok((serials, work)) => {
                let lines = Line::record(RecordKind::Work, &work.record)
                    .chain(serial_lines(&work, &serials));
                self.open(Menu::notice(msg!("tui-work-title", id = id), lines));
            }
            Err(error) => self.fail(&error),
        }
    }

    /// In an open split, with the plan's edits.
    pub fn view_authority_by_id(&mut self, id: &str) {
        let planned = self
            .split()
            .and_then(|screen| screen.split.person(id).cloned());
        match planned.map_or_else(|| self.catalogue.authority(id), Ok) {
            Ok(authority) => self.view_authority(&authority),
            Err(error) => self.fail(&error),
        }
    }

    pub fn view_authority(&mut self, authority: &Authority) {
        let stand_in = authority
            .links_only
            .then(|| msg!("tui-links-only", key = key_for(Action::OpenFiles)).into());
        let lines = stand_in
            .into_iter()
            .chain(Line::record(RecordKind::Authority, authority.record()));
        self.open(Menu::notice(
            msg!("tui-authority-title", id = &authority.id),
            lines,
        ));
    }
}
