//! What can be asked of a library's server, and done with the saved ones.

use crate::sru::{BuiltIn, Server};

#[derive(Clone, PartialEq, Eq)]
pub enum ServerTask {
    /// For this name or ID.
    Search(String),
    /// Fetches the authority with this ID, and opens its split.
    Fetch(String),
    /// Verifies the open split, or else all.
    Verify,
    Test,
}

/// A task, with the server that is to do it.
#[derive(Clone)]
pub struct ServerCall {
    pub server: Server,
    pub task: ServerTask,
    pub before: BeforeTask,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BeforeTask {
    /// The server is new. It is tested, and saved if it passes.
    Add,
    /// The user has yet to be told what is unconfirmed about it.
    Caution,
    Nothing,
}

#[derive(Clone)]
pub enum ServerRequest {
    /// Asks which server is to do the task.
    Choose(ServerTask),
    /// Gives the task to the server that was used last, or else asks which.
    AskUsual(ServerTask),
    /// Gives the task to the saved or built-in server with this key.
    Ask(String, ServerTask),
    Call(Box<ServerCall>),
    /// Asks for the library's own details. The task follows once the server is saved.
    Add(BuiltIn, ServerTask),
    /// Forgets the saved server with this key.
    Remove(String),
}

impl ServerRequest {
    pub fn call(server: Server, task: ServerTask, before: BeforeTask) -> Self {
        Self::Call(Box::new(ServerCall {
            server,
            task,
            before,
        }))
    }
}
