//! The groups of one split, and a suggestion for each of its works.

use std::{cmp::Reverse, sync::Arc};

use foldhash::HashMap;

use super::{
    attribution::{Attribution, attribute},
    background::ClueFrequencies,
    case::{Candidate, Case},
    certainty::{Confidence, STRONG, Support, neighbours, supports},
    grouping::{each_alone, group},
    labels,
    merge::Link,
    profile::Profile,
    reasons::{self, Witnesses},
    weights::{FITTED, Weights},
};
use crate::{
    dialect::{Authority, Work},
    error::Result,
    message::{Message, msg},
    progress::Progress,
    split::{Plan, WorkState},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    pub works: Vec<String>,
    /// Years, field and usual partner.
    pub label: Message,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    /// The best guess, however weak. The source means that the work stays.
    pub target: Option<String>,
    pub confidence: Confidence,
    pub reasons: Vec<Message>,
}

#[derive(Clone, Debug, Default)]
pub struct Suggestions {
    /// In the order of the split's works. A decided work has its decision as its target.
    pub suggestions: Vec<Suggestion>,
    /// The undecided works that are sure, each with its target.
    pub sure: Vec<(String, String)>,
    /// The undecided work whose answer would settle the most.
    pub question: Option<String>,
    places: Arc<HashMap<String, usize>>,
}

impl Suggestions {
    pub fn of(&self, work: &str) -> Option<&Suggestion> {
        self.suggestions.get(*self.places.get(work)?)
    }
}

/// All that does not change from one decision to the next.
pub struct Suggester {
    source: Authority,
    case: Case,
    weights: Weights,
    alone: Vec<Profile>,
    links: Vec<Link>,
    groups: Vec<Group>,
    places: Arc<HashMap<String, usize>>,
}

impl Suggester {
    /// `edited` is the source with the plan's edits, which may have taken a namesake's data out of it.
    pub fn new(
        source: &Authority,
        edited: &Authority,
        works: &[Work],
        candidates: &[Candidate<'_>],
        background: &ClueFrequencies,
        progress: &Progress,
    ) -> Result<Self> {
        let case = Case::new(
            source,
            edited,
            &works.iter().collect::<Vec<_>>(),
            candidates,
            background,
        );
        Self::with_weights(source, case, &FITTED, progress)
    }

    pub(super) fn with_weights(
        source: &Authority,
        case: Case,
        weights: &Weights,
        progress: &Progress,
    ) -> Result<Self> {
        let grouping = group(&case, weights, progress)?;
        let groups = grouping.groups.iter().map(|group| {
            let mut works = group.members.clone();
            works.sort_unstable();
            Group {
                works: works.iter().map(|work| case.works[*work].clone()).collect(),
                label: labels::group(&case, group),
            }
        });
        Ok(Self {
            source: source.clone(),
            weights: weights.clone(),
            groups: groups.collect(),
            alone: each_alone(&case),
            links: grouping.links,
            places: Arc::new(case.works.iter().cloned().zip(0..).collect()),
            case,
        })
    }

    /// The probable people, the largest first. Every work is in exactly one.
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    pub fn suggest(&self, plan: &Plan) -> Suggestions {
        let case = &self.case;
        let standings: Vec<WorkState<'_>> = case
            .works
            .iter()
            .map(|work| plan.state_of(work, &self.source))
            .collect();
        // A work of two people is evidence of neither.
        let decided: Vec<Option<usize>> = (standings.iter())
            .map(|standing| {
                self.decision(*standing)
                    .filter(|_| !matches!(standing, WorkState::Both(_)))
            })
            .map(|target| self.person(target?))
            .collect();
        let found = attribute(case, &self.weights, &decided, &self.links);
        let supports = supports(case, &self.weights, &self.alone, &decided, &found);
        let witnesses: Vec<Witnesses> = found
            .people
            .iter()
            .map(|person| Witnesses::new(case, person, &supports))
            .collect();
        let suggestions: Vec<Suggestion> = (standings.iter().enumerate())
            .map(|(work, standing)| match self.decision(*standing) {
                Some(target) => self.explain(work, target, &witnesses, &supports),
                None => self.suggestion_for(work, found.guesses[work], &witnesses, &supports),
            })
            .collect();

        let is_open = |work: usize| standings.get(work) == Some(&WorkState::Undecided);
        let is_sure = |work: usize| suggestions[work].confidence == Confidence::Sure;
        let sure = (0..case.works.len()).filter(|work| is_open(*work) && is_sure(*work));
        Suggestions {
            sure: sure
                .filter_map(|work| {
                    Some((case.works[work].clone(), suggestions[work].target.clone()?))
                })
                .collect(),
            question: question(case, &found, |work| is_open(work) && !is_sure(work))
                .map(|work| case.works[work].clone()),
            suggestions,
            places: self.places.clone(),
        }
    }

    fn decision<'a>(&'a self, standing: WorkState<'a>) -> Option<&'a str> {
        match standing {
            WorkState::Stays => Some(&self.source.id),
            _ => standing.target(),
        }
    }

    fn person(&self, id: &str) -> Option<usize> {
        self.case.people.iter().position(|person| person.id == id)
    }

    /// A decision stands, and is sure unless the dates speak against it.
    fn explain(
        &self,
        work: usize,
        target: &str,
        witnesses: &[Witnesses],
        supports: &[Support],
    ) -> Suggestion {
        let person = self.person(target);
        let mut reasons = person.map_or_else(Vec::new, |person| {
            witnesses[person].ties(&self.case, work, supports)
        });
        reasons.splice(..0, reasons::ruled_out(&self.case, work));
        let possible = person.is_none_or(|person| self.case.too_young(person, work).is_none());
        Suggestion {
            target: Some(target.to_owned()),
            confidence: if possible {
                Confidence::Sure
            } else {
                Confidence::Unknown
            },
            reasons,
        }
    }

    fn suggestion_for(
        &self,
        work: usize,
        person: Option<usize>,
        witnesses: &[Witnesses],
        supports: &[Support],
    ) -> Suggestion {
        let Support {
            mut confidence,
            doubt,
            ..
        } = supports[work];
        let mut reasons = person.map_or_else(Vec::new, |person| {
            witnesses[person].ties(&self.case, work, supports)
        });
        // What cannot be explained is not sure.
        if reasons.is_empty() && confidence == Confidence::Sure {
            confidence = Confidence::Likely;
        }
        reasons.splice(..0, reasons::ruled_out(&self.case, work));
        if reasons.is_empty() {
            reasons.push(match confidence {
                Confidence::Unknown => msg!("suggest-nothing"),
                _ => msg!("suggest-resembles"),
            });
        }
        reasons.extend(doubt.map(|doubt| reasons::doubt(&self.case, doubt)));
        Suggestion {
            target: person.map(|person| self.case.people[person].id.clone()),
            confidence,
            reasons,
        }
    }
}

/// The best-linked work of the largest set of unsettled works that strong links hold together.
fn question(case: &Case, found: &Attribution, unsettled: impl Fn(usize) -> bool) -> Option<usize> {
    let mut links = found.links.clone();
    links.retain(|link| link.score > STRONG && link.items.into_iter().all(&unsettled));
    let neighbours = neighbours(case, &links);
    let mut seen = vec![false; case.works.len()];
    let sets = (0..case.works.len())
        .filter(|work| unsettled(*work))
        .map(|first| {
            let (mut set, mut waiting) = (Vec::new(), vec![first]);
            while let Some(work) = waiting.pop() {
                if !std::mem::replace(&mut seen[work], true) {
                    set.push(work);
                    waiting.extend(neighbours[work].iter().map(|(next, _)| *next));
                }
            }
            set
        });
    let largest = sets.min_by_key(|set| Reverse(set.len()))?;
    largest
        .into_iter()
        .min_by_key(|work| Reverse(neighbours[*work].len()))
}
