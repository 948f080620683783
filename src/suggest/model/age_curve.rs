//! How likely a person is to publish in a year, by their life dates alone.

use crate::{dialect::LifeDates, suggest::evidence::Evidence};

/// At each of these ages, the log odds that a work of that year is by the person, against a namesake whose dates are
/// not known. Between them the odds follow a straight line. They were chosen by reasoning.
const FIT_BY_AGE: [(i32, f32); 8] = [
    (15, -2.5),
    (20, -1.0),
    (26, 0.3),
    (35, 0.6),
    (50, 0.7),
    (65, 0.3),
    (80, -0.9),
    (100, -2.0),
];
/// The same for a work from before the first of those ages.
const FIT_IF_TOO_YOUNG: f32 = -6.0;
/// The same for a work from after the person's death. Reprints are ordinary, but most works are not reprints.
const FIT_AFTER_DEATH: f32 = -1.2;

/// 0 if the dates say nothing.
pub fn fit_in_year(life: LifeDates, year: i32) -> f32 {
    /// Somebody whose year of birth is not known is taken to have lived this long.
    const USUAL_LIFE: i32 = 72;
    /// Dates such as `19..` leave more than this many years of birth open, and so say little of an age.
    const MAX_UNCERTAINTY: i32 = 20;
    if life.too_young_in(year).is_some() {
        return FIT_IF_TOO_YOUNG;
    }
    let born = match life.years_of_birth() {
        Some((first, last)) if last - first <= MAX_UNCERTAINTY => Some(first.midpoint(last)),
        _ => life.died.map(|died| died - USUAL_LIFE),
    };
    let fit = born.map_or(0.0, |born| fit_at_age(year - born));
    if life.died.is_some_and(|died| year > died) {
        fit.min(FIT_AFTER_DEATH)
    } else {
        fit
    }
}

fn fit_at_age(age: i32) -> f32 {
    let [mut below, ..] = FIT_BY_AGE;
    for (next_age, next_fit) in FIT_BY_AGE {
        let (last_age, last_fit) = below;
        if age <= last_age {
            return last_fit;
        }
        if age <= next_age {
            let share = (age - last_age) as f32 / (next_age - last_age) as f32;
            return last_fit + share * (next_fit - last_fit);
        }
        below = (next_age, next_fit);
    }
    below.1
}

/// The odds of each listed person for a work of this year, scaled to a vector of length 1.
pub fn lifetime_odds(evidence: &Evidence, year: i32) -> Box<[f32]> {
    /// Somebody who is not listed counts a little in every year.
    const UNLISTED_ODDS: f32 = 0.2;
    let listed = evidence.people.iter().filter(|person| person.takes_works);
    let odds = listed.map(|person| fit_in_year(person.life, year).exp());
    let odds: Vec<f32> = odds.chain([UNLISTED_ODDS]).collect();
    let length = odds.iter().map(|one| one * one).sum::<f32>().sqrt();
    odds.iter().map(|one| one / length).collect()
}
