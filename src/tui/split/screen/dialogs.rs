//! The actions of the split screen that change nothing on it, but open a dialog or make another request.

use super::SplitScreen;
use crate::{
    dialect::RecordKind,
    message::msg,
    tui::{
        content::TextBlock,
        keys::{Action, label_for},
        requests::{AuthorityPurpose, FormKind, Menu, Request, SplitRequest},
        split::{
            decision_menus::{list_file_menu, names_both_menu, set_aside_form, whose_menu},
            details::timeline,
            menus::{person_menu, sort_menu},
        },
        widgets::Pane,
    },
};

impl SplitScreen {
    pub(super) fn request_for(&self, action: Action) -> Option<Request> {
        match (action, self.focus) {
            (Action::Sort, _) => Some(sort_menu(self.works.order()).into()),
            (Action::Timeline, _) => {
                let timeline = Box::new(timeline(&self.assigned, self.works.current()));
                Some(Menu::notice(label_for(action), [TextBlock::Timeline(timeline)]).into())
            }
            (Action::AssignList, _) => Some(list_file_menu(self.split()).into()),
            (Action::AddPerson, _) => Some(Request::ChooseAuthority(AuthorityPurpose::AddPerson {
                works: self.works_for_added_person(),
            })),
            (Action::NewPerson, _) => {
                let form = FormKind::NewPerson {
                    source_name: self.split().source.name(),
                    listed: None,
                    works: self.works_for_added_person(),
                };
                Some(form.into())
            }
            (Action::ChoosePerson, Pane::Groups) => {
                let works = Some(self.selected_ids()).filter(|works| !works.is_empty())?;
                Some(whose_menu(self.split(), &works, &[Action::AddPerson]).into())
            }
            (_, Pane::People) => self.person_request(action),
            (_, Pane::Groups) => self.group_request(action),
            _ => self.work_request(action),
        }
    }

    /// A person who is added from the pane of groups starts with the undecided works of the current row.
    fn works_for_added_person(&self) -> Vec<String> {
        if self.focus == Pane::Groups {
            self.selected_ids()
        } else {
            Vec::new()
        }
    }

    fn person_request(&self, action: Action) -> Option<Request> {
        let number = self.people.current();
        let person = self.split().people.get(number);
        match action {
            Action::Enter => match person_menu(&self.assigned, number) {
                Some(menu) => Some(menu.into()),
                // The cursor is on the last row, which adds a person.
                None => Some(Action::AddPerson.into()),
            },
            Action::View => Some(Request::ViewAuthority(person?.clone())),
            Action::CopyId => Some(Request::Copy(person?.id.clone())),
            _ => None,
        }
    }

    fn group_request(&self, action: Action) -> Option<Request> {
        match action {
            Action::Enter => self.groups.current_request(),
            Action::View => {
                let all_works = usize::MAX;
                let details = self.current_set_details(all_works);
                Some(Menu::notice(msg!("tui-sets-title"), details).into())
            }
            _ => None,
        }
    }

    fn work_request(&self, action: Action) -> Option<Request> {
        let works = self.selected_ids();
        match action {
            Action::View => self.work_notice().map(Request::from),
            Action::CopyId => Some(Request::Copy(self.current_work()?.id.clone())),
            // The actions below decide works, so they need some.
            _ if works.is_empty() => None,
            Action::Enter | Action::ChoosePerson => {
                let others = [
                    Action::AddPerson,
                    Action::SetAside,
                    Action::NamesBoth,
                    Action::ClearDecision,
                    Action::View,
                ];
                let mut menu = whose_menu(self.split(), &works, &others);
                if self.marks.is_empty() {
                    menu = menu.with_intro(self.current_work()?.title());
                }
                Some(menu.into())
            }
            Action::SetAside => Some(set_aside_form(self.split(), works).into()),
            Action::NamesBoth => Some(names_both_menu(self.split(), &works).into()),
            Action::ClearDecision => Some(SplitRequest::decide_all(works, None).into()),
            _ => None,
        }
    }

    /// The details of the current work, and then its whole record.
    fn work_notice(&self) -> Option<Menu> {
        let work = self.current_work()?;
        let mut blocks = self.current_work_details().into_blocks();
        blocks.push(TextBlock::blank());
        blocks.extend(TextBlock::from_record(
            work.dialect,
            RecordKind::Work,
            &work.record,
        ));
        Some(Menu::notice(msg!("tui-work-title", id = &work.id), blocks))
    }
}
