//! The reasons that a suggestion can give, and their wording.

use super::labels::{clue_label, work_label};
use crate::{
    dialect::{RoleClass, role_class},
    message::{Message, msg},
    suggest::{
        attribution::Doubt,
        clues::ClueKind,
        evidence::{Evidence, EvidenceItem, ItemOrigin, SharedClue},
    },
};

/// People, items and clues are given by their indexes in the [`Evidence`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The work is not this person's. The age is negative if they were not yet born.
    TooYoung {
        person: usize,
        age: i32,
    },
    SharedClues(SharedClues),
    /// The person was of this age, at which people publish, when the work came out.
    OfAge(i32),
    /// The work came out within a few years of this known item of the person's.
    SameYears(usize),
    /// The score is good, but no single clue is worth showing.
    GeneralResemblance,
    NoEvidence,
    Doubt(Doubt),
}

/// Clues of one kind that the work shares with one of the person's items.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SharedClues {
    pub rarest: usize,
    /// More words, for the kinds that are shown as a list.
    pub more: Vec<usize>,
    pub item: usize,
    /// The item is a work that is itself only suggested for the person.
    pub item_is_undecided: bool,
}

impl Reason {
    /// `None` if the person was old enough to write the work.
    pub fn too_young(evidence: &Evidence, person: usize, work: usize) -> Option<Self> {
        let age = evidence.age_if_too_young(person, work)?;
        Some(Self::TooYoung { person, age })
    }

    /// `name_of` is given a person's ID.
    pub fn message(&self, evidence: &Evidence, name_of: &dyn Fn(&str) -> String) -> Message {
        let name = |person: &usize| name_of(&evidence.people[*person].id);
        match self {
            Self::TooYoung { person, age } if *age < 0 => {
                msg!("suggest-not-born", person = name(person))
            }
            Self::TooYoung { person, age } => {
                msg!("suggest-too-young", person = name(person), age)
            }
            Self::SharedClues(shared) => shared.message(evidence),
            Self::OfAge(age) => msg!("suggest-of-age", age),
            Self::SameYears(item) => msg!(
                "suggest-same-years",
                work = work_label(&evidence.items[*item])
            ),
            Self::GeneralResemblance => msg!("suggest-resembles"),
            Self::NoEvidence => msg!("suggest-nothing"),
            Self::Doubt(Doubt::Rival(person)) => {
                msg!("suggest-doubt-rival", person = name(person))
            }
            Self::Doubt(Doubt::UnknownPerson(person)) => {
                msg!("suggest-doubt-unknown", person = name(person))
            }
            Self::Doubt(Doubt::NobodyToCompare) => msg!("suggest-doubt-alone"),
            Self::Doubt(Doubt::MissingPerson) => msg!("suggest-doubt-missing"),
            Self::Doubt(Doubt::NothingDistinctive) => msg!("suggest-doubt-generic"),
            Self::Doubt(Doubt::WeakTies) => msg!("suggest-doubt-weak"),
            Self::Doubt(Doubt::Posthumous) => msg!("suggest-doubt-posthumous"),
            Self::Doubt(Doubt::NamedTwice) => msg!("suggest-doubt-twice"),
        }
    }
}

impl SharedClues {
    fn message(&self, evidence: &Evidence) -> Message {
        let (rarest, item) = (&evidence.clues[self.rarest], &evidence.items[self.item]);
        let is_in_authority = item.origin == ItemOrigin::AuthorityRecord;
        let label = |&clue: &usize| {
            let clue = &evidence.clues[clue];
            match &clue.word_in_authority {
                Some(word) if is_in_authority => word.to_string(),
                _ => clue_label(clue),
            }
        };
        let labels: Vec<String> = [self.rarest].iter().chain(&self.more).map(label).collect();
        let what = labels.join(", ");
        if is_in_authority {
            Self::shared_with_authority_record(rarest, what)
        } else {
            self.shared_with_work(rarest, item, what)
        }
    }

    fn shared_with_authority_record(rarest: &SharedClue, what: String) -> Message {
        match rarest.kind {
            ClueKind::VariantName => msg!("suggest-record-variant", what),
            ClueKind::Identifier => msg!("suggest-record-identifier", what),
            ClueKind::BirthYear => msg!("suggest-record-dates", what),
            ClueKind::Forename => msg!("suggest-record-forename", what),
            _ => msg!("suggest-record-mentions", what),
        }
    }

    fn shared_with_work(&self, rarest: &SharedClue, item: &EvidenceItem, what: String) -> Message {
        let mut work = work_label(item);
        if self.item_is_undecided {
            work = msg!("suggest-work-open", work);
        }
        match rarest.kind {
            ClueKind::Title if item.origin == ItemOrigin::CitedWork => {
                msg!("suggest-cited", work)
            }
            ClueKind::Title => msg!("suggest-same-title", work),
            ClueKind::Contributor => match role_class(&rarest.text.role) {
                RoleClass::Author => msg!("suggest-same-author", work, what),
                RoleClass::Unspecific => msg!("suggest-same-contributor", work, what),
                RoleClass::Named(role) => {
                    msg!("suggest-same-role", role, work, what)
                }
            },
            ClueKind::Identifier => msg!("suggest-same-identifier", work, what),
            ClueKind::BirthYear => msg!("suggest-same-dates", work, what),
            ClueKind::VariantName => msg!("suggest-same-variant", work, what),
            ClueKind::Institution => msg!("suggest-same-institution", work, what),
            ClueKind::Affiliation => msg!("suggest-same-affiliation", work, what),
            ClueKind::Body => msg!("suggest-same-body", work, what),
            ClueKind::Series => msg!("suggest-same-series", work, what),
            ClueKind::Subject => msg!("suggest-same-subject", work, what),
            ClueKind::Udc | ClueKind::Dewey => msg!("suggest-same-class", work, what),
            ClueKind::Publisher => msg!("suggest-same-publisher", work, what),
            ClueKind::Forename => msg!("suggest-same-forename", work, what),
            ClueKind::Form => msg!("suggest-same-form", work, what),
            ClueKind::NamedInTitle => msg!("suggest-same-named", work),
            ClueKind::Word => msg!("suggest-same-words", work, what),
            // `is_worth_showing` in matches.rs leaves these kinds out, so they have no wording of their own.
            ClueKind::Responsibility | ClueKind::Role | ClueKind::Place | ClueKind::Language => {
                msg!("suggest-resembles")
            }
        }
    }
}
