//! A server file: where a library's server is, and how to ask it. docs/servers.md explains the keys.

use std::{borrow::Cow, collections::BTreeMap, time::Duration};

use serde::{Deserialize, Serialize};

use super::{
    address::Address,
    error::ServerError,
    query::{ID, NAME, QueryLanguage, WORD},
    secret::{Secret, SecretKind},
    unconfirmed::Unconfirmed,
};
use crate::{
    dialect::Dialect,
    error::Result,
    message::{Message, msg},
};

/// Unknown keys are refused, since a misspelt one would silently change what is asked.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct Server {
    pub name: String,
    #[serde(default)]
    pub(super) version: Version,
    #[serde(default = "default_schema")]
    pub(super) schema: String,
    dialect: Option<String>,
    /// How many records to ask for at a time.
    #[serde(default = "default_page")]
    pub page: u64,
    /// The server gives no more of a search's hits than this.
    pub(super) cap: Option<u64>,
    /// The seconds between an answer and the next request.
    #[serde(default)]
    pause: f64,
    /// The seconds for which the server may be silent.
    #[serde(default = "default_timeout")]
    timeout: f64,
    #[serde(default = "default_retries")]
    pub(super) retries: u32,
    pub(super) token_parameter: Option<String>,
    /// For HTTP's Basic authentication.
    pub(super) user: Option<String>,
    #[serde(default)]
    unconfirmed: Vec<Unconfirmed>,
    /// They are sent with every request.
    #[serde(default)]
    pub(super) parameters: BTreeMap<String, String>,
    pub(super) authorities: Option<Database>,
    pub(super) works: Database,
    #[serde(skip)]
    pub secret: Option<Secret>,
}

/// The address and the queries for one kind of record.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub(super) struct Database {
    pub url: String,
    #[serde(default)]
    pub language: QueryLanguage,
    pub by_id: Option<String>,
    pub by_name: Option<String>,
    pub by_link: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, strum::IntoStaticStr)]
pub(super) enum Version {
    #[serde(rename = "1.1")]
    #[strum(serialize = "1.1")]
    V1_1,
    #[default]
    #[serde(rename = "1.2")]
    #[strum(serialize = "1.2")]
    V1_2,
    #[serde(rename = "2.0")]
    #[strum(serialize = "2.0")]
    V2_0,
}

fn default_schema() -> String {
    "marcxml".to_owned()
}

fn default_page() -> u64 {
    50
}

fn default_timeout() -> f64 {
    30.0
}

fn default_retries() -> u32 {
    3
}

impl Server {
    /// Reads a server file, and takes its secret from the environment. `file` is its name, for messages.
    pub fn parse(file: &str, text: &str) -> Result<Self> {
        Self::parse_unchecked(file, text)?.checked(file)
    }

    pub(super) fn parse_unchecked(file: &str, text: &str) -> Result<Self> {
        toml::from_str(text).map_err(|error: toml::de::Error| {
            // The error's own text would quote the line, and somebody may have put a password there.
            let before = error.span().and_then(|span| text.get(..span.start));
            let line = before.unwrap_or_default().matches('\n').count() + 1;
            let why = msg!("server-file-syntax", line, cause = error.message());
            ServerError::bad_file(file, why)
        })
    }

    pub(super) fn checked(mut self, file: &str) -> Result<Self> {
        self.check()
            .map_err(|why| ServerError::bad_file(file, why))?;
        self.secret = self.secret_kind().and_then(Secret::from_environment);
        Ok(self)
    }

    fn check(&self) -> std::result::Result<(), Message> {
        if !self.name.contains(char::is_alphanumeric) {
            return Err(msg!("server-no-name"));
        }
        for (key, value, least, most) in [
            ("page", self.page as f64, 1.0, 10_000.0),
            ("cap", self.cap.unwrap_or(1) as f64, 1.0, 1e9),
            ("pause", self.pause, 0.0, 600.0),
            ("timeout", self.timeout, 0.1, 600.0),
            ("retries", self.retries.into(), 0.0, 10.0),
        ] {
            if !(least..=most).contains(&value) {
                let (least, most) = (least.to_string(), most.to_string());
                return Err(msg!("server-file-range", key, least, most));
            }
        }
        if self.dialect.is_some() && self.dialect().is_none() {
            let choices = Dialect::ALL.map(Dialect::name).join(", ");
            return Err(msg!("server-file-dialect", choices));
        }
        if self.token_parameter.is_some() && self.user.is_some() {
            return Err(msg!("server-file-two-secrets"));
        }
        if self.works.by_link.is_none() {
            return Err(msg!("server-file-query", key = "by-link", blank = ID));
        }
        if self
            .authorities
            .as_ref()
            .is_some_and(|authorities| authorities.by_id.is_none())
        {
            return Err(msg!("server-file-query", key = "by-id", blank = ID));
        }
        self.databases()
            .try_for_each(|database| self.check_database(database))
    }

    fn check_database(&self, database: &Database) -> std::result::Result<(), Message> {
        if Address::parse(&database.url).is_none() {
            return Err(msg!("server-file-address"));
        }
        // It would be saved with the file.
        let has_token = self.token_parameter.as_ref().is_some_and(|name| {
            self.parameters.contains_key(name) || database.url.contains(&format!("{name}="))
        });
        if has_token {
            return Err(msg!("server-file-token"));
        }
        for (key, query, blank) in [
            ("by-id", &database.by_id, ID),
            ("by-link", &database.by_link, ID),
            ("by-name", &database.by_name, NAME),
        ] {
            let has_blank =
                |query: &String| query.contains(blank) || (blank == NAME && query.contains(WORD));
            if !query.as_ref().is_none_or(has_blank) {
                return Err(msg!("server-file-query", key, blank));
            }
        }
        Ok(())
    }

    /// The text of its file, which never has the secret.
    pub fn to_toml(&self) -> String {
        toml::to_string(self).unwrap_or_default()
    }

    fn databases(&self) -> impl Iterator<Item = &Database> {
        self.authorities.iter().chain([&self.works])
    }

    /// The address of its works.
    pub fn url(&self) -> &str {
        &self.works.url
    }

    pub fn dialect(&self) -> Option<Dialect> {
        Dialect::from_name(self.dialect.as_deref()?)
    }

    /// The ID in what a user has typed or pasted.
    pub fn typed_id<'a>(&self, typed: &'a str) -> Cow<'a, str> {
        self.dialect().unwrap_or(Dialect::Comarc).typed_id(typed)
    }

    pub fn pause(&self) -> Duration {
        Duration::try_from_secs_f64(self.pause).unwrap_or_default()
    }

    pub(super) fn timeout(&self) -> Duration {
        Duration::try_from_secs_f64(self.timeout).unwrap_or_default()
    }

    /// `None` if it is open to all.
    pub fn secret_kind(&self) -> Option<SecretKind> {
        match (&self.token_parameter, &self.user) {
            (Some(_), _) => Some(SecretKind::Token),
            (None, Some(_)) => Some(SecretKind::Password),
            (None, None) => None,
        }
    }

    /// What it needs and has not been given.
    pub fn missing_secret(&self) -> Option<SecretKind> {
        self.secret_kind().filter(|_| self.secret.is_none())
    }

    /// What the user is told whenever the server is used.
    pub fn cautions(&self) -> Vec<Message> {
        let unconfirmed = self.unconfirmed.iter();
        let mut cautions: Vec<Message> = unconfirmed.map(|what| what.message(&self.name)).collect();
        let mut addresses = self
            .databases()
            .filter_map(|database| Address::parse(&database.url));
        if self.secret_kind().is_some()
            && addresses.any(|address| !address.is_encrypted() && !address.is_this_computer())
        {
            cautions.push(msg!("server-unencrypted", server = &self.name));
        }
        cautions
    }
}
