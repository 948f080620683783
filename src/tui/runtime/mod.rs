//! The loop that feeds the application with events, carries out its effects, and draws it.

mod clipboard;
mod input;
mod terminal;
mod workers;

use std::{
    io,
    path::PathBuf,
    sync::mpsc::{self, Sender},
    time::Duration,
};

use self::{terminal::Session, workers::Workers};
use super::{
    app::App,
    dialogs::Menu,
    draw,
    effect::{Done, Effect, Lane},
    session::PATIENCE,
};
use crate::{
    catalogue::{Catalogue, settings},
    error::{Error, Result},
    message::{Language, Message, msg},
};

/// How often progress is drawn, and how often an idle application looks for another process's changes.
const BUSY_TICK: Duration = Duration::from_millis(80);
const IDLE_TICK: Duration = Duration::from_millis(400);

enum Happening {
    Terminal(crossterm::event::Event),
    Done(Done),
    TerminalGone,
}

/// Runs until the user quits. `notices` are shown first: what an import on the way in had to say.
///
/// `own` is the user's own catalogue, to which the application changes when it leaves the demo.
pub fn run(
    catalogue: Catalogue,
    own: PathBuf,
    language: Language,
    notices: Vec<Message>,
) -> Result<()> {
    catalogue.set_busy_timeout(PATIENCE)?;
    let mut app = App::new(catalogue, own, language);
    match notices.as_slice() {
        [] => {}
        [only] => app.say(only.clone()),
        _ => app.open(Menu::notice(msg!("tui-import-title"), notices)),
    }
    let (sender, happenings) = mpsc::channel();
    let mut workers = Workers::new(&app.catalogue, &sender)?;
    let mut session = Session::begin()?;
    input::listen(sender.clone());
    let colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());

    let mut serve = || -> Result<()> {
        app.go_on();
        let mut has_changed = true;
        while !session.is_stopped() {
            has_changed |= !app.effects.is_empty();
            if !carry_out(&mut app, &mut workers, &sender)? {
                break;
            }
            let is_working = app.jobs.running(Lane::Task).is_some();
            if has_changed || is_working {
                app.chart = session
                    .draw(|buffer| draw::draw(&app, buffer, colour))
                    .map_err(terminal_failed)?;
            }
            let first = happenings
                .recv_timeout(if is_working { BUSY_TICK } else { IDLE_TICK })
                .ok();
            has_changed = first.is_some();
            // All that has piled up is taken before the next drawing, so that keys never queue behind frames.
            for happening in first.into_iter().chain(happenings.try_iter()) {
                match happening {
                    Happening::Terminal(event) => app.on_event(event),
                    Happening::Done(done) => app.on_done(done),
                    Happening::TerminalGone => return Ok(()),
                }
            }
            app.go_on();
        }
        Ok(())
    };
    let served = serve();
    let crashed = session.has_panicked();
    drop(session);
    app.jobs.abandon_all();
    drop(workers);
    if crashed {
        Err(msg!("tui-crashed").into())
    } else {
        served
    }
}

/// Tells whether the application goes on.
fn carry_out(app: &mut App, workers: &mut Workers, sender: &Sender<Happening>) -> Result<bool> {
    for effect in std::mem::take(&mut app.effects) {
        match effect {
            Effect::Run(job) => workers.give(job),
            Effect::Reconnect => *workers = Workers::new(&app.catalogue, sender)?,
            Effect::Copy(text) => app.say(clipboard::copy(&text)),
            Effect::SaveLanguage(language) => {
                settings::save_language(language).unwrap_or_else(|error| app.fail(&error))
            }
            Effect::Quit => return Ok(false),
        }
    }
    Ok(true)
}

fn terminal_failed(cause: io::Error) -> Error {
    msg!("tui-terminal-failed", cause = cause.to_string()).into()
}
