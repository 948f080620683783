//! Rewrites a heading of MARC 21 from an authority, together with the 880s that repeat it.

use super::{
    Authority, Heading, HeadingPlace, Work,
    marc21::{self, NewLink},
};
use crate::marc::{Field, FieldBuf};

/// What has become of the person whom a heading names.
#[derive(Clone, Copy)]
pub enum HeadingChange<'a> {
    /// They are the same. These of the heading's identifiers have turned out to be someone else's.
    SamePerson { anothers_identifiers: &'a [String] },
    /// The heading has named someone else so far. `former` is the authority that it linked to.
    OtherPerson { former: Option<&'a Authority> },
    /// It gets its first link, spelt as in the `model`. It has had the name of `named`.
    FirstLink {
        named: &'a Authority,
        model: Option<Field<'a>>,
    },
}

impl Work {
    /// The 880s of one of its headings.
    pub fn parallel_headings<'a>(&'a self, heading: Heading<'a>) -> Vec<Heading<'a>> {
        if !self.dialect.is_marc21() {
            return Vec::new();
        }
        let fields = marc21::parallel_of(&self.record, heading.field).into_iter();
        let as_heading = |(index, field): (usize, Field<'a>)| Heading {
            field,
            place: HeadingPlace { index, offset: 0 },
            ..heading
        };
        fields.map(as_heading).collect()
    }

    /// The heading and its 880s, as far as they change, each with its new field.
    pub fn rewritten<'a>(
        &'a self,
        heading: Heading<'a>,
        authority: &Authority,
        change: HeadingChange<'_>,
    ) -> Vec<(Heading<'a>, FieldBuf)> {
        let Some(style) = self.dialect.link_style() else {
            return Vec::new();
        };
        let (former, is_same_person) = match change {
            HeadingChange::SamePerson { .. } => (None, true),
            HeadingChange::OtherPerson { former } => (former, false),
            HeadingChange::FirstLink { named, .. } => (
                Some(named),
                named.id == authority.id && named.swapped_out() == authority.swapped_out(),
            ),
        };
        let to = NewLink {
            style,
            id: &authority.id,
            record: authority.record(),
            former: former.map(|former| (former.id.as_str(), former.record())),
            keeps_identifiers: is_same_person,
        };
        let empty = FieldBuf::data(heading.field.tag, [' '; 2]);
        let with_identifiers = |field: Field<'_>, is_parallel: bool| match change {
            HeadingChange::SamePerson {
                anothers_identifiers,
            } => marc21::without_identifiers(field, anothers_identifiers),
            HeadingChange::FirstLink { model, .. } if !is_parallel => {
                marc21::with_identifiers_of(field, to, Some(model.unwrap_or(empty.as_field())))
            }
            _ => marc21::with_identifiers_of(field, to, None),
        };
        let is_punctuated = marc21::is_punctuated(&self.record);
        let rewrite = |field: Field<'_>, name: Option<Field<'_>>, is_parallel: bool| {
            let renamed = name.map(|name| marc21::renamed(field, name, is_punctuated));
            with_identifiers(
                renamed.as_ref().map_or(field, FieldBuf::as_field),
                is_parallel,
            )
        };

        let new = rewrite(heading.field, authority.headings().next(), false);
        let parallels = self.parallel_headings(heading);
        let keeps_name = || {
            is_same_person
                && marc21::exact_name(new.as_field()) == marc21::exact_name(heading.field)
        };
        let mut fields: Vec<(Heading<'a>, FieldBuf)> = Vec::new();
        for parallel in parallels {
            let name = marc21::parallel_name(
                authority.record(),
                heading.field,
                parallel.field,
                is_same_person,
            );
            let name = name
                .as_ref()
                .filter(|_| !keeps_name())
                .map(FieldBuf::as_field);
            fields.push((parallel, rewrite(parallel.field, name, true)));
        }
        fields.push((heading, new));
        fields.retain(|(old, new)| {
            let new = new.as_field();
            old.field.indicators() != new.indicators() || old.field.subfields().ne(new.subfields())
        });
        fields
    }

    /// The first 880 of a heading that would lose its script by going to the `target`.
    pub fn parallel_without_form<'a>(
        &'a self,
        heading: Heading<'a>,
        target: &Authority,
    ) -> Option<Heading<'a>> {
        let mut parallels = self.parallel_headings(heading).into_iter();
        parallels
            .find(|parallel| !marc21::has_form_for(target.record(), heading.field, parallel.field))
    }
}
