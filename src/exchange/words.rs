//! The column names and decisions of a spreadsheet: written in one language, and read in any.

use std::{collections::HashMap, sync::LazyLock};

use crate::{
    message::{Language, Message, msg},
    text,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Work,
    /// A plain "ID". It gives way to a column that says whose IDs it has.
    Id,
    /// A plain "Work", which may as well hold titles.
    WorkOrTitle,
    Decision,
    Target,
    Note,
    Person,
    Source,
}

impl Column {
    const WRITTEN: [Self; 6] = [
        Self::Work,
        Self::Decision,
        Self::Target,
        Self::Note,
        Self::Person,
        Self::Source,
    ];

    /// What people call the columns of their own spreadsheets.
    const USUAL: [(Self, &str); 6] = [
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
        }
    }

    pub fn named(cell: &str) -> Option<Self> {
        static NAMES: LazyLock<HashMap<String, Column>> =
            LazyLock::new(|| vocabulary(&Column::USUAL, &Column::WRITTEN, Column::label));
        let key = key(cell)?;
        // COBISS.SI-ID, and the same with any other country or none.
        let country = key
            .strip_prefix("cobis")
            .and_then(|rest| rest.trim_start_matches('s').strip_suffix("id"));
        match country {
            Some(country) if country.len() <= 3 => Some(Self::Work),
            _ => NAMES.get(&key).copied(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Stays,
    Moves,
    Aside,
    Both,
    Committed,
    Undecided,
}

impl Word {
    const ALL: [Self; 6] = [
        Self::Stays,
        Self::Moves,
        Self::Aside,
        Self::Both,
        Self::Committed,
        Self::Undecided,
    ];

    const USUAL: [(Self, &str); 4] = [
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

    pub fn named(cell: &str) -> Option<Self> {
        static NAMES: LazyLock<HashMap<String, Word>> =
            LazyLock::new(|| vocabulary(&Word::USUAL, &Word::ALL, Word::label));
        NAMES.get(&key(cell)?).copied()
    }
}

/// The same for every script, case and spacing. Long text is no name.
fn key(cell: &str) -> Option<String> {
    (cell.len() <= 120).then(|| {
        text::fold(cell)
            .chars()
            .filter(|letter| letter.is_alphanumeric())
            .collect()
    })
}

fn vocabulary<T: Copy>(
    usual: &[(T, &str)],
    written: &[T],
    label: fn(T) -> Message,
) -> HashMap<String, T> {
    let usual = usual
        .iter()
        .flat_map(|(meaning, names)| names.split(',').map(|name| (name.to_owned(), *meaning)));
    let written = written.iter().flat_map(|meaning| {
        Language::ALL.map(|language| (label(*meaning).text(language), *meaning))
    });
    usual
        .chain(written)
        .filter_map(|(name, meaning)| Some((key(&name)?, meaning)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_language_gives_a_word_another_meaning() {
        for language in Language::ALL {
            for word in Word::ALL {
                assert_eq!(Word::named(&word.label().text(language)), Some(word));
            }
            for column in Column::WRITTEN {
                assert_eq!(Column::named(&column.label().text(language)), Some(column));
            }
            for other in crate::exchange::sheet::described() {
                assert_eq!(Column::named(&other.text(language)), None, "{other:?}");
            }
        }
    }

    #[test]
    fn a_row_number_is_not_an_id_column() {
        assert_eq!(Column::named("COBISS.SR-ID"), Some(Column::Work));
        for name in ["No.", "#", "Št.", "Р. бр.", "CONOR.SI-ID", "Year"] {
            assert_eq!(Column::named(name), None);
        }
    }
}
