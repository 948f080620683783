//! Carries out the actions that work on many screens, and the requests of all screens and dialogs.

use std::path::PathBuf;

use super::{App, RuntimeEffect};
use crate::{
    catalogue::{Direction, today},
    dialect::Dialect,
    error::{Error, Result},
    message::{Language, msg},
    tui::{
        dialogs::{
            AuthoritySearch, FileForm, MenuDialog, TextForm, actions_menu, authority_notice,
            help_notice, language_menu, records_menu, undo_or_redo, work_notice,
        },
        jobs::{SaveTask, change_job, read_file_job},
        keys::{Action, label_for},
        pages::load_page_job,
        requests::{
            AuthorityPurpose, CatalogueChange, FilePurpose, FileReading, FileToRead, FileToSave,
            Menu, PageKind, Request, ServerRequest, ServerTask, SyncSettings,
        },
        split::{SplitScreen, discard_menu, route_menu},
        view::Effect,
    },
};

impl App {
    /// Carries out the action, or passes it to the view on top. An open dialog gets every action but `Quit`.
    pub fn on_action(&mut self, action: Action) {
        let is_dialog_open = !self.views.dialogs().is_empty();
        match action {
            Action::Quit => self.runtime_effects.push(RuntimeEffect::Quit),
            _ if is_dialog_open => self.pass_to_view(action),
            // Only a click on the header's steps comes here without a split.
            Action::BackToSplit | Action::Preview | Action::Export
                if self.views.split().is_none() =>
            {
                self.set_status(msg!("tui-no-split"))
            }
            Action::BackToFind => {
                self.close_split();
                self.views.back_to_find();
            }
            Action::BackToSplit => self.views.back_to_split(),
            Action::Undo => self.undo_or_redo(Direction::Undo),
            Action::Redo => self.undo_or_redo(Direction::Redo),
            Action::OpenDemo | Action::LeaveDemo => {
                if self.offers(action)
                    && let Err(error) = self.switch_catalogue()
                {
                    self.show_error(&error);
                }
            }
            _ => match self.request_for(action) {
                Some(request) => self.on_request(request),
                None => self.pass_to_view(action),
            },
        }
    }

    /// Whether the action has anything to act on in the view on top.
    pub(super) fn offers(&self, action: Action) -> bool {
        match action {
            Action::OpenDemo => !self.catalogue().is_demo(),
            Action::ResetDemo | Action::LeaveDemo => self.catalogue().is_demo(),
            Action::FetchAgain | Action::VerifyOnServer => !self.catalogue().is_demo(),
            Action::Unlinked => self.split_dialect().is_some_and(Dialect::is_marc21),
            _ => self.views.top().offers(action),
        }
    }

    /// The dialect of the authority that is being split.
    pub(super) fn split_dialect(&self) -> Option<Dialect> {
        Some(self.views.split()?.split().source.dialect)
    }

    fn pass_to_view(&mut self, action: Action) {
        self.update_views(|views, context| views.top_mut().on_action(action, context));
    }

    /// The page or dialog that the action opens, whichever screen it is used on. `None` for a screen's own actions.
    ///
    /// Every action is listed, with no `_` arm, so that the compiler points here when one is added.
    fn request_for(&self, action: Action) -> Option<Request> {
        let screen = self.views.top_screen();
        let is_offered = |action| self.offers(action);
        Some(match action {
            Action::Help => help_notice(screen.mode(), screen.help(), is_offered).into(),
            Action::SearchActions => actions_menu(screen.mode(), is_offered).into(),
            Action::ChooseLanguage => language_menu(self.language).into(),
            Action::ResetDemo => Menu::confirm(
                label_for(action),
                [msg!("tui-reset-intro")],
                msg!("tui-reset-yes"),
                CatalogueChange::ResetDemo,
            )
            .into(),
            Action::ChooseRoute => route_menu(self.views.split()?.split()).into(),
            Action::DiscardPlan => discard_menu().into(),

            Action::OpenFiles => FilePurpose::Import.into(),
            Action::ReadAgain => match self.files.last_import() {
                Some(reading) => reading
                    .again_menu(self.catalogue().last_dialect().ok().flatten())
                    .into(),
                None => FilePurpose::Import.into(),
            },
            Action::OpenPlan => FilePurpose::OpenPlan.into(),
            Action::Verify => FilePurpose::Verify.into(),
            Action::Servers => ServerRequest::Choose(ServerTask::Test).into(),
            // An ID means someone else in another library, so these two always ask which server.
            Action::FetchAgain => ServerRequest::Choose(ServerTask::Fetch(self.source_id())).into(),
            Action::VerifyOnServer => ServerRequest::Choose(ServerTask::Verify).into(),
            Action::SaveRecords => records_menu().into(),
            Action::SaveReport => FilePurpose::Save(FileToSave::HtmlReport).into(),
            Action::SaveDecisions => FilePurpose::Save(FileToSave::DecisionsCsv).into(),
            Action::SavePlan => FilePurpose::Save(FileToSave::Plan).into(),

            Action::Preview => {
                let date = self
                    .views
                    .split()
                    .map_or_else(today, SplitScreen::commit_date);
                PageKind::Preview { date }.into()
            }
            Action::Export => PageKind::Export {
                has_had_offers: false,
            }
            .into(),
            Action::EditRecords => PageKind::Records.into(),
            Action::Worklist => PageKind::Worklist.into(),
            Action::Unlinked if self.offers(action) => PageKind::Unlinked.into(),
            Action::Unlinked => return None,
            Action::Sync => PageKind::sync(SyncSettings::default()).into(),
            Action::Scan => PageKind::Scan.into(),
            Action::Calibrate => PageKind::Calibration.into(),
            Action::Conflicts => PageKind::Conflicts.into(),
            Action::CheckCatalogue => PageKind::Check.into(),
            Action::Tags => PageKind::Tags.into(),
            Action::Log => PageKind::Log.into(),

            // `on_action` carries these out itself.
            Action::Quit
            | Action::BackToFind
            | Action::BackToSplit
            | Action::Undo
            | Action::Redo
            | Action::OpenDemo
            | Action::LeaveDemo => return None,

            // These go to `View::on_action` of the screen on top, which must handle them.
            Action::Move(_)
            | Action::Enter
            | Action::Back
            | Action::Next
            | Action::Previous
            | Action::Assign(_)
            | Action::ChoosePerson
            | Action::SetAside
            | Action::NamesBoth
            | Action::ClearDecision
            | Action::AssignList
            | Action::NextUndecided
            | Action::AcceptSuggestion
            | Action::AcceptSure
            | Action::GoToMostUseful
            | Action::Mark
            | Action::MarkAndMove(_)
            | Action::MarkRange
            | Action::MarkAll
            | Action::MarkGroup
            | Action::Filter
            | Action::UndecidedOnly
            | Action::Sort
            | Action::View
            | Action::Timeline
            | Action::CopyId
            | Action::AddPerson
            | Action::NewPerson
            | Action::ChangeDate
            | Action::Commit
            | Action::CommitWithoutOffers
            | Action::Tick
            | Action::TickAll
            | Action::CopyStep
            | Action::Copy990
            | Action::SearchServer
            | Action::Dismiss => return None,
        })
    }

    pub(super) fn on_request(&mut self, request: Request) {
        match request {
            // The menu that has the ticks puts its own request in the place of `AddTicked`.
            Request::Nothing | Request::AddTicked => {}
            Request::Then(request, action) => {
                self.next_action = Some(action);
                self.on_request(*request);
            }
            Request::Action(action) => self.on_action(action),

            Request::OpenMenu(menu) => self.open_menu(*menu),
            Request::OpenForm(kind) => self.open_dialog(TextForm::new(kind)),
            Request::AskForFile(purpose) => {
                let path = self.files.starting_path(&purpose, &self.source_id());
                self.open_dialog(FileForm::new(purpose, &path, self.catalogue()));
            }
            Request::ChooseAuthority(purpose) => self.choose_authority(purpose),
            Request::ViewWork(id) => {
                self.apply_effects([Effect::request_or_fail(work_notice(self.catalogue(), &id))])
            }
            Request::ViewAuthority(authority) => self.open_menu(authority_notice(&authority)),
            Request::ViewAuthorityById(id) => {
                self.apply_effects([Effect::request_or_fail(self.authority_notice_by_id(&id))])
            }

            Request::ShowPage(kind) => self.start_job(load_page_job(kind, self.source_id())),
            Request::OpenSplit(source) => self.start_job(SplitScreen::open_job(source)),
            Request::Split(request) => self.update_views(|views, context| {
                views
                    .split_mut()
                    .map(|screen| screen.on_request(request, context))
                    .unwrap_or_default()
            }),
            Request::Change(change) => self.start_job(change_job(change, self.source_id())),

            Request::Server(request) => {
                if let Err(error) = self.on_server_request(request) {
                    self.show_error(&error);
                }
            }
            Request::ReadFile(reading) => {
                if let Err(error) = self.read_file(reading) {
                    self.show_error(&error);
                }
            }
            Request::SaveFile(content, path) => self.save_file(content, path),
            Request::Copy(text) => self.runtime_effects.push(RuntimeEffect::Copy(text)),
            Request::SetLanguage(language) => self.set_language(language),
        }
    }

    fn undo_or_redo(&mut self, direction: Direction) {
        let source = self
            .views
            .split()
            .map(|screen| screen.split().source.id.as_str());
        let effect = undo_or_redo(direction, self.catalogue(), source, self.mode());
        self.apply_effects([effect]);
    }

    fn choose_authority(&mut self, purpose: AuthorityPurpose) {
        if let Some(screen) = self.views.split() {
            let search = AuthoritySearch::new(purpose, screen.split());
            let (dialog, first_search) = MenuDialog::for_authorities(search, self.language);
            self.open_dialog(dialog);
            self.start_job(first_search);
        }
    }

    /// A person of the open split is shown with the plan's edits.
    fn authority_notice_by_id(&self, id: &str) -> Result<Menu> {
        match self
            .views
            .split()
            .and_then(|screen| screen.split().person(id))
        {
            Some(person) => Ok(authority_notice(person)),
            None => Ok(authority_notice(&*self.catalogue().authority(id)?)),
        }
    }

    fn read_file(&mut self, reading: FileReading) -> Result<()> {
        if let FileToRead::Records(paths) = &reading.file {
            // Records are never imported into the demo, so the application changes to the user's own catalogue.
            // It first checks that the files exist, so that a mistyped name does not close the demo.
            for path in paths {
                path.metadata()
                    .map_err(|cause| Error::reading(path, &cause))?;
            }
            if self.catalogue().is_demo() {
                self.switch_catalogue()?;
            }
        }
        self.files.add_reading(&reading);
        self.start_job(read_file_job(reading, self.source_id()));
        Ok(())
    }

    fn save_file(&mut self, content: FileToSave, path: PathBuf) {
        self.files.remember_folder_of(&path);
        let protected = self
            .catalogues
            .paths()
            .chain(self.files.inputs().iter().cloned())
            .collect();
        let task = SaveTask {
            content,
            path,
            protected,
            source: self.source_id(),
            language: self.language,
        };
        self.start_job(task.into_job());
    }

    /// Names and titles are sorted by the alphabet of the language, so the lists are sorted again.
    fn set_language(&mut self, language: Language) {
        self.language = language;
        self.runtime_effects
            .push(RuntimeEffect::SaveLanguage(language));
        self.views.find_mut().invalidate();
        if let Some(screen) = self.views.split() {
            self.start_job(screen.resort_job(language));
        }
    }

    /// Changes from the demo to the user's own catalogue, or the other way.
    pub(super) fn switch_catalogue(&mut self) -> Result<()> {
        self.catalogues.switch()?;
        self.jobs.abandon_all();
        self.runtime_effects.push(RuntimeEffect::ReconnectWorkers);
        self.views.reset_screens();
        Ok(())
    }
}
