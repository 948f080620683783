//! `calibrate`: rehearsing splits on the catalogue's own namesakes, and fitting the weights to them.

use serde_json::Value;

use super::helpers::{person, work};
use crate::common::{Sandbox, assert_contains};

const WORKS_EACH: u32 = 6;

/// A different word for each number.
fn word(number: u32) -> String {
    const SYLLABLES: [&str; 10] = ["ba", "ce", "di", "go", "hu", "ka", "le", "mi", "no", "ru"];
    let digits = format!("{number:04}").into_bytes();
    let syllables = digits
        .iter()
        .rev()
        .map(|digit| SYLLABLES[usize::from(digit - b'0')]);
    syllables
        .collect::<String>()
        .replace(['a', 'e', 'i', 'o', 'u'], "")
        + "ek"
}

/// Names with two people each, who are numbered from 2. `more_of_work` is given the person's number and the work's. Its
/// text follows the surname and the role in the work's 700.
fn namesakes(
    names: u32,
    more_of_person: impl Fn(u32) -> String,
    more_of_work: impl Fn(u32, u32) -> String,
) -> String {
    let mut records = String::new();
    for person in 2..2 + 2 * names {
        let surname = format!("Z{}", word(person / 2));
        let more = more_of_person(person);
        records += &format!(
            "000 ## $x{person}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $a{surname} $bAna{more}\n\n"
        );
        for nth in 0..WORKS_EACH {
            let work = person * 10 + nth;
            records += &format!(
                "000 ## $x{work}\n001 ## $ac $ba $cm\n100 ## $c{}\n200 0# $a{}\n700 #1 $3{person} $a{surname} $4070{}\n\n",
                2000 + nth,
                word(work),
                more_of_work(person, work)
            );
        }
    }
    records
}

fn with_coauthors(names: u32) -> String {
    namesakes(
        names,
        |_| String::new(),
        |person, _| {
            format!(
                "\n701 #1 $aK{} $bIvo\n701 #1 $aM{} $bEva",
                word(person),
                word(person)
            )
        },
    )
}

/// Namesakes differ only by their class, and the built-in weights trust that too little.
fn with_classes(names: u32) -> String {
    namesakes(
        names,
        |_| String::new(),
        |person, _| format!("\n675 ## $a{}", 501 + 3 * person),
    )
}

fn share(report: &Value, key: &str) -> f64 {
    report[key].as_f64().unwrap()
}

#[test]
fn it_says_how_often_sure_was_right_and_changes_nothing() {
    let sandbox = Sandbox::with_records(&with_coauthors(3));
    let before = sandbox.run_ok("log") + &sandbox.run_ok("export works");
    let report = sandbox.run_json("calibrate");
    assert_eq!(
        (&report["names"], &report["works"]),
        (&3.into(), &36.into())
    );
    // One work of each of the six people has to be decided.
    assert_eq!(share(&report, "decided"), 6.0 / 36.0);
    assert_eq!(share(&report, "sure_right"), 30.0 / 36.0);
    assert_eq!(share(&report, "sure_wrong"), 0.0);
    assert!(share(&report, "right") >= share(&report, "sure_right"));

    let text = sandbox.run_ok("calibrate");
    assert_contains(
        &text,
        "\"Sure\" was right in 30 of 30 cases (100%), and wrong in 0.",
    );
    assert_contains(&text, "too few names");
    assert_eq!(
        sandbox.run_ok("log") + &sandbox.run_ok("export works"),
        before
    );
}

#[test]
fn wrong_sure_suggestions_are_counted() {
    // The last work of each first person has the co-authors of their namesake.
    let team = |person: u32, work: u32| {
        let owner = if work % 20 == WORKS_EACH - 1 {
            person + 1
        } else {
            person
        };
        format!(
            "\n701 #1 $aK{} $bIvo\n701 #1 $aM{} $bEva",
            word(owner),
            word(owner)
        )
    };
    let report =
        Sandbox::with_records(&namesakes(4, |_| String::new(), team)).run_json("calibrate");
    assert!(share(&report, "sure_wrong") > 0.0, "{report}");
    let total: f64 = ["decided", "sure_right", "sure_wrong"]
        .iter()
        .map(|key| share(&report, key))
        .sum();
    assert!((total - 1.0).abs() < 1e-9);
}

#[test]
fn it_also_rehearses_with_people_added_only_as_their_works_turn_up() {
    // Each person's record cites a work of theirs, which helps only if they are listed.
    let citation = |person: u32| {
        format!(
            "\n810 ## $a{} / Ivo K{}, 2000",
            word(10 * person),
            word(person)
        )
    };
    let team = |person: u32, _| format!("\n701 #1 $aK{0} $bIvo\n701 #1 $aM{0} $bEva", word(person));
    let sandbox = Sandbox::with_records(&namesakes(3, citation, team));
    let report = sandbox.run_json("calibrate");
    assert_eq!(share(&report, "decided"), 0.0);
    assert_eq!(share(&report["unlisted"], "decided"), 6.0 / 36.0);
    assert_contains(
        &sandbox.run_ok("calibrate"),
        "turned up: 6 decided by hand, 30 sure, 0 of those wrong.",
    );
}

#[test]
fn nothing_that_the_sync_copied_gives_the_answer_away() {
    let described = |person: u32| {
        let (dates, variant) = (1950 + person % 2, word(5000 + person));
        format!(
            " $cslikar{} $f{dates}- $r{person}\n400 #1 $aV{variant} $bAna\n500 #1 $5e $aP{variant}",
            word(person)
        )
    };
    // A part of the work names the person too, in an embedded field.
    let embedded = |person: u32, work: u32| match work % 2 {
        0 => format!(
            "\n464 #1 $12001# $a? $1700#1 $3{person} $aZ{}",
            word(person / 2)
        ),
        _ => String::new(),
    };
    let sandbox = Sandbox::with_records(&namesakes(8, described, embedded));
    let before_sync = sandbox.run_json("calibrate");
    sandbox.run_ok("sync");
    let synced = sandbox.run_ok("export works 20");
    for copied in ["$bAna $cslikar", "$f1950- $72", "\n900 ", "\n903 "] {
        assert_contains(&synced, copied);
    }

    let report = sandbox.run_json("calibrate");
    assert_eq!(report, before_sync);
    assert_eq!(report["works"], 96);
    assert_eq!(share(&report, "decided"), 1.0);
    assert!(share(&report, "right") < 0.65, "{report}");
}

#[test]
fn people_who_may_not_be_told_apart_rightly_are_left_out() {
    let undifferentiated = |person: u32| {
        if person == 2 {
            "\n120 ## $bb".to_owned()
        } else {
            String::new()
        }
    };
    // The work 60 is by both people of the third name.
    let joint = |_, work: u32| {
        if work == 60 {
            format!("\n701 #1 $37 $aZ{}", word(3))
        } else {
            String::new()
        }
    };
    let sandbox = Sandbox::with_records(&namesakes(3, undifferentiated, joint));
    // A split of the second name is under way.
    sandbox.run_ok("assign 4 --to 5 40");
    let report = sandbox.run_json("calibrate");
    assert_eq!(
        (&report["names"], &report["works"]),
        (&1.into(), &11.into())
    );
}

#[test]
fn with_too_few_names_it_says_so() {
    let sandbox = Sandbox::with_records(&with_coauthors(19));
    assert_contains(
        &sandbox.run_refused("calibrate --apply"),
        "too few names to fit the weights to: 19, and at least 20",
    );

    let sandbox = Sandbox::with_records(&person(1, "$bAna"));
    assert_contains(&sandbox.run_ok("calibrate"), "too few names to rehearse on");
    let report = sandbox.run_json("calibrate");
    assert_eq!(
        (&report["names"], &report["right"]),
        (&0.into(), &Value::Null)
    );
}

#[test]
fn better_weights_are_kept_used_and_can_be_undone() {
    let sandbox = Sandbox::with_records(&with_classes(21));
    // A mixed authority of another name shows which weights are in use.
    let works = (1..=8).map(|nth| {
        work(
            900 + nth,
            1,
            2000,
            &word(900 + nth),
            &format!("\n675 ## $a{}", 731 + 111 * (nth % 2)),
        )
    });
    sandbox.write(
        "mixed.txt",
        person(1, "$bAna $f1990-") + &works.collect::<String>(),
    );
    sandbox.run_ok("import mixed.txt");
    let scan_score = || sandbox.run_json("scan")[0]["score"].as_f64().unwrap();
    let (built_in, built_in_score) = (sandbox.run_json("calibrate"), scan_score());

    let refit = sandbox.run_json("calibrate --apply");
    assert_eq!(
        (&refit["applied"], &refit["names"]),
        (&true.into(), &7.into())
    );
    assert!(share(&refit["new"], "decided") < share(&refit["old"], "decided"));
    let fitted_score = scan_score();
    assert_ne!(fitted_score, built_in_score);
    // From now on, only the names that were not fitted to are rehearsed.
    let fitted = sandbox.run_json("calibrate");
    assert_eq!(
        (&fitted["names"], &fitted["fitted_names"]),
        (&7.into(), &14.into())
    );
    assert_eq!(fitted["sure_right"], refit["new"]["sure_right"]);

    sandbox.run_ok("undo");
    assert_eq!(sandbox.run_json("calibrate"), built_in);
    sandbox.run_ok("redo");
    assert_eq!(scan_score(), fitted_score);
    assert_contains(&sandbox.run_ok("calibrate --reset"), "built-in weights");
    assert_eq!(scan_score(), built_in_score);
}

#[test]
fn weights_that_do_no_better_are_not_kept() {
    let sandbox = Sandbox::with_records(&with_coauthors(20));
    let log = sandbox.run_ok("log");
    assert_contains(
        &sandbox.run_ok("calibrate --apply"),
        "did no better, so nothing was changed",
    );
    assert_eq!(sandbox.run_ok("log"), log);
}

#[test]
fn a_missing_catalogue_to_fit_the_built_in_weights_to_is_not_created() {
    let sandbox = Sandbox::empty();
    let error = sandbox.run_refused("calibrate --built-in-from missing.db");
    assert_contains(&error, "missing.db");
    assert!(!sandbox.path("missing.db").exists());
}

#[test]
fn a_bad_file_of_weights_is_named() {
    let sandbox = Sandbox::with_records(&with_coauthors(1));
    sandbox.write("weights.txt", "intercpet 1");
    let mut command = sandbox.command("calibrate");
    let output = command
        .env("NAMESAKE_WEIGHTS", "weights.txt")
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1));
    let error = String::from_utf8_lossy(&output.stderr);
    assert_contains(&error, "weights.txt");
    assert_contains(&error, "`intercpet` is not a feature");
}
