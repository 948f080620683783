//! Headings of MARC 21 that have a person's name, and no link to their record.

use super::{
    Authority, Dialect, Entity, Heading, HeadingChange, Work, heading::headings, marc21,
    replace_headings,
};
use crate::marc::{Field, FieldBuf, Record};

/// What the store finds a name by. It is short, and cannot be an ID. Two names may share one.
fn name_key(field: Field<'_>) -> Option<String> {
    let name = Some(marc21::exact_name(field)).filter(|name| !name.is_empty())?;
    let mut checksum = flate2::Crc::new();
    checksum.update(name.as_bytes());
    Some(format!(" {:08x}", checksum.sum()))
}

/// A key for each name that a work has without a link, or with one that may lead to a title's or a subject's record.
pub fn name_keys(record: &Record, dialect: Dialect) -> Vec<String> {
    if !dialect.is_marc21() {
        return Vec::new();
    }
    let may_lack_link = |heading: &Heading<'_>| {
        heading.link().is_none()
            || heading.has_title()
            || marc21::subdivisions(heading.field).next().is_some()
    };
    headings(record, dialect)
        .filter(may_lack_link)
        .filter_map(|heading| name_key(heading.field))
        .collect()
}

impl Authority {
    /// The heading that unlinked ones are held against. Only a person in MARC 21 has one.
    fn heading_to_match(&self) -> Option<Field<'_>> {
        let is_person =
            self.dialect.is_marc21() && self.entity() == Entity::Person && !self.is_subdivided();
        self.headings().next().filter(|_| is_person)
    }

    /// The one among a work's [`name_keys`] that shows that it may have this person's name.
    pub fn name_key(&self) -> Option<String> {
        name_key(self.heading_to_match()?)
    }
}

impl Heading<'_> {
    /// Whether it is a subject in a vocabulary that has numbers of its own, such as FAST.
    pub fn is_in_other_vocabulary(self) -> bool {
        self.dialect.is_marc21() && marc21::is_in_other_vocabulary(self.field)
    }
}

impl Work {
    /// The headings with exactly the authority's name, apart from the punctuation between its parts.
    pub fn headings_named_as<'a>(&'a self, authority: &Authority) -> Vec<Heading<'a>> {
        let name = authority
            .heading_to_match()
            .filter(|_| self.dialect.is_marc21())
            .map(marc21::exact_name);
        let has_name = |heading: &Heading<'_>| {
            name.as_ref()
                .is_some_and(|name| *name == marc21::exact_name(heading.field))
        };
        self.headings().filter(has_name).collect()
    }

    /// Those of [`Self::headings_named_as`] that have no link, and can get one.
    pub fn unlinked_headings<'a>(&'a self, authority: &Authority) -> Vec<Heading<'a>> {
        let mut headings = self.headings_named_as(authority);
        headings.retain(|heading| heading.link().is_none() && !heading.is_in_other_vocabulary());
        headings
    }

    /// The work once its unlinked headings with the name of `source` link to `person`. `None` if it has none.
    ///
    /// `model` is a heading whose link shows how this library spells one.
    pub fn with_first_links(
        &self,
        source: &Authority,
        person: &Authority,
        model: Option<Field<'_>>,
    ) -> Option<Self> {
        let change = HeadingChange::FirstLink {
            named: source,
            model,
        };
        let headings = self.unlinked_headings(source).into_iter();
        let fields: Vec<(Heading<'_>, FieldBuf)> = headings
            .flat_map(|heading| self.rewritten(heading, person, change))
            .collect();
        Some(Self {
            id: self.id.clone(),
            dialect: self.dialect,
            record: replace_headings(&self.record, fields)?,
        })
    }
}
