//! Editing the people's records. The edits wait in the plan, and the commit writes them.

use crate::{
    catalogue::Split,
    dialect::{Authority, Entity, MovableField, RecordKind},
    error::Result,
    message::{Message, msg},
    split::{Edit, is_placeholder},
    tui::{
        content::{Text, TextBlock, Tone, numbered_name, person_name, route_name},
        item_list::ItemList,
        keys::{Action, Mode, key_for},
        page::{Page, PageInput},
        requests::{FormKind, ListItem, Menu, PlanChange, Request},
    },
};

pub struct RecordsPage;

impl Page for RecordsPage {
    fn title(&self) -> Message {
        msg!("tui-records-title")
    }

    fn mode(&self) -> Mode {
        Mode::SplitPage
    }

    /// The action that opens this page is of no use on it.
    fn offers(&self, action: Action) -> bool {
        action != Action::EditRecords
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let split = input.catalogue.split(input.source)?;
        let mut list = ItemList::default();
        list.push_section(msg!("tui-offers"), suggested_edit_items(&split));
        for (number, person) in split.people.iter().enumerate() {
            let title = person_name(&split, number)
                .append(" · ")
                .append(msg!("tui-id", id = &person.id));
            list.push_section(title, person_items(&split, person));
        }
        let planned = split.plan.edits.iter().enumerate();
        list.push_section(
            msg!("tui-planned-edits"),
            planned.map(|(index, edit)| planned_edit_item(index, edit)),
        );
        list.push_section(
            msg!("tui-preview-route"),
            [ListItem::choice(
                route_name(&split.plan.route),
                Action::ChooseRoute,
            )],
        );
        Ok(list)
    }
}

fn suggested_edit_items(split: &Split) -> Vec<ListItem> {
    let edits = split.suggested_edits();
    let mut items = Vec::new();
    if edits.len() > 1 {
        let label = Text::styled(msg!("tui-offers-all", count = edits.len()), Tone::Strong);
        items.push(ListItem::choice(label, PlanChange::AddEdits(edits.clone())));
    }
    for edit in edits {
        items.push(edit_item(edit.describe(), edit));
    }
    items
}

/// Enter adds the edit to the plan.
fn edit_item(label: Message, edit: Edit) -> ListItem {
    ListItem::choice(label, PlanChange::add_edit(edit))
}

/// Enter offers to take the edit out of the plan.
fn planned_edit_item(index: usize, edit: &Edit) -> ListItem {
    let confirm = Menu::confirm(
        msg!("tui-drop-edit"),
        [edit.describe()],
        msg!("tui-drop-edit-yes"),
        PlanChange::DropEdit(index),
    );
    ListItem::choice(edit.describe(), confirm)
}

/// The parts of the person's record that can be edited, and an item that adds a field.
fn person_items(split: &Split, person: &Authority) -> Vec<ListItem> {
    // The catalogue knows this person only from the works' headings, and has no record to edit.
    if person.links_only {
        let no_record = msg!("tui-links-only", key = key_for(Action::OpenFiles));
        return vec![ListItem::choice(no_record, Action::OpenFiles)];
    }
    let mut items = Vec::new();
    if is_placeholder(&person.id) {
        items.push(ListItem::choice(
            msg!("tui-type-id"),
            FormKind::type_id(person),
        ));
    }
    if let Some(heading) = person.headings().next() {
        let mut item = ListItem::new(TextBlock::field(
            person.dialect,
            RecordKind::Authority,
            heading,
        ));
        if person.entity() == Entity::Person {
            item = item.with_request(FormKind::edit_name(person));
        }
        items.push(item);
    }
    for field in person.movable_fields() {
        let label = match &field {
            MovableField::Field(field) => {
                TextBlock::field(person.dialect, RecordKind::Authority, field.as_field())
            }
            MovableField::ResearcherCode(code) => msg!("tui-researcher-code", code).into(),
        };
        let menu = field_menu(split, person, &field).with_intro(label.clone());
        items.push(ListItem::choice(label, menu));
    }
    items.push(ListItem::choice(
        msg!("tui-add-field"),
        FormKind::AddField {
            authority: person.id.clone(),
        },
    ));
    items
        .into_iter()
        .map(|item| item.with_record(RecordKind::Authority, &person.id))
        .collect()
}

/// Offers to keep the field, to move or copy it to each other person, or to remove it.
fn field_menu(split: &Split, owner: &Authority, field: &MovableField) -> Menu {
    let mut items = vec![ListItem::choice(msg!("tui-keep-field"), Request::Nothing)];
    for other in &split.people {
        // The field cannot go to someone whose record is not here, or into the record that the field itself links to.
        if other.id == owner.id || other.links_only || field.points_to(other) {
            continue;
        }
        let heading = numbered_name(split, &other.id);
        let transfer = |keep| Edit::Transfer {
            from: owner.id.clone(),
            to: other.id.clone(),
            what: field.clone(),
            keep,
        };
        // A copy is a transfer in which the owner keeps the field.
        items.push(edit_item(
            msg!("tui-move-field", heading = &heading),
            transfer(false),
        ));
        items.push(edit_item(
            msg!("tui-copy-field", heading = &heading),
            transfer(true),
        ));
    }
    items.push(edit_item(
        msg!("tui-remove-field"),
        Edit::Remove {
            authority: owner.id.clone(),
            what: field.clone(),
        },
    ));
    Menu::new(msg!("tui-field-title"), items)
}
