//! The pairs of profiles that the model meets on its way, with their answers.

use super::{
    Dice,
    regression::Row,
    sets::{Example, Set},
};
use crate::suggest::{
    ClueFrequencies, attribution::starting_point, compare::Spread, merge::Merger, profile::Profile,
    weights::Weights,
};

/// The name as it is, with no catalogue around it, with its candidates' records, in random parts,
/// and with random seeds, of which some people have none.
pub fn rows(set: &Set, name: usize, weights: &Weights, dice: &mut Dice) -> Vec<Row> {
    let (works, background) = (set.works(name), &set.catalogue.background);
    let mut lessons = vec![
        (set.example(name, &works, background, |_| false), 1.0),
        (
            set.example(name, &works, &ClueFrequencies::default(), |_| false),
            0.3,
        ),
    ];
    let mut described = set.example(name, &works, background, |_| true);
    if described.is_described() {
        described.seeds.fill(None);
        lessons.push((described, 1.0));
    }
    for _ in 0..2 {
        let part: Vec<_> = works
            .iter()
            .copied()
            .filter(|_| dice.below(3) > 0)
            .collect();
        lessons.push((set.example(name, &part, background, |_| false), 0.4));
    }
    for _ in 0..3 {
        let absent: Vec<bool> = works.iter().map(|_| dice.below(100) < 15).collect();
        let mut seeded = set.example(name, &works, background, |person| {
            absent.get(person) != Some(&true)
        });
        seeded.reseed(dice);
        lessons.push((seeded, 0.5));
    }
    // A set of many names, or a name of many works, must not drown the rest.
    let weight = (set.names() as f32).powf(-0.5) * (works.len().max(10) as f32).powf(-0.9);
    let mut rows = Vec::new();
    for (example, share) in lessons {
        follow(&example, weights, weight * share, dice, &mut rows);
    }
    rows
}

/// Before each join, takes its smaller side and one other profile, each against its three best
/// partners and a random one.
fn follow(example: &Example, weights: &Weights, weight: f32, dice: &mut Dice, rows: &mut Vec<Row>) {
    let case = &example.case;
    let (mut profiles, free) = starting_point(case, &example.seeds, &[], &mut Vec::new());
    profiles.retain(|person| !person.members.is_empty());
    profiles.extend(free);
    let mut merger = Merger::new(case, weights, profiles);
    let mut spread = Spread::new(case);
    while let Some((one, other)) = merger.best(-3.0) {
        let left: Vec<(usize, &Profile)> = (merger.profiles.iter().enumerate())
            .filter_map(|(at, profile)| Some((at, profile.as_ref()?)))
            .collect();
        let joining = left.iter().filter(|(at, _)| [one, other].contains(at));
        let smaller = joining
            .min_by_key(|(_, profile)| profile.members.len())
            .copied();
        for (at, profile) in smaller.into_iter().chain([left[dice.below(left.len())]]) {
            let probe = spread.probe(case, profile);
            let mut others = left.clone();
            others.retain(|(next, other)| *next != at && probe.allows(other));
            others.sort_by(|one, other| {
                merger
                    .score(at, other.0)
                    .total_cmp(&merger.score(at, one.0))
            });
            let any = others.get(dice.below(left.len()));
            for (rank, (_, other)) in others.iter().take(3).chain(any).enumerate() {
                let size = ((profile.members.len() * other.members.len()) as f32).powf(0.4);
                let weight = weight * size * if rank == 0 { 1.0 } else { 0.5 };
                rows.extend(
                    same(example, profile, other)
                        .map(|same| Row::new(&probe.measure(other), same, weight)),
                );
            }
        }
        merger.join((one, other));
    }
}

fn same(example: &Example, one: &Profile, other: &Profile) -> Option<f32> {
    let persons = |profile: &Profile| -> Vec<usize> {
        profile
            .members
            .iter()
            .filter_map(|item| example.truth[*item])
            .collect()
    };
    let (one, other) = (persons(one), persons(other));
    let agreeing: usize = one
        .iter()
        .map(|person| other.iter().filter(|other| *other == person).count())
        .sum();
    (!one.is_empty() && !other.is_empty())
        .then(|| agreeing as f32 / (one.len() * other.len()) as f32)
}
