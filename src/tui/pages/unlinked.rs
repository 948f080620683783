//! The works that have the source's name in a heading with no link, and whom each is to link to.

use crate::{
    catalogue::Split,
    dialect::{RecordKind, Work},
    error::Result,
    message::{Message, msg},
    tui::{
        content::{Text, TextBlock, Tone, person_name, work_name},
        item_list::ItemList,
        keys::{Action, Mode, Motion, label_for},
        page::{Page, PageInput},
        requests::{ListItem, Menu, PlanChange, Request},
    },
};

#[derive(Default)]
pub struct UnlinkedPage {
    /// The IDs of the split's people, by their numbers. They are set when the page is read.
    people: Vec<String>,
}

impl Page for UnlinkedPage {
    fn title(&self) -> Message {
        label_for(Action::Unlinked)
    }

    fn mode(&self) -> Mode {
        Mode::Unlinked
    }

    fn when_empty(&self) -> Option<Message> {
        Some(msg!("tui-unlinked-none"))
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let split = input.catalogue.split(input.source)?;
        self.people = split
            .people
            .iter()
            .map(|person| person.id.clone())
            .collect();
        let works = split.unlinked_works();
        let mut list = ItemList::default();
        if works.is_empty() {
            return Ok(list);
        }
        let people = (0..split.people.len()).map(|number| person_name(&split, number));
        list.push(ListItem::new(msg!("tui-unlinked-intro")).with_blocks(people));
        list.push_section(
            msg!("unlinked-title", count = works.len()),
            works.iter().map(|work| work_item(work, &split)),
        );

        let ids = works.iter().map(|work| work.id.clone());
        let undecided: Vec<String> = ids
            .filter(|id| !split.plan.first_links.contains_key(id))
            .collect();
        if undecided.len() > 1 {
            let label = msg!("tui-unlinked-rest", count = undecided.len());
            list.push_section(
                msg!("tui-choices"),
                [ListItem::choice(label, whose_menu(&undecided, &split))],
            );
        }
        list.go_to_first_choice();
        Ok(list)
    }

    fn on_action(&self, action: Action, list: &ItemList) -> Option<Request> {
        let works = vec![list.current_record()?.1.clone()];
        match action {
            // With a [10], its two digits would decide two works. Enter lists the people instead.
            Action::Assign(number) if self.people.len() <= 10 => {
                let person = Some(self.people.get(number)?.clone());
                Some(
                    Request::from(PlanChange::Link { works, person })
                        .then(Action::Move(Motion::Down)),
                )
            }
            Action::ClearDecision => Some(
                PlanChange::Link {
                    works,
                    person: None,
                }
                .into(),
            ),
            _ => None,
        }
    }
}

fn work_item(work: &Work, split: &Split) -> ListItem {
    let person = split.plan.first_links.get(&work.id);
    let decision = match split
        .people
        .iter()
        .position(|other| Some(&other.id) == person)
    {
        Some(number) => Text::from("→ ").append(person_name(split, number)),
        None => Text::default(),
    };
    let facts = [
        work.responsibility(),
        work.publisher(),
        work.subjects().into_iter().next(),
    ];
    let facts = Text::join(facts.into_iter().flatten(), " · ");
    let headings = work.unlinked_headings(&split.source).into_iter();
    let headings = headings.map(|heading| Text::styled(heading.field.to_string(), Tone::Faint));
    let details = Some(facts)
        .filter(|facts| !facts.is_empty())
        .into_iter()
        .chain(headings);
    ListItem::choice(
        Text::join([work_name(work), decision], " "),
        whose_menu(std::slice::from_ref(&work.id), split),
    )
    .with_blocks(details.map(|detail| TextBlock::prefixed("  ", detail)))
    .with_record(RecordKind::Work, &work.id)
}

fn whose_menu(works: &[String], split: &Split) -> Menu {
    let link = |person: Option<&String>| PlanChange::Link {
        works: works.to_vec(),
        person: person.cloned(),
    };
    let people = split.people.iter().enumerate();
    let people = people.map(|(number, person)| {
        ListItem::choice(person_name(split, number), link(Some(&person.id)))
    });
    let no_link = ListItem::choice(msg!("tui-unlinked-leave"), link(None));
    Menu::searchable(
        msg!("tui-whose", count = works.len()),
        [no_link].into_iter().chain(people),
    )
}
