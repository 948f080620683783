//! What a server can be asked.

use super::{
    error::ServerError,
    query::{ID, NAME, WORD},
    server::{Database, Server},
};
use crate::{dialect::RecordKind, error::Result};

#[derive(Clone, Copy, Debug)]
pub enum Search<'a> {
    Id(RecordKind, &'a str),
    /// The authorities that have the name, or the works that have it in a heading.
    Name(RecordKind, &'a str),
    /// The works that link to the authority with this ID.
    Link(&'a str),
}

impl Search<'_> {
    /// The kind of record that it finds.
    pub fn kind(self) -> RecordKind {
        match self {
            Self::Id(kind, _) | Self::Name(kind, _) => kind,
            Self::Link(_) => RecordKind::Work,
        }
    }

    /// Its key in a server file.
    pub fn key(self) -> &'static str {
        match self {
            Self::Id(..) => "by-id",
            Self::Name(..) => "by-name",
            Self::Link(_) => "by-link",
        }
    }

    pub fn is_offered_by(self, server: &Server) -> bool {
        self.query(server).is_ok()
    }

    /// Where to send it, and its text.
    pub(super) fn query(self, server: &Server) -> Result<(&Database, String)> {
        let no_query = || ServerError::NoQuery {
            server: server.name.clone(),
            key: self.key(),
        };
        let database = match self.kind() {
            RecordKind::Authority => server.authorities.as_ref().ok_or_else(no_query)?,
            RecordKind::Work => &server.works,
        };
        let (template, blank, value) = match self {
            Self::Id(_, id) => (&database.by_id, ID, id),
            Self::Name(_, name) => (&database.by_name, NAME, name),
            Self::Link(id) => (&database.by_link, ID, id),
        };
        let template = template.as_ref().ok_or_else(no_query)?;
        if blank == NAME && template.contains(WORD) {
            return Ok((database, database.language.fill_each_word(template, value)));
        }
        Ok((database, database.language.fill(template, blank, value)))
    }
}
