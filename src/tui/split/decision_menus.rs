//! The menus and forms in which works are decided, and the status that follows a decision.

use super::assignments::SOURCE_NUMBER;
use crate::{
    catalogue::Split,
    files::Input,
    message::{Message, msg},
    split::Decision,
    suggest::{Question, SureSuggestion},
    tui::{
        content::{Text, numbered_name, person_name},
        keys::{Action, key_for, label_for},
        requests::{
            FilePurpose, FileToRead, FormKind, ListItem, Menu, Request, SplitRequest, WorkDecisions,
        },
    },
};

/// An item for each person who can get works. `request_for` is given the person's ID.
fn person_items<R: Into<Request>>(
    split: &Split,
    request_for: impl Fn(String) -> R,
) -> impl Iterator<Item = ListItem> {
    let people = split.people.iter().enumerate();
    people
        .filter(|(number, _)| *number != SOURCE_NUMBER || split.can_works_stay())
        .map(move |(number, person)| {
            ListItem::choice(person_name(split, number), request_for(person.id.clone()))
        })
}

/// Asks whose the works are, and offers the `other_actions` too. Typing finds a person by anything in their label.
pub fn whose_menu(split: &Split, works: &[String], other_actions: &[Action]) -> Menu {
    let people = person_items(split, |person| {
        SplitRequest::decide_all(works.to_vec(), Some(Decision::Move(person)))
    });
    Menu::searchable(
        msg!("tui-whose", count = works.len()),
        people.chain(other_actions.iter().copied().map(ListItem::action)),
    )
}

/// Asks whom the works name besides the source.
pub fn names_both_menu(split: &Split, works: &[String]) -> Menu {
    let people = person_items(split, |person| {
        SplitRequest::decide_all(works.to_vec(), Some(Decision::Both(person)))
    });
    // The source is the first person, if it is among them.
    let items = people
        .skip(usize::from(split.can_works_stay()))
        .chain([ListItem::action(Action::AddPerson)]);
    Menu::new(label_for(Action::NamesBoth), items).with_intro(msg!("tui-both-intro"))
}

/// The form starts with the first note that any of the works has.
pub fn set_aside_form(split: &Split, works: Vec<String>) -> FormKind {
    let note = works
        .iter()
        .find_map(|work| match split.plan.decisions.get(work) {
            Some(Decision::Aside(note)) => Some(note.clone()),
            _ => None,
        });
    FormKind::SetAside {
        works,
        note: note.unwrap_or_default(),
    }
}

/// For a file that lists work IDs: asks whose those works are, and then for the name of the file.
pub fn list_file_menu(split: &Split) -> Menu {
    let items = list_items(split, |decision| FilePurpose::AssignList(decision).into());
    Menu::new(label_for(Action::AssignList), items).with_intro(msg!("tui-list-intro"))
}

/// Asks whose the works in a pasted list are. It opens on "No", since the paste may be a slip.
pub fn pasted_list_menu(split: &Split, list: &Input) -> Menu {
    let mut items = vec![ListItem::choice(msg!("tui-no"), Request::Nothing)];
    items.extend(list_items(split, |decision| {
        Request::read(FileToRead::DecisionList(list.clone(), decision))
    }));
    Menu::new(label_for(Action::AssignList), items).with_intro(msg!("tui-list-pasted"))
}

/// An item for each person, and one for a list that names its own targets.
/// `read_list` is given the decision for the list's lines that have none.
fn list_items(split: &Split, read_list: impl Fn(Option<Decision>) -> Request) -> Vec<ListItem> {
    let mut items: Vec<ListItem> =
        person_items(split, |person| read_list(Some(Decision::Move(person)))).collect();
    items.push(ListItem::choice(
        msg!("tui-list-own-targets"),
        read_list(None),
    ));
    items
}

/// Asks whether to accept all the sure suggestions, or to look at them first, and says how many works each person would
/// get. `sure` has the least certain first.
pub fn accept_sure_menu(
    split: &Split,
    sure: Vec<SureSuggestion>,
    spot_check: Option<Question>,
) -> Menu {
    let mut shares: Vec<ListItem> = Vec::new();
    for (number, person) in split.people.iter().enumerate() {
        let count = sure
            .iter()
            .filter(|suggestion| suggestion.target == person.id)
            .count();
        if count > 0 {
            let count = msg!("tui-sure-share", count);
            shares.push(ListItem::new(Text::join(
                [person_name(split, number), count.into()],
                " · ",
            )));
        }
    }
    let yes = msg!("tui-sure-yes", count = sure.len());
    let review = SplitRequest::ReviewSure(sure.iter().map(|one| one.work.clone()).collect());
    let decisions = sure
        .into_iter()
        .map(|suggestion| (suggestion.work, Some(Decision::Move(suggestion.target))));
    let mut menu = Menu::confirm(
        label_for(Action::AcceptSure),
        [msg!("tui-sure-intro", key = key_for(Action::Undo))],
        yes,
        SplitRequest::Decide(decisions.collect()),
    );
    menu.items
        .push(ListItem::choice(msg!("tui-sure-review"), review));
    if let Some(Question {
        work,
        checked_works: Some(count),
    }) = spot_check
    {
        let check = ListItem::choice(msg!("tui-sure-check", count), SplitRequest::SpotCheck(work));
        menu.start_at = menu.items.len();
        menu.items
            .push(check.with_note(msg!("tui-sure-check-note")));
    }
    // As items they can be scrolled through, however many people there are.
    if let Some(first) = shares.first_mut() {
        first.section = Some(msg!("tui-sure-shares").into());
    }
    menu.items.extend(shares);
    menu
}

/// One sentence that says what has just been decided.
pub fn decisions_summary(split: &Split, decisions: &WorkDecisions) -> Message {
    let count = decisions.len();
    let first = decisions
        .first()
        .and_then(|(_, decision)| decision.as_ref());
    let are_all_alike = decisions
        .iter()
        .all(|(_, decision)| decision.as_ref() == first);
    if !are_all_alike {
        return msg!("tui-decided-several", count);
    }
    let heading = |id: &str| numbered_name(split, id);
    let source = &split.source.id;
    match first {
        None => msg!("tui-decided-clear", count),
        Some(Decision::Aside(_)) => msg!("tui-decided-aside", count),
        Some(Decision::Both(target)) => {
            msg!("tui-decided-both", heading = heading(target), count)
        }
        Some(Decision::Move(target)) if target != source => {
            msg!("tui-decided-move", heading = heading(target), count)
        }
        Some(Decision::Move(_) | Decision::Stay) => {
            msg!("tui-decided-stay", heading = heading(source), count)
        }
    }
}
