//! Making and changing an authority record.

use super::{Authority, Entity, Heading, MovableField, Name, Work, marc21, values::with_subfield};
use crate::{
    marc::{Field, FieldBuf, Record},
    text,
};

impl Authority {
    /// A new, established person, catalogued like the source, with a heading in each of its scripts. That lets the sync
    /// write each work's heading in that work's own script.
    pub fn new_person(id: &str, name: &Name, source: &Authority) -> Self {
        let rules = source.rules();
        let record = (rules.new_person)(id, &source.id, source.record());
        let mut person = Self::new(id.to_owned(), source.dialect, record);
        for (_, heading) in source.person_headings() {
            person
                .record_mut()
                .insert((rules.heading_like)(heading).as_field());
        }
        // A heading in a script that the name cannot be spelled in would still name the source's person.
        let unspelled = person.write_name(name, |_| true);
        for index in unspelled.into_iter().rev() {
            person.record_mut().remove(index);
        }
        if person.person_headings().next().is_none() {
            let heading = (rules.empty_heading)(Entity::Person, [' ', '0']);
            person.record_mut().insert(heading.as_field());
            person.write_name(name, |_| true);
        }
        person.add_number_like(source);
        person
    }

    /// A Czech heading has the record's own number in $7.
    fn add_number_like(&mut self, source: &Authority) {
        let has_number = source.dialect.is_marc21()
            && source
                .headings()
                .any(|heading| heading.value('7') == Some(&source.id));
        if has_number {
            let id = self.id.clone();
            self.set_in_headings('7', &id);
        }
    }

    /// Drops the bracketed 670 from a record that has become one person's.
    pub fn drop_last_caption(&mut self) {
        if let [only] = &self.listed_people()[..]
            && self.is_differentiated()
        {
            let caption = only.caption_field.to_buf();
            self.record_mut()
                .retain(|field| field != caption.as_field());
        }
    }

    /// Cites a work as the source of its name, or else the authority that it was split from.
    pub fn add_first_citation(&mut self, work: Option<&Work>, source: &Authority) {
        let of_source = || {
            let citation = format!("Name record {} ({})", source.id, source.heading());
            MovableField::Field(self.rules().citation.new_field(&citation))
        };
        self.add(&work.map_or_else(of_source, Work::citation));
    }

    /// For a record that [`Self::new_person`] has made. `date` is YYYYMMDD.
    pub fn set_date_of_entry(&mut self, date: &str) {
        (self.rules().set_date_of_entry)(self.record_mut(), date);
    }

    /// A links-only record, for an authority that works link to but that is not in the catalogue.
    pub fn from_link(id: &str, heading: Heading<'_>) -> Self {
        let empty_heading = heading.dialect.rules().authority.empty_heading;
        let ends_name = heading.dialect.rules().names.ends_name;
        let name = heading
            .field
            .subfields()
            .take_while(|subfield| !ends_name(subfield.code))
            .filter(|subfield| heading.is_name_subfield(subfield.code));
        let field = empty_heading(heading.entity, heading.field.indicators()).with_all(name);
        let mut record = Record::default();
        record.push(field.as_field());
        let mut authority = Self::new(id.to_owned(), heading.dialect, record);
        authority.links_only = true;
        authority
    }

    /// Makes a links-only record hand its works over to the authorities that give its ID as a former one of theirs.
    pub fn hand_over_to(&mut self, owners: &[&str]) {
        if !owners.is_empty() && self.rules().former_ids.is_some() {
            self.set_successors(owners);
        }
    }

    /// The indexes and the fields of a person's headings.
    pub(super) fn person_headings(&self) -> impl Iterator<Item = (usize, Field<'_>)> {
        let entity_of = self.rules().heading_entity;
        let fields = self.record().fields().enumerate();
        fields.filter(move |(_, field)| entity_of(*field) == Some(Entity::Person))
    }

    /// Sets a subfield in all the person's headings. An empty value removes it.
    pub(super) fn set_in_headings(&mut self, code: char, value: &str) {
        let order = self.name_rules().order;
        let changed: Vec<(usize, FieldBuf)> = self
            .person_headings()
            .map(|(index, field)| (index, with_subfield(field, code, value, order)))
            .collect();
        for (index, field) in changed {
            self.record_mut().replace(index, field.as_field());
        }
    }

    /// Writes the parts in which the name differs from the first heading's into all the headings, each in its script.
    pub fn set_name(&mut self, name: &Name) {
        let old = self.name();
        self.write_name(name, |index| name.parts()[index] != old.parts()[index]);
    }

    /// Writes the parts for whose position in [`Name::parts`] `is_wanted` holds. It returns the indexes of the headings
    /// that lack one, because it cannot be spelled in their script.
    fn write_name(&mut self, name: &Name, is_wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        let (names, before) = (self.name_rules(), self.clone());
        let mut unspelled: Vec<usize> = Vec::new();
        for (index, old) in before.person_headings() {
            if self.dialect.is_marc21() {
                // Several parts share a subfield, and the punctuation depends on them all.
                let field = marc21::with_name(old, name, marc21::is_punctuated(before.record()));
                self.record_mut().replace(index, field.as_field());
                continue;
            }
            let mut field = old.to_buf();
            for (_, (code, value)) in name
                .parts()
                .into_iter()
                .enumerate()
                .filter(|(part, _)| is_wanted(*part))
            {
                let Some(spelled) = before.spelled_for(old, code, value) else {
                    unspelled.push(index);
                    continue;
                };
                if !text::is_equivalent(old.value(code).unwrap_or_default(), &spelled) {
                    field = with_subfield(field.as_field(), code, &spelled, names.order);
                }
                if code == names.forename && !spelled.is_empty() {
                    let indicators = (self.rules().indicators_with_forename)(old.indicators());
                    field = field
                        .as_field()
                        .emptied(indicators)
                        .with_all(field.as_field().subfields());
                }
            }
            self.record_mut().replace(index, field.as_field());
        }
        unspelled.dedup();
        unspelled
    }

    pub fn establish(&mut self) {
        (self.rules().establish)(self.record_mut());
    }

    /// Marks the record as one person's.
    pub fn differentiate(&mut self) {
        (self.rules().differentiate)(self.record_mut());
    }

    /// Marks the record as deleted if there is one successor, and as split if there are more.
    pub fn set_successors(&mut self, successors: &[&str]) {
        (self.rules().set_successors)(self.record_mut(), successors);
    }
}
