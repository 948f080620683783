//! Runs the method for one split: the groups once, and the suggestions again after each decision.

use std::sync::{Arc, Mutex, PoisonError};

use foldhash::HashMap;

use super::{
    attribution::{Assessment, Confidence, Support},
    clues::ClueFrequencies,
    clustering::{Edge, ScoreCache, group_works},
    evidence::{Candidate, Evidence, SOURCE},
    explain::{MAX_REASONS, PersonClues, Reason, group_label},
    model::{Cluster, Weights},
    suggestion::{Group, Suggestion, Suggestions},
};
use crate::{
    dialect::{Authority, Work},
    error::Result,
    progress::Progress,
    split::{Plan, WorkState},
};

/// Holds everything that does not change from one decision to the next.
pub struct Suggester {
    source: Authority,
    evidence: Arc<Evidence>,
    weights: Weights,
    groups: Vec<Group>,
    /// The merges that made the groups.
    group_edges: Vec<Edge>,
    index_of_work: Arc<HashMap<String, usize>>,
    scores: Mutex<ScoreCache>,
}

/// What the suggestions take from the catalogue as a whole.
pub struct Background {
    pub frequencies: ClueFrequencies,
    pub weights: Weights,
}

impl Suggester {
    /// `edited_source` is the source after the plan's edits, which may have removed a namesake's data from it. No work
    /// is suggested for it unless `can_works_stay`.
    pub fn new(
        source: &Authority,
        edited_source: &Authority,
        can_works_stay: bool,
        works: &[Work],
        candidates: &[Candidate<'_>],
        background: Background,
        progress: &Progress,
    ) -> Result<Self> {
        let Background {
            frequencies,
            weights,
        } = background;
        let works: Vec<&Work> = works.iter().collect();
        let mut evidence = Evidence::new(source, edited_source, &works, candidates, &frequencies);
        drop(frequencies);
        evidence.people[SOURCE].takes_works = can_works_stay;
        let grouping = group_works(&evidence, &weights, progress)?;
        let groups = grouping.groups.iter();
        Ok(Self {
            source: source.clone(),
            weights,
            groups: groups.map(|cluster| to_group(&evidence, cluster)).collect(),
            group_edges: grouping.edges,
            index_of_work: Arc::new(evidence.work_ids.iter().cloned().zip(0..).collect()),
            evidence: Arc::new(evidence),
            scores: Mutex::default(),
        })
    }

    /// The probable people, the largest first. Every work is in exactly one.
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    pub fn suggest(&self, plan: &Plan) -> Suggestions {
        let (evidence, weights) = (&*self.evidence, &self.weights);
        let work_ids = &evidence.work_ids;
        let states: Vec<WorkState<'_>> = work_ids
            .iter()
            .map(|work| plan.state_of(work, &self.source))
            .collect();
        let decided: Vec<Option<usize>> = states
            .iter()
            .map(|&state| self.sole_person(state))
            .collect();
        let mut scores = self.scores.lock().unwrap_or_else(PoisonError::into_inner);
        let assessment =
            Assessment::new(evidence, weights, &decided, &self.group_edges, &mut scores);
        drop(scores);
        let suggestions = self.explain_all(&states, &assessment);

        let mut undecided: Vec<usize> = evidence.works().collect();
        undecided.retain(|&work| states[work] == WorkState::Undecided);
        Suggestions {
            in_order: suggestions,
            undecided,
            supports: assessment.supports,
            index_of_work: Arc::clone(&self.index_of_work),
            evidence: Some(Arc::clone(&self.evidence)),
        }
    }

    fn decided_target<'a>(&'a self, state: WorkState<'a>) -> Option<&'a str> {
        match state {
            WorkState::Stays => Some(&self.source.id),
            _ => state.target(),
        }
    }

    /// The person that a work was given to. A work of two people is evidence about neither.
    fn sole_person(&self, state: WorkState<'_>) -> Option<usize> {
        match state {
            WorkState::Both(_) => None,
            _ => self.person_index(self.decided_target(state)?),
        }
    }

    fn person_index(&self, id: &str) -> Option<usize> {
        let mut people = self.evidence.people.iter();
        people.position(|person| person.id == id && person.takes_works)
    }

    fn explain_all(&self, states: &[WorkState<'_>], assessment: &Assessment) -> Vec<Suggestion> {
        let (attribution, supports) = (&assessment.attribution, &assessment.supports);
        let people = attribution.people.iter();
        let clues: Vec<PersonClues<'_>> = people
            .map(|person| PersonClues::new(&self.evidence, supports, person))
            .collect();
        let explain = |work: usize| match self.decided_target(states[work]) {
            Some(target) => self.explain_decision(work, target, &clues),
            None => {
                let person = attribution.person_of_work[work];
                self.explain_guess(work, person, supports[work], &clues)
            }
        };
        self.evidence.works().map(explain).collect()
    }

    /// A decision is never overridden. It is sure unless the person was too young.
    fn explain_decision(&self, work: usize, target: &str, clues: &[PersonClues<'_>]) -> Suggestion {
        let person = self.person_index(target);
        let doubt = person.and_then(|person| Reason::too_young(&self.evidence, person, work));
        let shared = person.map_or_else(Vec::new, |person| clues[person].reasons_for(work));
        Suggestion {
            target: Some(target.to_owned()),
            confidence: match doubt {
                Some(_) => Confidence::Unknown,
                None => Confidence::Sure,
            },
            doubt,
            clues: self.strongest_clues(work, person, shared),
        }
    }

    fn explain_guess(
        &self,
        work: usize,
        person: Option<usize>,
        support: Support,
        clues: &[PersonClues<'_>],
    ) -> Suggestion {
        let mut shared: Vec<Reason> = Vec::new();
        if let Some(person) = person {
            shared = clues[person].reasons_for(work);
            shared.extend(clues[person].reason_by_year(work));
        }
        let confidence = support.confidence;
        let mut clues = self.strongest_clues(work, person, shared);
        if clues.is_empty() {
            clues.push(match confidence {
                Confidence::Sure | Confidence::Likely => Reason::GeneralResemblance,
                Confidence::Unknown => Reason::NoEvidence,
            });
        }
        Suggestion {
            target: person.map(|person| self.evidence.people[person].id.clone()),
            confidence,
            doubt: support.doubt.map(Reason::Doubt),
            clues,
        }
    }

    /// The clues that the work shares with the person, and the others who were too young for it. Their age comes first
    /// if it leaves nobody else, and otherwise last.
    fn strongest_clues(
        &self,
        work: usize,
        person: Option<usize>,
        shared: Vec<Reason>,
    ) -> Vec<Reason> {
        let people = &self.evidence.people;
        let others =
            (0..people.len()).filter(|&other| Some(other) != person && people[other].takes_works);
        let mut too_young: Vec<Reason> = others
            .clone()
            .filter_map(|other| Reason::too_young(&self.evidence, other, work))
            .collect();
        let mut clues = if too_young.len() == others.count() {
            too_young.truncate(MAX_REASONS - shared.len().min(MAX_REASONS - 1));
            [too_young, shared].concat()
        } else {
            [shared, too_young].concat()
        };
        clues.truncate(MAX_REASONS);
        clues.shrink_to_fit();
        clues
    }
}

fn to_group(evidence: &Evidence, cluster: &Cluster) -> Group {
    let mut works = cluster.members.clone();
    works.sort_unstable();
    let id = |work: usize| evidence.work_ids[work].clone();
    Group {
        works: works.into_iter().map(id).collect(),
        label: group_label(evidence, cluster),
    }
}
