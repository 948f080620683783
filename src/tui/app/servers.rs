//! The saved servers, and the tokens and passwords that have been typed for them since the application started.

use std::collections::HashMap;

use crate::{
    catalogue::SavedServers,
    sru::{Secret, Server},
};

pub struct Servers {
    pub saved: SavedServers,
    /// The name of the one that was used last. It is kept here so that drawing reads no file.
    usual_name: Option<String>,
    /// By the text of the server's file, so that a secret never goes to an address that it was not typed for.
    secrets: HashMap<String, Secret>,
}

impl Servers {
    pub fn new(saved: SavedServers) -> Self {
        let mut servers = Self {
            saved,
            usual_name: None,
            secrets: HashMap::new(),
        };
        servers.reload();
        servers
    }

    pub fn reload(&mut self) {
        let usual = self
            .saved
            .chosen()
            .and_then(|key| self.saved.find(&key).ok());
        self.usual_name = usual.map(|server| server.name);
    }

    pub fn usual_name(&self) -> Option<&str> {
        self.usual_name.as_deref()
    }

    pub fn typed_secret(&self, server: &Server) -> Option<Secret> {
        self.secrets.get(&server.to_toml()).cloned()
    }

    /// Only a secret that has worked is kept, so that a mistyped one is asked for again.
    pub fn note_answered(&mut self, server: Server) {
        let file = server.to_toml();
        if let Some(secret) = server.secret {
            self.secrets.insert(file, secret);
        }
        self.reload();
    }
}
