//! The scores of the product's own advice on one set.

use std::collections::{BTreeMap, HashMap};

use super::{
    Dice,
    sets::{Example, Set},
};
use crate::{
    progress::Progress,
    split::{Decision, Plan},
    suggest::{Confidence, Mixing, Suggester, weights::Weights},
};

/// How often the tasks with random seeds are repeated.
const DRAWS: usize = 6;

/// Gives the weights for a name.
type Model<'a> = dyn Fn(usize) -> &'a Weights + 'a;

/// Each figure's sum and count.
#[derive(Default)]
struct Means(BTreeMap<String, (f64, f64)>);

impl Means {
    fn add(&mut self, figure: String, value: impl Into<f64>) {
        let (sum, count) = self.0.entry(figure).or_default();
        (*sum, *count) = (*sum + value.into(), *count + 1.0);
    }
}

pub fn all<'a>(set: &Set, model: &Model<'a>) -> String {
    let (mut means, mut dice) = (Means::default(), Dice(7));
    let mut scanned: Vec<(bool, f64)> = Vec::new();
    for name in 0..set.names() {
        let works = set.works(name);
        let example = |offered: &dyn Fn(usize) -> bool| {
            set.example(name, &works, &set.catalogue.background, offered)
        };
        let adviser = |case| {
            Suggester::with_weights(set.source(name), case, model(name), &Progress::default())
                .unwrap()
        };
        let cold = example(&|_| false);
        let ids = cold.case.works.clone();
        means.add(
            "cold_f1".into(),
            pairwise_f1(&adviser(cold.case), &ids, &cold.truth),
        );

        let mut described = example(&|_| true);
        described.seeds.fill(None);
        let mut tasks = vec![("described", described), ("seeded", example(&|_| true))];
        for _ in 0..DRAWS {
            let absent: Vec<bool> = works.iter().map(|_| dice.below(3) == 0).collect();
            for (task, mut drawn) in [
                ("reseeded", example(&|_| true)),
                (
                    "absent",
                    example(&|person| absent.get(person) != Some(&true)),
                ),
            ] {
                drawn.reseed(&mut dice);
                tasks.push((task, drawn));
            }
        }
        tasks.retain(|(task, example)| match *task {
            "described" => example.is_described(),
            _ => example.seeds.iter().flatten().count() > 1,
        });
        for (task, Example { case, truth, seeds }) in tasks {
            let people: Vec<String> = case.people.iter().map(|person| person.id.clone()).collect();
            let mut plan = Plan::new(set.authority(name));
            plan.decisions = (ids.iter().zip(&seeds))
                .filter_map(|(id, seed)| {
                    Some((id.clone(), Decision::Move(people[(*seed)?].clone())))
                })
                .collect();
            for (work, suggestion) in adviser(case).suggest(&plan).suggestions.iter().enumerate() {
                let (Some(person), None) = (truth[work], seeds[work]) else {
                    continue;
                };
                let right =
                    person < people.len() && suggestion.target.as_ref() == people.get(person);
                let sure = suggestion.confidence == Confidence::Sure;
                means.add(format!("{task}_right"), right);
                means.add(format!("{task}_sure_right"), sure && right);
                means.add(format!("{task}_sure_wrong"), sure && !right);
            }
        }

        let id = set.authority(name);
        if let Some(conflated) = set.conflated.get(id) {
            let mixing = Mixing::new(
                &set.scan.authorities[id],
                &set.scan.works_of(id),
                &set.scan.background,
            );
            scanned.push((
                *conflated,
                mixing.score_with(model(name)).max(Mixing::NEGLIGIBLE),
            ));
        }
    }
    for (_, mixed) in scanned.iter().filter(|(conflated, _)| *conflated) {
        for (_, clean) in scanned.iter().filter(|(conflated, _)| !conflated) {
            means.add(
                "scan_auc".into(),
                if mixed == clean {
                    0.5
                } else {
                    f64::from(mixed > clean)
                },
            );
        }
    }
    means
        .0
        .iter()
        .map(|(figure, (sum, count))| format!(" {figure} {:.3}", sum / count))
        .collect()
}

fn pairwise_f1(adviser: &Suggester, ids: &[String], truth: &[Option<usize>]) -> f64 {
    let truth: HashMap<&String, Option<usize>> = ids.iter().zip(truth.iter().copied()).collect();
    let mut sizes: [HashMap<(usize, usize), usize>; 3] = Default::default();
    for (nth, group) in adviser.groups().iter().enumerate() {
        for person in group.works.iter().filter_map(|work| truth[work]) {
            for (sizes, key) in sizes.iter_mut().zip([(nth, person), (nth, 0), (0, person)]) {
                *sizes.entry(key).or_default() += 1;
            }
        }
    }
    let [both, found, real] = sizes.map(|sizes| {
        sizes
            .values()
            .map(|size| size * (size - 1) / 2)
            .sum::<usize>()
    });
    if found + real == 0 {
        1.0
    } else {
        2.0 * both as f64 / (found + real) as f64
    }
}
