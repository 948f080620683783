//! What a filled form leads to.

use super::{Dialog, Form, Menu, Purpose, path_of};
use crate::{
    dialect::{MovableField, RecordTag},
    error::Result,
    files::Input,
    marc::parse_field,
    message::msg,
    split::{Decision, Edit, is_real_day},
    tui::{
        app::App,
        command::Command,
        files::Reading,
        pages::{SyncView, Topic},
        split::Step,
    },
};

impl App {
    pub fn submit(&mut self) {
        let Some(Dialog::Form(form)) = self.dialogs.last() else {
            return;
        };
        match command(form) {
            Ok(command) => self.run(command),
            Err(error) => self.fail(&error),
        }
    }
}

fn command(form: &Form) -> Result<Command> {
    let typed = form.value(0);
    let (name, path) = (form.name().unwrap_or_default(), path_of(typed));
    let filled = |value: &str| Some(value.to_owned()).filter(|value| !value.is_empty());
    let edit = |edit: Edit| Step::Edits(vec![edit]).into();
    let read = |reading: Reading| Command::Read(reading, None);
    Ok(match form.purpose.clone() {
        // A lone dash would mean standard input, which here is the keyboard.
        _ if form.asks_path() && matches!(path.to_str(), Some("" | "-")) => {
            return Err(msg!("tui-no-file").into());
        }
        Purpose::NewPerson(works) => Step::New {
            name,
            id: filled(form.value(4)),
            works,
        }
        .into(),
        Purpose::EditName(authority) => edit(Edit::Name { authority, name }),
        Purpose::TypeId(person) => Step::SetId {
            person,
            id: typed.to_owned(),
        }
        .into(),
        Purpose::AddField(authority) => {
            let field = parse_field(typed).ok_or(msg!("tui-bad-field"))?;
            edit(Edit::Add {
                authority,
                what: MovableField::Field(field),
            })
        }
        Purpose::Aside(works) => Command::Decide(
            works
                .into_iter()
                .map(|work| (work, Some(Decision::Aside(typed.to_owned()))))
                .collect(),
        ),
        Purpose::Date if is_real_day(typed) => Command::Show(Topic::Preview {
            date: typed.to_owned(),
        }),
        Purpose::Date => return Err(msg!("check-bad-date", date = typed).into()),
        Purpose::SyncTag { all } => {
            let tag = filled(typed);
            tag.as_deref().map(RecordTag::parse).transpose()?;
            Command::Show(Topic::Sync(SyncView {
                all,
                tag,
                ..SyncView::default()
            }))
        }
        Purpose::Import if path.is_dir() => {
            let whole = msg!("tui-folder-intro", folder = path.as_path());
            Menu::confirm(
                msg!("tui-folder-title"),
                [whole],
                msg!("tui-folder-yes"),
                read(Reading::Records(path)),
            )
            .into()
        }
        Purpose::Import => read(Reading::Records(path)),
        Purpose::Verify => read(Reading::LaterExport(path)),
        Purpose::OpenPlan => read(Reading::Plan(path)),
        Purpose::AssignList(decision) => read(Reading::List(Input::File(path), decision)),
        Purpose::Save(saving) if path.is_file() => {
            let exists = msg!("tui-replace-intro", file = path.as_path());
            Menu::confirm(
                msg!("tui-replace-title"),
                [exists],
                msg!("tui-replace-yes"),
                Command::Save(saving, path),
            )
            .into()
        }
        Purpose::Save(saving) => Command::Save(saving, path),
    })
}
