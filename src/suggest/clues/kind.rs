//! The kinds of clue, and what is assumed of each.
//!
//! To add a kind, add a variant and produce it in `extractor`. The compiler names the other places to visit, and the
//! tests name the weights that `assets/suggest` lacks.

use std::ops::{Index, IndexMut};

use strum::{Display, EnumCount, VariantArray};

/// Reasons are listed in this order, so the most convincing kinds come first.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Display, EnumCount, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum ClueKind {
    /// A researcher code or an ISNI.
    Identifier,
    BirthYear,
    /// A variant name or a pseudonym of one of the people, in a title or a statement of responsibility.
    VariantName,
    Title,
    /// Another person who is responsible for the work.
    Contributor,
    /// The code of the person's institution.
    Institution,
    /// A word of the person's affiliation.
    Affiliation,
    /// A corporate body.
    Body,
    Series,
    Subject,
    /// The beginning of a number of the Universal Decimal Classification.
    Udc,
    Dewey,
    Publisher,
    /// A word of a title, a series, a subject or a note.
    Word,
    /// The title names the person. Few people have works written about them, and fewer share a name.
    NamedInTitle,
    /// A word of the statement of responsibility.
    Responsibility,
    /// The person's forenames, as the title page gives them.
    Forename,
    /// A genre, or a kind of material.
    Form,
    /// The person's relator code, or that they are the work's subject.
    Role,
    /// A word of the place of publication.
    Place,
    Language,
}

impl ClueKind {
    /// The share of all works that such a clue is assumed to occur in, before the catalogue is sampled.
    pub fn prior_frequency(self) -> f32 {
        match self {
            Self::Language => 0.5,
            Self::Role | Self::Place => 0.2,
            Self::Form => 0.05,
            Self::Publisher | Self::Responsibility => 0.02,
            Self::Word | Self::Affiliation | Self::NamedInTitle => 0.01,
            Self::Subject | Self::Series | Self::Body => 0.005,
            Self::Identifier
            | Self::BirthYear
            | Self::VariantName
            | Self::Title
            | Self::Contributor
            | Self::Institution
            | Self::Udc
            | Self::Dewey
            | Self::Forename => 0.0,
        }
    }

    /// How much the kind counts wherever all kinds are summed into one similarity.
    pub fn importance(self) -> f32 {
        match self {
            Self::Identifier
            | Self::BirthYear
            | Self::VariantName
            | Self::Contributor
            | Self::Word => 0.18,
            Self::Affiliation | Self::Institution | Self::Form => 0.12,
            Self::Subject | Self::Series => 0.08,
            Self::Title | Self::Udc | Self::Dewey | Self::Body | Self::Publisher => 0.06,
            Self::Place | Self::Responsibility => 0.03,
            Self::NamedInTitle | Self::Forename | Self::Role | Self::Language => 0.01,
        }
    }

    /// How strongly one rare clue of the kind ties two works to one person. It is 0 if no such clue is distinctive.
    ///
    /// A name, a class number or a text gives several clues, which is why each of those counts for little.
    pub fn tie(self) -> f32 {
        match self {
            Self::Identifier | Self::BirthYear | Self::VariantName => 4.0,
            Self::Title => 1.5,
            Self::Contributor | Self::Institution => 1.0,
            Self::Body | Self::Series | Self::Subject | Self::Udc | Self::Dewey => 0.5,
            Self::NamedInTitle | Self::Word => 0.4,
            Self::Affiliation | Self::Publisher => 0.3,
            Self::Responsibility
            | Self::Forename
            | Self::Form
            | Self::Role
            | Self::Place
            | Self::Language => 0.0,
        }
    }

    /// Whether a record that has only such clues is thin: it has little more than a title, a year and a language.
    pub fn is_in_thin_records(self) -> bool {
        matches!(
            self,
            Self::Title
                | Self::Word
                | Self::NamedInTitle
                | Self::Responsibility
                | Self::Form
                | Self::Role
                | Self::Place
                | Self::Language
        )
    }

    /// Whether it identifies the author even of a posthumous edition.
    ///
    /// Most kinds do not: a reprint's publisher, series and illustrator are chosen by whoever reprints it.
    pub fn identifies_after_death(self) -> bool {
        match self {
            Self::Identifier | Self::BirthYear | Self::VariantName | Self::Title => true,
            Self::Contributor
            | Self::Institution
            | Self::Affiliation
            | Self::Body
            | Self::Series
            | Self::Subject
            | Self::Udc
            | Self::Dewey
            | Self::Publisher
            | Self::Word
            | Self::Responsibility
            | Self::NamedInTitle
            | Self::Forename
            | Self::Form
            | Self::Role
            | Self::Place
            | Self::Language => false,
        }
    }

    /// Whether reasons show such clues as a list of single words.
    pub fn is_shown_as_words(self) -> bool {
        match self {
            Self::Word | Self::Affiliation => true,
            Self::Identifier
            | Self::BirthYear
            | Self::VariantName
            | Self::Title
            | Self::Contributor
            | Self::Institution
            | Self::Body
            | Self::Series
            | Self::Subject
            | Self::Udc
            | Self::Dewey
            | Self::Publisher
            | Self::Responsibility
            | Self::NamedInTitle
            | Self::Forename
            | Self::Form
            | Self::Role
            | Self::Place
            | Self::Language => false,
        }
    }
}

/// One value for each kind of clue.
#[derive(Clone, Copy)]
pub struct PerKind<T>(pub [T; ClueKind::COUNT]);

impl<T: Copy> PerKind<T> {
    pub fn filled_with(value: T) -> Self {
        Self([value; ClueKind::COUNT])
    }
}

impl<T: Copy + Default> Default for PerKind<T> {
    fn default() -> Self {
        Self::filled_with(T::default())
    }
}

impl<T> Index<ClueKind> for PerKind<T> {
    type Output = T;

    fn index(&self, kind: ClueKind) -> &T {
        &self.0[kind as usize]
    }
}

impl<T> IndexMut<ClueKind> for PerKind<T> {
    fn index_mut(&mut self, kind: ClueKind) -> &mut T {
        &mut self.0[kind as usize]
    }
}
