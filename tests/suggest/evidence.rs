//! Each kind of evidence, tried on a few records of one name.

use super::helpers::{person, run_suggest, work};
use crate::common::{Sandbox, assert_contains};

#[test]
fn a_researcher_code_decides_unless_it_is_the_one_that_the_sync_copied() {
    let records = [
        person(1, "$bAna $r100"),
        person(2, "$bAna $r200"),
        work(11, 1, 2001, "Kraške jame", " $7200"),
        work(12, 1, 2005, "Davčno pravo", " $7100"),
    ];
    let suggestions = run_suggest(&Sandbox::with_records(&records.concat()), "1");
    assert_eq!(suggestions.verdict("11"), "2 sure");
    assert_contains(&suggestions.reasons("11"), "researcher code");
    assert_ne!(suggestions.record("12")["confidence"], "sure");
}

#[test]
fn a_translation_goes_to_the_namesake_who_has_the_original_in_another_script() {
    let records = [
        person(1, "$bAna"),
        person(2, "$bAna"),
        work(11, 1, 2001, "Davčno pravo", ""),
        work(
            12,
            1,
            2012,
            "The silent lighthouse",
            "\n500 10 $aТихи светионик",
        ),
        work(21, 2, 2010, "Tihi svetionik", ""),
    ];
    let suggestions = run_suggest(&Sandbox::with_records(&records.concat()), "1");
    assert_eq!(suggestions.record("12")["target"], "2");
    assert_contains(
        &suggestions.reasons("12"),
        "Same title as Tihi svetionik, 2010.",
    );
    assert_ne!(suggestions.verdict("11"), "2 sure");
}

#[test]
fn single_author_books_are_grouped_by_class_and_inflected_words() {
    let book =
        |id, year, title, class: &str| work(id, 1, year, title, &format!("\n675 ## $a{class}"));
    let records = [
        person(1, "$bAna"),
        book(11, 1995, "Čebele in čebelarstvo", "638.1"),
        book(12, 1997, "Davčno pravo", "347.73"),
        book(13, 2001, "Bolezni čebel", "638.15"),
        book(14, 2002, "Osnove davčnega prava", "347.73(075)"),
        book(15, 2004, "Pomlad pri čebelah", "638.14"),
        book(16, 2006, "Postopki v davčnem pravu", "347.73"),
    ];
    let groups = run_suggest(&Sandbox::with_records(&records.concat()), "1").groups();
    assert_eq!(groups, [["11", "13", "15"], ["12", "14", "16"]]);
}

#[test]
fn hundreds_of_works_are_all_grouped_and_follow_their_decisions() {
    // These are too many works to compare in one batch. Even IDs are on bees, and odd ones on tax.
    let mut records = person(1, "$bAna") + &person(2, "$bAna");
    for id in 100..800 {
        let (title, rest) = match id % 2 {
            0 => (
                "Bolezni čebel",
                " $83-100\n701 #1 $aMedar $bIvo\n675 ## $a638.1",
            ),
            _ => (
                "Davčni postopek",
                " $83-200\n701 #1 $aSodnik $bEva\n675 ## $a347.7",
            ),
        };
        records += &work(id, 1, 1980 + id % 37, title, rest);
    }
    let sandbox = Sandbox::with_records(&records);
    sandbox.run_ok("assign 1 --to 1 400");
    sandbox.run_ok("assign 1 --to 2 401");
    let suggestions = run_suggest(&sandbox, "1");
    assert_eq!(
        suggestions
            .groups()
            .iter()
            .map(Vec::len)
            .collect::<Vec<_>>(),
        [350, 350]
    );
    for id in 100..800 {
        assert_eq!(
            suggestions.verdict(&id.to_string()),
            format!("{} sure", 1 + id % 2)
        );
    }
}

#[test]
fn bare_records_and_a_name_without_works_give_no_certainty() {
    let sandbox = Sandbox::with_records(
        &[
            person(1, ""),
            person(2, ""),
            work(11, 1, 0, "?", ""),
            work(12, 1, 0, "", ""),
        ]
        .concat(),
    );
    assert!(
        run_suggest(&sandbox, "1")
            .records()
            .all(|record| record["confidence"] == "unknown")
    );
    assert_eq!(run_suggest(&sandbox, "2").records().count(), 0);
}

#[test]
fn a_code_in_every_work_proves_nothing_though_the_source_has_no_record() {
    let records = [
        work(11, 1, 2001, "Kraške jame", " $7100"),
        work(12, 1, 2005, "Davčno pravo", " $7100"),
    ];
    let sandbox = Sandbox::with_records(&records.concat());
    sandbox.run_ok("assign 1 --to 1 11");
    assert_ne!(
        run_suggest(&sandbox, "1").record("12")["confidence"],
        "sure"
    );
}

#[test]
fn a_variant_name_or_pseudonym_in_a_title_or_on_the_title_page_is_a_clue() {
    let records = [
        person(1, "$bAna\n400 #1 $aVrtnik $bA."),
        person(
            2,
            "$bAna\n400 #0 $5e $aSova\n500 #1 $5e $aKos $bMarta\n500 #1 $5z $aZupan $bIvo",
        ),
        work(11, 1, 2001, "Pesmi $fnapisala Sova", ""),
        work(12, 1, 2002, "Marta Kos pripoveduje", ""),
        work(13, 1, 2003, "Mala sova in njeni prijatelji $fA. Vrtnik", ""),
        work(14, 1, 2004, "Davčno pravo $furedil Ivo Zupan", ""),
    ];
    let suggestions = run_suggest(&Sandbox::with_records(&records.concat()), "1");
    for (work, name) in [("11", "Sova"), ("12", "Marta Kos")] {
        assert_eq!(suggestions.record(work)["target"], "2");
        assert_ne!(suggestions.record(work)["confidence"], "unknown");
        assert_contains(
            &suggestions.reasons(work),
            &format!("variant name or pseudonym: {name}."),
        );
    }
    // An ordinary word, an initial and a relative are none.
    for work in ["13", "14"] {
        assert!(!suggestions.reasons(work).contains("pseudonym"));
    }
}

#[test]
fn a_researcher_code_that_every_work_has_is_no_clue() {
    let records = [
        person(1, "$bAna"),
        person(2, "$bAna $r200"),
        work(11, 1, 2001, "Kraške jame", " $7200"),
        work(12, 1, 2005, "Davčno pravo", " $7200"),
    ];
    let suggestions = run_suggest(&Sandbox::with_records(&records.concat()), "1");
    assert!(!suggestions.reasons("11").contains("researcher code"));
}
