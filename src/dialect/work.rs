//! A bibliographic record, read.

use super::{Dialect, Entity, Heading, MovableField, filled, year_in};
use crate::{
    marc::{Field, FieldBuf, Record},
    text,
};

/// Texts come ready for display: see [`text::for_display`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Work {
    pub id: String,
    pub dialect: Dialect,
    pub record: Record,
}

fn headings(record: &Record, dialect: Dialect) -> impl Iterator<Item = Heading<'_>> {
    record
        .fields()
        .enumerate()
        .filter_map(move |(index, field)| {
            Some(Heading {
                field,
                index,
                entity: Entity::of_heading(field.tag)?,
                dialect,
            })
        })
}

/// The IDs that a work's headings link to. One may come more than once.
pub fn links(record: &Record, dialect: Dialect) -> impl Iterator<Item = &str> {
    headings(record, dialect).filter_map(Heading::link)
}

impl Work {
    pub fn headings(&self) -> impl Iterator<Item = Heading<'_>> {
        headings(&self.record, self.dialect)
    }

    pub fn links(&self) -> impl Iterator<Item = &str> {
        links(&self.record, self.dialect)
    }

    pub fn headings_of<'a>(&'a self, authority: &'a str) -> impl Iterator<Item = Heading<'a>> {
        self.headings()
            .filter(move |heading| heading.link() == Some(authority))
    }

    pub fn links_to(&self, authority: &str) -> bool {
        self.links().any(|link| link == authority)
    }

    /// Whether it names the authority more than once. One name in two scripts counts once.
    pub fn links_twice_to(&self, authority: &str) -> bool {
        let headings: Vec<Heading<'_>> = self.headings_of(authority).collect();
        headings.iter().enumerate().any(|(nth, one)| {
            headings[..nth]
                .iter()
                .any(|other| one.field.tag != other.field.tag || one.script() == other.script())
        })
    }

    /// 200$a with its non-sorting marks, for sorting.
    pub fn filing_title(&self) -> &str {
        self.record.value(b"200", 'a').unwrap_or_default()
    }

    pub fn title(&self) -> String {
        text::for_display(self.filing_title())
    }

    pub fn subtitle(&self) -> Option<String> {
        self.record
            .value(b"200", 'e')
            .and_then(filled)
            .map(text::for_display)
    }

    /// The names as the title page gives them.
    pub fn responsibility(&self) -> Option<String> {
        self.record
            .value(b"200", 'f')
            .and_then(filled)
            .map(text::for_display)
    }

    pub fn year(&self) -> Option<i32> {
        let coded = match self.dialect {
            Dialect::Comarc => self.record.value(b"100", 'c'),
            _ => self
                .record
                .value(b"100", 'a')
                .and_then(|coded| coded.get(9..13)),
        };
        coded.into_iter().chain(self.imprint('d')).find_map(year_in)
    }

    fn imprint(&self, code: char) -> impl Iterator<Item = &str> {
        self.record
            .values(b"210", code)
            .chain(self.record.values(b"214", code))
            .filter_map(filled)
    }

    pub fn publisher(&self) -> Option<String> {
        self.imprint('c').next().map(text::for_display)
    }

    pub fn series(&self) -> Option<String> {
        self.record
            .value(b"225", 'a')
            .and_then(filled)
            .map(text::for_display)
    }

    pub fn languages(&self) -> Vec<String> {
        distinct(self.record.values(b"101", 'a').map(text::for_display))
    }

    /// Topical, geographic and form headings, and keywords.
    pub fn subjects(&self) -> Vec<String> {
        let is_subject =
            |field: &Field<'_>| matches!(&field.tag.0, [b'6', b'0', b'4'..=b'9'] | b"610" | b"615");
        distinct(
            self.record
                .fields()
                .filter(is_subject)
                .flat_map(|field| field.values('a'))
                .map(text::for_display),
        )
    }

    /// UDC and Dewey numbers.
    pub fn classes(&self) -> Vec<String> {
        distinct(
            self.record
                .values(b"675", 'a')
                .chain(self.record.values(b"676", 'a'))
                .map(text::for_display),
        )
    }

    /// The authority's relator codes here. A 60X counts as the role `subject`.
    pub fn roles(&self, authority: &str) -> Vec<String> {
        distinct(
            self.headings_of(authority)
                .flat_map(|heading| {
                    heading
                        .is_subject()
                        .then_some(super::labels::SUBJECT)
                        .into_iter()
                        .chain(heading.roles())
                })
                .map(text::for_display),
        )
    }

    /// Everyone else responsible for it, bodies included.
    pub fn co_contributors(&self, authority: &str) -> Vec<String> {
        distinct(
            self.headings()
                .filter(|heading| !heading.is_subject() && heading.link() != Some(authority))
                .map(Heading::short_name),
        )
    }

    /// The 810 that gives this work as an authority's source.
    pub fn citation(&self) -> MovableField {
        let responsibility = self
            .responsibility()
            .map(|names| format!(" / {names}"))
            .unwrap_or_default();
        let year = self
            .year()
            .map(|year| format!(", {year}"))
            .unwrap_or_default();
        MovableField::Field(
            FieldBuf::data(b"810", [' ', ' '])
                .with('a', &format!("{}{responsibility}{year}", self.title())),
        )
    }
}

pub(super) fn distinct(values: impl Iterator<Item = String>) -> Vec<String> {
    let mut seen: Vec<String> = Vec::new();
    for value in values {
        if !value.is_empty() && !seen.contains(&value) {
            seen.push(value);
        }
    }
    seen
}
