//! Random sequences of commands and exports, played against the real program and held against a truth of their own.
//!
//! Every human has a year of birth of their own, which is how the test tells whom a record stands for. The truth says
//! which human each link means. It changes only when a cataloguer's choice is committed.

mod afterwards;
mod colleagues;
mod dialect;
mod exports;
mod files;
mod game;
mod invariants;
mod library;
mod planning;
mod records;
mod truth;
mod unlinked;

use std::{
    env,
    ops::Range,
    sync::Mutex,
    thread,
    time::{Duration, Instant},
};

use dialect::Dialect;
use game::{Game, Tally};

const USUAL_SEEDS: Range<u64> = 0..8;

#[test]
fn no_work_ends_with_the_wrong_person_in_silence() {
    play_sequences(&[Dialect::Comarc]);
}

#[test]
fn no_work_ends_with_the_wrong_person_in_silence_in_marc_21() {
    play_sequences(&[Dialect::Lc, Dialect::Koha]);
}

/// The dialects take turns. `SEEDS`, such as `100..200`, chooses other sequences, and `MINUTES` stops a long run.
fn play_sequences(dialects: &[Dialect]) {
    let seeds = env::var("SEEDS").map_or(USUAL_SEEDS, |range| {
        let (first, end) = range.split_once("..").unwrap();
        first.parse().unwrap()..end.parse().unwrap()
    });
    let minutes = env::var("MINUTES")
        .ok()
        .map(|minutes| minutes.parse().unwrap());
    let deadline = minutes.map(|minutes| Instant::now() + Duration::from_mins(minutes));

    let seeds = Mutex::new(seeds);
    let next_seed = || {
        let has_time = deadline.is_none_or(|deadline| Instant::now() < deadline);
        seeds.lock().unwrap().next().filter(|_| has_time)
    };
    let results = Mutex::new((Tally::default(), Vec::new()));
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().unwrap().get() {
            scope.spawn(|| {
                while let Some(seed) = next_seed() {
                    let mut game = Game::new(seed, dialects[seed as usize % dialects.len()]);
                    let outcome = game.play();
                    let (tally, failures) = &mut *results.lock().unwrap();
                    tally.add(&game.tally);
                    if let Err(fault) = outcome {
                        failures.push((seed, fault, game.transcript));
                    }
                }
            });
        }
    });

    let (tally, mut failures) = results.into_inner().unwrap();
    println!("{tally:#?}");
    failures.sort_by_key(|(seed, _, transcript)| (transcript.len(), *seed));
    for (seed, fault, _) in &failures {
        println!("seed {seed}: {fault}");
    }
    if let Some((seed, fault, transcript)) = failures.first() {
        let (count, transcript) = (failures.len(), transcript.join("\n"));
        panic!("{count} sequences failed. The shortest has seed {seed}:\n{transcript}\n{fault}");
    }
    // A program that refused everything, or named every work, would pass the checks above. One sequence shows little.
    if tally.get("sequences") >= USUAL_SEEDS.end {
        assert!(tally.get("links moved") >= tally.get("sequences"));
        assert!(tally.get("links right") > 3 * tally.get("links wrong, but named"));
        assert!(tally.get("links right") > 10 * tally.get("links right, but doubted"));
    }
}
