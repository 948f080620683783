//! The thresholds that turn an edge's score into a confidence. All of them are log odds.

use super::{
    attribute::Attribution,
    confidence::{Confidence, Doubt, Support},
    person_scores::{NO_EVIDENCE_SCORE, PersonScore, PersonScores},
};
use crate::suggest::{
    clustering::Edge,
    evidence::{Evidence, SOURCE},
    model::{EVEN_ODDS, IMPOSSIBLE},
};

/// The score that an edge to a person needs for "sure". The odds are about 4 to 1.
pub const SURE_SCORE: f32 = 1.4;
/// An edge between two works needs less, since it was not picked as the best of several people's.
const SURE_SCORE_BETWEEN_WORKS: f32 = 1.2;
/// For "sure", the score must also exceed the next person's by this much.
pub const SURE_MARGIN: f32 = 1.2;
/// A margin so wide that chance does not explain it, however many candidates there are.
const WIDE_MARGIN: f32 = 3.0;
/// How fast the score needed for "sure" grows with the logarithm of the number of people.
const MANY_PEOPLE_PENALTY: f32 = 0.8;

pub struct EdgeRater<'a> {
    pub evidence: &'a Evidence,
    pub attribution: &'a Attribution,
    /// Each person's score for each single work.
    pub scores: &'a PersonScores,
}

impl EdgeRater<'_> {
    /// The support of a work that `edge` connects to an item whose support is `previous`.
    pub fn support(&self, work: usize, edge: &Edge, previous: &Support) -> Support {
        let mut path_confidence = previous.path_confidence.weaker(self.rate_score(work, edge));
        if edge.attributed_works > 0 {
            path_confidence = path_confidence.weaker(self.rate_against_rivals(work, edge));
        }

        // The work's cluster may fit this person while the work by itself fits another.
        let rival = self
            .rivals(work)
            .max_by(|one, other| one.score.total_cmp(&other.score));
        let margin = edge.score - rival.map_or(IMPOSSIBLE, |rival| rival.score);
        let confidence = path_confidence.weaker(rate_margin(edge, margin));
        let doubt = rival
            .filter(|rival| confidence != Confidence::Sure && rival.score >= NO_EVIDENCE_SCORE)
            .map(|rival| Doubt::Rival(rival.person));
        Support {
            confidence,
            doubt,
            distance: previous.distance + 1,
            path_confidence,
            edge_score: edge.score,
        }
    }

    /// The scores of all the people but the one that the work was given to.
    fn rivals(&self, work: usize) -> impl Iterator<Item = PersonScore> {
        let chosen = self.attribution.person_of_work[work];
        let scores = self.scores.for_cluster(work);
        scores.filter(move |score| Some(score.person) != chosen)
    }

    fn rate_score(&self, work: usize, edge: &Edge) -> Confidence {
        if edge.score > self.score_needed_for_sure(work, edge) {
            Confidence::Sure
        } else if edge.score > EVEN_ODDS {
            Confidence::Likely
        } else {
            Confidence::Unknown
        }
    }

    fn score_needed_for_sure(&self, work: usize, edge: &Edge) -> f32 {
        /// Two of three works are a majority, but too few to go by.
        const MIN_MAJORITY: usize = 3;
        let works = edge.attributed_works;
        if works == 0 {
            return SURE_SCORE_BETWEEN_WORKS;
        }
        // The more people there are, the likelier it is that one of them fits by chance.
        let people = self.attribution.known_people_count().max(2) as f32;
        let chance_score = MANY_PEOPLE_PENALTY * (people / 2.0).ln();

        // The author of most of the works is seldom missing from the people, so less evidence is needed.
        // That author is usually the source, unless the source is undifferentiated.
        let is_majority = works >= MIN_MAJORITY && works * 2 > self.evidence.work_count();
        let is_expected_author = self.attribution.person_of_work[work] == Some(SOURCE)
            || self.evidence.people[SOURCE].is_undifferentiated;
        if is_majority && is_expected_author {
            // It is enough to beat chance, or else to have even odds and be far ahead of the best rival.
            let far_ahead_score = (edge.rival_score + WIDE_MARGIN).max(EVEN_ODDS);
            chance_score.min(far_ahead_score)
        } else {
            chance_score.max(SURE_SCORE)
        }
    }

    /// Rates an edge that gave works to a person by its margin over the other people.
    fn rate_against_rivals(&self, work: usize, edge: &Edge) -> Confidence {
        let mut rival_score = edge.rival_score;
        if self.has_unknown_rival(work) {
            // Somebody of whom nothing is known may be the author of any cluster, and above all of a large one.
            rival_score = rival_score.max(NO_EVIDENCE_SCORE + (edge.attributed_works as f32).ln());
        }
        // If a rival also has better than even odds, the evidence misleads, so the rival's score counts twice.
        // Scores of 4 and 1 then give a margin of 2, while 2 and -1 give a margin of 3.
        let strict_margin = edge.score - rival_score - rival_score.max(EVEN_ODDS);
        // "Likely" needs only the plain margin.
        let plain = likely_if_ahead(edge, edge.score - edge.rival_score);
        rate_margin(edge, strict_margin).stronger(plain)
    }

    /// Whether the work may belong to somebody of whom nothing is known.
    ///
    /// A split has at least two people, so there is such a person whenever fewer than two are known.
    fn has_unknown_rival(&self, work: usize) -> bool {
        let has_no_evidence = |rival: PersonScore| {
            self.attribution.people[rival.person].is_empty() && rival.score >= NO_EVIDENCE_SCORE
        };
        self.rivals(work).any(has_no_evidence) || self.attribution.known_people_count() < 2
    }
}

fn rate_margin(edge: &Edge, margin: f32) -> Confidence {
    if margin > SURE_MARGIN {
        Confidence::Sure
    } else {
        likely_if_ahead(edge, margin)
    }
}

fn likely_if_ahead(edge: &Edge, margin: f32) -> Confidence {
    if edge.score > EVEN_ODDS && margin > 0.0 {
        Confidence::Likely
    } else {
        Confidence::Unknown
    }
}
