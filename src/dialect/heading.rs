//! A field of a work that names a person or a body.

use std::borrow::Cow;

use super::{
    Dialect, Entity,
    embedded::embedded_fields,
    marc21,
    rules::{HeadingRules, HeadingSubfields},
    values::non_blank,
};
use crate::{
    marc::{Field, FieldBuf, Record},
    text::{self, Script},
};

#[derive(Clone, Copy, Debug)]
pub struct Heading<'a> {
    pub field: Field<'a>,
    /// The field that it is embedded in, such as a 464 for a part of the work.
    pub host: Option<Field<'a>>,
    pub place: HeadingPlace,
    pub entity: Entity,
    pub dialect: Dialect,
}

/// Tells a work's headings apart, and sorts them in the record's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct HeadingPlace {
    /// The position in the record of the heading's field, or of its host.
    pub index: usize,
    /// Where the heading's content starts in the content of that field. It is 0 unless the heading is embedded.
    pub offset: usize,
}

pub(super) fn headings(record: &Record, dialect: Dialect) -> impl Iterator<Item = Heading<'_>> {
    let rules = &dialect.rules().heading;
    let fields = record.fields().enumerate();
    fields
        .filter(|(_, field)| (rules.entity)(field.tag).is_some() || (rules.is_host)(field.tag))
        .flat_map(move |(index, field)| headings_in(field, index, dialect))
}

/// The field itself if it is a heading, or else the headings that are embedded in it. `index` is its position.
pub(super) fn headings_in(
    field: Field<'_>,
    index: usize,
    dialect: Dialect,
) -> impl Iterator<Item = Heading<'_>> {
    let rules = &dialect.rules().heading;
    let host = Some(field).filter(|field| (rules.is_host)(field.tag));
    let itself = host.is_none().then_some((0, field));
    let candidates = itself
        .into_iter()
        .chain(host.into_iter().flat_map(embedded_fields));
    candidates.filter_map(move |(offset, field)| {
        Some(Heading {
            field,
            host,
            place: HeadingPlace { index, offset },
            entity: (rules.entity)(field.tag)?,
            dialect,
        })
    })
}

/// The record with a new field in the place of each heading. `None` if there are none.
pub fn replace_headings(
    record: &Record,
    mut new_fields: Vec<(Heading<'_>, FieldBuf)>,
) -> Option<Record> {
    if new_fields.is_empty() {
        return None;
    }
    // An 880 stands far from its heading, and in a faulty record two headings may claim it.
    new_fields.sort_by_key(|(heading, _)| heading.place);
    new_fields.dedup_by_key(|(heading, _)| heading.place);
    let mut new_fields = new_fields.iter().peekable();
    let mut changed = record.with_fields([]);
    let mut content = String::new();
    for (index, old) in record.fields().enumerate() {
        content.clear();
        // A host may have several headings, with other fields between them.
        let mut copied = 0;
        while let Some((heading, new)) =
            new_fields.next_if(|(heading, _)| heading.place.index == index)
        {
            content.push_str(old.content().get(copied..heading.place.offset)?);
            content.push_str(new.as_field().content());
            copied = heading.place.offset + heading.field.content().len();
        }
        content.push_str(old.content().get(copied..)?);
        changed.push(Field {
            content: &content,
            ..old
        });
    }
    Some(changed)
}

impl<'a> Heading<'a> {
    pub(super) fn rules(self) -> &'static HeadingRules {
        &self.dialect.rules().heading
    }

    /// The field as the record has it: the heading's host, or else the heading itself.
    pub fn whole_field(self) -> Field<'a> {
        self.host.unwrap_or(self.field)
    }

    /// The ID of the authority that it links to.
    pub fn link(self) -> Option<Cow<'a, str>> {
        match &self.rules().subfields {
            HeadingSubfields::Unimarc(rules)
                if (rules.points_to_other_file)(self.whole_field()) =>
            {
                None
            }
            HeadingSubfields::Unimarc(rules) => {
                let mut subfields = self.field.subfields();
                subfields
                    .find_map(|subfield| rules.link_in(subfield))
                    .map(Cow::from)
            }
            HeadingSubfields::Marc21(style) => Some(style.link_in(self.field)?.1.key()),
        }
    }

    pub fn links_to(self, authority: &str) -> bool {
        self.link().as_deref() == Some(authority)
    }

    /// Whether a title follows the name, so that the link may well be to that title's record.
    pub fn has_title(self) -> bool {
        self.dialect.is_marc21() && marc21::has_title(self.field)
    }

    /// Whether the work is about this person or body, not by them.
    pub fn is_subject(self) -> bool {
        let is_subject = self.rules().is_subject;
        is_subject(self.field.tag) || is_subject(self.whole_field().tag)
    }

    pub fn is_name_subfield(self, code: char) -> bool {
        (self.dialect.rules().names.includes)(self.entity, code)
    }

    /// `Milčinski, Fran`
    pub fn short_name(self) -> String {
        (self.dialect.rules().names.short)(self.field, self.entity)
    }

    /// The relator codes, which [`super::role_name`] puts into words.
    pub fn roles(self) -> impl Iterator<Item = &'a str> {
        let rules = self.dialect.subfield_rules();
        self.field
            .subfields()
            .filter_map(move |subfield| match rules {
                Some(rules) if subfield.code == rules.role => non_blank(subfield.value),
                Some(_) => None,
                None => marc21::role_in(subfield),
            })
    }

    /// The code of the script that the name is in, such as `ba`.
    pub fn script_code(self) -> Option<&'a str> {
        let value = self.field.value(self.dialect.subfield_rules()?.script)?;
        (self.dialect.rules().names.script_code)(value)
    }

    /// The script that the letters of the name are in.
    pub fn script(self) -> Option<Script> {
        text::script_of(&self.short_name())
    }

    /// The code of the institution where the person works.
    pub fn institution(self) -> Option<&'a str> {
        self.field
            .value(self.dialect.subfield_rules()?.institution?)
            .and_then(non_blank)
    }

    /// The person's identifiers, in the form that [`super::Identity::has_identifier`] takes.
    pub fn identifiers(self) -> Vec<Cow<'a, str>> {
        match self.dialect.subfield_rules() {
            Some(rules) => Vec::from_iter(self.field.value(rules.identifier).map(Cow::from)),
            None => marc21::identifiers_in(self.field)
                .filter_map(|identifier| identifier.personal_key().map(Cow::from))
                .collect(),
        }
    }
}
