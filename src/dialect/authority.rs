//! Reading an authority record.

use std::{
    borrow::Cow,
    collections::HashMap,
    sync::{Arc, OnceLock},
};

use super::{
    Dialect, Entity, Fact, IdHistory, LifeDates, ListedPerson, Name, Status, marc21,
    rules::{AuthorityRules, NameRules},
    values::non_blank,
};
use crate::{
    marc::{Field, Record, Subfield},
    text,
};

/// From the ID of each work that the 990s list, to the IDs of the authorities that they send it to, without repeats.
#[derive(Clone, Debug, Default)]
pub(super) struct TargetsByWork(pub HashMap<String, Vec<String>>);

#[derive(Clone, Debug)]
pub struct Authority {
    pub id: String,
    pub dialect: Dialect,
    /// The real record is not in the catalogue. This one was made from a work's heading, and is never exported.
    pub links_only: bool,
    /// Not part of the record: the catalogue adds it when it looks the authority up.
    pub id_history: Option<Arc<IdHistory>>,
    record: Record,
    /// An index of the 990s. It is built on first use, since they may list thousands of works and the sync asks
    /// about each.
    pub(super) relink_index: OnceLock<Box<TargetsByWork>>,
}

impl Authority {
    pub fn new(id: String, dialect: Dialect, record: Record) -> Self {
        Self {
            id,
            dialect,
            links_only: false,
            id_history: None,
            record,
            relink_index: OnceLock::new(),
        }
    }

    pub fn record(&self) -> &Record {
        &self.record
    }

    pub fn record_mut(&mut self) -> &mut Record {
        // The caller may change the 990s, so their index is thrown away.
        self.relink_index.take();
        &mut self.record
    }

    pub(super) fn rules(&self) -> &'static AuthorityRules {
        &self.dialect.rules().authority
    }

    pub(super) fn name_rules(&self) -> &'static NameRules {
        &self.dialect.rules().names
    }

    /// Its ID's history, to change. It gets an empty one if it has none.
    pub fn id_history_mut(&mut self) -> &mut IdHistory {
        Arc::make_mut(self.id_history.get_or_insert_default())
    }

    /// Drops the fields that the sync never reads, so that many authorities fit in memory.
    pub fn reduce_to_sync(&mut self) {
        self.record = (self.rules().reduced_for_sync)(&self.record, self.status());
    }

    fn first_heading(&self) -> Option<Field<'_>> {
        let entity_of = self.rules().heading_entity;
        self.record
            .fields()
            .find(|field| entity_of(*field).is_some())
    }

    /// The record's own heading: one field, or one for each script.
    pub fn headings(&self) -> impl Iterator<Item = Field<'_>> {
        let tag = self.first_heading().map(|field| field.tag);
        self.record
            .fields()
            .filter(move |field| Some(field.tag) == tag)
    }

    pub fn entity(&self) -> Entity {
        self.first_heading()
            .and_then(|field| (self.rules().heading_entity)(field))
            .unwrap_or(Entity::Other)
    }

    /// `Milčinski, Fran, 1867-1932`
    pub fn heading(&self) -> String {
        self.first_heading()
            .map(|field| self.full_name(field))
            .unwrap_or_default()
    }

    /// One of its names, for display.
    fn full_name(&self, field: Field<'_>) -> String {
        let mut name = (self.name_rules().full)(field, self.entity());
        for subdivision in self.subdivisions_in(field) {
            name = format!("{name} -- {}", text::for_display(subdivision));
        }
        name
    }

    fn subdivisions_in<'a>(&self, field: Field<'a>) -> impl Iterator<Item = &'a str> {
        let field = self.dialect.is_marc21().then_some(field);
        field.into_iter().flat_map(marc21::subdivisions)
    }

    /// Whether it is a subject with a name in it, such as `Marx, Karl -- Influence`. Koha makes a record for each.
    pub fn is_subdivided(&self) -> bool {
        self.first_heading()
            .is_some_and(|field| self.subdivisions_in(field).next().is_some())
    }

    pub fn name(&self) -> Name {
        self.first_heading()
            .map(self.name_rules().parse)
            .unwrap_or_default()
    }

    /// The folded surname and forename, which are equal for namesakes.
    pub fn folded_name(&self) -> String {
        self.first_heading()
            .map(|field| text::fold(&(self.name_rules().short)(field, self.entity())))
            .unwrap_or_default()
    }

    /// Its headings, then its variants and its headings in other languages.
    pub(super) fn name_fields(&self) -> impl Iterator<Item = Field<'_>> {
        let others = self
            .record
            .fields()
            .filter(|field| (self.rules().is_other_name)(*field));
        self.headings().chain(others)
    }

    /// Every name that it can be found by, for display. The heading comes first.
    pub fn names(&self) -> Vec<String> {
        self.name_fields()
            .map(|field| self.full_name(field))
            .collect()
    }

    /// The same names as [`Self::names`], each as the values of its subfields.
    pub fn names_in_parts(&self) -> impl Iterator<Item = impl Iterator<Item = &str>> {
        let (entity, includes) = (self.entity(), self.name_rules().includes);
        self.name_fields().map(move |field| {
            field
                .subfields()
                .filter(move |subfield| includes(entity, subfield.code))
                .map(|subfield| subfield.value)
        })
    }

    /// The years of birth and death in the heading. A year that it lacks is taken from the record's coded dates.
    pub fn life_dates(&self) -> LifeDates {
        if self.entity() != Entity::Person {
            return LifeDates::default();
        }
        let in_heading = self
            .headings()
            .find_map(|field| field.value(self.name_rules().dates))
            .map(LifeDates::from_dates)
            .unwrap_or_default();
        if in_heading.born.is_some() && in_heading.died.is_some() {
            return in_heading;
        }
        in_heading.or((self.rules().coded_dates)(&self.record))
    }

    pub fn status(&self) -> Status {
        match (self.rules().deleted_or_split)(&self.record) {
            Some(status) => status,
            None if self.links_only => Status::LinksOnly,
            None if self.is_established() => Status::Established,
            None => Status::Provisional,
        }
    }

    /// Whether it is deleted or split.
    pub fn is_out_of_use(&self) -> bool {
        matches!(self.status(), Status::Deleted | Status::Split)
    }

    /// Not the same as [`Status::Established`]: a deleted or split record may be established too.
    pub fn is_established(&self) -> bool {
        self.links_only || (self.rules().is_established)(&self.record)
    }

    /// Whether the record says that it is one person's.
    pub fn is_differentiated(&self) -> bool {
        (self.rules().is_differentiated)(&self.record)
    }

    /// Whether the record says that several people share it. Many records say neither.
    pub fn is_undifferentiated(&self) -> bool {
        (self.rules().is_undifferentiated)(&self.record)
    }

    /// Whether it cites a source in which the name was found.
    pub fn has_citation(&self) -> bool {
        self.record.field(self.rules().citation.tag).is_some()
    }

    /// The sources that it cites, each as `Title / names, year`.
    pub fn citations(&self) -> impl Iterator<Item = &str> {
        let fields = self.record.fields_with_tag(self.rules().citation.tag);
        fields.filter_map(self.rules().cited_work)
    }

    pub fn biography(&self) -> Option<&str> {
        self.rules().biography.value(&self.record)
    }

    /// The IDs of the records that replace a deleted or split one.
    pub fn successors(&self) -> Vec<Cow<'_, str>> {
        (self.rules().successors)(&self.record)
    }

    /// The IDs of the records that were merged into it, and no longer exist.
    pub fn former_ids(&self) -> Vec<Cow<'_, str>> {
        let mut ids = self
            .rules()
            .former_ids
            .map_or_else(Vec::new, |ids_in| ids_in(&self.record));
        ids.retain(|id| *id != self.id);
        ids
    }

    /// The numbers besides its ID by which a link might mean it. Only MARC 21 has any.
    pub fn other_ids(&self) -> Vec<String> {
        if self.dialect.is_marc21() {
            marc21::other_ids(&self.id, &self.record)
        } else {
            Vec::new()
        }
    }

    /// The number that its library system has given it, if its ID is another, such as a national number.
    pub fn unused_own_number(&self) -> Option<Cow<'_, str>> {
        let number = self
            .dialect
            .is_marc21()
            .then(|| marc21::own_number(&self.record))?;
        number.filter(|number| *number != self.id)
    }

    /// The people whom an undifferentiated record of MARC 21 lists, each with their sources.
    pub fn listed_people(&self) -> Vec<ListedPerson<'_>> {
        if self.dialect.is_marc21() {
            marc21::listed_people(&self.record)
        } else {
            Vec::new()
        }
    }

    /// The identifier that a work in `dialect` has for this person: the researcher code in COMARC, else the ISNI.
    pub fn identifier(&self, dialect: Dialect) -> Option<String> {
        // MARC 21's 010 is no ISNI.
        (dialect.rules().authority.identifier)(&self.record).filter(|_| !self.dialect.is_marc21())
    }

    /// Calls `visit` with each thing that the record says about its person.
    pub fn facts<'a>(&'a self, mut visit: impl FnMut(Fact<'a>)) {
        let fact_of = self.rules().fact;
        // While the record lists several people, its sources say nothing of the one who will keep it.
        let is_shared = self.listed_people().len() > 1;
        for field in self.record.fields() {
            if is_shared && field.tag == self.rules().citation.tag {
                continue;
            }
            for Subfield { code, value } in field.subfields() {
                if let Some(fact) = non_blank(value).and_then(|value| fact_of(field, code, value)) {
                    visit(fact);
                }
            }
        }
    }
}
