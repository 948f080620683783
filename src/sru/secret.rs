//! A token or a password. It lives in memory only.

use std::{env, fmt};

use base64::{Engine, engine::general_purpose::STANDARD};
use percent_encoding::percent_decode_str;

use crate::message::{Message, msg};

/// What a message has in a secret's place.
const HIDDEN: &str = "***";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SecretKind {
    Token,
    Password,
}

impl SecretKind {
    /// The environment variable that holds it.
    pub fn variable(self) -> &'static str {
        match self {
            Self::Token => "NAMESAKE_TOKEN",
            Self::Password => "NAMESAKE_PASSWORD",
        }
    }

    pub fn label(self) -> Message {
        match self {
            Self::Token => msg!("server-token"),
            Self::Password => msg!("server-password"),
        }
    }
}

/// It has no `Display` and no `Serialize`, so that it cannot reach a message or a file by mistake.
#[derive(Clone)]
pub struct Secret(String);

impl Secret {
    /// `None` if the text is blank.
    pub fn new(text: &str) -> Option<Self> {
        (!text.trim().is_empty()).then(|| Self(text.to_owned()))
    }

    pub(super) fn from_environment(kind: SecretKind) -> Option<Self> {
        Self::new(&env::var(kind.variable()).ok()?)
    }

    pub(super) fn expose(&self) -> &str {
        &self.0
    }

    /// What HTTP's Basic authentication sends.
    pub(super) fn with_user(&self, user: &str) -> String {
        STANDARD.encode(format!("{user}:{}", self.0))
    }

    /// A server's text without the secret, in any form in which it was sent. Servers quote requests in their errors.
    pub(super) fn hide_in(&self, text: &str, user: Option<&str>) -> String {
        let core = self.0.trim();
        let mut forms = vec![core.to_owned(), core.replace(' ', "+")];
        if let Some(user) = user {
            forms.insert(0, self.with_user(user).trim_end_matches('=').to_owned());
        }
        let hide = |text: String| {
            forms
                .iter()
                .fold(text, |text, form| text.replace(form, HIDDEN))
        };
        let hidden = hide(text.to_owned());
        hide(percent_decode_str(&hidden).decode_utf8_lossy().into_owned())
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(HIDDEN)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_secret_is_hidden_however_it_is_quoted() {
        let secret = Secret::new("a b/%41").unwrap();
        let basic = secret.with_user("ana");
        for quoted in [
            "a b/%41",
            "a%20b%2F%2541",
            "a+b%2f%2541",
            basic.trim_end_matches('='),
        ] {
            assert_eq!(secret.hide_in(&format!("<{quoted}>"), Some("ana")), "<***>");
        }
        assert_eq!(format!("{secret:?}"), "***");
    }
}
