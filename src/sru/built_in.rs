//! The server files that ship with namesake. Most lack something that only the library knows.

use super::{error::ServerError, query::percent_encoded, server::Server, setting::Setting};
use crate::error::Result;

#[derive(Clone, Copy, Debug)]
pub struct BuiltIn {
    /// The value of `--server`.
    pub key: &'static str,
    pub title: &'static str,
    /// What its file leaves blank, with an example.
    pub needs: Option<(Setting, &'static str)>,
    /// Whether a library may put it behind a user name and a password.
    pub may_have_user: bool,
    text: &'static str,
}

/// What the user says of their own library's server.
#[derive(Clone, Debug, Default)]
pub struct ServerDetails {
    pub name: Option<String>,
    /// The address or the database, whichever the built-in server needs.
    pub setting: Option<(Setting, String)>,
    pub user: Option<String>,
}

impl BuiltIn {
    pub const ALL: [Self; 6] = [
        Self {
            key: "cobiss",
            title: "COBISS",
            needs: Some((Setting::Database, "COBCG")),
            may_have_user: false,
            text: include_str!("../../assets/servers/cobiss.toml"),
        },
        Self {
            key: "koha",
            title: "Koha",
            needs: Some((Setting::Address, "http://HOST:PORT/biblios")),
            may_have_user: true,
            text: include_str!("../../assets/servers/koha.toml"),
        },
        Self {
            key: "alma",
            title: "Alma",
            needs: Some((Setting::Address, "https://DOMAIN/view/sru/INSTITUTION")),
            may_have_user: true,
            text: include_str!("../../assets/servers/alma.toml"),
        },
        Self {
            key: "alma-marc21",
            title: "Alma MARC21",
            needs: Some((Setting::Address, "https://DOMAIN/view/sru/INSTITUTION")),
            may_have_user: true,
            text: include_str!("../../assets/servers/alma-marc21.toml"),
        },
        Self {
            key: "bnf",
            title: "BnF",
            needs: None,
            may_have_user: false,
            text: include_str!("../../assets/servers/bnf.toml"),
        },
        Self {
            key: "dnb",
            title: "DNB",
            needs: None,
            may_have_user: false,
            text: include_str!("../../assets/servers/dnb.toml"),
        },
    ];

    pub fn find(key: &str) -> Option<Self> {
        let mut all = Self::ALL.into_iter();
        all.find(|built_in| built_in.key.eq_ignore_ascii_case(key))
    }

    /// Its file as it ships, with the blanks.
    pub fn text(self) -> &'static str {
        self.text
    }

    /// The server with the library's own details filled in.
    pub fn server(self, details: &ServerDetails) -> Result<Server> {
        let mut server = Server::parse_unchecked(self.title, self.text)?;
        match (self.needs, &details.setting) {
            (None, None) => {}
            (Some((needed, _)), Some((given, value))) if needed == *given && !value.is_empty() => {
                fill_in(&mut server, needed, value);
            }
            (Some((setting, example)), _) => {
                let key = self.key;
                return Err(ServerError::NeedsSetting {
                    key,
                    setting,
                    example,
                }
                .into());
            }
            (None, Some((setting, _))) => {
                let (server, setting) = (self.title, *setting);
                return Err(ServerError::TakesNoSetting { server, setting }.into());
            }
        }
        server.user.clone_from(&details.user);
        if let Some(name) = &details.name {
            server.name.clone_from(name);
        }
        server.checked(self.title)
    }
}

fn fill_in(server: &mut Server, setting: Setting, value: &str) {
    let blank = format!("{{{}}}", setting.name());
    let in_url = match setting {
        Setting::Address => value.to_owned(),
        Setting::Database => percent_encoded(value),
    };
    for database in server.authorities.iter_mut().chain([&mut server.works]) {
        database.url = database.url.replace(&blank, &in_url);
    }
    for parameter in server.parameters.values_mut() {
        *parameter = parameter.replace(&blank, value);
    }
}
