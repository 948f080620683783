//! What a move and a sync make of a heading.

use super::helpers::{authority, headings, lc_pair, moved, work};
use crate::common::{Sandbox, assert_contains, column};

/// Each case is a heading of n90000001, and what it is to be once it is n90000002's.
#[track_caller]
fn assert_moves(target_fields: &str, cases: &[(&str, &str)]) {
    let works: String = (100..)
        .zip(cases)
        .map(|(id, (old, _))| work(&id.to_string(), old))
        .collect();
    let sandbox = Sandbox::with_records(&(lc_pair(target_fields) + &works));
    let ids = column(&sandbox.run_json("works n90000001"), "id").join(" ");
    sandbox.run_all(&format!(
        "assign n90000001 --to n90000002 {ids}; commit n90000001; sync"
    ));
    let expected: Vec<&str> = cases.iter().map(|(_, new)| *new).collect();
    let found = headings(&sandbox);
    assert!(found == expected.join("\n"), "found:\n{found}");
}

#[test]
fn each_spelling_of_the_link_is_kept() {
    let spellings = [
        (
            "http://id.loc.gov/authorities/names/n90000001",
            "http://id.loc.gov/authorities/names/n90000002",
        ),
        (
            "https://id.loc.gov/authorities/names/n90000001.html",
            "https://id.loc.gov/authorities/names/n90000002.html",
        ),
        (
            "(uri) http://id.loc.gov/authorities/names/n90000001",
            "(uri) http://id.loc.gov/authorities/names/n90000002",
        ),
        ("(DLC)n  90000001", "(DLC)n  90000002"),
        ("(DLC)n90000001", "(DLC)n90000002"),
        ("n90000001", "n90000002"),
    ]
    .map(|(old, new)| {
        (
            format!("100 1# $aRoux, Anne, $d1901-1966. $0{old}"),
            format!("100 1# $aRoux, Anne, $d1930-2001. $0{new}"),
        )
    });
    let cases: Vec<(&str, &str)> = spellings
        .iter()
        .map(|(old, new)| (&**old, &**new))
        .collect();
    assert_moves("100 1# $aRoux, Anne, $d1930-2001", &cases);
}

#[test]
fn roles_titles_subdivisions_and_final_punctuation_are_kept() {
    assert_moves(
        "100 1# $aRoux, A. M. $q(Anne Marie), $d1930-2001",
        &[
            (
                "100 1# $aRoux, Anne, $d1901-1966, $edirector, $eauthor. $4drt $0n90000001",
                "100 1# $aRoux, A. M. $q(Anne Marie), $d1930-2001, $edirector, $eauthor. $4drt $0n90000002",
            ),
            (
                "600 10 $aRoux, Anne, $d1901-1966 $xCriticism and interpretation $vCongresses. $0n90000001",
                "600 10 $aRoux, A. M. $q(Anne Marie), $d1930-2001 $xCriticism and interpretation $vCongresses. $0n90000002",
            ),
            (
                "700 12 $iContainer of (work): $aRoux, Anne, $d1901-1966. $tTreaty $d(1950). $lEnglish. $0n90000001",
                "700 12 $iContainer of (work): $aRoux, A. M. $q(Anne Marie), $d1930-2001. $tTreaty $d(1950). $lEnglish. $0n90000002",
            ),
            (
                "800 1# $aRoux, Anne, $d1901-1966. $tGardens ; $v3. $0n90000001",
                "800 1# $aRoux, A. M. $q(Anne Marie), $d1930-2001. $tGardens ; $v3. $0n90000002",
            ),
            (
                "700 1# $3Preface: $aRoux, Anne, $d1901-1966 $uLyon $5XX $0n90000001",
                "700 1# $3Preface: $aRoux, A. M. $q(Anne Marie), $d1930-2001 $uLyon $5XX $0n90000002",
            ),
        ],
    );
}

#[test]
fn an_open_date_takes_no_mark_and_the_first_indicator_is_the_authoritys() {
    assert_moves(
        "100 0# $aAnne, $cSister, $d1930-",
        &[
            (
                "100 1# $aRoux, Anne, $d1901-1966, $eauthor. $0n90000001",
                "100 0# $aAnne, $cSister, $d1930- $eauthor. $0n90000002",
            ),
            (
                "600 17 $aRoux, Anne, $d1901-1966. $2local $0n90000001",
                "600 07 $aAnne, $cSister, $d1930- $2local $0n90000002",
            ),
        ],
    );
}

#[test]
fn every_identifier_of_the_old_person_is_replaced_or_dropped() {
    assert_moves(
        "024 7# $a0000-0002-0000-0002 $2orcid\n100 1# $aRoux, Anne, $d1930-2001",
        &[
            (
                "100 1# $aRoux, Anne. $0(DLC)n90000001 $0(orcid)0000-0001-0000-0001 $0http://viaf.org/viaf/11 $1http://www.wikidata.org/entity/Q11",
                "100 1# $aRoux, Anne, $d1930-2001. $0(DLC)n90000002 $0(orcid)0000-0002-0000-0002",
            ),
            (
                "100 1# $aRoux, Anne. $0http://id.loc.gov/authorities/names/n90000001 $1http://id.loc.gov/rwo/agents/n90000001 $0(XX-1)55",
                "100 1# $aRoux, Anne, $d1930-2001. $0http://id.loc.gov/authorities/names/n90000002 $1http://id.loc.gov/rwo/agents/n90000002",
            ),
            // The second number is the topic's.
            (
                "600 10 $aRoux, Anne $0n90000001 $xExile. $0(DLC)sh99000003",
                "600 10 $aRoux, Anne, $d1930-2001 $0n90000002 $xExile. $0(DLC)sh99000003",
            ),
        ],
    );
}

#[test]
fn an_880_takes_the_new_persons_name_in_its_own_script() {
    assert_moves(
        "100 1# $aRoux, Anna, $d1930-2001\n400 1# $aРу, Анна, $d1930-2001",
        &[(
            "100 1# $6880-01 $aRoux, Anne, $d1901-1966, $eauthor. $0n90000001\n\
             700 1# $6880-02 $aMorel, Luc.\n\
             880 1# $6100-01/(N $aРу, Анн, $d1901-1966, $eавтор. $0n90000001\n\
             880 1# $6700-02/(N $aМорель, Люк.",
            "100 1# $6880-01 $aRoux, Anna, $d1930-2001, $eauthor. $0n90000002\n\
             700 1# $6880-02 $aMorel, Luc.\n\
             880 1# $6100-01/(N $aРу, Анна, $d1930-2001, $eавтор. $0n90000002\n\
             880 1# $6700-02/(N $aМорель, Люк.",
        )],
    );
}

#[test]
fn an_880_keeps_the_shared_name_and_gets_the_new_dates() {
    assert_moves(
        "100 1# $aRoux, Anne, $d1930-2001",
        &[(
            "700 1# $6880-03 $aRoux, Anne, $d1901-1966. $0n90000001\n880 1# $6700-03/(N $aРу, Анн, $d1901-1966.",
            "700 1# $6880-03 $aRoux, Anne, $d1930-2001. $0n90000002\n880 1# $6700-03/(N $aРу, Анн, $d1930-2001.",
        )],
    );
}

#[test]
fn an_880_never_keeps_another_persons_name() {
    let fields = "100 1# $6880-01 $aRoux, Anne. $0n90000001\n880 1# $6100-01/(N $aРу, Анн.";
    let sandbox = Sandbox::with_records(&(lc_pair("100 1# $aMorel, Luc") + &work("7", fields)));
    sandbox.run_ok("assign n90000001 --to n90000002 7");
    assert_contains(
        &sandbox.run_ok("check n90000001"),
        "would change the script",
    );
    sandbox.run_all("commit n90000001; sync");
    assert!(!headings(&sandbox).contains("Ру"));
}

#[test]
fn the_gnds_several_numbers_all_change() {
    let person = |number: &str, more: &str, dates: &str| {
        let fields = format!(
            "003 DE-101\n024 7# $a{number} $0http://d-nb.info/gnd/{number} $2gnd\n{more}035 ## $a(DE-101){number}\n\
             035 ## $a(DE-588){number}\n100 1# $aRoux, Anne $d{dates}"
        );
        authority(number, &fields)
    };
    let authorities = person(
        "100000011",
        "024 7# $a0000-0001-0000-0001 $2orcid\n",
        "1901-1966",
    ) + &person("10000002X", "", "1930-");
    let heading = "100 1# $0(DE-588)100000011 $0https://d-nb.info/gnd/100000011 $0(DE-101)100000011 \
                   $0(orcid)0000-0001-0000-0001 $aRoux, Anne $d1901-1966 $eVerfasser $4aut $2gnd";
    assert_eq!(
        moved(&authorities, "100000011", "10000002X", heading),
        "100 1# $0(DE-588)10000002X $0https://d-nb.info/gnd/10000002X $0(DE-101)10000002X \
         $aRoux, Anne $d1930- $eVerfasser $4aut $2gnd"
    );
}

#[test]
fn kohas_9_gets_the_new_id_and_no_previous_link() {
    let authorities = authority(
        "1",
        "010 ## $an  90000001\n100 1# $aRoux, Anne\n942 ## $aPERSO_NAME",
    ) + &authority("2", "100 1# $aRoux, Anne, $d1930-\n942 ## $aPERSO_NAME");
    assert_eq!(
        moved(
            &authorities,
            "1",
            "2",
            "100 1# $aRoux, Anne. $0(DLC)n90000001 $91\n999 ## $c7 $d7"
        ),
        "100 1# $aRoux, Anne, $d1930- $92\n999 ## $c7 $d7"
    );
}

#[test]
fn folios_uuid_changes_with_the_link() {
    let uuid = |digit: &str| format!("{0}-1111-4111-8111-{0}1111", digit.repeat(8));
    let person = |digit: &str, name: &str| {
        let fields = format!(
            "010 ## $an9000000{digit}\n100 1# {name}\n999 ff $i{}",
            uuid(digit)
        );
        authority(digit, &fields)
    };
    let heading = |digit: &str, name: &str| {
        format!(
            "100 1# {name} $0http://id.loc.gov/authorities/names/n9000000{digit} $9{}",
            uuid(digit)
        )
    };
    let (old, new) = ("$aRoux, Anne", "$aRoux, Anne, $d1930-");
    assert_eq!(
        moved(
            &(person("1", old) + &person("2", new)),
            "n90000001",
            "n90000002",
            &heading("1", old)
        ),
        heading("2", new)
    );
}

#[test]
fn evergreens_link_keeps_the_librarys_code() {
    let person = |id: &str, name: &str| {
        authority(
            id,
            &format!("003 CONS\n010 ## $an900000{id}\n100 1# {name}\n901 ## $c{id} $tauthority"),
        )
    };
    let authorities = person("17", "$aRoux, Anne") + &person("18", "$aRoux, Anne, $d1930-");
    assert_eq!(
        moved(
            &authorities,
            "17",
            "18",
            "100 1# $aRoux, Anne. $0(CONS)17\n901 ## $a7 $c7 $tbiblio"
        ),
        "100 1# $aRoux, Anne, $d1930- $0(CONS)18\n901 ## $a7 $c7 $tbiblio"
    );
}

#[test]
fn the_czech_7_changes() {
    let authorities = authority(
        "jk01000001",
        "100 1# $aNovák, Jan, $d1901-1966 $7jk01000001",
    ) + &authority("xx0000002", "100 1# $aNovák, Jan, $d1930- $7xx0000002");
    assert_eq!(
        moved(
            &authorities,
            "jk01000001",
            "xx0000002",
            "100 1# $aNovák, Jan, $d1901-1966 $7jk01000001 $4aut"
        ),
        "100 1# $aNovák, Jan, $d1930- $7xx0000002 $4aut"
    );
}

#[test]
fn a_work_that_is_right_keeps_every_byte() {
    let authorities = authority(
        "1",
        "010 ## $an  90000001\n100 1# $aRémy, Anne, $d1901-1966",
    );
    let right = [
        "100 1# $aRémy, Anne, $d1901-1966. $0n90000001",
        "100 1# $aRe\u{301}my, Anne, $d1901-1966, $eauthor. $0(DLC)n  90000001 $1http://viaf.org/viaf/11",
        "700 1# $0n90000001 $aRémy, Anne $d1901-1966 $4aut",
        "600 10 $aRémy, Anne, $d1901-1966 $vBiography. $0n90000001",
        "100 1# $6880-01 $aRémy, Anne, $d1901-1966. $0n90000001\n880 1# $6100-01/(N $aРеми, Анн.",
    ];
    let works: String = (100..)
        .zip(right)
        .map(|(id, fields)| work(&id.to_string(), fields))
        .collect();
    let sandbox = Sandbox::with_records(&(authorities + &works));
    let export = || sandbox.run("export works --format iso2709").stdout_bytes;
    let before = export();
    assert_contains(&sandbox.run_ok("sync --all"), "refreshed: 0, unchanged: 5");
    assert!(!before.is_empty() && export() == before);
}

#[test]
fn a_changed_heading_reaches_the_works_and_their_880s() {
    let fields = "100 1# $6880-01 $aRoux, Anne, $d1901-1966. $0n90000001\n880 1# $6100-01/(N $aРу, Анн, $d1901-1966.";
    let sandbox = Sandbox::with_records(&(lc_pair("100 1# $aMorel, Luc") + &work("7", fields)));
    sandbox.run_all("edit n90000001 --dates 1901-1967; commit n90000001; sync");
    assert_eq!(headings(&sandbox), fields.replace("1966", "1967"));
}

#[test]
fn the_old_person_is_not_left_in_another_field_in_silence() {
    for other in [
        "600 17 $aRoux, Anne, $d1901-1966 $2fast $0(OCoLC)fst00000011",
        "689 00 $0(DLC)n90000001 $Dp $aRoux, Anne $d1901-1966",
        "796 1# $aRoux, Anne, $d1901-1966. $0n90000001",
        "880 1# $6700-00/(N $aРу, Анн. $0n90000001",
    ] {
        let fields = format!("100 1# $aRoux, Anne, $d1901-1966. $0n90000001\n{other}");
        let sandbox =
            Sandbox::with_records(&(lc_pair("100 1# $aRoux, Anne") + &work("7", &fields)));
        sandbox.run_ok("assign n90000001 --to n90000002 7");
        assert_contains(&sandbox.run_ok("check n90000001"), other);
    }
}

#[test]
fn a_first_indicator_that_the_authority_lacks_follows_from_the_name() {
    assert_moves(
        "100 ## $aMorel, Luc, $d1930-2001",
        &[(
            "100 0# $aAnne. $0n90000001",
            "100 1# $aMorel, Luc, $d1930-2001. $0n90000002",
        )],
    );
}
