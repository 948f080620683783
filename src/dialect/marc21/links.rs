//! Which of a heading's identifiers is its link.

use std::borrow::Cow;

use super::{
    identifier::{FAST, Identifier, Scheme},
    names::ends_name,
};
use crate::marc::{Field, Subfield};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkStyle {
    /// The Czech $7, or else a $0 with a national number, or else any other $0.
    Standard,
    /// Only $9.
    Koha,
    /// A $0 with the library's own number comes before one with a national number.
    Evergreen,
}

impl LinkStyle {
    /// The identifier in a subfield, with its rank as a link. The lowest wins. `None` if it cannot be the link.
    fn ranked(self, subfield: Subfield<'_>) -> Option<(u8, Identifier<'_>)> {
        if self == Self::Koha {
            // A number that was typed for a new person need not look like one of Koha's.
            let number = Some(subfield.value).filter(|_| subfield.code == '9')?;
            return Some((0, Identifier::new(Scheme::Koha, number)?));
        }
        // $1 stands for the person, and not for a record.
        if !matches!(subfield.code, '0' | '7') {
            return None;
        }
        let identifier = Identifier::in_subfield(subfield)?;
        let rank = match identifier.scheme {
            Scheme::Agency(_) if self == Self::Evergreen => 0,
            Scheme::Czech => 1,
            Scheme::Gnd => 2,
            Scheme::Lc => 3,
            Scheme::Dnb => 4,
            Scheme::Agency(_) | Scheme::Unnamed => 5,
            Scheme::Address(_) => 6,
            Scheme::Registry(_) | Scheme::Koha | Scheme::Folio => return None,
        };
        Some((rank, identifier))
    }

    /// The number in each subfield that could be a link.
    pub fn possible_links(self, field: Field<'_>) -> Vec<Cow<'_, str>> {
        let ranked = field
            .subfields()
            .filter_map(|subfield| self.ranked(subfield));
        ranked.map(|(_, identifier)| identifier.key()).collect()
    }

    /// The link, with the position of its subfield. An identifier that follows a title may be that title's, so one
    /// that stands before the title comes first.
    pub fn link_in(self, field: Field<'_>) -> Option<(usize, Identifier<'_>)> {
        let mut is_past_name = false;
        let candidates = field
            .subfields()
            .enumerate()
            .filter_map(|(index, subfield)| {
                is_past_name |= ends_name(subfield.code);
                let (rank, identifier) = self.ranked(subfield)?;
                Some(((is_past_name, rank), (index, identifier)))
            });
        candidates
            .min_by_key(|(order, _)| *order)
            .map(|(_, link)| link)
    }
}

/// Those in $0, $1, $7 and $9.
pub fn identifiers_in(field: Field<'_>) -> impl Iterator<Item = Identifier<'_>> {
    field.subfields().filter_map(Identifier::in_subfield)
}

/// Whether it is a subject heading of FAST, which repeats the name under a number of its own.
pub fn is_in_other_vocabulary(field: Field<'_>) -> bool {
    let mut vocabularies = field.values('2');
    vocabularies.any(|code| Scheme::of_code(code.trim_matches([' ', '.'])) == FAST)
}
