//! Decisions from a list of work IDs, pasted or in a file.

use super::SplitScreen;
use crate::{
    files::Input,
    message::msg,
    split::Decision,
    tui::{
        action::Action,
        app::App,
        command::Command,
        dialogs::{Form, Menu, Purpose},
        files::Reading,
        keys::label_for,
        list::Entry,
    },
};

impl SplitScreen {
    /// Asks whose the listed works are. Without pasted text, it then asks for the file.
    pub(super) fn list_menu(&self, pasted: Option<Input>) -> Menu {
        let title = label_for(Action::AssignList);
        let read = |decision: Option<Decision>| match &pasted {
            Some(input) => Command::Read(Reading::List(input.clone(), decision), None),
            None => Form::path(title.clone(), Purpose::AssignList(decision)).into(),
        };
        let people = self.person_entries(|person| read(Some(Decision::Move(person.id.clone()))));
        let own = Entry::choice(msg!("tui-list-own-targets"), read(None));
        let no = pasted
            .as_ref()
            .map(|_| Entry::choice(msg!("tui-no"), Command::Nothing));
        let intro = if pasted.is_some() {
            msg!("tui-list-pasted")
        } else {
            msg!("tui-list-intro")
        };
        Menu::new(title.clone(), no.into_iter().chain(people).chain([own])).intro(intro)
    }
}

impl App {
    pub fn offer_pasted_list(&mut self, pasted: &str) {
        let input = Input::Bytes {
            name: msg!("tui-pasted-name").text(self.language),
            bytes: pasted.into(),
        };
        if let Some(screen) = self.split() {
            self.open(screen.list_menu(Some(input)));
        }
    }
}
