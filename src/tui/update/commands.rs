//! Carries out a chosen command.

use crate::{
    catalogue::Catalogue,
    error::Result,
    message::{Message, msg},
    progress::Progress,
    tui::{app::App, command::Command, effect::Effect},
};

impl App {
    pub fn run(&mut self, command: Command) {
        let source = self.source().unwrap_or_default();
        match command {
            Command::Nothing => {}
            Command::Act(action) => self.act(action),
            Command::Menu(menu) => self.open(*menu),
            Command::Form(form) => self.open(*form),
            Command::Show(topic) => self.show(topic),
            Command::ViewWork(id) => self.view_work(&id),
            Command::ViewAuthority(authority) => self.view_authority(&authority),

            Command::OpenSplit(source) => self.open_split(source),
            Command::GoTo(work) => self.go_to(work.as_deref()),
            Command::Decide(decisions) => self.decide(decisions),
            Command::Plan(step) => self.plan(step),
            Command::Choose(set) => self
                .split_mut()
                .into_iter()
                .for_each(|screen| screen.choose(set.clone())),
            Command::ChooseValue { facet } => self.offer_values(facet),
            Command::Sort(sort) => self.sort(sort),
            Command::FindDuplicate => self.offer_duplicates(),

            Command::Commit { date, seen } => self.commit(source, date, seen),
            Command::Sync { all, tag, seen } => self.sync(all, tag, seen),
            Command::Relink => self.write(move |catalogue, _| catalogue.relink(&source).map(drop)),
            Command::RelinkHeading { work, nth } => self
                .write(move |catalogue, _| catalogue.relink_heading(&source, &work, nth).map(drop)),
            Command::Resolve(records, keep) => {
                self.write(move |catalogue, _| catalogue.resolve_conflicts(&records, keep))
            }
            Command::Turn(direction, number) => self.turn(direction, number),

            Command::Read(reading, encoding) => self.read(reading, encoding),
            Command::AskWhere(saving) => self.ask_where(saving),
            Command::Save(saving, path) => self.save(saving, path),
            Command::Copy(text) => self.effects.push(Effect::Copy(text)),
            Command::Language(language) => self.set_language(language),
            Command::ResetDemo => self.reset_demo(),
        }
    }

    /// Changes the catalogue, and then says what the log says.
    pub fn write(
        &mut self,
        change: impl FnOnce(&Catalogue, &Progress) -> Result<()> + Send + 'static,
    ) {
        self.task(
            msg!("tui-busy-writing"),
            |catalogue, progress| logged(catalogue, || change(catalogue, progress)),
            Self::say,
        );
    }
}

fn logged(catalogue: &Catalogue, change: impl FnOnce() -> Result<()>) -> Result<Message> {
    let newest = || catalogue.log(1).map(|mut log| log.pop());
    let before = newest()?;
    change()?;
    Ok(newest()?
        .filter(|after| Some(after) != before.as_ref())
        .map_or(msg!("tui-no-change"), |action| action.summary.message()))
}
