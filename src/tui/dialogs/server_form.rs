//! The form that asks for what a built-in server's file leaves blank.

use super::form::Form;
use crate::{
    error::Result,
    message::msg,
    sru::{BuiltIn, ServerDetails},
    tui::{
        error::TuiError,
        requests::{BeforeTask, Request, ServerRequest, ServerTask},
    },
};

// The indexes of the fields. Not every kind of server has the last.
const NAME: usize = 0;
const SETTING: usize = 1;
const USER: usize = 2;

pub(super) fn new_server_form(built_in: BuiltIn) -> Form {
    let mut form = Form::new(msg!("tui-server-add", server = built_in.title))
        .with_field(msg!("tui-server-name"), built_in.title);
    if let Some((setting, example)) = built_in.needs {
        form = form
            .with_intro(msg!(
                "tui-server-example",
                setting = setting.label(),
                example
            ))
            .with_field(setting.label(), "");
    }
    if built_in.may_have_user {
        form = form.with_field(msg!("tui-server-user"), "");
    }
    form.focus_on(SETTING);
    form.with_intro(msg!("tui-server-add-intro"))
}

pub(super) fn new_server_request(
    form: &Form,
    built_in: BuiltIn,
    task: ServerTask,
) -> Result<Request> {
    let value = form.optional_value(SETTING).ok_or(TuiError::EmptyField)?;
    let details = ServerDetails {
        name: form.optional_value(NAME),
        setting: built_in.needs.map(|(setting, _)| (setting, value)),
        user: form.optional_value(USER),
    };
    Ok(ServerRequest::call(built_in.server(&details)?, task, BeforeTask::Add).into())
}
