//! An authority record, made and changed.

use super::{Authority, Dialect, Entity, Heading, Name, name::with_part};
use crate::{
    marc::{Field, FieldBuf, Record},
    text,
};

const BLANKS: [char; 2] = [' ', ' '];
/// A new personal name record.
const UNIMARC_LEADER: &str = "00000nx  a2200000   450 ";
/// No date of entry, established, language unknown, Unicode, Latin script.
const UNIMARC_CODED: &str = "        aundy50      ba0";

/// `text` with the letter at `position` replaced, padded with blanks if it is shorter.
fn with_letter(text: &str, position: usize, letter: char) -> String {
    let padded = text
        .chars()
        .chain(std::iter::repeat(' '))
        .take(text.chars().count().max(position + 1));
    padded
        .enumerate()
        .map(|(at, old)| if at == position { letter } else { old })
        .collect()
}

/// A namesake of someone with headings in several scripts needs them all, or works in the other script would get the wrong one.
fn new_headings(name: &Name, source: &Authority) -> Vec<FieldBuf> {
    let heading = |script: Option<&str>, name: &Name| {
        let order = if name.forename.trim().is_empty() {
            '0'
        } else {
            '1'
        };
        let parts = script
            .map(|script| ('7', script))
            .into_iter()
            .chain(name.parts())
            .filter(|(_, value)| !value.is_empty());
        parts.fold(
            FieldBuf::data(b"200", [' ', order]),
            |field, (code, value)| field.with(code, value),
        )
    };
    let alike = |other: Name| {
        text::is_equivalent(&other.surname, name.surname.trim())
            && text::is_equivalent(&other.forename, name.forename.trim())
    };
    if !source
        .headings()
        .any(|field| field.value('7').is_some() && alike(Name::of(field)))
    {
        return vec![heading(None, name)];
    }
    let in_script = |field: Field<'_>| {
        let (
            script,
            Name {
                surname, forename, ..
            },
        ) = (field.value('7'), Name::of(field));
        let latin = script.is_some_and(|script| script.starts_with('b'));
        let qualifier = if latin {
            text::serbian_latin(&name.qualifier)
        } else {
            name.qualifier.clone()
        };
        heading(
            script,
            &Name {
                surname,
                forename,
                qualifier,
                dates: name.dates.clone(),
            },
        )
    };
    source.headings().map(in_script).collect()
}

impl Authority {
    /// A new, established person, catalogued in the same language and script as the source.
    pub fn new_person(id: &str, name: &Name, source: &Authority) -> Self {
        let from = source.record();
        let mut fields: Vec<FieldBuf> = Vec::new();
        let mut record = Record::default();
        if source.dialect == Dialect::Comarc {
            let coded = from
                .field(b"100")
                .into_iter()
                .flat_map(Field::subfields)
                .filter(|subfield| matches!(subfield.code, 'c' | 'g'));
            fields.extend([
                FieldBuf::data(b"000", BLANKS).with('x', id),
                FieldBuf::data(b"001", BLANKS)
                    .with('a', "n")
                    .with('b', "x")
                    .with('c', "a"),
                FieldBuf::data(b"100", BLANKS)
                    .with('b', "a")
                    .with_all(coded),
                FieldBuf::data(b"120", BLANKS).with('b', "a"),
            ]);
        } else {
            record.set_leader(UNIMARC_LEADER);
            let coded = with_letter(from.value(b"100", 'a').unwrap_or(UNIMARC_CODED), 8, 'a');
            fields.extend([
                FieldBuf::control(b"001", id),
                FieldBuf::data(b"100", BLANKS).with('a', &coded),
                FieldBuf::data(b"120", BLANKS).with('a', "ua"),
            ]);
            fields.extend(from.field(b"152").map(Field::to_buf));
        }
        fields.extend(new_headings(name, source));
        Self::new(
            id.to_owned(),
            source.dialect,
            record.with_fields(fields.iter().map(FieldBuf::as_field)),
        )
    }

    /// The stand-in for an authority whose record is not in the catalogue.
    pub fn from_link(id: &str, heading: Heading<'_>) -> Self {
        let [first, second] = heading.field.indicators();
        let field = match heading.entity {
            Entity::Person => FieldBuf::data(b"200", [' ', second]),
            _ => FieldBuf::data(b"210", [first, second]),
        };
        let mut record = Record::default();
        record.push(
            field
                .with_all(
                    heading
                        .field
                        .subfields()
                        .filter(|subfield| heading.entity.is_name_subfield(subfield.code)),
                )
                .as_field(),
        );
        let mut authority = Self::new(id.to_owned(), heading.dialect, record);
        authority.links_only = true;
        authority
    }

    /// Sets a subfield of the first data field with this tag, adding either if need be.
    fn set(&mut self, tag: &[u8; 3], code: char, value: &str) {
        let found = self
            .record()
            .fields()
            .enumerate()
            .find(|(_, field)| field.tag == tag && !field.control);
        match found.map(|(index, field)| (index, with_part(field, code, value))) {
            Some((index, field)) => self.record_mut().replace(index, field.as_field()),
            None => self
                .record_mut()
                .insert(FieldBuf::data(tag, BLANKS).with(code, value).as_field()),
        }
    }

    fn set_coded(&mut self, tag: &[u8; 3], position: usize, letter: char, absent: &str) {
        let coded = with_letter(
            self.record().value(tag, 'a').unwrap_or(absent),
            position,
            letter,
        );
        self.set(tag, 'a', &coded);
    }

    /// Changes every 200 with `change`, which is told whether it has the first.
    pub(super) fn change_headings(&mut self, change: impl Fn(bool, Field<'_>) -> FieldBuf) {
        let headings = self
            .record()
            .fields()
            .enumerate()
            .filter(|(_, field)| field.tag == b"200");
        let changed: Vec<(usize, FieldBuf)> = headings
            .enumerate()
            .map(|(nth, (index, field))| (index, change(nth == 0, field)))
            .collect();
        for (index, field) in changed {
            self.record_mut().replace(index, field.as_field());
        }
    }

    /// Changes the parts that differ. Dates read the same in every script, so parallel headings get them too.
    pub fn set_name(&mut self, name: &Name) {
        let old = self.name();
        self.change_headings(|first, field| {
            let parts = name
                .parts()
                .into_iter()
                .zip(old.parts())
                .filter(|(new, old)| new != old && (first || new.0 == 'f'));
            parts.fold(field.to_buf(), |field, ((code, value), _)| {
                with_part(field.as_field(), code, value)
            })
        });
    }

    pub fn establish(&mut self) {
        match self.dialect {
            Dialect::Comarc => self.set(b"100", 'b', "a"),
            _ => self.set_coded(b"100", 8, 'a', UNIMARC_CODED),
        }
    }

    pub fn differentiate(&mut self) {
        match self.dialect {
            Dialect::Comarc => self.set(b"120", 'b', "a"),
            _ => self.set_coded(b"120", 1, 'a', "u"),
        }
    }

    /// Marks the record deleted in favour of one successor, or split among several.
    pub fn set_successors(&mut self, successors: &[&str]) {
        if self.dialect == Dialect::Comarc {
            self.set(b"001", 'a', if successors.len() > 1 { "r" } else { "d" });
            return self.set(b"001", 'x', &successors.join(","));
        }
        let leader = with_letter(self.record().leader().unwrap_or(UNIMARC_LEADER), 5, 'd');
        self.record_mut().set_leader(&leader);
        self.set(b"835", '9', &successors.join(","));
    }
}
