//! The names of columns and decisions. They are written in one language, and recognised in all.

use std::{collections::HashMap, sync::LazyLock};

use crate::{
    message::{Language, Message, msg},
    text,
};

/// No column or decision has a longer name, so no time is spent on looking up a longer cell.
const MAX_NAME_BYTES: usize = 120;

/// The longest country code in a label such as `COBISS.SI-ID`.
pub const MAX_COUNTRY_CODE_LENGTH: usize = 3;

/// A column that the list reader understands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CsvColumn {
    /// A column whose name says that it has the works' IDs, such as "Work ID" or "COBISS.SI-ID".
    Work,
    /// A column called just "ID". It is used only if no column is named as the works' IDs.
    Id,
    /// A column called just "Work", which may hold titles instead of IDs.
    WorkOrTitle,
    Decision,
    /// The ID of the authority that the work moves to.
    Target,
    /// Why the work is set aside.
    Note,
    /// The heading of the person who gets or keeps the work.
    Person,
    /// The ID of the authority being split.
    Source,
    /// Whom the row's IDs meant when it was exported.
    Stamp,
}

impl CsvColumn {
    /// The columns that namesake itself writes.
    const EXPORTED: [Self; 7] = [
        Self::Work,
        Self::Decision,
        Self::Target,
        Self::Note,
        Self::Person,
        Self::Source,
        Self::Stamp,
    ];

    /// What people call the columns of their own spreadsheets.
    const SYNONYMS: [(Self, &str); 6] = [
        (
            Self::Work,
            "work id, record id, bib id, ppn, biblionumber, id zapisa, id dela, id на записа, id e regjistrimit",
        ),
        (Self::Id, "id, ids"),
        (Self::WorkOrTitle, "work, record, delo, zapis, запис, vepra"),
        (
            Self::Decision,
            "decision, odločitev, odluka, решение, vendimi, vendim",
        ),
        (
            Self::Target,
            "target, target id, to, move to, moves to, cilj, цел",
        ),
        (Self::Note, "note, notes, opomba, napomena, бележка, shënim"),
    ];

    pub fn label(self) -> Message {
        match self {
            Self::Work | Self::Id | Self::WorkOrTitle => msg!("csv-column-work"),
            Self::Decision => msg!("csv-column-decision"),
            Self::Target => msg!("csv-column-target"),
            Self::Note => msg!("csv-column-note"),
            Self::Person => msg!("csv-column-person"),
            Self::Source => msg!("csv-column-source"),
            Self::Stamp => msg!("csv-column-stamp"),
        }
    }

    pub fn from_name(cell: &str) -> Option<Self> {
        static BY_KEY: LazyLock<HashMap<String, CsvColumn>> = LazyLock::new(|| {
            lookup_table(&CsvColumn::SYNONYMS, &CsvColumn::EXPORTED, CsvColumn::label)
        });
        let key = lookup_key(cell)?;
        if is_cobiss_id_key(&key) {
            return Some(Self::Work);
        }
        BY_KEY.get(&key).copied()
    }
}

/// A word that may stand in the column of decisions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecisionWord {
    Stays,
    Moves,
    Aside,
    /// The work names both the source's person and the target.
    Both,
    /// The work's move has been committed already.
    Committed,
    Undecided,
}

impl DecisionWord {
    const ALL: [Self; 6] = [
        Self::Stays,
        Self::Moves,
        Self::Aside,
        Self::Both,
        Self::Committed,
        Self::Undecided,
    ];

    const SYNONYMS: [(Self, &str); 4] = [
        (Self::Stays, "stay, ostane, ostaje, остава, mbetet"),
        (Self::Moves, "move"),
        (Self::Aside, "aside"),
        (Self::Both, "both"),
    ];

    pub fn label(self) -> Message {
        match self {
            Self::Stays => msg!("csv-stays"),
            Self::Moves => msg!("csv-moves"),
            Self::Aside => msg!("csv-aside"),
            Self::Both => msg!("csv-both"),
            Self::Committed => msg!("csv-committed"),
            Self::Undecided => msg!("csv-undecided"),
        }
    }

    pub fn from_name(cell: &str) -> Option<Self> {
        static BY_KEY: LazyLock<HashMap<String, DecisionWord>> = LazyLock::new(|| {
            lookup_table(
                &DecisionWord::SYNONYMS,
                &DecisionWord::ALL,
                DecisionWord::label,
            )
        });
        BY_KEY.get(&lookup_key(cell)?).copied()
    }
}

/// A form of the name that is the same in every script, case and spacing. `None` if it is too long to be a name.
fn lookup_key(name: &str) -> Option<String> {
    if name.len() > MAX_NAME_BYTES {
        return None;
    }
    let mut key = text::fold(name);
    key.retain(char::is_alphanumeric);
    Some(key)
}

/// Whether the key is that of `COBISS.SI-ID`, with any country or none.
fn is_cobiss_id_key(key: &str) -> bool {
    // The word may be spelt with one S or two.
    key.strip_prefix("cobis")
        .and_then(|rest| rest.trim_start_matches('s').strip_suffix("id"))
        .is_some_and(|country| country.len() <= MAX_COUNTRY_CODE_LENGTH)
}

/// Maps each synonym, and each value's label in every language, to its value.
fn lookup_table<T: Copy>(
    synonyms: &[(T, &str)],
    labelled: &[T],
    label: fn(T) -> Message,
) -> HashMap<String, T> {
    let mut table = HashMap::new();
    let mut add = |name: &str, value: T| {
        if let Some(key) = lookup_key(name) {
            table.insert(key, value);
        }
    };
    for &(value, names) in synonyms {
        for name in names.split(',') {
            add(name, value);
        }
    }
    for &value in labelled {
        for language in Language::ALL {
            add(&label(value).text(language), value);
        }
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exchange::spreadsheet::write::descriptive_columns;

    #[test]
    fn no_language_gives_a_word_another_meaning() {
        for language in Language::ALL {
            for word in DecisionWord::ALL {
                let name = word.label().text(language);
                assert_eq!(DecisionWord::from_name(&name), Some(word));
            }
            for column in CsvColumn::EXPORTED {
                let name = column.label().text(language);
                assert_eq!(CsvColumn::from_name(&name), Some(column));
            }
            for label in descriptive_columns() {
                let name = label.text(language);
                assert_eq!(CsvColumn::from_name(&name), None, "{name}");
            }
        }
    }

    #[test]
    fn a_row_number_is_not_an_id_column() {
        assert_eq!(CsvColumn::from_name("COBISS.SR-ID"), Some(CsvColumn::Work));
        for name in ["No.", "#", "Št.", "Р. бр.", "CONOR.SI-ID", "Year"] {
            assert_eq!(CsvColumn::from_name(name), None);
        }
    }
}
