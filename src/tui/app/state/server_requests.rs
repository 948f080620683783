//! Carries out the requests about servers. Nothing connects to one until the user has chosen it.

use super::App;
use crate::{
    error::Result,
    message::msg,
    sru::ServerDetails,
    tui::{
        dialogs::{TextForm, server_menu},
        jobs::ask_server_job,
        requests::{BeforeTask, FormKind, ServerCall, ServerRequest, ServerTask},
    },
};

impl App {
    pub(super) fn on_server_request(&mut self, request: ServerRequest) -> Result<()> {
        match request {
            ServerRequest::Choose(task) => self.open_menu(server_menu(&self.servers.saved, &task)),
            ServerRequest::AskUsual(task) => {
                return self.on_server_request(match self.servers.saved.chosen() {
                    Some(key) => ServerRequest::Ask(key, task),
                    None => ServerRequest::Choose(task),
                });
            }
            ServerRequest::Ask(key, task) => {
                let server = self.servers.saved.find(&key)?;
                // The task need not fail because the choice cannot be remembered.
                self.servers.saved.choose(&key).ok();
                self.servers.reload();
                let before = BeforeTask::Caution;
                self.call_server(ServerCall {
                    server,
                    task,
                    before,
                })?;
            }
            ServerRequest::Call(call) => self.call_server(*call)?,
            ServerRequest::Add(built_in, task) if built_in.needs.is_some() => {
                self.open_dialog(TextForm::new(FormKind::NewServer(built_in, task)));
            }
            ServerRequest::Add(built_in, task) => {
                let (server, before) =
                    (built_in.server(&ServerDetails::default())?, BeforeTask::Add);
                self.call_server(ServerCall {
                    server,
                    task,
                    before,
                })?;
            }
            ServerRequest::Remove(key) => {
                self.servers.saved.remove(&key)?;
                self.servers.reload();
                self.set_status(msg!("server-removed", server = key));
            }
        }
        Ok(())
    }

    fn call_server(&mut self, mut call: ServerCall) -> Result<()> {
        // A test asks anew, which is the way to replace a token that has expired.
        if call.server.secret.is_none() && call.task != ServerTask::Test {
            call.server.secret = self.servers.typed_secret(&call.server);
        }
        if let Some(kind) = call.server.missing_secret() {
            self.open_dialog(TextForm::new(FormKind::ServerSecret(kind, Box::new(call))));
            return Ok(());
        }
        // As with files, records never come into the demo.
        if matches!(call.task, ServerTask::Fetch(_)) && self.catalogue().is_demo() {
            self.switch_catalogue()?;
        }
        let source = self.views.split().map(|_| self.source_id());
        self.start_job(ask_server_job(call, self.servers.saved.clone(), source));
        Ok(())
    }
}
