//! What concerns the whole application: undo, the language, and the change between the demo and the user's catalogue.

use std::time::Duration;

use super::{
    action::Place, app::App, command::Command, dialogs::Menu, effect::Effect, find::Find, pages,
    prose::Line,
};
use crate::{
    catalogue::{ActionKind, Catalogue, Direction},
    error::Result,
    message::{Language, msg},
};

/// How long the drawing thread waits for another writer.
pub const PATIENCE: Duration = Duration::from_millis(150);

impl App {
    /// The history is the whole catalogue's, so only a step in the open plan is turned without a question.
    pub fn offer_turn(&mut self, direction: Direction) {
        let (nothing, title, yes) = match direction {
            Direction::Undo => (
                msg!("history-nothing-to-undo"),
                msg!("tui-undo-title"),
                msg!("tui-undo-yes"),
            ),
            Direction::Redo => (
                msg!("history-nothing-to-redo"),
                msg!("tui-redo-title"),
                msg!("tui-redo-yes"),
            ),
        };
        let action = match self.catalogue.next_action(direction) {
            Ok(Some(action)) => action,
            Ok(None) => return self.warn(nothing),
            Err(error) => return self.fail(&error),
        };
        let turn = Command::Turn(direction, action.number);
        let in_view = !matches!(self.place(), Place::Page | Place::Scan);
        if action.kind.is_planning() && action.source == self.source() && in_view {
            return self.run(turn);
        }
        let mut lines = vec![pages::log_line(&action)];
        if !action.kind.is_planning() {
            lines.extend([Line::blank(), msg!("tui-turn-only-here").into()]);
        }
        self.open(Menu::confirm(title, lines, yes, turn));
    }

    pub fn turn(&mut self, direction: Direction, number: i64) {
        self.task(
            msg!("tui-busy-writing"),
            move |catalogue, progress| match direction {
                Direction::Undo => catalogue.undo(Some(number), progress),
                Direction::Redo => catalogue.redo(Some(number), progress),
            },
            move |app, action| {
                let done = if direction == Direction::Undo {
                    msg!("log-undo")
                } else {
                    msg!("log-redo")
                };
                app.say(done.with("action", action.summary.message()));
                if action.kind == ActionKind::Dismiss && app.screen_place() == Place::Scan {
                    app.reload_page();
                }
            },
        );
    }

    pub fn set_language(&mut self, language: Language) {
        self.language = language;
        self.effects.push(Effect::SaveLanguage(language));
        self.find.revision = None;
        if let Some(sort) = self.split().map(|screen| screen.sort) {
            self.sort(sort);
        }
    }

    pub fn open_demo(&mut self) {
        if let Err(error) = self.switch(|| Catalogue::open_demo(false)) {
            self.fail(&error);
        }
    }

    pub fn leave_demo(&mut self) -> Result<()> {
        let own = self.own.clone();
        if self.catalogue.is_demo() {
            self.switch(|| Catalogue::open(&own))
        } else {
            Ok(())
        }
    }

    fn switch(&mut self, open: impl FnOnce() -> Result<Catalogue>) -> Result<()> {
        let next = self.other.take().map_or_else(open, Ok)?;
        next.set_busy_timeout(PATIENCE)?;
        self.other = Some(std::mem::replace(&mut self.catalogue, next));
        self.jobs.abandon_all();
        self.effects.push(Effect::Reconnect);
        self.start_over();
        Ok(())
    }

    pub fn offer_reset(&mut self) {
        self.open(Menu::confirm(
            msg!("tui-key-reset-demo"),
            [msg!("tui-reset-intro")],
            msg!("tui-reset-yes"),
            Command::ResetDemo,
        ));
    }

    pub fn reset_demo(&mut self) {
        self.task(
            msg!("tui-busy-writing"),
            |catalogue, _| catalogue.reset_demo(),
            |app, ()| {
                app.effects.push(Effect::Reconnect);
                app.start_over();
            },
        );
    }

    pub fn start_over(&mut self) {
        self.screens.clear();
        self.find = Find::default();
    }
}
