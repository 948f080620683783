//! Rewrites one heading from its authority: the link, the previous link ($9), the name and the identifier.

use super::{Lookup, identifier::anothers_identifiers};
use crate::{
    dialect::{Authority, Entity, Heading, HeadingChange, SubfieldRules, Work},
    error::Result,
    marc::{Field, FieldBuf, Subfield},
    text,
};

/// The fields that change when the heading is linked to `authority`, each as the sync leaves it.
pub(super) fn synced_fields<'a>(
    work: &'a Work,
    heading: Heading<'a>,
    authority: &Authority,
    lookup: Lookup<'_>,
) -> Result<Vec<(Heading<'a>, FieldBuf)>> {
    let anothers = anothers_identifiers(heading, authority, lookup)?;
    if let Some(rules) = heading.dialect.subfield_rules() {
        let field = synced_heading(heading, rules, authority, !anothers.is_empty());
        return Ok(Vec::from_iter(field.map(|field| (heading, field))));
    }
    if heading.links_to(&authority.id) && !names_former_person(heading, authority) {
        let change = HeadingChange::SamePerson {
            anothers_identifiers: &anothers,
        };
        return Ok(work.rewritten(heading, authority, change));
    }
    let former = lookup(&heading.link().unwrap_or_default())?;
    let change = HeadingChange::OtherPerson {
        former: former.as_deref(),
    };
    Ok(work.rewritten(heading, authority, change))
}

/// A heading of UNIMARC or COMARC as the sync leaves it, linked to `authority`. `None` if it is already right.
///
/// `has_anothers_identifier` says that its identifiers must go even if the link stays.
fn synced_heading(
    heading: Heading<'_>,
    rules: &'static SubfieldRules,
    authority: &Authority,
    has_anothers_identifier: bool,
) -> Option<FieldBuf> {
    let has_moved = !heading.links_to(&authority.id);
    let authority_heading = authority.heading_for(heading);
    let identifier = authority.identifier(heading.dialect);

    let new_link = has_moved.then(|| [rules.link_prefix, &authority.id].concat());

    let mut edit = HeadingEdit {
        heading,
        rules,
        subfields: heading.field.subfields().collect(),
    };
    if let Some(new_link) = &new_link {
        edit.move_link(new_link);
    }
    // A work that stays with a swapped record changes its person, just as one that moves does.
    let changes_person = has_moved || names_former_person(heading, authority);
    if changes_person {
        edit.remove_foreign_id();
    }
    if let Some(field) = authority_heading {
        edit.replace_name(field);
    }
    edit.update_identifier(
        identifier.as_deref(),
        changes_person || has_anothers_identifier,
    );

    let old_indicators = heading.field.indicators();
    let indicators = match authority_heading {
        // An embedded field may have been written without indicators, and then gets none.
        Some(field) if heading.field.has_indicators() => {
            (rules.indicators)(heading.entity, old_indicators, field.indicators())
        }
        _ => old_indicators,
    };
    if indicators == old_indicators && edit.is_unchanged() {
        return None;
    }
    Some(heading.field.emptied(indicators).with_all(edit.subfields))
}

/// Whether the heading is still that of the person who gave up the authority's ID in a swap.
fn names_former_person(heading: Heading<'_>, authority: &Authority) -> bool {
    authority.swapped_out().is_some_and(|(former, _)| {
        !heading
            .identity()
            .singles_out(&authority.identity(), former)
    })
}

/// A heading's subfields while they are being changed.
struct HeadingEdit<'a> {
    heading: Heading<'a>,
    rules: &'static SubfieldRules,
    subfields: Vec<Subfield<'a>>,
}

impl<'a> HeadingEdit<'a> {
    fn position(&self, code: char) -> Option<usize> {
        let mut subfields = self.subfields.iter();
        subfields.position(|subfield| subfield.code == code)
    }

    fn link_position(&self) -> Option<usize> {
        let mut subfields = self.subfields.iter();
        subfields.position(|subfield| self.rules.link_in(*subfield).is_some())
    }

    /// Writes the new link. If the dialect has a previous link (COMARC's $9), the old ID goes there: into the subfield
    /// that the heading has, or else into a new one at the end.
    fn move_link(&mut self, new_link: &'a str) {
        let rules = self.rules;
        let Some(index) = self.link_position() else {
            return;
        };
        let old_link = std::mem::replace(&mut self.subfields[index].value, new_link).trim();
        if let Some(code) = rules.previous_link {
            match self.position(code) {
                Some(index) => self.subfields[index].value = old_link,
                None => self.subfields.push(Subfield {
                    code,
                    value: old_link,
                }),
            }
        }
    }

    /// Removes another system's ID for the person that the heading used to link to.
    fn remove_foreign_id(&mut self) {
        let rules = self.rules;
        let Some(index) = rules.foreign_id.and_then(|code| self.position(code)) else {
            return;
        };
        // In a subject, an ID that stands before a subdivision belongs to the subdivision: `$3028 $xInfluence`.
        let next = self.subfields.get(index + 1);
        let belongs_to_subdivision =
            next.is_some_and(|next| rules.subdivisions.contains(next.code));
        if !belongs_to_subdivision {
            self.subfields.remove(index);
        }
    }

    /// Puts the authority's name where the old name began, or else after the link.
    fn replace_name(&mut self, authority_heading: Field<'a>) {
        let heading = self.heading;
        let is_name = |subfield: &Subfield<'_>| heading.is_name_subfield(subfield.code);
        let mut name = authority_heading.subfields().filter(is_name).peekable();
        if name.peek().is_none() {
            return;
        }
        let after_link = || self.link_position().map_or(0, |link| link + 1);
        let index = self
            .subfields
            .iter()
            .position(is_name)
            .unwrap_or_else(after_link);
        self.subfields.retain(|subfield| !is_name(subfield));
        self.subfields.splice(index..index, name);
    }

    /// Writes the authority's identifier into the heading, if that names a person responsible for the work.
    ///
    /// With `remove_others`, any other identifier in the heading is taken to be another person's, and is removed.
    fn update_identifier(&mut self, identifier: Option<&'a str>, remove_others: bool) {
        let heading = self.heading;
        let is_responsible_person = heading.entity == Entity::Person && !heading.is_subject();
        let mut written_at: Option<usize> = None;
        if is_responsible_person && let Some(value) = identifier {
            written_at = self.set_identifier(value);
        }
        let may_have_identifier = is_responsible_person || self.rules.identifier_in_any_heading;
        if remove_others && may_have_identifier {
            // Going backwards, a removal does not shift the subfields that are still to be looked at.
            for index in (0..self.subfields.len()).rev() {
                let is_identifier = self.subfields[index].code == self.rules.identifier;
                if is_identifier && Some(index) != written_at {
                    self.subfields.remove(index);
                }
            }
        }
    }

    /// Overwrites the first identifier of its kind, unless that is the same in another form. If there is none, and the
    /// dialect wants one, it goes after the name. Returns the subfield's index.
    fn set_identifier(&mut self, value: &'a str) -> Option<usize> {
        let rules = self.rules;
        let (code, key_of) = (rules.identifier, rules.identifier_key);
        for (index, subfield) in self.subfields.iter_mut().enumerate() {
            if subfield.code == code
                && let Some(key) = key_of(subfield.value)
            {
                if subfield.value != value && Some(key) != key_of(value) {
                    subfield.value = value;
                }
                return Some(index);
            }
        }
        if !rules.adds_identifier {
            return None;
        }
        let after_name = self
            .subfields
            .iter()
            .rposition(|subfield| self.heading.is_name_subfield(subfield.code))
            .map_or(self.subfields.len(), |last| last + 1);
        self.subfields.insert(after_name, Subfield { code, value });
        Some(after_name)
    }

    /// The same letters in another Unicode form are no change, so that such a work keeps its bytes.
    fn is_unchanged(&self) -> bool {
        let mut old = self.heading.field.subfields();
        let all_match = self.subfields.iter().all(|new| {
            old.next().is_some_and(|old| {
                old.code == new.code && text::is_equivalent(old.value, new.value)
            })
        });
        all_match && old.next().is_none()
    }
}
