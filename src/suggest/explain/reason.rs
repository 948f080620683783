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

pub enum Reason<'a> {
    /// The work is not this person's. The age is negative if they were not yet born.
    TooYoung {
        person: usize,
        age: i32,
    },
    SharedClues(SharedClues<'a>),
    /// The score is good, but no single clue is worth showing.
    GeneralResemblance,
    NoEvidence,
    Doubt(Doubt),
}

/// Clues of one kind that the work shares with one of the person's items.
pub struct SharedClues<'a> {
    pub rarest: &'a SharedClue,
    /// More words, for the kinds that are shown as a list.
    pub more: Vec<&'a SharedClue>,
    pub item: &'a EvidenceItem,
    /// The item is a work that is itself only suggested for the person.
    pub item_is_undecided: bool,
}

impl Reason<'_> {
    /// A reason for each of the first few people who were too young to write the work.
    pub fn too_young_for(evidence: &Evidence, work: usize) -> Vec<Self> {
        const MAX_PEOPLE: usize = 3;
        let reasons = (0..evidence.people.len()).filter_map(|person| {
            let age = evidence.age_if_too_young(person, work)?;
            Some(Self::TooYoung { person, age })
        });
        reasons.take(MAX_PEOPLE).collect()
    }

    pub fn message(&self, evidence: &Evidence) -> Message {
        let heading = |person: &usize| &evidence.people[*person].heading;
        match self {
            Self::TooYoung { person, age } if *age < 0 => {
                msg!("suggest-not-born", person = heading(person))
            }
            Self::TooYoung { person, age } => {
                msg!("suggest-too-young", person = heading(person), age)
            }
            Self::SharedClues(shared) => shared.message(),
            Self::GeneralResemblance => msg!("suggest-resembles"),
            Self::NoEvidence => msg!("suggest-nothing"),
            Self::Doubt(Doubt::Rival(person)) => {
                msg!("suggest-doubt-rival", person = heading(person))
            }
            Self::Doubt(Doubt::MissingPerson) => msg!("suggest-doubt-missing"),
            Self::Doubt(Doubt::Posthumous) => msg!("suggest-doubt-posthumous"),
            Self::Doubt(Doubt::NamedTwice) => msg!("suggest-doubt-twice"),
        }
    }
}

impl SharedClues<'_> {
    fn message(&self) -> Message {
        let mut what = clue_label(self.rarest);
        for clue in &self.more {
            what.push_str(", ");
            what.push_str(&clue_label(clue));
        }
        if self.item.origin == ItemOrigin::AuthorityRecord {
            self.shared_with_authority_record(what)
        } else {
            self.shared_with_work(what)
        }
    }

    fn shared_with_authority_record(&self, what: String) -> Message {
        match self.rarest.kind {
            ClueKind::Identifier => msg!("suggest-record-identifier", what),
            ClueKind::BirthYear => msg!("suggest-record-dates", what),
            ClueKind::Forename => msg!("suggest-record-forename", what),
            _ => msg!("suggest-record-mentions", what),
        }
    }

    fn shared_with_work(&self, what: String) -> Message {
        let mut work = work_label(self.item);
        if self.item_is_undecided {
            work = msg!("suggest-work-open", work);
        }
        match self.rarest.kind {
            ClueKind::Title if self.item.origin == ItemOrigin::CitedWork => {
                msg!("suggest-cited", work)
            }
            ClueKind::Title => msg!("suggest-same-title", work),
            ClueKind::Contributor => match role_class(&self.rarest.text.role) {
                RoleClass::Author => msg!("suggest-same-author", work, what),
                RoleClass::Unspecific => msg!("suggest-same-contributor", work, what),
                RoleClass::Named(role) => {
                    msg!("suggest-same-role", role, work, what)
                }
            },
            ClueKind::Identifier => msg!("suggest-same-identifier", work, what),
            ClueKind::BirthYear => msg!("suggest-same-dates", work, what),
            ClueKind::Institution => msg!("suggest-same-institution", work, what),
            ClueKind::Affiliation => msg!("suggest-same-affiliation", work, what),
            ClueKind::Body => msg!("suggest-same-body", work, what),
            ClueKind::Series => msg!("suggest-same-series", work, what),
            ClueKind::Subject => msg!("suggest-same-subject", work, what),
            ClueKind::Udc | ClueKind::Dewey => msg!("suggest-same-class", work, what),
            ClueKind::Publisher => msg!("suggest-same-publisher", work, what),
            ClueKind::Forename => msg!("suggest-same-forename", work, what),
            ClueKind::Form => msg!("suggest-same-form", work, what),
            ClueKind::Word => msg!("suggest-same-words", work, what),
            // `is_worth_showing` in matches.rs leaves these kinds out, so they have no wording of their own.
            ClueKind::Responsibility | ClueKind::Role | ClueKind::Place | ClueKind::Language => {
                msg!("suggest-resembles")
            }
        }
    }
}
