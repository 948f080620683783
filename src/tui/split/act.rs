//! The actions of the split screen.

use super::{SplitScreen, Wanted};
use crate::{
    dialect::RecordKind,
    message::msg,
    tui::{
        action::{Action, Motion},
        app::App,
        chart::{Pane, Window},
        command::Command,
        dialogs::{Form, Menu},
        keys::label_for,
        list::Cursor,
        prose::Line,
    },
};

impl SplitScreen {
    fn shift(&mut self, motion: Motion, window: Window) {
        let (cursor, length) = self.focused_cursor();
        cursor.shift(motion, length, window);
    }

    fn turn_focus(&mut self, forward: bool) {
        self.focus = match (self.focus, forward) {
            (Pane::Works, true) | (Pane::People, false) => Pane::Sets,
            (Pane::Sets, true) | (Pane::Works, false) => Pane::People,
            _ => Pane::Works,
        };
    }

    fn mark_range(&mut self) {
        let start = self
            .shown
            .iter()
            .position(|work| Some(*work) == self.anchor)
            .unwrap_or(0);
        let rows = start.min(self.cursor.at)..=start.max(self.cursor.at);
        self.marked.extend(self.shown.get(rows).unwrap_or_default());
    }

    /// Takes back one thing at a time. Tells whether there was any.
    fn step_back(&mut self) -> bool {
        if std::mem::take(&mut self.typing) {
            self.filter.reset();
            self.refilter();
        } else if self.focus != Pane::Works {
            self.focus = Pane::Works;
        } else if !self.marked.is_empty() {
            self.marked.clear();
        } else if self.is_filtered() {
            self.clear_filters();
        } else {
            return false;
        }
        true
    }

    /// Does what changes only the screen, and gives the command for the rest.
    fn act(&mut self, action: Action, window: Window) -> Option<Command> {
        let person = self.split.people.get(self.person.at).cloned();
        match (action, self.focus) {
            (Action::Move(motion), _) => self.shift(motion, window),
            (Action::Next | Action::Previous, _) => self.turn_focus(action == Action::Next),
            (Action::Filter, _) => (self.typing, self.focus) = (true, Pane::Works),
            (Action::Enter, _) if self.typing => self.typing = false,
            (Action::UndecidedOnly, _) => {
                self.undecided_only = !self.undecided_only;
                self.refilter();
            }
            (Action::Sort, _) => return Some(self.sort_menu().into()),
            (Action::Timeline, _) => {
                return Some(
                    Menu::notice(
                        label_for(action),
                        [Line::Timeline(Box::new(self.timeline()))],
                    )
                    .into(),
                );
            }
            (Action::AssignList, _) => return Some(self.list_menu(None).into()),
            (Action::NewPerson, _) => {
                return Some(
                    Form::new_person(self.split.source.name(), self.starting_works()).into(),
                );
            }
            (Action::MarkAll, _) => self.toggle_marks(&self.shown.clone()),

            (Action::Enter, Pane::People) => {
                return Some(
                    self.person_menu(self.person.at)
                        .map_or(Action::AddPerson.into(), Into::into),
                );
            }
            (Action::View, Pane::People) => return person.map(Command::ViewAuthority),
            (Action::Copy, Pane::People) => {
                return person.map(|person| Command::Copy(person.id.clone()));
            }

            (Action::Enter, Pane::Sets) => return self.set_command(),
            (Action::View, Pane::Sets) => {
                return Some(
                    Menu::notice(msg!("tui-sets-title"), self.set_lines(usize::MAX)).into(),
                );
            }
            (Action::Mark, Pane::Sets) => self.toggle_marks(&self.current_set()?.works.clone()),

            (Action::Mark, _) => {
                self.anchor = self.current();
                self.toggle_marks(&[self.current()?]);
                self.shift(Motion::Down, window);
            }
            (Action::MarkOn(motion), _) => {
                self.marked.extend(self.current());
                self.shift(motion, window);
                self.marked.extend(self.current());
            }
            (Action::MarkRange, _) => self.mark_range(),
            (Action::MarkGroup, _) => {
                self.toggle_marks(&self.study.group(self.current()?)?.works.clone())
            }
            (Action::View, _) => {
                let record = Line::record(RecordKind::Work, &self.current_work()?.record);
                let lines = self
                    .work_lines()
                    .into_iter()
                    .chain([Line::blank()])
                    .chain(record);
                return Some(
                    Menu::notice(msg!("tui-work-title", id = &self.current_work()?.id), lines)
                        .into(),
                );
            }
            (Action::Copy, _) => return Some(Command::Copy(self.current_work()?.id.clone())),

            _ if self.selection().is_empty() => {}
            (Action::Enter, _) => return Some(self.choices().into()),
            (Action::Aside, _) => return Some(self.aside_form().into()),
            (Action::Both, _) => return Some(self.both_menu().into()),
            (Action::Clear, _) => return Some(self.deciding(&self.selection(), None)),
            _ => {}
        }
        None
    }
}

impl App {
    pub fn act_in_split(&mut self, action: Action) {
        let window = self
            .split()
            .map(|screen| self.chart.window(screen.focus))
            .unwrap_or_default();
        let Some(screen) = self.split_mut() else {
            return;
        };
        match action {
            Action::Assign(number) => self.assign(number),
            Action::AcceptSure => self.offer_sure(),
            Action::MostUseful => self.go_to_most_useful(),
            Action::AddPerson => {
                let works = screen.starting_works();
                self.offer_people(Wanted::Target(works));
            }
            Action::Accept => match screen.accepted() {
                accepted if accepted.is_empty() => self.warn(msg!("tui-no-suggestion")),
                accepted => self.decide(accepted),
            },
            Action::NextUndecided => match screen.next_undecided() {
                Some(row) => screen.cursor = Cursor::on(row),
                None => self.say(msg!("tui-none-undecided")),
            },
            Action::Back => {
                if !screen.step_back() {
                    self.close_split();
                }
            }
            _ => screen
                .act(action, window)
                .into_iter()
                .for_each(|command| self.run(command)),
        }
    }
}
