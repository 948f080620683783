//! Field 990: the works that move from this authority to another.

use std::collections::HashSet;

use super::{Authority, Dialect, authority_key, filled};
use crate::marc::{Field, FieldBuf, Subfield};

#[derive(Clone, Copy, Debug)]
pub struct RelinkField<'a> {
    pub field: Field<'a>,
}

impl<'a> RelinkField<'a> {
    pub fn date(self) -> Option<&'a str> {
        self.field.value('a').and_then(filled)
    }

    pub fn works(self) -> impl Iterator<Item = &'a str> {
        self.field.values('b').filter_map(filled)
    }

    pub fn target(self) -> Option<&'a str> {
        self.field.value('n').and_then(filled).map(authority_key)
    }

    /// Every `$n`. More than one is a fault, and they count as 990s that disagree.
    pub fn targets(self) -> impl Iterator<Item = &'a str> {
        self.field.values('n').filter_map(filled).map(authority_key)
    }

    /// Whether ISO 2709 can carry it. The terminator counts.
    pub fn fits_iso2709(self) -> bool {
        self.field.content.len() < 9_999
    }
}

impl Authority {
    /// Outside COMARC a 990 may be some local field, so there it counts only if it has our shape.
    pub fn relinks(&self) -> impl Iterator<Item = RelinkField<'_>> {
        self.record()
            .fields_with_tag(b"990")
            .map(|field| RelinkField { field })
            .filter(|relink| {
                self.dialect == Dialect::Comarc
                    || (relink.target().is_some() && relink.works().next().is_some())
            })
    }

    /// Adds the works to the target's 990, or starts one, and sets its date.
    pub fn add_relink(&mut self, target: &str, works: &[&str], date: &str) {
        let existing = self.record().fields().enumerate().find(|(_, field)| {
            field.tag == b"990" && RelinkField { field: *field }.targets().eq([target])
        });
        let old = existing
            .into_iter()
            .flat_map(|(_, field)| field.subfields());
        let mut listed: HashSet<&str> = HashSet::new();
        let all = old
            .clone()
            .filter(|subfield| subfield.code == 'b')
            .map(|subfield| subfield.value.trim())
            .chain(works.iter().copied());
        let field = FieldBuf::data(b"990", [' ', ' '])
            .with('a', date)
            .with_all(
                all.filter(|work| listed.insert(work))
                    .map(|value| Subfield { code: 'b', value }),
            )
            .with('n', target)
            .with_all(old.filter(|subfield| !matches!(subfield.code, 'a' | 'b' | 'n')));
        match existing.map(|(index, _)| index) {
            Some(index) => self.record_mut().replace(index, field.as_field()),
            None => self.record_mut().insert(field.as_field()),
        }
    }

    /// Takes works out of the 990s, and drops a field that lists none afterwards.
    pub fn remove_from_relinks(&mut self, leaves: impl Fn(&str, RelinkField<'_>) -> bool) {
        let kept: Vec<FieldBuf> = self
            .record()
            .fields()
            .filter_map(|field| {
                let relink = RelinkField { field };
                if field.tag != b"990" || !relink.works().any(|work| leaves(work, relink)) {
                    return Some(field.to_buf());
                }
                let rest = field.subfields().filter(|subfield| {
                    subfield.code != 'b' || !leaves(subfield.value.trim(), relink)
                });
                Some(FieldBuf::data(field.tag, field.indicators()).with_all(rest))
                    .filter(|field| field.as_field().value('b').is_some())
            })
            .collect();
        *self.record_mut() = self
            .record()
            .with_fields(kept.iter().map(FieldBuf::as_field));
    }
}
