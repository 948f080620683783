//! Reading a bibliographic record.

use std::borrow::Cow;

use foldhash::HashSet;

use super::{
    Dialect, Heading, HeadingPlace,
    heading::{headings, headings_in},
    labels::SUBJECT_ROLE,
    rules::WorkRules,
    values::{Location, distinct, non_blank, year_in},
};
use crate::{
    marc::Record,
    text::{self, Script},
};

/// The methods that give a `String` have passed it through [`text::for_display`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Work {
    pub id: String,
    pub dialect: Dialect,
    pub record: Record,
}

/// The IDs that a work's headings link to. One may come more than once.
pub fn links(record: &Record, dialect: Dialect) -> impl Iterator<Item = Cow<'_, str>> {
    headings(record, dialect).filter_map(Heading::link)
}

impl Work {
    pub(super) fn rules(&self) -> &'static WorkRules {
        &self.dialect.rules().work
    }

    pub fn headings(&self) -> impl Iterator<Item = Heading<'_>> {
        headings(&self.record, self.dialect)
    }

    pub(super) fn heading_at(&self, place: HeadingPlace) -> Option<Heading<'_>> {
        let field = self.record.field_at_index(place.index)?;
        headings_in(field, place.index, self.dialect).find(|heading| heading.place == place)
    }

    pub fn links(&self) -> impl Iterator<Item = Cow<'_, str>> {
        links(&self.record, self.dialect)
    }

    /// The headings that link to the authority with this ID.
    pub fn headings_of<'a>(&'a self, authority: &'a str) -> impl Iterator<Item = Heading<'a>> {
        self.headings()
            .filter(move |heading| heading.links_to(authority))
    }

    pub fn links_to(&self, authority: &str) -> bool {
        self.links().any(|link| link == authority)
    }

    /// Whether it names the authority more than once. One heading repeated in another script counts once.
    pub fn links_twice_to(&self, authority: &str) -> bool {
        let headings: Vec<Heading<'_>> = self.headings_of(authority).collect();
        let [first, _, ..] = headings[..] else {
            return false;
        };
        let tags = |heading: Heading<'_>| (heading.field.tag, heading.whole_field().tag);
        let mut scripts: HashSet<(Option<&str>, Option<Script>)> = HashSet::default();
        headings.into_iter().any(|heading| {
            tags(heading) != tags(first)
                || !scripts.insert((heading.script_code(), heading.script()))
        })
    }

    fn text_at(&self, location: Location) -> Option<String> {
        let value = location.value(&self.record).and_then(non_blank)?;
        Some(self.for_display(value))
    }

    fn for_display(&self, value: &str) -> String {
        text::for_display((self.rules().without_punctuation)(value))
    }

    fn values_at(&self, locations: &'static [Location]) -> impl Iterator<Item = &str> {
        locations
            .iter()
            .flat_map(|location| location.values(&self.record))
    }

    /// The title for sorting. The words that sorting skips, such as an initial "The", are left out or are still marked.
    pub fn filing_title(&self) -> &str {
        (self.rules().filing_title)(&self.record)
    }

    pub fn title(&self) -> String {
        self.text_at(self.rules().title).unwrap_or_default()
    }

    pub fn subtitle(&self) -> Option<String> {
        self.text_at(self.rules().subtitle)
    }

    /// The names as the title page gives them.
    pub fn responsibility(&self) -> Option<String> {
        self.text_at(self.rules().responsibility)
    }

    pub fn year(&self) -> Option<i32> {
        let coded = (self.rules().coded_year)(&self.record).and_then(year_in);
        coded.or_else(|| {
            self.values_at(self.rules().publication_dates)
                .find_map(year_in)
        })
    }

    pub fn publisher(&self) -> Option<String> {
        self.values_at(self.rules().publishers)
            .find_map(non_blank)
            .map(|name| self.for_display(name))
    }

    pub fn series(&self) -> Option<String> {
        self.rules()
            .series
            .iter()
            .find_map(|location| self.text_at(*location))
    }

    pub fn languages(&self) -> Vec<String> {
        let codes = (self.rules().languages)(&self.record).into_iter();
        distinct(codes.map(text::for_display))
    }

    /// Topical, geographic and form headings, and keywords.
    pub fn subjects(&self) -> Vec<String> {
        let is_topic = self.rules().is_topic;
        let topics = self.record.fields().flat_map(|field| {
            field
                .subfields()
                .filter(move |subfield| is_topic(field.tag, subfield.code))
        });
        distinct(topics.map(|subfield| self.for_display(subfield.value)))
    }

    /// UDC and Dewey numbers.
    pub fn classes(&self) -> Vec<String> {
        distinct(self.values_at(self.rules().classes).map(text::for_display))
    }

    /// The authority's relator codes in this work. A heading as a subject counts as the role `subject`.
    pub fn roles(&self, authority: &str) -> Vec<String> {
        let mut roles: Vec<&str> = Vec::new();
        for heading in self.headings_of(authority) {
            if heading.is_subject() {
                roles.push(SUBJECT_ROLE);
            }
            roles.extend(heading.roles());
        }
        distinct(roles.into_iter().map(text::for_display))
    }

    /// The names of the people and bodies responsible for it, apart from the authority with this ID.
    pub fn co_contributors(&self, authority: &str) -> Vec<String> {
        distinct(
            self.headings()
                .filter(|heading| !heading.is_subject() && !heading.links_to(authority))
                .map(Heading::short_name),
        )
    }

    /// The text that a filter searches. The source's own headings are left out, since all its works have them.
    pub fn searchable_values(&self, source: &str) -> impl Iterator<Item = &str> {
        let own: Vec<usize> = self
            .headings_of(source)
            .filter(|heading| heading.host.is_none())
            .map(|heading| heading.place.index)
            .collect();
        let is_searchable = self.rules().is_searchable;
        self.record
            .fields()
            .enumerate()
            .filter(move |(index, field)| {
                is_searchable(field.tag) && own.binary_search(index).is_err()
            })
            .flat_map(|(_, field)| field.subfields())
            // Subfields with a digit for a code hold links and codes, not words.
            .filter(|subfield| subfield.code.is_alphabetic())
            .map(|subfield| subfield.value)
    }
}
