//! The people of a split: adding one, and the steps that change the plan.

use super::{SplitScreen, WorkSet, person_name};
use crate::{
    catalogue::{Catalogue, SearchHit},
    dialect::{Entity, Name, RecordKind},
    error::Result,
    message::msg,
    split::{Decision, Edit, Route, is_placeholder},
    tui::{
        action::Action,
        app::App,
        chart::Pane,
        command::Command,
        dialogs::{Dialog, Form, Menu, Source},
        effect::Lane,
        keys::label_for,
        list::{Entry, List},
        prose::{Text, Tone},
    },
};

const OFFERED: usize = 30;

/// A change to the plan, other than a decision.
#[derive(Clone)]
pub enum Step {
    /// `works` go to the person at once.
    Add {
        id: String,
        works: Vec<String>,
    },
    New {
        name: Name,
        id: Option<String>,
        works: Vec<String>,
    },
    SetId {
        person: String,
        id: String,
    },
    Remove(String),
    Edits(Vec<Edit>),
    DropEdit(usize),
    Route(Route),
    Swap(String),
    Discard,
}

impl Step {
    fn take(self, catalogue: &Catalogue, source: &str) -> Result<()> {
        let give = |works: &[String], person: String| {
            if works.is_empty() {
                Ok(())
            } else {
                catalogue.assign(source, works, Some(Decision::Move(person)))
            }
        };
        match self {
            Self::Add { id, works } => give(&works, catalogue.add_person(source, &id)?),
            Self::New { name, id, works } => {
                give(&works, catalogue.new_person(source, &name, id.as_deref())?)
            }
            Self::SetId { person, id } => catalogue.set_id(source, &person, &id).map(drop),
            Self::Remove(person) => catalogue.remove_person(source, &person),
            Self::Edits(edits) => catalogue.edit(source, &edits),
            Self::DropEdit(index) => catalogue.drop_edit(source, index),
            Self::Route(route) => catalogue.set_route(source, &route).map(drop),
            Self::Swap(person) => catalogue.swap(source, &person),
            Self::Discard => catalogue.discard(source),
        }
    }
}

/// Why an authority is being looked for.
#[derive(Clone)]
pub enum Wanted {
    /// With the works that they start with.
    Target(Vec<String>),
    /// The record to merge the source into.
    Duplicate,
}

impl SplitScreen {
    /// A person who is added from a group starts with its undecided works.
    pub(super) fn starting_works(&self) -> Vec<String> {
        if self.focus == Pane::Sets {
            self.ids(&self.undecided_in_set())
        } else {
            Vec::new()
        }
    }

    pub(super) fn person_menu(&self, number: usize) -> Option<Menu> {
        let person = self.split.people.get(number)?;
        let (id, planned) = (&person.id, self.split.plan.person(&person.id));
        let is_new = planned.is_some_and(|planned| planned.new.is_some());
        let works = (0..)
            .zip(&self.seats)
            .filter(|(_, seat)| seat.is_with(number))
            .map(|(work, _)| work)
            .collect();
        let theirs = WorkSet {
            label: person.heading().into(),
            works,
        };
        let has_name = person.entity() == Entity::Person && !person.links_only;
        let entries = [
            is_new
                .then(|| Entry::choice(msg!("tui-type-id"), Form::type_id(id, &person.heading()))),
            Some(Entry::choice(
                label_for(Action::View),
                Command::ViewAuthority(person.clone()),
            )),
            Some(Entry::choice(
                msg!("tui-show-their-works"),
                Command::Choose(theirs),
            )),
            has_name
                .then(|| Entry::choice(msg!("tui-edit-name"), Form::edit_name(id, &person.name()))),
            Some(Entry::choice(label_for(Action::Records), Action::Records)),
            Some(Entry::choice(label_for(Action::Route), Action::Route)),
            planned.map(|_| {
                Entry::choice(msg!("tui-remove-person"), Step::Remove(id.clone()))
                    .note(msg!("tui-remove-person-note"))
            }),
        ];
        Some(
            Menu::new(msg!("tui-person-title"), entries.into_iter().flatten())
                .intro(person_name(number, person)),
        )
    }

    fn candidates(&self, wanted: &Wanted, browsing: bool, found: Vec<SearchHit>) -> List {
        let is_offered = |found: &SearchHit| match wanted {
            Wanted::Target(works) if works.is_empty() => self.split.person(&found.id).is_none(),
            _ => found.id != self.split.source.id,
        };
        let entry = |found: SearchHit| {
            let about = msg!(
                "tui-found-about",
                id = &found.id,
                status = found.status.label(),
                works = found.works
            );
            let step = match wanted {
                Wanted::Target(works) => Step::Add {
                    id: found.id.clone(),
                    works: works.clone(),
                },
                Wanted::Duplicate => Step::Route(Route::Merge(found.id.clone())),
            };
            Entry::choice(
                Text::joined([found.heading, found.variant.unwrap_or_default()], " = "),
                step,
            )
            .note(about)
            .about(RecordKind::Authority, &found.id)
        };
        let mut list = List::default();
        list.section(
            if browsing {
                msg!("tui-namesakes")
            } else {
                msg!("tui-found")
            },
            found.into_iter().filter(is_offered).map(entry),
        );
        if let (Wanted::Target(works), Entity::Person) = (wanted, self.split.source.entity()) {
            let new = Entry::choice(
                Text::toned(msg!("tui-key-new-person"), Tone::Strong),
                Form::new_person(self.split.source.name(), works.clone()),
            );
            list.section(msg!("tui-not-in-catalogue"), [new]);
        }
        list
    }
}

impl App {
    pub fn plan(&mut self, step: Step) {
        let Some(mut split) = self.split().map(|screen| screen.split.clone()) else {
            return;
        };
        let source = split.source.id.clone();
        if !matches!(step, Step::Add { .. } | Step::New { .. }) {
            return self.write(move |catalogue, _| step.take(catalogue, &source));
        }
        self.task(
            msg!("tui-busy-writing"),
            move |catalogue, _| {
                step.take(catalogue, &source)
                    .and_then(|()| catalogue.refresh(&mut split))
                    .map(|()| split)
            },
            |app, split| {
                let known = |id: &str| {
                    app.split()
                        .is_some_and(|screen| screen.split.person(id).is_some())
                };
                let added = split
                    .people
                    .iter()
                    .enumerate()
                    .find(|(_, person)| !known(&person.id))
                    .map(|(number, person)| match number {
                        10.. => msg!("tui-added-no-digit", heading = person.heading()),
                        _ if is_placeholder(&person.id) => {
                            msg!("tui-added-new", number = number, placeholder = &person.id)
                        }
                        _ => msg!("tui-added", heading = person.heading(), number = number),
                    });
                app.status = added.map(Text::of);
                app.renew_split(split);
                app.split_mut()
                    .into_iter()
                    .for_each(|screen| screen.focus = Pane::Works);
            },
        );
    }

    pub fn offer_duplicates(&mut self) {
        self.offer_people(Wanted::Duplicate);
    }

    pub(super) fn offer_people(&mut self, wanted: Wanted) {
        let menu = match &wanted {
            Wanted::Target(works) if works.is_empty() => {
                Menu::new(label_for(Action::AddPerson), []).intro(msg!("tui-add-intro"))
            }
            Wanted::Target(works) => Menu::new(label_for(Action::AddPerson), [])
                .intro(msg!("tui-add-with-works", count = works.len())),
            Wanted::Duplicate => {
                Menu::new(msg!("tui-route-merge"), []).intro(msg!("tui-merge-intro"))
            }
        };
        self.open(menu.searching(Source::Authorities(wanted)));
        self.search_menu();
    }

    /// Namesakes, until something is typed.
    pub fn search_people(&mut self, wanted: Wanted, typed: String) {
        let Some(source) = self.split().map(|screen| screen.split.source.clone()) else {
            return;
        };
        let (alphabet, browsing) = (self.language.alphabet(), typed.trim().is_empty());
        self.start(
            Lane::Search,
            Some(msg!("tui-searching")),
            move |catalogue, _| {
                if browsing {
                    catalogue.namesakes(&source, OFFERED)
                } else {
                    catalogue.search(&typed, OFFERED, alphabet)
                }
            },
            move |app, found| {
                let list = found.map(|found| {
                    app.split()
                        .map(|screen| screen.candidates(&wanted, browsing, found))
                        .unwrap_or_default()
                });
                match (app.dialogs.last_mut(), list) {
                    (Some(Dialog::Menu(menu)), Ok(list)) if menu.finds_authorities() => {
                        menu.list = list
                    }
                    (_, Ok(_)) => {}
                    (_, Err(error)) => app.fail(&error),
                }
            },
        );
    }
}
