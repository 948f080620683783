//! Hands each action to the part of the application that it is for.

use crate::{
    catalogue::Direction,
    dialect::RecordKind,
    message::msg,
    tui::{
        action::{Action, Place},
        app::App,
        chart::Pane,
        command::Command,
        dialogs::{self, Form, Purpose},
        effect::{Effect, Lane},
        files::{self, Saving},
        pages::{SyncView, Topic},
    },
};

impl App {
    pub fn act(&mut self, action: Action) {
        match (action, self.place()) {
            (Action::Quit, _) => self.effects.push(Effect::Quit),
            // The task may be past stopping, so its result is still awaited.
            (_, Place::Busy) => self
                .jobs
                .running(Lane::Task)
                .into_iter()
                .for_each(|task| task.progress.cancel()),
            (_, Place::Menu | Place::Notice | Place::Form | Place::Path) => {
                self.act_in_dialog(action)
            }

            (Action::Help, _) => self.open(dialogs::help(self)),
            (Action::Actions, _) => self.open(dialogs::actions(self)),
            (Action::Language, _) => self.open(dialogs::languages(self.language)),
            (Action::Undo, _) => self.offer_turn(Direction::Undo),
            (Action::Redo, _) => self.offer_turn(Direction::Redo),
            (Action::Find, _) => self.screens.clear(),
            (Action::Split, _) => self
                .screens
                .truncate(self.split_depth().map_or(0, |depth| depth + 1)),
            (Action::OpenDemo, _) => self.open_demo(),
            (Action::LeaveDemo, _) => self.leave_demo().unwrap_or_else(|error| self.fail(&error)),
            (Action::ResetDemo, _) => self.offer_reset(),

            (Action::OpenFiles, _) => self.open(self.open_form()),
            (Action::OpenPlan, _) => self.open(
                Form::path(msg!("tui-key-open-plan"), Purpose::OpenPlan)
                    .filled(&self.folder_text()),
            ),
            (Action::Verify, _) => self.open(
                Form::path(msg!("tui-verify-title"), Purpose::Verify)
                    .filled(&self.folder_text())
                    .intro(msg!("tui-verify-intro")),
            ),
            (Action::SaveRecords, _) => self.open(files::records_menu()),
            (Action::SaveReport, _) => self.ask_where(Saving::Report),
            (Action::SaveDecisions, _) => self.ask_where(Saving::Decisions),
            (Action::SavePlan, _) => self.ask_where(Saving::Plan),

            (Action::Preview, _) => self.show(Topic::Preview {
                date: self.commit_date(),
            }),
            (Action::Export, _) => self.show(Topic::Export(None)),
            (Action::Records, _) => self.show(Topic::Records),
            (Action::Worklist, _) => self.show(Topic::Worklist),
            (Action::Sync, _) => self.show(Topic::Sync(SyncView::default())),
            (Action::Scan, _) => self.show(Topic::Scan),
            (Action::Conflicts, _) => self.show(Topic::Conflicts),
            (Action::Audit, _) => self.show(Topic::Audit),
            (Action::Tags, _) => self.show(Topic::Tags),
            (Action::Log, _) => self.show(Topic::Log),
            (Action::Route, _) => self.offer_routes(),
            (Action::Discard, _) => self.offer_discard(),

            (_, Place::Find) => self.act_in_find(action),
            (_, Place::Works | Place::People | Place::Sets | Place::Filter) => {
                self.act_in_split(action)
            }
            _ => self.act_on_page(action),
        }
    }

    fn act_on_page(&mut self, action: Action) {
        let (window, date) = (self.chart.window(Pane::Page), self.commit_date());
        let Some(page) = self.page_mut() else {
            return;
        };
        let record = page.list.current().and_then(|entry| entry.record.clone());
        let command = match (action, record) {
            (Action::Move(motion), _) => return page.list.shift(motion, window),
            (Action::Next | Action::Previous, _) => {
                return page.list.go_to_section(action == Action::Next);
            }
            (Action::Back, _) => return drop(self.screens.pop()),
            (Action::Enter, _) => page.list.command(),
            (Action::Commit | Action::Copy990, _) => page.main.clone(),
            (Action::Date, _) => Some(Form::date(&date).into()),
            (Action::Copy, Some((_, id))) => Some(Command::Copy(id)),
            (Action::View, Some((RecordKind::Work, id))) => Some(Command::ViewWork(id)),
            (Action::View, Some((RecordKind::Authority, id))) => {
                return self.view_authority_by_id(&id);
            }
            (Action::Dismiss, Some((_, id))) => return self.dismiss(id),
            _ => None,
        };
        if let Some(command) = command {
            self.run(command);
        }
    }
}
