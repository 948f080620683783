//! A new or edited person is a whole record.

use super::helpers::{authority, fields, fixture_text, imported, work};
use crate::common::{Sandbox, assert_contains, column};

const IGOR: &str = "new 027000001 --surname Ivanov --forename Igor --qualifier chimiste --id 5; assign 027000001 --to 5 100";

#[test]
fn a_new_person_in_unimarc_has_its_own_date_an_801_and_nothing_of_comarcs() {
    let sandbox = imported("unimarc-person.txt");
    sandbox.run_all(IGOR);
    assert_contains(
        &sandbox.run_refused("edit 027000001 --person 5 --researcher-code 12"),
        "COMARC",
    );
    sandbox.run_ok("commit 027000001 --date 20011212");
    assert_eq!(
        sandbox.run_ok("export authorities 5"),
        "LDR 00000nx  a2200000   450 \n001 5\n100 ## $a20011212afrey50      ba0\n106 ## $a0 $b1 $c0\n120 ## $aua\n\
         152 ## $aAFNOR\n200 #1 $7ba0yba0y $90y $aIvanov $bIgor $cchimiste\n200 #1 $7ba0yca0y $aИванов $bИгор $cchimiste\n\
         801 #0 $aFR $bABES $c20011212\n"
    );
}

#[test]
fn a_spelling_that_is_guessed_is_named_and_can_be_corrected_in_its_script() {
    let sandbox = imported("unimarc-person.txt");
    sandbox.run_all(IGOR);
    assert_contains(&sandbox.run_ok("check 027000001"), "Иванов, Игор,");
    sandbox.run_all("edit 027000001 --person 5 --forename Игорь; commit 027000001");
    let headings = fields(&sandbox, "export authorities 5", "200").join("\n");
    assert_contains(&headings, "$bIgor ");
    assert_contains(&headings, "$bИгорь ");
}

#[test]
fn the_library_systems_version_of_a_new_person_replaces_what_was_only_proposed() {
    let sandbox = imported("unimarc-person.txt");
    sandbox.run_all(&format!("{IGOR}; commit 027000001"));
    let headings = fields(&sandbox, "export authorities 5", "200").join("\n");
    let entered = authority(
        "5",
        &format!("120 ## $aba\n{headings}\n801 #0 $aFR $b751052105 $c20020101"),
    );
    sandbox.write("entered.txt", &entered);
    sandbox.run_ok("import entered.txt");
    assert_eq!(
        sandbox.run_ok("export authorities 5").trim_end(),
        entered.trim_end()
    );
}

#[test]
fn both_serbian_headings_are_made_and_changed_whichever_script_is_typed() {
    for (forename, qualifier) in [("Ljuba", "hemičar"), ("Љуба", "хемичар")] {
        let sandbox = imported("comarc-two-scripts.txt");
        sandbox.run_all(&format!(
            "new 1 --surname Petrović --forename {forename} --id 2; edit 1 --qualifier {qualifier}; assign 1 --to 2 100"
        ));
        assert!(!sandbox.run_ok("check 1").contains("letter by letter"));
        sandbox.run_all("commit 1; sync");
        assert_eq!(
            fields(&sandbox, "export authorities", "200"),
            [
                "200 #1 $7cb $aПетровић $bПетар $cхемичар",
                "200 #1 $7ba $aPetrović $bPetar $chemičar",
                "200 #1 $7cb $aПетровић $bЉуба",
                "200 #1 $7ba $aPetrović $bLjuba",
            ]
        );
        assert_eq!(
            fields(&sandbox, "export works 100", "700"),
            [
                "700 #1 $32 $scb $aПетровић $bЉуба $4070 $91",
                "700 #1 $32 $sba $aPetrović $bLjuba $4070 $91"
            ]
        );
    }
}

#[test]
fn a_heading_that_cannot_be_spelled_is_left_out_of_a_new_person() {
    let person = authority("1", "200 #1 $aNikou $bAnna\n200 #1 $aΝίκου $bΆννα");
    for (forename, count) in [("Anna", 2), ("Eleni", 1)] {
        let sandbox =
            Sandbox::with_records(&(person.clone() + &work("11", "700 #1 $31 $aNikou $bAnna")));
        sandbox.run_all(&format!("new 1 --surname Nikou --forename {forename} --dates 1970- --id 2; assign 1 --to 2 11; commit 1"));
        assert_eq!(fields(&sandbox, "export authorities 2", "200").len(), count);
    }
}

#[test]
fn a_new_heading_keeps_the_sources_script_and_language() {
    let sandbox = imported("hand-made-variant.txt");
    sandbox
        .run_all("new 1 --surname Ivanov --forename Tsvetan --id 2; assign 1 --to 2 100; commit 1");
    assert_eq!(
        fields(&sandbox, "export authorities 2", "200"),
        ["200 #1 $7ca $9bul $aИванов $bЦветан"]
    );
}

#[test]
fn a_forename_sets_the_indicator_and_a_new_person_has_the_sources_codes() {
    let sandbox = imported("direct-order.txt");
    sandbox.run_all("edit 1 --forename Frane --namesake-notes; new 1 --surname Ježek --dates 1950- --id 2; assign 1 --to 2 101; commit 1");
    assert_eq!(
        fields(&sandbox, "export authorities 1", "200"),
        ["200 #1 $aJežek $bFrane"]
    );
    assert_eq!(
        sandbox.run_ok("export authorities 2"),
        "000 ## $x2\n001 ## $an $bx $ca\n100 ## $ba $cmac $gcc\n106 ## $a0\n120 ## $au $ba\n152 ## $aPPIAK\n\
         200 #0 $aJežek $f1950-\n820 ## $aДа не се меша со: Ježek, Frane\n"
    );
}

#[test]
fn the_note_on_a_namesake_is_in_the_catalogues_language_and_script() {
    for (codes, words) in [
        ("$cbos $gba", "Ne miješati sa"),
        ("$ccnr $gba", "Ne miješati sa"),
        ("$ccnr $gcb", "Не мијешати са"),
        ("$cmkd $gcc", "Да не се меша со"),
    ] {
        let sandbox =
            Sandbox::with_records(&fixture_text("direct-order.txt").replace("$cmac $gcc", codes));
        sandbox.run_all("new 1 --surname Ježek --dates 1950- --id 2; edit 1 --namesake-notes; assign 1 --to 2 101; commit 1");
        assert_eq!(
            fields(&sandbox, "export authorities 2", "820"),
            [format!("820 ## $a{words}: Ježek")]
        );
    }
}

#[test]
fn a_citation_is_read_and_written_as_conor_has_it() {
    let sandbox = imported("conor-citation.txt");
    let suggestions = sandbox.run_json("suggest 1 --candidate 2");
    assert_contains(
        &column(&suggestions["records"], "reasons")[0],
        "Okus pozne jeseni, 2008",
    );
    sandbox.run_all("edit 1 --cite 101; commit 1");
    assert_eq!(
        fields(&sandbox, "export authorities 1", "810"),
        ["810 ## $aOrganska kemija / Alja Kresnar. - 1975"]
    );
}

#[test]
fn the_note_names_the_namesake_in_its_own_script() {
    for (codes, note) in [
        ("$csrp $gba", "Ne mešati sa: Petrović, Petar"),
        ("$csrp", "Не мешати са: Петровић, Петар"),
    ] {
        let sandbox = Sandbox::with_records(
            &fixture_text("comarc-two-scripts.txt").replace("$csrp $gcb", codes),
        );
        sandbox.run_all(
            "new 1 --surname Petrović --forename Petar --dates 1950- --id 2; assign 1 --to 2 100",
        );
        sandbox.run_all("edit 1 --namesake-notes; commit 1");
        assert_eq!(
            fields(&sandbox, "export authorities 2", "820"),
            [format!("820 ## $a{note}")]
        );
    }
}

#[test]
fn a_serbian_name_that_only_resembles_the_sources_is_spelled_afresh() {
    let sandbox = imported("comarc-two-scripts.txt");
    sandbox
        .run_all("new 1 --surname Petrovič --forename Peter --id 2; assign 1 --to 2 100; commit 1");
    assert_eq!(
        fields(&sandbox, "export authorities 2", "200")[0],
        "200 #1 $7cb $aПетрович $bПетер"
    );
}
