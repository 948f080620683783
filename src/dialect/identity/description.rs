//! What is known of whom a record or a heading stands for.

use serde::{Deserialize, Serialize};

use super::system::System;
use crate::dialect::{Entity, LifeDates, Name};

/// Any part may be unknown, and then contradicts nothing. Catalogues and plan files keep the serialised form.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub struct Identity {
    /// For display: `Novak, Janez, 1950-`.
    pub heading: String,
    pub entity: Option<Entity>,
    /// The heading's name, and then those in other scripts and the variants.
    pub names: Vec<Name>,
    pub life: LifeDates,
    pub researcher_code: Option<String>,
    pub isni: Option<String>,
    /// MARC 21's numbers in lists of people, such as `orcid:0000-0002-1825-0097`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub registered: Vec<String>,
    pub system: System,
}

impl Identity {
    /// Someone who is known by nothing but this name.
    pub fn named(name: Name) -> Self {
        Self {
            heading: name.heading(),
            life: LifeDates::from_dates(&name.dates),
            names: vec![name],
            ..Self::default()
        }
    }

    /// Reads a heading as it is displayed, or as somebody typed it: `Novak, Janez, kemik, 1950-`.
    pub fn from_text(heading: &str) -> Self {
        let mut name = Name::default();
        let parts = heading.split([',', '(', ')']).map(str::trim);
        for part in parts.filter(|part| !part.is_empty()) {
            let slot = if part.contains(|letter: char| letter.is_ascii_digit()) {
                &mut name.dates
            } else if name.surname.is_empty() {
                &mut name.surname
            } else if name.forename.is_empty() {
                &mut name.forename
            } else {
                &mut name.qualifier
            };
            if !slot.is_empty() {
                slot.push(' ');
            }
            slot.push_str(part);
        }
        Self {
            heading: heading.to_owned(),
            ..Self::named(name)
        }
    }

    /// Keeps only the format of the system. It is for comparing records with different IDs, which different libraries
    /// of one network may well have made.
    pub fn without_agency(mut self) -> Self {
        self.system.agencies.clear();
        self.system.language = None;
        self
    }

    /// Without the dates, the qualifier and the identifiers, which are what tells namesakes apart.
    pub fn without_details(mut self) -> Self {
        for name in &mut self.names {
            name.dates.clear();
            name.qualifier.clear();
        }
        Self {
            life: LifeDates::default(),
            researcher_code: None,
            isni: None,
            registered: Vec::new(),
            ..self
        }
    }

    /// The name in the heading.
    pub fn name(&self) -> Name {
        self.names.first().cloned().unwrap_or_default()
    }

    /// The researcher code, the ISNI and the like, as far as they are known.
    pub fn identifiers(&self) -> impl Iterator<Item = &String> {
        self.researcher_code
            .iter()
            .chain(&self.isni)
            .chain(&self.registered)
    }

    /// Whether this is the person's researcher code or ISNI, as a work's heading has it.
    pub fn has_identifier(&self, identifier: &str) -> bool {
        let identifier = identifier.replace(' ', "");
        self.identifiers()
            .any(|own| own.trim_start_matches("ISNI") == identifier.trim_start_matches("ISNI"))
    }
}
