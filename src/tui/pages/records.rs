//! Putting both people's records right. The edits wait in the plan, and the commit writes them.

use crate::{
    catalogue::Split,
    dialect::{Authority, Entity, MovableField, RecordKind},
    message::msg,
    split::{Edit, is_placeholder},
    tui::{
        action::Action,
        command::Command,
        dialogs::{Form, Menu, Purpose},
        keys::key_for,
        list::{Entry, List},
        prose::{Line, Text, Tone},
        split::{Step, person_name, route_name},
    },
};

pub fn list(split: &Split) -> List {
    let mut list = List::default();
    let offers = split.suggested_edits();
    let all = (offers.len() > 1).then(|| {
        Entry::choice(
            Text::toned(msg!("tui-offers-all", count = offers.len()), Tone::Strong),
            Step::Edits(offers.clone()),
        )
    });
    let each = offers
        .into_iter()
        .map(|edit| Entry::choice(edit.describe(), Step::Edits(vec![edit])));
    list.section(msg!("tui-offers"), all.into_iter().chain(each));

    for (number, person) in split.people.iter().enumerate() {
        list.section(
            person_name(number, person)
                .and(" · ")
                .and(msg!("tui-id", id = &person.id)),
            person_entries(split, person),
        );
    }

    let planned = split.plan.edits.iter().enumerate().map(|(index, edit)| {
        Entry::choice(
            edit.describe(),
            Menu::confirm(
                msg!("tui-drop-edit"),
                [edit.describe()],
                msg!("tui-drop-edit-yes"),
                Step::DropEdit(index),
            ),
        )
    });
    list.section(msg!("tui-planned-edits"), planned);
    list.section(
        msg!("tui-preview-route"),
        [Entry::choice(route_name(&split.plan.route), Action::Route)],
    );
    list
}

fn person_entries(split: &Split, person: &Authority) -> Vec<Entry> {
    let id = &person.id;
    if person.links_only {
        return vec![Entry::choice(
            msg!("tui-links-only", key = key_for(Action::OpenFiles)),
            Action::OpenFiles,
        )];
    }
    let mut entries: Vec<Entry> = Vec::new();
    entries.extend(
        is_placeholder(id)
            .then(|| Entry::choice(msg!("tui-type-id"), Form::type_id(id, &person.heading()))),
    );
    if let Some(heading) = person.headings().next() {
        let entry = Entry::new(Line::Field(RecordKind::Authority, heading.to_buf()));
        entries.push(if person.entity() == Entity::Person {
            entry.does(Form::edit_name(id, &person.name()))
        } else {
            entry
        });
    }
    entries.extend(person.movable_fields().into_iter().map(|what| {
        let line = match &what {
            MovableField::Field(field) => Line::Field(RecordKind::Authority, field.clone()),
            MovableField::ResearcherCode(code) => msg!("tui-researcher-code", code = code).into(),
        };
        Entry::choice(
            line.clone(),
            belonging_menu(split, person, &what).intro(line),
        )
    }));
    let add = Form::new(msg!("tui-add-field"), Purpose::AddField(id.clone()))
        .intro(msg!("tui-add-field-intro"))
        .field(msg!("tui-field-field"), "");
    entries.push(Entry::choice(msg!("tui-add-field"), add));
    entries
        .into_iter()
        .map(|entry| entry.about(RecordKind::Authority, id))
        .collect()
}

fn belonging_menu(split: &Split, owner: &Authority, what: &MovableField) -> Menu {
    let edit = |label, edit: Edit| Entry::choice(label, Step::Edits(vec![edit]));
    let others = split
        .people
        .iter()
        .filter(|other| other.id != owner.id && !other.links_only && !what.points_to(other));
    let transfers = others.flat_map(|other| {
        let transfer = |keep| Edit::Transfer {
            from: owner.id.clone(),
            to: other.id.clone(),
            what: what.clone(),
            keep,
        };
        [
            edit(
                msg!("tui-move-field", heading = other.heading()),
                transfer(false),
            ),
            edit(
                msg!("tui-copy-field", heading = other.heading()),
                transfer(true),
            ),
        ]
    });
    let remove = edit(
        msg!("tui-remove-field"),
        Edit::Remove {
            authority: owner.id.clone(),
            what: what.clone(),
        },
    );
    let keep = Entry::choice(msg!("tui-keep-field"), Command::Nothing);
    Menu::new(
        msg!("tui-field-title"),
        [keep].into_iter().chain(transfers).chain([remove]),
    )
}
