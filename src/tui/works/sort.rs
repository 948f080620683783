//! The columns of the table of works, and sorting by them.

use super::index::WorkIndex;
use crate::{
    dialect::{Work, role_name},
    message::{Language, Message, msg},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum WorkColumn {
    #[default]
    Year,
    Title,
    Role,
    CoContributors,
    Publisher,
    Language,
    Subject,
    Decision,
    Suggestion,
    Group,
    Id,
}

impl WorkColumn {
    /// In the order of the sort menu.
    pub const ALL: [Self; 11] = [
        Self::Year,
        Self::Title,
        Self::Role,
        Self::CoContributors,
        Self::Publisher,
        Self::Language,
        Self::Subject,
        Self::Decision,
        Self::Suggestion,
        Self::Group,
        Self::Id,
    ];

    pub fn name(self) -> Message {
        match self {
            Self::Year => msg!("tui-column-year"),
            Self::Title => msg!("tui-column-title"),
            Self::Role => msg!("tui-column-role"),
            Self::CoContributors => msg!("tui-column-with"),
            Self::Publisher => msg!("tui-column-publisher"),
            Self::Language => msg!("tui-column-language"),
            Self::Subject => msg!("tui-column-subject"),
            Self::Decision => msg!("tui-column-decision"),
            Self::Suggestion => msg!("tui-column-suggestion"),
            Self::Group => msg!("tui-column-group"),
            Self::Id => msg!("tui-column-id"),
        }
    }

    /// Empty for the columns that are not sorted as text.
    fn sort_text(self, work: &Work, source: &str, language: Language) -> String {
        match self {
            Self::Title => work.filing_title().to_owned(),
            Self::Role => work
                .roles(source)
                .first()
                .map(|role| role_name(role).text(language))
                .unwrap_or_default(),
            Self::CoContributors => work.co_contributors(source).join(" "),
            Self::Publisher => work.publisher().unwrap_or_default(),
            Self::Language => work.languages().join(" "),
            Self::Subject => work.subjects().join(" "),
            // Leading zeros make numeric IDs sort by their value.
            Self::Id => format!("{:0>24}", work.id),
            Self::Year | Self::Decision | Self::Suggestion | Self::Group => String::new(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct WorkOrder {
    pub column: WorkColumn,
    pub reversed: bool,
}

impl WorkOrder {
    /// Sorts by the column's text, in the alphabet of the language, with empty texts last.
    /// Equal works keep their order.
    ///
    /// `works` holds indexes into the split's works. The year, decision, suggestion and group are not sorted as text:
    /// for those the caller must have put `works` in rising order, and this only reverses them if `reversed` is set.
    pub fn sort(self, works: &mut [usize], index: &WorkIndex, language: Language) {
        works.sort_by_cached_key(|work| {
            let text = index
                .works
                .get(*work)
                .map(|work| self.column.sort_text(work, &index.source, language))
                .unwrap_or_default();
            (text.is_empty(), language.alphabet().sort_key(&text))
        });
        if self.reversed {
            works.reverse();
        }
    }
}
