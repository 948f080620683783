//! The state of the application. The files beside this one give it input, requests and job results, and draw it.

mod draw;
mod input;
mod requests;
mod results;
mod server_requests;

use std::{collections::VecDeque, mem, path::PathBuf};

use crossterm::event::Event as TerminalEvent;

use super::{
    catalogues::Catalogues, recent_files::RecentFiles, servers::Servers, stack::ViewStack,
};
use crate::{
    catalogue::{Catalogue, SavedServers},
    error::{Error, Result},
    message::{Language, msg},
    tui::{
        content::{Text, Tone},
        dialogs::{Dialog, MenuDialog},
        jobs::{Job, QueuedJob, RunningJobs, Worker},
        keys::{Action, Mode},
        requests::Menu,
        view::{Effect, ViewContext},
        widgets::{DrawnFrame, Pane},
    },
};

/// What only the runtime can do, since it has the threads and the terminal.
pub enum RuntimeEffect {
    RunJob(QueuedJob),
    /// The application has changed to another catalogue, so the workers must too.
    ReconnectWorkers,
    /// Copies the text to the clipboard.
    Copy(String),
    SaveLanguage(Language),
    Quit,
}

pub struct App {
    catalogues: Catalogues,
    files: RecentFiles,
    servers: Servers,
    language: Language,
    views: ViewStack,
    /// What the last step did. The next key clears it.
    status: Option<Text>,
    /// Where things were drawn last, for the mouse and for scrolling.
    last_frame: DrawnFrame,
    jobs: RunningJobs,
    /// Input that came during a job, and waits for its result.
    waiting_input: VecDeque<TerminalEvent>,
    /// What to do once the running task has succeeded, and the screens have followed it.
    next_action: Option<Action>,
    /// They wait here until the event loop takes them.
    runtime_effects: Vec<RuntimeEffect>,
}

impl App {
    /// `own_path` is the user's own catalogue, to which the application changes when it leaves the demo.
    pub fn new(
        catalogue: Catalogue,
        own_path: PathBuf,
        servers: SavedServers,
        language: Language,
    ) -> Result<Self> {
        Ok(Self {
            catalogues: Catalogues::new(catalogue, own_path)?,
            files: RecentFiles::default(),
            servers: Servers::new(servers),
            language,
            views: ViewStack::default(),
            status: None,
            last_frame: DrawnFrame::default(),
            jobs: RunningJobs::default(),
            waiting_input: VecDeque::new(),
            next_action: None,
            runtime_effects: Vec::new(),
        })
    }

    pub fn catalogue(&self) -> &Catalogue {
        self.catalogues.current()
    }

    pub fn take_runtime_effects(&mut self) -> Vec<RuntimeEffect> {
        mem::take(&mut self.runtime_effects)
    }

    /// Whether a job is running that the user waits for.
    pub fn has_task(&self) -> bool {
        self.jobs.is_running(Worker::Task)
    }

    pub fn abandon_jobs(&mut self) {
        self.jobs.abandon_all();
    }

    /// Which key bindings apply.
    pub fn mode(&self) -> Mode {
        if self.jobs.slow_task().is_some() {
            Mode::Busy
        } else {
            self.views.top().mode()
        }
    }

    pub fn set_status(&mut self, status: impl Into<Text>) {
        self.status = Some(status.into());
    }

    /// Shows the error in the form on top, so that nothing typed is lost, or else in a notice.
    pub fn show_error(&mut self, error: &Error) {
        // The user typed any waiting keys expecting the job to succeed, so they must not be carried out now.
        self.waiting_input.clear();
        self.next_action = None;
        if matches!(error, Error::Cancelled) {
            self.set_status(Text::styled(error.message(), Tone::Warning));
            return;
        }
        let is_shown_in_form = self
            .views
            .top_dialog_mut()
            .is_some_and(|dialog| dialog.show_error(error.message()));
        if !is_shown_in_form {
            self.open_menu(Menu::notice(msg!("tui-not-done"), [error.message()]));
        }
    }

    fn apply_effects(&mut self, effects: impl IntoIterator<Item = Effect>) {
        for effect in effects {
            match effect {
                Effect::Request(request) => self.on_request(request),
                Effect::StartJob(job) => self.start_job(job),
                Effect::AbandonJob(worker) => self.jobs.abandon(worker),
                Effect::Status(status) => self.set_status(status),
                Effect::Fail(error) => self.show_error(&error),
                Effect::CloseDialog => self.views.close_top_dialog(),
                Effect::CloseAllDialogs => self.views.close_all_dialogs(),
                Effect::ClosePage => self.views.close_top_screen(),
                Effect::BackToSplit => self.views.back_to_split(),
                Effect::CloseSplit => self.close_split(),
            }
        }
    }

    fn view_context(&self) -> ViewContext<'_> {
        ViewContext {
            catalogue: self.catalogue(),
            language: self.language,
            viewports: &self.last_frame.viewports,
            is_searching: self.jobs.is_searching(),
            server: self.servers.usual_name(),
        }
    }

    /// Lets `update` change the views, and carries out the effects that it returns.
    fn update_views(
        &mut self,
        update: impl FnOnce(&mut ViewStack, &ViewContext<'_>) -> Vec<Effect>,
    ) {
        // The views are taken out meanwhile, because the context borrows the rest of the application.
        let mut views = mem::take(&mut self.views);
        let effects = update(&mut views, &self.view_context());
        self.views = views;
        self.apply_effects(effects);
    }

    /// The ID of the authority being split. It is empty if no split is open.
    fn source_id(&self) -> String {
        self.views
            .split()
            .map(|screen| screen.split().source.id.clone())
            .unwrap_or_default()
    }

    fn start_job(&mut self, job: Job) {
        let queued = self.jobs.start(job);
        self.runtime_effects.push(RuntimeEffect::RunJob(queued));
    }

    fn open_dialog(&mut self, dialog: impl Dialog + 'static) {
        self.last_frame.viewports.reset(Pane::DialogList);
        self.views.push_dialog(dialog);
    }

    fn open_menu(&mut self, menu: Menu) {
        self.open_dialog(MenuDialog::new(menu, self.language));
    }

    fn close_split(&mut self) {
        self.views.close_split();
        self.jobs.abandon(Worker::Analysis);
    }

    /// Makes file forms start beside this file.
    #[cfg(test)]
    pub fn set_last_file(&mut self, file: &std::path::Path) {
        self.files.remember_folder_of(file);
    }

    /// Changes the language of the next frame, and nothing else.
    #[cfg(test)]
    pub fn draw_in(&mut self, language: Language) {
        self.language = language;
    }
}
