//! Starts the jobs that keep the screens up to date, and takes the results of all jobs.

use super::{App, RuntimeEffect};
use crate::{
    catalogue::{LogEntry, OperationKind},
    message::{Message, msg},
    split::SplitState,
    tui::{
        FirstImport,
        content::{Text, Tone},
        dialogs::sync_done_menu,
        jobs::{FileReport, FinishedJob, JobResult, TaskOutput, Worker},
        keys::{Action, Mode, key_for},
        page::LoadedPage,
        pages::PageScreen,
        requests::{FileReading, FileToRead, Menu, PageKind},
        split::SplitScreen,
        view::Effect,
        widgets::Pane,
    },
};

impl App {
    /// Starts the jobs that bring the screens up to date, whether this process or another has changed the catalogue.
    ///
    /// It is called again whenever a job ends, so each call needs to start only the next step.
    pub(super) fn follow_catalogue(&mut self) {
        if self.has_task() {
            return;
        }
        self.continue_analysis();
        // While a menu or form is open, the split or page under it stays as the user saw it when they were asked.
        // If they then confirm a commit that has become out of date, the catalogue refuses it.
        if self.views.is_find_shown() || !self.views.is_question_open() {
            self.reload_outdated_screen();
        }
    }

    /// Looks up the serials of the work under the cursor, and starts the next step of analysing the split, if any.
    fn continue_analysis(&mut self) {
        let Some(screen) = self.views.split_mut() else {
            return;
        };
        screen.look_up_serials(self.catalogues.current());
        if !self.jobs.is_running(Worker::Analysis)
            && let Some(job) = screen.next_analysis_job()
        {
            self.start_job(job);
        }
    }

    /// Reloads one screen that shows an old revision: Find if it is shown, or else the split, or else the page on top.
    fn reload_outdated_screen(&mut self) {
        let Ok(revision) = self.catalogue().revision() else {
            return;
        };
        if self.views.is_find_shown() {
            let effects = self
                .views
                .find_mut()
                .follow_catalogue(revision, self.language);
            self.apply_effects(effects);
        } else if let Some(screen) = self.views.split()
            && screen.split().revision != revision
        {
            self.start_job(screen.reload_job());
        } else if self
            .views
            .page_mut()
            .is_some_and(|page| page.needs_reload(revision))
        {
            self.reload_page();
        }
    }

    pub fn on_job_finished(&mut self, job: FinishedJob) {
        if let Some(result) = self.jobs.finish(job) {
            self.on_result(result);
        }
        self.update();
    }

    /// Shows what came of importing the files that were named on the command line.
    pub fn show_first_import(&mut self, import: FirstImport) {
        let reading = FileReading::from(FileToRead::Records(import.paths));
        self.files.add_reading(&reading);
        self.on_result(JobResult::FileRead(
            reading,
            import.result.map(FileReport::from),
        ));
    }

    fn on_result(&mut self, result: JobResult) {
        match result {
            JobResult::Task(Ok(output)) => {
                self.views.close_all_dialogs();
                self.on_task_output(output);
            }
            JobResult::FileRead(_, Ok(report)) => {
                self.views.close_all_dialogs();
                self.show_file_report(report);
            }
            JobResult::FileRead(reading, Err(error)) => match reading.question(&error) {
                Some(question) => self.open_menu(question),
                None => self.show_error(&error),
            },
            JobResult::ServerAsked(server, Ok(report)) => {
                self.servers.note_answered(*server);
                self.views.close_all_dialogs();
                self.show_file_report(report);
            }
            JobResult::Task(Err(error))
            | JobResult::ServerAsked(_, Err(error))
            | JobResult::AuthoritiesFound(Err(error)) => self.show_error(&error),

            JobResult::SplitReloaded(Ok(split)) => {
                self.update_split(|screen| screen.on_reloaded(split))
            }
            JobResult::SplitReloaded(Err(error)) => {
                self.apply_effects([Effect::CloseSplit, Effect::Fail(error)])
            }
            JobResult::PageReloaded(Ok(loaded)) => {
                if let Some(page) = self.views.page_mut() {
                    page.on_reloaded(loaded);
                }
            }
            JobResult::PageReloaded(Err(error)) => {
                self.apply_effects([Effect::ClosePage, Effect::Fail(error)])
            }

            JobResult::NamesFound(results) => {
                self.update_views(|views, _| views.find_mut().on_results(results))
            }
            JobResult::SearchPrepared => {}
            JobResult::AuthoritiesFound(Ok(found)) => {
                if let Some(dialog) = self.views.top_dialog_mut() {
                    dialog.show_authorities(found);
                }
            }
            JobResult::Analysis(result) => self.update_split(|screen| screen.on_analysis(result)),
        }
    }

    fn on_task_output(&mut self, output: TaskOutput) {
        match output {
            TaskOutput::Status(status) => self.set_status(status),
            TaskOutput::Report(report) => self.show_file_report(report),
            TaskOutput::PageLoaded(loaded) => self.show_page(loaded),
            TaskOutput::SplitOpened(split, index) => {
                self.close_split();
                // What is left of a committed split is on its list.
                if matches!(
                    split.state,
                    Some(SplitState::ToBeEntered | SplitState::WaitingForSync)
                ) {
                    self.next_action = Some(Action::Export);
                }
                self.views.push_split(SplitScreen::new(split, index));
            }
            TaskOutput::Split(update) => self.update_split(|screen| screen.on_update(update)),
            TaskOutput::Committed(report) => {
                self.views.back_to_split();
                self.set_status(Text::styled(Text::join(report.summary(), " "), Tone::Good));
                self.next_action = Some(Action::Export);
            }
            TaskOutput::Synced(report) => {
                // The page on top is the sync's dry run, which is now out of date.
                self.views.close_top_screen();
                self.open_menu(sync_done_menu(&report));
            }
            TaskOutput::Dismissed => {
                self.set_status(msg!("tui-dismissed", key = key_for(Action::Undo)));
                // The rest of the list stays as it is, since a scan takes long.
                if let Some(page) = self.views.page_mut() {
                    page.remove_current_item();
                }
            }
            TaskOutput::Calibrated(report) => {
                self.on_weights_changed();
                self.show_file_report(report);
            }
            TaskOutput::Undone(step) => self.on_history_changed(msg!("log-undo"), &step),
            TaskOutput::Redone(step) => self.on_history_changed(msg!("log-redo"), &step),
            TaskOutput::DemoReset => {
                self.runtime_effects.push(RuntimeEffect::ReconnectWorkers);
                self.views.reset_screens();
            }
        }
    }

    fn update_split(&mut self, update: impl FnOnce(&mut SplitScreen) -> Vec<Effect>) {
        let effects = self.views.split_mut().map(update).unwrap_or_default();
        self.apply_effects(effects);
    }

    /// A page that is open already is replaced, so that Esc never passes through it twice.
    fn show_page(&mut self, loaded: LoadedPage) {
        self.views.close_page_of_kind(&loaded.kind);
        if let (PageKind::Preview { date }, Some(screen)) = (&loaded.kind, self.views.split_mut()) {
            screen.set_commit_date(date.clone());
        }
        self.last_frame.viewports.reset(Pane::Page);
        self.views.push_page(PageScreen::new(loaded));
    }

    fn reload_page(&mut self) {
        let source = self.source_id();
        if let Some(page) = self.views.page_mut() {
            let job = page.reload_job(source);
            self.start_job(job);
        }
    }

    /// `status` says whether the step has been undone or redone.
    fn on_history_changed(&mut self, status: Message, step: &LogEntry) {
        self.set_status(status.with("action", step.summary.message()));
        // Undoing or redoing a dismissal changes the scan's list, and that page is never reloaded by itself.
        if step.kind == OperationKind::Dismiss && self.views.top_screen().mode() == Mode::Scan {
            self.reload_page();
        }
        if step.kind == OperationKind::Calibrate {
            self.on_weights_changed();
        }
    }

    /// The page of the calibration is out of date, and would take too long to read again.
    fn on_weights_changed(&mut self) {
        self.views.close_page_of_kind(&PageKind::Calibration);
        self.update_split(SplitScreen::on_weights_changed);
    }

    /// A short report goes in the status line, and its `next` request is carried out at once.
    /// A longer one goes in a notice, and `next` is carried out when the user presses Enter there.
    fn show_file_report(&mut self, report: FileReport) {
        let FileReport {
            title,
            lines,
            fits_status_line,
            next,
        } = report;
        if fits_status_line {
            self.status = (!lines.is_empty()).then(|| Text::join(lines, " "));
            self.on_request(next);
        } else {
            self.open_menu(Menu {
                after_reading: Some(next),
                ..Menu::notice(title, lines)
            });
        }
    }
}
