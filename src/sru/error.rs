//! Why a server could not be used.

use strum::IntoStaticStr;

use super::{fault::ServerFault, secret::SecretKind, setting::Setting};
use crate::{
    error::{Cause, Error, Result},
    message::{Message, msg},
};

/// `server` is the server's name.
#[derive(Debug, IntoStaticStr)]
pub enum ServerError {
    #[strum(serialize = "server-file")]
    BadFile { file: String, why: Message },
    /// A built-in server cannot be used until the library's own address or database is filled in.
    #[strum(serialize = "server-needs-setting")]
    NeedsSetting {
        key: &'static str,
        setting: Setting,
        example: &'static str,
    },
    #[strum(serialize = "server-takes-no-setting")]
    TakesNoSetting {
        server: &'static str,
        setting: Setting,
    },
    #[strum(serialize = "server-needs-secret")]
    NeedsSecret { server: String, kind: SecretKind },
    /// The server file has no query with this key.
    #[strum(serialize = "server-no-query")]
    NoQuery { server: String, key: &'static str },
    #[strum(serialize = "server-failed")]
    Failed { server: String, fault: ServerFault },
}

impl ServerError {
    pub(super) fn bad_file(file: &str, why: Message) -> Error {
        let file = file.to_owned();
        Self::BadFile { file, why }.into()
    }

    /// The server's fault, for a caller that can go on after one. Any other error is passed on.
    pub fn fault_in(error: Error) -> Result<ServerFault> {
        match error.cause() {
            Some(Self::Failed { fault, .. }) => Ok(fault.clone()),
            _ => Err(error),
        }
    }

    /// The same, for a caller that can go on only if the server is otherwise well.
    pub fn fault_of_one_record(error: Error) -> Result<ServerFault> {
        match error.cause() {
            Some(Self::Failed { fault, .. }) if fault.is_of_one_record() => Ok(fault.clone()),
            _ => Err(error),
        }
    }
}

impl Cause for ServerError {
    fn code(&self) -> &'static str {
        self.into()
    }

    fn message(&self) -> Message {
        match self {
            Self::BadFile { file, why } => msg!("server-file", file, why = why.clone()),
            Self::NeedsSetting {
                key,
                setting,
                example,
            } => {
                let command = setting.add_command(key, example);
                msg!("server-needs-setting", server = *key, command)
            }
            Self::TakesNoSetting { server, setting } => {
                msg!(
                    "server-takes-no-setting",
                    server = *server,
                    option = setting.name()
                )
            }
            Self::NeedsSecret { server, kind } => {
                msg!("server-needs-secret", server, variable = kind.variable())
            }
            Self::NoQuery { server, key } => msg!("server-no-query", server, key = *key),
            Self::Failed { server, fault } => msg!("server-failed", server, why = fault.message()),
        }
    }
}
