//! What the keys do on the split screen.

use super::SplitScreen;
use crate::{
    message::msg,
    split::Decision,
    suggest::Suggestions,
    tui::{
        content::person_number,
        jobs::SplitUpdate,
        keys::{Action, Motion, key_for},
        requests::SplitRequest,
        split::assignments::SOURCE_NUMBER,
        view::Effect,
        widgets::{Pane, Viewport},
    },
};

impl SplitScreen {
    /// `viewport` is that of the pane with the focus.
    pub(super) fn handle_action(&mut self, action: Action, viewport: Viewport) -> Vec<Effect> {
        let typed_number = self.typed_number.take();
        match action {
            Action::Assign(digit) => return self.type_digit(typed_number, digit),
            Action::Enter if let Some(number) = typed_number => {
                return vec![self.assign_to(number)];
            }
            Action::Back if typed_number.is_some() => {}
            Action::Move(motion) => self.move_cursor(motion, viewport),
            Action::Next => self.focus = next_pane(self.focus),
            Action::Previous => self.focus = previous_pane(self.focus),
            Action::Back => return self.go_back(),

            Action::Filter => {
                self.focus = Pane::Works;
                self.is_typing_filter = true;
            }
            Action::Enter if self.is_typing_filter => self.is_typing_filter = false,
            Action::UndecidedOnly => self.works.toggle_undecided_only(&self.assigned),

            Action::Mark => self.toggle_mark(viewport),
            Action::MarkAndMove(motion) => {
                self.marks.add(self.works.current());
                self.works.move_cursor(motion, viewport);
                self.marks.add(self.works.current());
            }
            Action::MarkRange => self
                .marks
                .add_range(self.works.shown(), self.works.cursor().index),
            Action::MarkAll => self.marks.toggle_all(self.works.shown()),
            Action::MarkGroup => self.toggle_group_marks(),

            Action::NextUndecided => {
                if !self.works.go_to_next_undecided(&self.assigned) {
                    return vec![Effect::status(msg!("tui-none-undecided"))];
                }
            }
            Action::AcceptSuggestion => return vec![self.accept_suggestions()],
            Action::AcceptSure => return vec![self.find_sure_suggestions()],
            Action::GoToMostUseful => return vec![self.find_most_useful_work()],
            _ => return Effect::maybe_request(self.request_for(action)),
        }
        Vec::new()
    }

    fn move_cursor(&mut self, motion: Motion, viewport: Viewport) {
        match self.focus {
            Pane::People => self.people.move_cursor(motion, viewport, &self.assigned),
            Pane::Groups => self.groups.move_cursor(motion, viewport),
            _ => self.works.move_cursor(motion, viewport),
        }
    }

    /// Each Esc does the first of these that applies: it drops the text filter that is being typed, returns to the
    /// works, clears the marks, clears the filters, or closes the screen.
    fn go_back(&mut self) -> Vec<Effect> {
        if self.is_typing_filter {
            self.is_typing_filter = false;
            self.works.clear_text_filter(&self.assigned);
        } else if self.focus != Pane::Works {
            self.focus = Pane::Works;
        } else if !self.marks.is_empty() {
            self.marks.clear();
        } else if self.works.filters().is_any_on() {
            self.works.clear_filters(&self.assigned);
        } else {
            return vec![Effect::CloseSplit];
        }
        Vec::new()
    }

    fn toggle_mark(&mut self, viewport: Viewport) {
        if self.focus == Pane::Groups {
            if let Some(set) = self.groups.current_set() {
                self.marks.toggle_all(&set.works);
            }
        } else {
            self.marks.toggle_one(self.works.current());
            self.works.move_cursor(Motion::Down, viewport);
        }
    }

    /// Marks or unmarks the group that the current work is in.
    fn toggle_group_marks(&mut self) {
        if let Some(work) = self.works.current()
            && let Some(group) = self.analysis.group_of(work)
            && let Some(group) = self.analysis.groups().get(group)
        {
            self.marks.toggle_all(&group.works);
        }
    }

    /// The works are assigned as soon as no further digit could give another person's number.
    fn type_digit(&mut self, typed_number: Option<usize>, digit: usize) -> Vec<Effect> {
        let number = typed_number.unwrap_or(0) * 10 + digit;
        let may_go_on = number > 0 && number * 10 < self.split().people.len();
        if may_go_on && !self.selection().is_empty() {
            self.typed_number = Some(number);
            return Vec::new();
        }
        vec![self.assign_to(number)]
    }

    /// Gives the selected works to the person with this number.
    fn assign_to(&self, number: usize) -> Effect {
        let Some(person) = self.split().people.get(number) else {
            return Effect::warning(msg!(
                "tui-no-such-person",
                number = person_number(number),
                key = key_for(Action::AddPerson)
            ));
        };
        if number == SOURCE_NUMBER && !self.split().can_works_stay() {
            return Effect::warning(msg!("tui-nobody-keeps", key = key_for(Action::AddPerson)));
        }
        let works = self.selected_ids();
        if works.is_empty() && self.focus == Pane::Groups {
            return Effect::warning(msg!("tui-set-decided"));
        }
        Effect::request(SplitRequest::decide_all(
            works,
            Some(Decision::Move(person.id.clone())),
        ))
    }

    /// When the job ends, the user is asked whether to accept them.
    fn find_sure_suggestions(&self) -> Effect {
        let pick = |suggestions: Suggestions| SplitUpdate::SureSuggestions {
            sure: suggestions.sure(),
            spot_check: suggestions.spot_check(),
        };
        Effect::StartJob(self.analysis.fresh_suggestions_job(self.split(), pick))
    }

    /// When the job ends, the cursor goes to the work whose decision would remove the most doubt.
    fn find_most_useful_work(&self) -> Effect {
        let pick = |suggestions: Suggestions| SplitUpdate::MostUsefulWork(suggestions.question());
        Effect::StartJob(self.analysis.fresh_suggestions_job(self.split(), pick))
    }

    /// Accepts the suggestions that are on the screen for the selected works.
    fn accept_suggestions(&self) -> Effect {
        let accept = |work: usize| {
            let suggested = self.analysis.suggested_person(work, &self.assigned)?;
            let person = self.split().people.get(suggested.number)?;
            Some((
                self.assigned.work(work)?.id.clone(),
                Some(Decision::Move(person.id.clone())),
            ))
        };
        let decisions: Vec<_> = self.selection().into_iter().filter_map(accept).collect();
        if decisions.is_empty() {
            return Effect::warning(msg!("tui-no-suggestion"));
        }
        Effect::request(SplitRequest::Decide(decisions))
    }
}

fn next_pane(pane: Pane) -> Pane {
    match pane {
        Pane::Works => Pane::Groups,
        Pane::Groups => Pane::People,
        _ => Pane::Works,
    }
}

fn previous_pane(pane: Pane) -> Pane {
    match pane {
        Pane::Works => Pane::People,
        Pane::People => Pane::Groups,
        _ => Pane::Works,
    }
}
