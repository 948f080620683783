//! What "sure" needs, and which work is asked about.

use super::helpers::{SuggestOutput, person, run_suggest, work};
use crate::common::{Sandbox, assert_contains};

/// Two namesakes, with the work 11 decided for the first and 12 for the second. `rest` is in the work 11.
fn with_two_known_people(rest: &str, more: &[String]) -> Sandbox {
    let records = [
        person(1, "$bAna"),
        person(2, "$bAna"),
        work(11, 1, 2001, "Kraške jame", rest),
        work(12, 1, 2003, "Davčni postopek", "\n701 #1 $aSodnik $bEva"),
    ];
    let sandbox = Sandbox::with_records(&(records.concat() + &more.concat()));
    sandbox.run_ok("assign 1 --to 1 11");
    sandbox.run_ok("assign 1 --to 2 12");
    sandbox
}

fn coauthors(surnames: &[&str]) -> String {
    let fields = surnames.iter();
    fields
        .map(|surname| format!("\n701 #1 $a{surname} $bIvo"))
        .collect()
}

fn is_sure(suggestions: &SuggestOutput, work: u32) -> bool {
    suggestions.record(&work.to_string())["confidence"] == "sure"
}

#[test]
fn generic_clues_never_add_up_to_sure() {
    let generic = " $4570\n101 0# $aslv\n210 ## $aLjubljana\n606 ## $aŠkotska $xZgodovina $x18. stoletje\n\
        607 ## $aGreat Britain\n608 ## $aBiografije\n610 0# $aLord $a18th century\n675 ## $a94\n676 ## $a900\n\
        702 #1 $aLord Bishop";
    let titles = ["Ptice", "Vetrovi", "Mlini", "Oblaki", "Kolesa", "Zvonovi"];
    let works: Vec<String> = (13..)
        .zip(titles)
        .map(|(id, title)| work(id, 1, 2001, title, generic))
        .collect();
    let suggestions = run_suggest(&with_two_known_people(generic, &works), "1");
    assert!(!(13..19).any(|work| is_sure(&suggestions, work)));
    assert_eq!(suggestions.record("13")["target"], "1");
    assert!(!suggestions.reasons("13").contains("Same subject"));

    // One rare name is what they lacked.
    let distinctive = generic.to_owned() + &coauthors(&["Medar"]);
    let sandbox = with_two_known_people(&distinctive, &[work(13, 1, 2001, "Ptice", &distinctive)]);
    let suggestions = run_suggest(&sandbox, "1");
    assert_eq!(suggestions.verdict("13"), "1 sure");
    assert_contains(
        &suggestions.record("13")["reasons"][0].to_string(),
        "Ivo Medar",
    );
}

#[test]
fn short_and_empty_words_never_add_up_to_sure() {
    for words in ["xing shi zhen cha yuan tian", "durch über einem which whom"] {
        let known = format!(" $e{words} pod Triglavom in Stolom");
        let title = format!("Osamljeni svetilnik ob zapuščeni obali $e{words}");
        let sandbox = with_two_known_people(&known, &[work(13, 1, 2001, &title, "")]);
        assert!(!is_sure(&run_suggest(&sandbox, "1"), 13), "{words}");
    }
}

#[test]
fn the_forename_alone_is_not_sure() {
    let records = [
        person(1, "$bAna"),
        person(2, "$bAna Marija"),
        work(11, 1, 2001, "Kraške jame", ""),
        work(12, 1, 2005, "Organska kemija $fAna Marija Vrtnik", ""),
    ];
    let sandbox = Sandbox::with_records(&records.concat());
    sandbox.run_ok("assign 1 --to 1 11");
    let suggestions = run_suggest(&sandbox, "1");
    assert_eq!(suggestions.record("12")["target"], "2");
    assert!(!is_sure(&suggestions, 12));
}

#[test]
fn a_chain_of_distinctive_clues_must_be_short() {
    // Each work shares three co-authors with the one before it, and three others with the next.
    let team = |step: u32| {
        let letter = char::from(b'a' + step as u8);
        coauthors(&[
            &format!("K{letter}lar"),
            &format!("M{letter}rn"),
            &format!("Z{letter}tek"),
        ])
    };
    let works: Vec<String> = (0..6)
        .map(|step| work(21 + step, 1, 2002, "?", &(team(step) + &team(step + 1))))
        .collect();
    let suggestions = run_suggest(&with_two_known_people(&team(0), &works), "1");
    let sure: Vec<u32> = (21..27)
        .filter(|&work| is_sure(&suggestions, work))
        .collect();
    assert_eq!(sure, [21, 22, 23, 24]);
    assert_eq!(suggestions.record("26")["target"], "1");
}

#[test]
fn a_large_group_with_a_weak_tie_gets_the_question_and_follows_its_answer() {
    let team = coauthors(&["Medar", "Čebular"]);
    let mut works: Vec<String> = (21..41)
        .map(|id| work(id, 1, 2002, "Bolezni čebel", &team))
        .collect();
    works.push(work(41, 1, 2002, "Bolezni kraških čebel", &team));
    works.push(work(42, 1, 1990, "Osamljeni svetilnik", ""));
    let sandbox = with_two_known_people("", &works);
    let suggestions = run_suggest(&sandbox, "1");
    assert!(!(21..43).any(|work| is_sure(&suggestions, work)));

    let question = suggestions.question().unwrap();
    assert!(("21"..="41").contains(&question), "{question}");
    sandbox.run_ok(&format!("assign 1 --to 2 {question}"));
    let suggestions = run_suggest(&sandbox, "1");
    assert!((21..41).all(|work| suggestions.verdict(&work.to_string()) == "2 sure"));
}

#[test]
fn a_person_of_whom_nothing_is_known_is_a_rival_until_they_have_a_work() {
    let team = coauthors(&["Medar"]);
    let works = [
        work(13, 1, 2002, "Ptice", &team),
        work(14, 1, 1990, "Osamljeni svetilnik", ""),
    ];
    let sandbox = with_two_known_people(&team, &works);
    assert!(is_sure(&run_suggest(&sandbox, "1"), 13));

    let new_person = sandbox.run_ok("new 1 --surname Vrtnik --forename Ana --qualifier pesnica");
    let suggestions = run_suggest(&sandbox, "1");
    assert_eq!(suggestions.verdict("13"), "1 likely");
    assert_contains(
        &suggestions.reasons("13"),
        "Nothing is known yet of Vrtnik, Ana, pesnica",
    );
    // The work that nothing explains is the likeliest to be theirs.
    assert_eq!(suggestions.question(), Some("14"));

    sandbox.run_ok(&format!("assign 1 --to {} 14", new_person.trim()));
    assert!(is_sure(&run_suggest(&sandbox, "1"), 13));
}

#[test]
fn when_every_work_is_sure_the_question_goes_to_a_weakly_tied_one_if_others_lean_on_it() {
    let strong = coauthors(&["Jamar", "Krašovec", "Ponor"]);
    let mut works: Vec<String> = (21..25)
        .map(|id| work(id, 1, 2001, "Kraške jame", &strong))
        .collect();
    let only_strong = run_suggest(&with_two_known_people(&strong, &works), "1");
    assert_eq!(only_strong.question(), None);

    let series = "\n225 1# $aČebelica";
    let in_series = coauthors(&["Čebular"]) + series;
    works.extend((31..61).map(|id| work(id, 1, 2002, "Bolezni panjev", &in_series)));
    let suggestions = run_suggest(&with_two_known_people(&(strong + series), &works), "1");
    assert!(
        suggestions
            .records()
            .all(|record| record["confidence"] == "sure")
    );
    assert!(("31"..="60").contains(&suggestions.question().unwrap()));
}

#[test]
fn a_work_that_nothing_ties_is_asked_about_before_those_that_an_answer_may_settle() {
    let generic = "\n101 0# $aslv\n608 ## $aVodniki\n608 ## $aZemljevidi\n675 ## $a55";
    let mut works: Vec<String> = (21..25)
        .map(|id| work(id, 1, 1975, "Kraške ptice", &coauthors(&["Medar"])))
        .collect();
    works.push(work(14, 1, 2001, "Osamljeni svetilnik", generic));
    let sandbox = with_two_known_people(generic, &works);
    sandbox.run_ok("new 1 --surname Vrtnik --forename Ana --qualifier pesnica");
    let suggestions = run_suggest(&sandbox, "1");
    assert_eq!(suggestions.verdict("21"), "1 likely");
    assert_eq!(suggestions.verdict("14"), "1 likely");
    assert_eq!(suggestions.question(), Some("14"));
}
