//! What an authority record says of its person, and giving that to another record.

use serde::{Deserialize, Serialize};

use super::{Authority, Dialect, filled, name::with_part};
use crate::{
    marc::{Field, FieldBuf},
    text,
};

/// Something in a record that is one person's, and may be the namesake's.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum MovableField {
    Field(FieldBuf),
    /// 200$r
    ResearcherCode(String),
}

impl MovableField {
    pub fn text(&self) -> String {
        match self {
            Self::Field(field) => field.as_field().to_string(),
            Self::ResearcherCode(code) => format!("200 $r{code}"),
        }
    }

    /// Headings and codes have edits of their own, which keep the record valid.
    pub fn may_be_edited(&self) -> bool {
        match self {
            Self::Field(field) => {
                let field = field.as_field();
                Self::describes_person(field) && field.tag.0[0] != b'2' && field.tag != b"120"
            }
            Self::ResearcherCode(code) => code.chars().all(char::is_alphanumeric),
        }
    }

    /// Whether it is a related heading for that authority.
    pub fn points_to(&self, authority: &str) -> bool {
        matches!(self, Self::Field(field) if field.as_field().value('3').map(super::authority_key) == Some(authority))
    }

    /// Whether a field tells of the person, as against the record that holds it.
    fn describes_person(field: Field<'_>) -> bool {
        !field.control
            && match &field.tag.0 {
                b"000" | b"001" | b"035" | b"039" | b"100" | b"106" | b"150" | b"152" | b"801"
                | b"835" | b"836" => false,
                [first, ..] => *first != b'9',
            }
    }
}

impl Authority {
    /// Its variants, related headings, identifiers and notes.
    pub fn movable_fields(&self) -> Vec<MovableField> {
        let code = self
            .record()
            .values(b"200", 'r')
            .find_map(filled)
            .map(|code| MovableField::ResearcherCode(code.to_owned()));
        let fields = self
            .record()
            .fields()
            .map(|field| MovableField::Field(field.to_buf()));
        code.into_iter()
            .chain(fields.filter(MovableField::may_be_edited))
            .collect()
    }

    pub fn has(&self, belonging: &MovableField) -> bool {
        match belonging {
            MovableField::Field(wanted) => self
                .record()
                .fields()
                .any(|field| field.is_equivalent(wanted.as_field())),
            MovableField::ResearcherCode(code) => self
                .record()
                .values(b"200", 'r')
                .any(|own| own.trim() == code),
        }
    }

    pub fn add(&mut self, belonging: &MovableField) {
        match belonging {
            _ if self.has(belonging) => {}
            MovableField::Field(field) => self.record_mut().insert(field.as_field()),
            MovableField::ResearcherCode(code) => {
                self.change_headings(|_, field| with_part(field, 'r', code))
            }
        }
    }

    pub fn remove(&mut self, belonging: &MovableField) {
        match belonging {
            MovableField::Field(unwanted) => self
                .record_mut()
                .retain(|field| !field.is_equivalent(unwanted.as_field())),
            MovableField::ResearcherCode(_) => {
                self.change_headings(|_, field| with_part(field, 'r', ""))
            }
        }
    }

    /// Each record keeps its ID and its codes, and takes all that describes the other's person.
    pub fn swap_people(&mut self, other: &mut Self) {
        let mine = self.record().clone();
        let theirs = other.record().clone();
        for (authority, from) in [(self, theirs), (other, mine)] {
            authority
                .record_mut()
                .retain(|field| !MovableField::describes_person(field));
            from.fields()
                .filter(|field| MovableField::describes_person(*field))
                .for_each(|field| authority.record_mut().insert(field));
        }
    }

    /// The 820 that warns of a namesake, in the record's own language of cataloguing.
    pub fn namesake_note(&self, namesake: &Authority) -> MovableField {
        let language = match self.dialect {
            Dialect::Comarc => self.record().value(b"100", 'c'),
            _ => self
                .record()
                .value(b"100", 'a')
                .and_then(|coded| coded.get(9..12)),
        };
        let cyrillic = self
            .record()
            .value(b"100", 'g')
            .is_some_and(|script| script.starts_with('c'));
        let words = match language.unwrap_or_default() {
            "slv" => "Ne zamenjuj z".into(),
            "srp" | "scc" | "scr" if cyrillic => "Не мешати са".into(),
            "srp" | "scc" | "scr" => text::serbian_latin("Не мешати са"),
            "bul" => "Да не се бърка с".into(),
            "alb" | "sqi" => "Të mos ngatërrohet me".into(),
            "fre" | "fra" => "Ne pas confondre avec".into(),
            _ => "Not to be confused with".into(),
        };
        MovableField::Field(
            FieldBuf::data(b"820", [' ', ' '])
                .with('a', &format!("{words}: {}", namesake.heading())),
        )
    }
}
