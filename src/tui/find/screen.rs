//! The Find screen's state and keys.

use ratatui::layout::Rect;
use tui_input::Input;

use super::{
    results::draw_results,
    search::{prepare_search_job, search_job},
};
use crate::{
    error::Result,
    message::{Language, Message, msg},
    split::SplitState,
    tui::{
        content::{Text, Tone},
        jobs::{FindResults, FindRow},
        keys::{Action, Mode, TextEdit, key_for, label_for},
        requests::{Request, ServerRequest, ServerTask},
        view::{Click, Effect, View, ViewContext},
        widgets::{
            Canvas, Cursor, Hit, Pane,
            area::{inset, take_left, take_top},
            draw_input, draw_rule_with_remark, input_label,
        },
    },
};

/// On a wider screen, the other columns would be too far from the names.
const MAX_WIDTH: usize = 130;

#[derive(Default)]
pub struct FindScreen {
    query: Input,
    /// `None` until the first search has ended.
    results: Option<FindResults>,
    cursor: Cursor,
    /// The revision of the catalogue at the last search. `None` if a search is due whatever the revision.
    revision: Option<i64>,
}

impl FindScreen {
    /// Searches again if the catalogue has changed.
    pub fn follow_catalogue(&mut self, revision: i64, language: Language) -> Vec<Effect> {
        if self.revision == Some(revision) {
            return Vec::new();
        }
        self.revision = Some(revision);
        self.search(language)
    }

    /// Makes it search again when it is next shown.
    pub fn invalidate(&mut self) {
        self.revision = None;
    }

    pub fn on_results(&mut self, results: Result<FindResults>) -> Vec<Effect> {
        let results = match results {
            Ok(results) => results,
            Err(error) => return vec![Effect::warning(error.message())],
        };
        // When the catalogue changes, the typed text is searched for again. Only then does the cursor keep its place.
        let is_repeated_search = !results.query.is_empty() && self.has_results_for(&results.query);
        if !is_repeated_search {
            self.cursor = Cursor::default();
        }
        self.cursor.keep_within(results.rows.len());
        self.results = Some(results);
        vec![Effect::StartJob(prepare_search_job())]
    }

    fn search(&self, language: Language) -> Vec<Effect> {
        vec![Effect::StartJob(search_job(
            self.query.value().to_owned(),
            language,
        ))]
    }

    fn has_query(&self) -> bool {
        !self.query.value().trim().is_empty()
    }

    fn search_server(&self) -> Effect {
        let query = self.query.value().trim().to_owned();
        Effect::request(ServerRequest::AskUsual(ServerTask::Search(query)))
    }

    /// With no authority to open, Enter searches the server too.
    fn draw_server_offer(&self, canvas: &mut Canvas<'_>, area: Rect, server: Option<&str>) {
        let key = if self.rows().is_empty() {
            key_for(Action::Enter)
        } else {
            key_for(Action::SearchServer)
        };
        let offer = match server {
            Some(server) => msg!("tui-find-on-server", server),
            None => label_for(Action::SearchServer),
        };
        let text = Text::styled(format!("{key}: "), Tone::Accent).append_styled(offer, Tone::Faint);
        let line = canvas.fit(canvas.line(&text), area.width.into());
        canvas.draw_lines(area, [line]);
        canvas.add_hit(area, Hit::Action(Action::SearchServer));
    }

    fn has_results_for(&self, query: &str) -> bool {
        self.results
            .as_ref()
            .is_some_and(|results| results.query == query)
    }

    fn rows(&self) -> &[FindRow] {
        self.results.as_ref().map_or(&[], |results| &results.rows)
    }

    /// Draws the line across the top, and returns the rest of the area.
    /// The line gives the size of the catalogue, and shows `…` until the results for the typed text have come.
    fn draw_title(&self, canvas: &mut Canvas<'_>, area: Rect) -> Rect {
        let waiting = if self.has_results_for(self.query.value()) {
            ""
        } else {
            "…"
        };
        let size = match &self.results {
            Some(FindResults { counts, .. }) => msg!(
                "tui-find-size",
                authorities = counts.authorities,
                works = counts.works
            )
            .into(),
            None => Text::default(),
        };
        draw_rule_with_remark(
            canvas,
            area,
            &Text::styled(waiting, Tone::Faint),
            &Text::styled(size, Tone::Faint),
        )
    }
}

impl View for FindScreen {
    fn mode(&self) -> Mode {
        Mode::Find
    }

    fn offers(&self, action: Action) -> bool {
        match action {
            Action::Back => !self.query.value().is_empty(),
            Action::Enter => !self.rows().is_empty(),
            _ => true,
        }
    }

    fn on_action(&mut self, action: Action, context: &ViewContext<'_>) -> Vec<Effect> {
        match action {
            Action::Move(motion) => {
                let viewport = context.viewports.get(Pane::SearchResults);
                self.cursor.move_by(motion, self.rows().len(), viewport);
                Vec::new()
            }
            Action::Back => {
                self.query.reset();
                self.search(context.language)
            }
            Action::Enter => match self.rows().get(self.cursor.index) {
                Some(row) => vec![Effect::Request(Request::OpenSplit(
                    row.authority.id.clone(),
                ))],
                None if self.has_query() => vec![self.search_server()],
                None => Vec::new(),
            },
            Action::SearchServer if self.has_query() => vec![self.search_server()],
            Action::SearchServer => vec![Effect::request(Action::Servers)],
            _ => Vec::new(),
        }
    }

    fn on_edit(&mut self, edit: TextEdit<'_>, context: &ViewContext<'_>) -> Vec<Effect> {
        if edit.apply_to(&mut self.query) {
            self.search(context.language)
        } else {
            Vec::new()
        }
    }

    fn on_click(&mut self, click: Click) -> Option<Action> {
        if click.pane != Pane::SearchResults {
            return None;
        }
        let was_current = self.cursor.select(click.index);
        click.enter_if(was_current)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, context: &ViewContext<'_>) {
        let mut below_title = self.draw_title(canvas, area);
        let mut area = take_left(&mut below_title, MAX_WIDTH);
        let label = input_label(canvas, msg!("tui-find-label"));
        let query_area = inset(take_top(&mut area, 1));
        let offer_area = inset(take_top(&mut area, 1));
        let has_focus = true;
        draw_input(canvas, query_area, label, &self.query, has_focus);
        if self.has_query() {
            self.draw_server_offer(canvas, offer_area, context.server);
        }
        if let Some(results) = &self.results {
            draw_results(canvas, area, results, self.cursor);
        }
    }

    fn help(&self) -> Vec<Message> {
        vec![msg!("tui-help-find")]
    }

    fn hint(&self) -> Option<Message> {
        let current = self.rows().get(self.cursor.index)?;
        let mut states = self.rows().iter().map(|row| row.authority.state);
        Some(match current.authority.state {
            Some(SplitState::BeingDecided) => msg!("tui-hint-resume"),
            Some(SplitState::ToBeEntered | SplitState::WaitingForSync) => {
                msg!("tui-hint-resume-list")
            }
            Some(SplitState::Verified) => {
                msg!("tui-hint-verified", key = key_for(Action::OpenFiles))
            }
            None if self.query.value().is_empty() && states.all(|state| state.is_none()) => {
                msg!("tui-hint-find")
            }
            None => msg!("tui-hint-open"),
        })
    }
}
