//! The parts of an authority record that belong to its person, and can move to the namesake's record.

use serde::{Deserialize, Serialize};

use super::{Authority, Dialect, Work, marc21, values::non_blank};
use crate::{
    marc::{Field, FieldBuf},
    text::{self, Script},
};

/// A variant, a related heading, an identifier or a note. Plans keep it in its serialised form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum MovableField {
    Field(FieldBuf),
    /// A subfield of the heading, and so not a field of its own.
    ResearcherCode(String),
}

impl MovableField {
    /// As one line of text, such as `400 #1 $aZupan $bAna`.
    pub fn text(&self) -> String {
        match self {
            Self::Field(field) => field.as_field().to_string(),
            Self::ResearcherCode(code) => format!("200 $r{code}"),
        }
    }

    /// Whether it may be added, removed or moved. The heading and the coded data may not: they are changed only through
    /// methods such as [`Authority::set_name`], which keep the record valid.
    pub fn may_be_edited(&self, dialect: Dialect) -> bool {
        match self {
            Self::Field(field) => {
                let field = field.as_field();
                describes_person(field, dialect)
                    && !(dialect.rules().authority.has_own_edit)(field.tag)
            }
            Self::ResearcherCode(code) => {
                dialect.has_researcher_codes() && code.chars().all(char::is_alphanumeric)
            }
        }
    }

    /// Whether it is a related heading that links to that authority.
    pub fn points_to(&self, authority: &Authority) -> bool {
        let Self::Field(field) = self else {
            return false;
        };
        authority
            .dialect
            .related_link(field.as_field())
            .is_some_and(|link| link == authority.id)
    }
}

pub fn describes_person(field: Field<'_>, dialect: Dialect) -> bool {
    !field.control && (dialect.rules().authority.describes_person)(field)
}

impl Authority {
    fn researcher_codes(&self) -> impl Iterator<Item = &str> {
        let location = self.rules().researcher_code.into_iter();
        location.flat_map(|location| location.values(self.record()))
    }

    fn set_researcher_code(&mut self, value: &str) {
        if let Some(location) = self.rules().researcher_code {
            self.set_in_headings(location.code, value);
        }
    }

    fn remove_researcher_code(&mut self) {
        // An empty value removes the subfield.
        self.set_researcher_code("");
    }

    pub fn movable_fields(&self) -> Vec<MovableField> {
        let mut movable: Vec<MovableField> = Vec::new();
        if let Some(code) = self.researcher_codes().find_map(non_blank) {
            movable.push(MovableField::ResearcherCode(code.to_owned()));
        }
        for field in self.record().fields() {
            let field = MovableField::Field(field.to_buf());
            if field.may_be_edited(self.dialect) {
                movable.push(field);
            }
        }
        movable
    }

    pub fn has(&self, movable: &MovableField) -> bool {
        match movable {
            MovableField::Field(wanted) => self
                .record()
                .fields()
                .any(|field| field.is_equivalent(wanted.as_field())),
            MovableField::ResearcherCode(code) => {
                self.researcher_codes().any(|own| own.trim() == code)
            }
        }
    }

    /// Does nothing if the record has it already.
    pub fn add(&mut self, movable: &MovableField) {
        if self.has(movable) {
            return;
        }
        match movable {
            MovableField::Field(field) => self.record_mut().insert(field.as_field()),
            MovableField::ResearcherCode(code) => self.set_researcher_code(code),
        }
    }

    /// Adds those of the other record's variants, related headings, identifiers and notes that it lacks.
    pub fn add_fields_of(&mut self, other: &Self) {
        for field in other.movable_fields() {
            if !field.points_to(self) {
                self.add(&field);
            }
        }
    }

    pub fn remove(&mut self, movable: &MovableField) {
        match movable {
            MovableField::Field(unwanted) => self
                .record_mut()
                .retain(|field| !field.is_equivalent(unwanted.as_field())),
            MovableField::ResearcherCode(_) => self.remove_researcher_code(),
        }
    }

    /// The fields that are about its person, and not about the record that holds them.
    pub fn personal_fields(&self) -> impl Iterator<Item = Field<'_>> {
        let fields = self.record().fields();
        fields.filter(|field| describes_person(*field, self.dialect))
    }

    /// Its researcher code and its ISNI.
    pub fn identifier_fields(&self) -> Vec<MovableField> {
        let mut fields = self.movable_fields();
        fields.retain(|movable| match movable {
            MovableField::ResearcherCode(_) => true,
            MovableField::Field(field) => field.as_field().tag == self.rules().isni.tag,
        });
        fields
    }

    /// Exchanges the fields that describe the two people. Each record keeps those about itself, such as its ID.
    pub fn swap_people(&mut self, other: &mut Self) {
        let before = self.clone();
        self.take_person_of(other);
        other.take_person_of(&before);
    }

    /// Replaces the fields that describe its person with those of the other record.
    pub fn take_person_of(&mut self, other: &Self) {
        let dialect = self.dialect;
        let old_heading = self.headings().next().map(Field::to_buf);
        let record = self.record_mut();
        record.retain(|field| !describes_person(field, dialect));
        for field in other.record().fields() {
            match &old_heading {
                Some(old) if dialect.is_marc21() && field.tag == old.as_field().tag => {
                    record.insert(marc21::keep_own_numbers(field, old.as_field()).as_field());
                }
                _ if describes_person(field, other.dialect) => record.insert(field),
                _ => {}
            }
        }
    }

    /// The note that warns of a namesake, in this record's language of cataloguing.
    pub fn namesake_note(&self, namesake: &Authority) -> MovableField {
        let rules = self.rules();
        let in_cyrillic = self.script_of_cataloguing() == Some(Script::Cyrillic);
        let in_own_script = |cyrillic: &str| {
            if in_cyrillic {
                cyrillic.to_owned()
            } else {
                text::serbian_latin(cyrillic)
            }
        };
        let words: String = match (rules.language)(self.record()).unwrap_or_default() {
            "slv" => "Ne zamenjuj z".into(),
            // scc and scr are older codes, for Serbo-Croatian in Cyrillic and in Latin script.
            "srp" | "scc" | "scr" => in_own_script("Не мешати са"),
            "cnr" | "bos" => in_own_script("Не мијешати са"),
            "hrv" => "Ne zamijeniti s".into(),
            "mac" | "mkd" => "Да не се меша со".into(),
            "bul" => "Да не се бърка с".into(),
            "alb" | "sqi" => "Të mos ngatërrohet me".into(),
            "fre" | "fra" => "Ne pas confondre avec".into(),
            "ger" | "deu" => "Nicht identisch mit".into(),
            "cze" | "ces" => "Nezaměňovat s".into(),
            "ita" => "Da non confondere con".into(),
            "por" => "Não confundir com".into(),
            "rus" => "Не путать с".into(),
            "ukr" => "Не плутати з".into(),
            "gre" | "ell" => "Να μη συγχέεται με".into(),
            _ => "Not to be confused with".into(),
        };
        let note = format!(
            "{words}: {}",
            namesake.heading_in(self.script_of_cataloguing())
        );
        MovableField::Field(rules.namesake_note.new_field(&note))
    }
}

impl Work {
    /// The field by which an authority cites this work as its source: `Title / names. - year` in COMARC.
    pub fn citation(&self) -> MovableField {
        let mut citation = self.title();
        if let Some(names) = self.responsibility() {
            citation += &format!(" / {names}");
        }
        if let Some(year) = self.year() {
            // A name that ends with an initial has its full stop already.
            let separator = self.dialect.rules().authority.before_cited_year;
            if separator.starts_with('.') && citation.ends_with('.') {
                citation.pop();
            }
            citation += &format!("{separator}{year}");
        }
        MovableField::Field(self.dialect.rules().authority.citation.new_field(&citation))
    }
}
