//! Measures the accuracy of the groups, the suggestions and the scan on one data set.

use std::{
    collections::{BTreeMap, HashMap},
    fmt,
    hash::Hash,
};

use super::{
    dataset::{Dataset, LabelledName},
    example::LabelledExample,
    random::{Chance, SeededRandom},
};
use crate::{
    progress::Progress,
    split::{Decision, Plan},
    suggest::{Confidence, ConflationCheck, Suggester, Weights, evidence::Evidence},
};

const SEED: u64 = 7;
/// How often the tasks with random decisions are repeated.
const REPEATS: usize = 6;
const PERSON_LEFT_OUT: Chance = Chance {
    times: 1,
    out_of: 3,
};

/// The observations of each metric, by its name. It is displayed as their means.
#[derive(Default)]
pub struct Metrics(BTreeMap<String, Vec<f64>>);

impl Metrics {
    fn add(&mut self, metric: impl Into<String>, value: impl Into<f64>) {
        self.0.entry(metric.into()).or_default().push(value.into());
    }
}

impl fmt::Display for Metrics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (metric, values) in &self.0 {
            let mean = values.iter().sum::<f64>() / values.len() as f64;
            write!(formatter, " {metric} {mean:.3}")?;
        }
        Ok(())
    }
}

/// `weights_for` gives the weights to use for the name at an index.
pub fn evaluate<'a>(dataset: &Dataset, weights_for: impl Fn(usize) -> &'a Weights) -> Metrics {
    let mut metrics = Metrics::default();
    let mut random = SeededRandom::new(SEED);
    let (mut conflated_scores, mut clean_scores) = (Vec::new(), Vec::new());
    for (index, name) in dataset.names().enumerate() {
        let weights = weights_for(index);
        // "Cold" means that nothing is decided.
        metrics.add("cold_f1", pairwise_f1(&name, weights));
        for (task, example) in suggestion_tasks(&name, &mut random) {
            score_suggestions(task, example, &name, weights, &mut metrics);
        }
        match dataset.is_conflated.get(&name.source.id) {
            Some(true) => conflated_scores.push(scan_score(&name, weights)),
            Some(false) => clean_scores.push(scan_score(&name, weights)),
            None => {}
        }
    }
    // The area under the ROC curve is the chance that a conflated authority outranks a clean one.
    // A tie counts as half.
    for conflated in &conflated_scores {
        for clean in &clean_scores {
            if conflated == clean {
                metrics.add("scan_auc", 0.5);
            } else {
                metrics.add("scan_auc", conflated > clean);
            }
        }
    }
    metrics
}

/// Each example comes with the name of its task, which starts the names of its metrics:
///
/// - `seeded`: the work that the data set gives for each person is decided.
/// - `reseeded`: a random work of each person is decided.
/// - `absent`: the same, but some people are not candidates.
/// - `described`: nothing is decided, and the candidates are known only by their authority records.
fn suggestion_tasks(
    name: &LabelledName<'_>,
    random: &mut SeededRandom,
) -> Vec<(&'static str, LabelledExample)> {
    let mut tasks = vec![("seeded", LabelledExample::with_all_candidates(name))];
    for _ in 0..REPEATS {
        let mut all = LabelledExample::with_all_candidates(name);
        let mut some = LabelledExample::with_some_candidates(name, PERSON_LEFT_OUT, random);
        all.decide_random_works(random);
        some.decide_random_works(random);
        tasks.extend([("reseeded", all), ("absent", some)]);
    }
    // With only one person there is nothing to choose.
    tasks.retain(|(_, example)| example.decided_count() > 1);
    if let Some(example) = LabelledExample::with_records_only(name) {
        tasks.push(("described", example));
    }
    tasks
}

fn score_suggestions(
    task: &str,
    example: LabelledExample,
    name: &LabelledName<'_>,
    weights: &Weights,
    metrics: &mut Metrics,
) {
    let people = example.evidence.people.iter();
    let person_ids: Vec<String> = people.map(|person| person.id.clone()).collect();
    let mut plan = Plan::new(&name.source.id);
    for (work, &person) in name.works.iter().zip(&example.decided) {
        if let Some(person) = person {
            let decision = Decision::Move(person_ids[person].clone());
            plan.decisions.insert(work.id.clone(), decision);
        }
    }
    let result = suggester(name, example.evidence, weights).suggest(&plan);
    for (work, suggestion) in result.in_order.iter().enumerate() {
        let (Some(person), None) = (example.true_person[work], example.decided[work]) else {
            continue;
        };
        let true_id = person_ids.get(person);
        let is_right = true_id.is_some() && suggestion.target.as_ref() == true_id;
        let is_sure = suggestion.confidence == Confidence::Sure;
        metrics.add(format!("{task}_right"), is_right);
        metrics.add(format!("{task}_sure_right"), is_sure && is_right);
        metrics.add(format!("{task}_sure_wrong"), is_sure && !is_right);
    }
}

fn suggester(name: &LabelledName<'_>, evidence: Evidence, weights: &Weights) -> Suggester {
    Suggester::with_weights(name.source, evidence, weights.clone(), &Progress::default()).unwrap()
}

fn scan_score(name: &LabelledName<'_>, weights: &Weights) -> f64 {
    let (scan, id) = (&name.dataset.scan, &name.source.id);
    let works = scan.works_of(id);
    let check = ConflationCheck::new(&scan.authorities[id], &works, &scan.frequencies, weights);
    // The scan lists no authority with a negligible score, so all of those tie.
    check.score().max(ConflationCheck::NEGLIGIBLE_SCORE)
}

/// The F1 score of "these two works are in one group", as a prediction of "they are by one person".
fn pairwise_f1(name: &LabelledName<'_>, weights: &Weights) -> f64 {
    let example = LabelledExample::without_candidates(name);
    let work_ids = name.works.iter().map(|work| &work.id);
    let true_person: HashMap<&String, Option<usize>> = work_ids.zip(example.true_person).collect();
    let suggester = suggester(name, example.evidence, weights);

    let mut groups_and_people = Vec::new();
    for (index, group) in suggester.groups().iter().enumerate() {
        let people = group.works.iter().filter_map(|work| true_person[work]);
        groups_and_people.extend(people.map(|person| (index, person)));
    }
    let correct = equal_pairs(groups_and_people.iter());
    let predicted = equal_pairs(groups_and_people.iter().map(|(group, _)| group));
    let actual = equal_pairs(groups_and_people.iter().map(|(_, person)| person));
    if predicted + actual == 0 {
        return 1.0;
    }
    2.0 * correct as f64 / (predicted + actual) as f64
}

/// The number of pairs of values that are equal.
fn equal_pairs<T: Eq + Hash>(values: impl Iterator<Item = T>) -> usize {
    let mut counts: HashMap<T, usize> = HashMap::new();
    for value in values {
        *counts.entry(value).or_default() += 1;
    }
    counts.values().map(|count| count * (count - 1) / 2).sum()
}
