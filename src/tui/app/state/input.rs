//! Turns keys, pasted text and the mouse into actions, and holds them back while a job runs.

use std::mem;

use crossterm::event::{
    Event as TerminalEvent, KeyCode, KeyEvent, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::Position;

use super::App;
use crate::tui::{
    dialogs::{dropped_files, dropped_menu},
    keys::{Action, Mode, Motion, TextEdit, action_for},
    view::{Click, ItemPart},
    widgets::Hit,
};

/// The rows that one step of the wheel moves in a long list or text.
const WHEEL_ROWS: usize = 3;

impl App {
    pub fn on_input(&mut self, event: TerminalEvent) {
        match event {
            // The keys that quit are the same in every mode. They act at once, even while other input waits for a job.
            TerminalEvent::Key(key) if action_for(Mode::Busy, key) == Some(Action::Quit) => {
                self.on_action(Action::Quit)
            }
            TerminalEvent::Key(_) | TerminalEvent::Paste(_) | TerminalEvent::Mouse(_) => {
                self.waiting_input.push_back(event)
            }
            _ => {}
        }
        self.update();
    }

    /// Follows changes in the catalogue, and handles the input that need not wait any longer.
    pub fn update(&mut self) {
        if let Some(task) = self.jobs.slow_task() {
            // Input during slow work is dropped, since by its end the user may want something else.
            let input = mem::take(&mut self.waiting_input);
            if input.iter().any(|event| self.asks_to_cancel(event)) {
                // The task is not abandoned: it may be too late to stop it, and then its result must still be shown.
                task.progress.cancel();
            }
            return;
        }
        self.follow_catalogue();
        if !self.has_task()
            && let Some(action) = self.next_action.take()
        {
            self.on_action(action);
        }
        while !self.must_input_wait()
            && let Some(event) = self.waiting_input.pop_front()
        {
            match event {
                TerminalEvent::Key(key) => self.on_key(key),
                TerminalEvent::Paste(pasted) => self.on_paste(&pasted),
                TerminalEvent::Mouse(mouse) => self.on_mouse(mouse),
                _ => {}
            }
            self.follow_catalogue();
        }
    }

    fn asks_to_cancel(&self, event: &TerminalEvent) -> bool {
        match event {
            TerminalEvent::Key(key) => action_for(Mode::Busy, *key) == Some(Action::Back),
            TerminalEvent::Mouse(mouse) => {
                self.hit_under(*mouse) == Some(Hit::Action(Action::Back))
            }
            _ => false,
        }
    }

    /// All input waits for a task. Typing never waits for a search, but choosing among its results does.
    fn must_input_wait(&self) -> bool {
        self.has_task() || (self.jobs.is_searching() && self.next_input_chooses_result())
    }

    /// Whether the first waiting input is Enter or ↓, in a view that can list the results of a search.
    fn next_input_chooses_result(&self) -> bool {
        let next_key = self
            .waiting_input
            .front()
            .and_then(TerminalEvent::as_key_event);
        next_key.is_some_and(|key| matches!(key.code, KeyCode::Enter | KeyCode::Down))
            && matches!(self.mode(), Mode::Find | Mode::Menu)
    }

    fn on_key(&mut self, key: KeyEvent) {
        self.status = None;
        let action = action_for(self.mode(), key);
        if let Some(edit) = TextEdit::from_key(key)
            && self.views.top().takes_edit(edit, action.is_some())
        {
            self.update_views(|views, context| views.top_mut().on_edit(edit, context));
        } else if let Some(action) = action {
            self.on_action(action);
        }
    }

    fn on_paste(&mut self, pasted: &str) {
        self.status = None;
        if !self.views.is_question_open()
            && let Some(files) = dropped_files(pasted)
        {
            self.views.close_all_dialogs();
            let split = self.views.split().map(|screen| screen.split());
            return self.open_menu(dropped_menu(files, split, self.catalogue().is_demo()));
        }
        self.update_views(|views, context| views.top_mut().on_paste(pasted, context));
    }

    fn hit_under(&self, mouse: MouseEvent) -> Option<Hit> {
        self.last_frame
            .hit_map
            .hit_at(Position::new(mouse.column, mouse.row))
    }

    fn on_mouse(&mut self, mouse: MouseEvent) {
        match (mouse.kind, self.hit_under(mouse)) {
            (MouseEventKind::ScrollUp, hit) => self.on_wheel(Motion::Up, hit),
            (MouseEventKind::ScrollDown, hit) => self.on_wheel(Motion::Down, hit),
            (MouseEventKind::Down(button), Some(hit)) => self.on_click(button, hit),
            _ => {}
        }
    }

    /// The wheel gives the focus to the pane under the mouse, and moves its cursor.
    fn on_wheel(&mut self, motion: Motion, hit: Option<Hit>) {
        if let Some(pane) = hit.and_then(Hit::pane) {
            self.views.top_mut().focus_pane(pane);
        }
        let rows = match self.mode() {
            Mode::Works | Mode::Find | Mode::Notice => WHEEL_ROWS,
            _ => 1,
        };
        for _ in 0..rows {
            self.on_action(Action::Move(motion));
        }
    }

    fn on_click(&mut self, button: MouseButton, hit: Hit) {
        self.status = None;
        let (pane, index, part) = match hit {
            Hit::Action(action) => return self.on_action(action),
            Hit::Pane(pane) => return self.views.top_mut().focus_pane(pane),
            Hit::Item(pane, index) => (pane, index, ItemPart::Rest),
            Hit::ItemStart(pane, index) => (pane, index, ItemPart::Start),
            Hit::Scrollbar(pane, index) => (pane, index, ItemPart::Scrollbar),
        };
        let click = Click {
            pane,
            index,
            button,
            part,
        };
        if let Some(action) = self.views.top_mut().on_click(click) {
            self.on_action(action);
        }
    }
}
