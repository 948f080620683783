//! Works that have only a title, a year and a language.

use super::helpers::{person, run_suggest, work};
use crate::common::Sandbox;

/// The work's ID is its year, and no two titles share a word.
fn thin_works(years: &[u32]) -> String {
    let title = |year: u32| -> String {
        let digits = year.to_string().into_bytes();
        digits
            .iter()
            .map(|digit| char::from(b"bcdfgklmnp"[usize::from(digit - b'0')]))
            .collect()
    };
    let works = years.iter();
    works
        .map(|&year| work(year, 1, year, &title(year), "\n101 0# $aslv"))
        .collect()
}

fn assert_targets(sandbox: &Sandbox, years: &[u32], target: &str) {
    let suggestions = run_suggest(sandbox, "1");
    for year in years {
        let record = suggestions.record(&year.to_string());
        assert_eq!(record["target"], target, "{record}");
        assert_ne!(record["confidence"], "sure", "{record}");
    }
}

#[test]
fn each_work_goes_to_whoever_was_of_an_age_to_publish() {
    let early = [1892, 1899, 1905, 1911, 1917, 1923, 1930];
    let middle = [1942, 1948, 1955, 1961, 1969, 1975];
    let late = [1994, 2001, 2008, 2015, 2022];
    let people = person(1, "$bAna $f1914-1988")
        + &person(2, "$bAna $f1867-1932")
        + &person(3, "$bAna $f1965-");
    let sandbox =
        Sandbox::with_records(&(people + &thin_works(&[&early[..], &middle, &late].concat())));
    assert_targets(&sandbox, &early, "2");
    assert_targets(&sandbox, &middle, "1");
    assert_targets(&sandbox, &late, "3");
}

#[test]
fn a_person_without_a_year_of_death_does_not_publish_for_ever() {
    let (early, late) = (
        [1925, 1932, 1940, 1948, 1951, 1955, 1958, 1962],
        [1995, 2004],
    );
    let people = person(1, "$bAna $f1900-") + &person(2, "$bAna $f1960-");
    let sandbox = Sandbox::with_records(&(people + &thin_works(&[&early[..], &late].concat())));
    // One decided work must not outweigh the dates.
    sandbox.run_ok("assign 1 --to 1 1925");
    assert_targets(&sandbox, &early[1..], "1");
    assert_targets(&sandbox, &late, "2");
}

#[test]
fn without_life_dates_the_years_of_the_decided_works_count() {
    let (early, late) = (
        [1920, 1913, 1926, 1931, 1938],
        [2005, 1991, 1998, 2012, 2019],
    );
    let people = person(1, "$bAna") + &person(2, "$bAna");
    let sandbox = Sandbox::with_records(&(people + &thin_works(&[early, late].concat())));
    sandbox.run_ok("assign 1 --to 1 1920");
    sandbox.run_ok("assign 1 --to 2 2005");
    assert_targets(&sandbox, &early[1..], "1");
    assert_targets(&sandbox, &late[1..], "2");
}
