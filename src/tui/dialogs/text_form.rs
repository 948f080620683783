//! The forms that ask for a name, an ID, a field, a note, a date, a tag, or a server's details.

use ratatui::layout::Rect;

use super::{
    dialog::Dialog,
    form::Form,
    server_form::{new_server_form, new_server_request},
};
use crate::{
    dialect::{MovableField, Name},
    error::Result,
    marc::parse_field,
    message::{Message, msg},
    split::{Decision, Edit, is_real_day},
    sru::Secret,
    tui::{
        error::TuiError,
        keys::{Action, Mode, Motion, TextEdit, label_for},
        requests::{
            FormKind, PageKind, PlanChange, Request, ServerRequest, SplitRequest, SyncSettings,
        },
        view::{Click, Effect, View, ViewContext},
        widgets::{Canvas, Pane},
    },
};

// The indexes of the fields in the forms that ask for a name. Only the form for a new person has the last.
const SURNAME: usize = 0;
const FORENAME: usize = 1;
const DATES: usize = 2;
const QUALIFIER: usize = 3;
const NEW_ID: usize = 4;

/// Every other form has just one field.
const ONLY_FIELD: usize = 0;

pub struct TextForm {
    kind: FormKind,
    form: Form,
}

impl TextForm {
    pub fn new(kind: FormKind) -> Self {
        Self {
            form: form_for(&kind),
            kind,
        }
    }

    /// What the filled form asks for.
    fn request(&self) -> Result<Request> {
        let typed = self.form.value(ONLY_FIELD);
        Ok(match self.kind.clone() {
            FormKind::NewPerson { works, listed, .. } => PlanChange::NewPerson {
                listed: listed.map(|(number, _)| number),
                name: self.typed_name(),
                id: self.form.optional_value(NEW_ID),
                works,
            }
            .into(),
            FormKind::EditName { authority, name } => {
                PlanChange::add_edit(Edit::rename(&authority, name, self.typed_name())).into()
            }
            FormKind::TypeId {
                placeholder,
                is_entered,
                ..
            } => PlanChange::SetId {
                placeholder,
                is_entered,
                id: typed.to_owned(),
            }
            .into(),
            FormKind::AddField { authority } => {
                let what = MovableField::Field(parse_field(typed).ok_or(TuiError::BadField)?);
                PlanChange::add_edit(Edit::Add { authority, what }).into()
            }
            FormKind::SetAside { works, .. } => {
                SplitRequest::decide_all(works, Some(Decision::Aside(typed.to_owned()))).into()
            }
            FormKind::CommitDate(_) => {
                let date = typed.to_owned();
                if !is_real_day(&date) {
                    return Err(TuiError::BadDate(date).into());
                }
                PageKind::Preview { date }.into()
            }
            FormKind::SyncTag(settings) => {
                let settings = SyncSettings {
                    tag: self.form.optional_value(ONLY_FIELD),
                    ..settings
                };
                // A bad tag is refused here, where it can still be corrected.
                settings.to_options()?;
                PageKind::sync(settings).into()
            }
            FormKind::NewServer(built_in, task) => new_server_request(&self.form, built_in, task)?,
            FormKind::ServerSecret(_, mut call) => {
                call.server.secret = Some(Secret::new(typed).ok_or(TuiError::EmptyField)?);
                ServerRequest::Call(call).into()
            }
        })
    }

    fn typed_name(&self) -> Name {
        let value = |field| self.form.value(field).to_owned();
        Name {
            surname: value(SURNAME),
            forename: value(FORENAME),
            dates: value(DATES),
            qualifier: value(QUALIFIER),
        }
    }
}

/// The form as it opens. Each field is given its label, and the text that it starts with.
fn form_for(kind: &FormKind) -> Form {
    match kind {
        FormKind::NewPerson {
            source_name,
            listed,
            ..
        } => {
            let name = Name {
                surname: source_name.surname.clone(),
                forename: source_name.forename.clone(),
                ..Name::default()
            };
            let title = match listed {
                Some((_, caption)) => msg!("tui-listed-person", caption),
                None => msg!("tui-new-person-title"),
            };
            name_form(title, &name)
                .with_intro(msg!("tui-new-person-intro"))
                .with_field(msg!("tui-field-id"), "")
        }
        FormKind::EditName { name, .. } => name_form(msg!("tui-edit-name"), name),
        FormKind::TypeId { heading, .. } => Form::new(msg!("tui-type-id"))
            .with_intro(msg!("tui-type-id-intro", heading))
            .with_field(msg!("tui-field-id"), ""),
        FormKind::AddField { .. } => Form::new(msg!("tui-add-field"))
            .with_intro(msg!("tui-add-field-intro"))
            .with_field(msg!("tui-field-field"), ""),
        FormKind::SetAside { note, .. } => Form::new(label_for(Action::SetAside))
            .with_intro(msg!("tui-aside-intro"))
            .with_field(msg!("tui-field-note"), note),
        FormKind::CommitDate(date) => {
            Form::new(label_for(Action::ChangeDate)).with_field(msg!("tui-field-date"), date)
        }
        FormKind::SyncTag(settings) => Form::new(msg!("tui-sync-tag")).with_field(
            msg!("tui-facet-tag"),
            settings.tag.as_deref().unwrap_or_default(),
        ),
        FormKind::NewServer(built_in, _) => new_server_form(*built_in),
        FormKind::ServerSecret(kind, call) => {
            Form::new(msg!("tui-server-title", server = &call.server.name))
                .with_intro(msg!("tui-server-secret-intro", variable = kind.variable()))
                .with_secret_field(kind.label())
        }
    }
}

fn name_form(title: Message, name: &Name) -> Form {
    let mut form = Form::new(title)
        .with_intro(msg!("tui-name-intro"))
        .with_field(msg!("tui-field-surname"), &name.surname)
        .with_field(msg!("tui-field-forename"), &name.forename)
        .with_field(msg!("tui-field-dates"), &name.dates)
        .with_field(msg!("tui-field-qualifier"), &name.qualifier);
    // The dates are what usually tells namesakes apart.
    form.focus_on(DATES);
    form
}

impl View for TextForm {
    fn mode(&self) -> Mode {
        Mode::Form
    }

    fn offers(&self, action: Action) -> bool {
        action != Action::Next || self.form.field_count() > 1
    }

    fn on_action(&mut self, action: Action, _: &ViewContext<'_>) -> Vec<Effect> {
        match action {
            Action::Next | Action::Move(Motion::Down) => self.form.focus_next(),
            Action::Previous | Action::Move(Motion::Up) => self.form.focus_previous(),
            Action::Enter => return vec![Effect::request_or_fail(self.request())],
            Action::Back => return vec![Effect::CloseDialog],
            _ => {}
        }
        Vec::new()
    }

    fn on_edit(&mut self, edit: TextEdit<'_>, _: &ViewContext<'_>) -> Vec<Effect> {
        self.form.edit(edit);
        Vec::new()
    }

    fn on_click(&mut self, click: Click) -> Option<Action> {
        if click.pane == Pane::FormFields {
            self.form.focus_on(click.index);
        }
        None
    }

    fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, _: &ViewContext<'_>) {
        // A form for a name shows how the heading will read.
        let remark = match self.kind {
            FormKind::NewPerson { .. } | FormKind::EditName { .. } => Some(msg!(
                "tui-heading-reads",
                heading = self.typed_name().heading()
            )),
            _ => None,
        };
        self.form.draw(canvas, area, remark);
    }
}

impl Dialog for TextForm {
    fn show_error(&mut self, error: Message) -> bool {
        self.form.set_error(error);
        true
    }
}
