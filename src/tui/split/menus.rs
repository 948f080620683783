//! The menus about a person, the route, the whole plan and the order of the works.

use super::assignments::AssignedSplit;
use crate::{
    catalogue::Split,
    dialect::Entity,
    message::msg,
    split::Route,
    tui::{
        content::{person_name, route_name},
        keys::{Action, key_for, label_for},
        requests::{AuthorityPurpose, FormKind, ListItem, Menu, PlanChange, Request, SplitRequest},
        works::{WorkColumn, WorkOrder, WorkSet},
    },
};

/// What can be done with the person who has this number. `None` if nobody has it.
pub fn person_menu(assigned: &AssignedSplit, number: usize) -> Option<Menu> {
    let split = assigned.split();
    let person = split.people.get(number)?;
    // The source is not among the plan's people, and nor is someone who is here only for an earlier commit.
    let planned = split.plan.person(&person.id);
    let is_new = planned.is_some_and(|planned| planned.new.is_some());
    let works = (0..split.works.len()).filter(|work| assigned.assignment(*work).counts_for(number));
    let their_works = WorkSet {
        label: person_name(split, number),
        works: works.collect(),
    };

    let mut items = Vec::new();
    if is_new {
        items.push(ListItem::choice(
            msg!("tui-type-id"),
            FormKind::type_id(person),
        ));
    }
    items.push(ListItem::choice(
        label_for(Action::View),
        Request::ViewAuthority(person.clone()),
    ));
    items.push(ListItem::choice(
        msg!("tui-show-their-works"),
        SplitRequest::ShowOnly(their_works),
    ));
    if person.entity() == Entity::Person && !person.links_only {
        items.push(ListItem::choice(
            msg!("tui-edit-name"),
            FormKind::edit_name(person),
        ));
    }
    items.extend([Action::EditRecords, Action::ChooseRoute].map(ListItem::action));
    if planned.is_some() {
        let remove = PlanChange::RemovePerson(person.id.clone());
        items.push(
            ListItem::choice(msg!("tui-remove-person"), remove)
                .with_note(msg!("tui-remove-person-note")),
        );
    }
    Some(Menu::new(msg!("tui-person-title"), items).with_intro(person_name(split, number)))
}

/// Asks what becomes of the source's record. It opens on the plan's route.
pub fn route_menu(split: &Split) -> Menu {
    let route_item =
        |route: Route| ListItem::choice(route_name(&route), PlanChange::SetRoute(route));
    let merge = ListItem::choice(
        msg!("tui-route-merge"),
        Request::ChooseAuthority(AuthorityPurpose::Merge),
    );
    let mut items = vec![
        route_item(Route::Relink).with_note(msg!("tui-route-relink-note")),
        route_item(Route::Retire).with_note(msg!("tui-route-retire-note")),
        merge.with_note(msg!("tui-route-merge-note")),
    ];
    // The indexes are those of the three items above.
    let current_item = match split.plan.route {
        Route::Relink => 0,
        Route::Retire => 1,
        Route::Merge(_) => 2,
    };
    // A new person can swap places with the source, and so keep its record.
    let mut swaps: Vec<ListItem> = Vec::new();
    for person in split
        .plan
        .people
        .iter()
        .filter(|person| person.new.is_some())
    {
        let label = msg!("tui-route-swap", heading = split.name_of(&person.id));
        swaps.push(ListItem::choice(label, PlanChange::Swap(person.id.clone())));
    }
    if swaps.is_empty() {
        swaps.push(ListItem::new(msg!("tui-route-swap-first")));
    }
    items.extend(
        swaps
            .into_iter()
            .map(|item| item.with_note(msg!("tui-route-swap-note"))),
    );
    Menu::new(label_for(Action::ChooseRoute), items).with_cursor_at(current_item)
}

pub fn discard_menu() -> Menu {
    let intro = msg!("tui-discard-intro", key = key_for(Action::Undo));
    Menu::confirm(
        label_for(Action::DiscardPlan),
        [intro],
        msg!("tui-discard-yes"),
        PlanChange::Discard,
    )
}

/// Asks which column to sort by. Choosing the current column again reverses the order.
pub fn sort_menu(current: WorkOrder) -> Menu {
    let items = WorkColumn::ALL.map(|column| {
        let reversed = column == current.column && !current.reversed;
        ListItem::choice(
            column.name(),
            SplitRequest::Sort(WorkOrder { column, reversed }),
        )
    });
    Menu::new(label_for(Action::Sort), items)
        .with_intro(msg!("tui-sort-intro"))
        .with_cursor_at(current.column as usize)
}
