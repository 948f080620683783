//! Making and changing an authority record.

use super::{Authority, Entity, Heading, Name, values::with_subfield};
use crate::{
    marc::{Field, FieldBuf, Record},
    text,
};

/// Which of a person's headings to change. A record may have one for each script.
#[derive(Clone, Copy)]
pub(super) enum WhichHeadings {
    First,
    All,
}

impl Authority {
    /// A new, established person, catalogued in the same language and script as the source.
    pub fn new_person(id: &str, name: &Name, source: &Authority) -> Self {
        let mut record = (source.rules().new_person)(id, source.record());
        for heading in source.headings_for_namesake(name) {
            record.push(heading.as_field());
        }
        Self::new(id.to_owned(), source.dialect, record)
    }

    /// The headings for a new person with this name.
    ///
    /// If this record has the same name in a heading with a script code, the new person gets a heading in each of this
    /// record's scripts, so that the sync can write each work's heading in that work's own script. Otherwise the other
    /// spellings are unknown, and there is one heading with no script code.
    fn headings_for_namesake(&self, name: &Name) -> Vec<FieldBuf> {
        let (rules, parse) = (self.rules(), self.name_rules().parse);
        let has_same_name = |field: Field<'_>| {
            let own = parse(field);
            text::is_equivalent(&own.surname, name.surname.trim())
                && text::is_equivalent(&own.forename, name.forename.trim())
        };
        let knows_spellings = self
            .headings()
            .any(|field| field.value(rules.script).is_some() && has_same_name(field));
        if !knows_spellings {
            let script = None;
            return vec![(rules.person_heading)(name, script)];
        }
        let mut headings: Vec<FieldBuf> = Vec::new();
        for field in self.headings() {
            let script = field.value(rules.script);
            let mut in_script = Name {
                dates: name.dates.clone(),
                qualifier: name.qualifier.clone(),
                ..parse(field)
            };
            // The codes of Latin scripts start with b.
            if script.is_some_and(|script| script.starts_with('b')) {
                in_script.qualifier = text::serbian_latin(&name.qualifier);
            }
            headings.push((rules.person_heading)(&in_script, script));
        }
        headings
    }

    /// A links-only record, for an authority that works link to but that is not in the catalogue.
    pub fn from_link(id: &str, heading: Heading<'_>) -> Self {
        let empty_heading = heading.dialect.rules().authority.empty_heading;
        let name = heading
            .field
            .subfields()
            .filter(|subfield| heading.is_name_subfield(subfield.code));
        let field = empty_heading(heading.entity, heading.field.indicators()).with_all(name);
        let mut record = Record::default();
        record.push(field.as_field());
        let mut authority = Self::new(id.to_owned(), heading.dialect, record);
        authority.links_only = true;
        authority
    }

    /// The indexes and the fields of a person's headings.
    fn person_headings(&self) -> impl Iterator<Item = (usize, Field<'_>)> {
        let entity_of = self.rules().heading_entity;
        let fields = self.record().fields().enumerate();
        fields.filter(move |(_, field)| entity_of(field.tag) == Some(Entity::Person))
    }

    /// Sets a subfield in the person's headings. An empty value removes it.
    pub(super) fn set_in_headings(&mut self, which: WhichHeadings, code: char, value: &str) {
        let count = match which {
            WhichHeadings::First => 1,
            WhichHeadings::All => usize::MAX,
        };
        let order = self.name_rules().order;
        let changed: Vec<(usize, FieldBuf)> = self
            .person_headings()
            .take(count)
            .map(|(index, field)| (index, with_subfield(field, code, value, order)))
            .collect();
        for (index, field) in changed {
            self.record_mut().replace(index, field.as_field());
        }
    }

    /// Writes the changed parts of the name into the first heading. Changed dates go into all the headings, since they
    /// read the same in every script.
    pub fn set_name(&mut self, name: &Name) {
        let old = self.name();
        for ((code, value), (_, old_value)) in name.parts().into_iter().zip(old.parts()) {
            if value != old_value {
                let which = if code == self.name_rules().dates {
                    WhichHeadings::All
                } else {
                    WhichHeadings::First
                };
                self.set_in_headings(which, code, value);
            }
        }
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
