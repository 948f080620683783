//! Which records the IDs and the links lead to.

use super::helpers::{authority, headings, lc_pair, work};
use crate::common::{Sandbox, assert_contains, column};

fn works_of(sandbox: &Sandbox, authority: &str) -> Vec<String> {
    column(&sandbox.run_json(&format!("works '{authority}'")), "id")
}

#[test]
fn only_a_persons_four_fields_are_links() {
    let tags = ["100", "600", "700", "800", "650", "830"];
    let works: String = tags
        .map(|tag| work(tag, &format!("{tag} 1# $aRoux, Anne. $0n90000001")))
        .concat();
    let sandbox = Sandbox::with_records(&(lc_pair("100 1# $aMorel, Luc") + &works));
    assert_eq!(works_of(&sandbox, "n90000001"), tags[..4]);
}

#[test]
fn an_id_may_be_typed_as_a_link_has_it() {
    let records = lc_pair("100 1# $aMorel, Luc") + &work("7", "100 1# $aRoux, Anne. $0n90000001");
    let sandbox = Sandbox::with_records(&records);
    for typed in [
        "n  90000001",
        "(DLC)n 90000001",
        "http://id.loc.gov/authorities/names/n90000001",
    ] {
        assert_eq!(works_of(&sandbox, typed), ["7"]);
        assert_eq!(
            column(&sandbox.run_json(&format!("search '{typed}'")), "id"),
            ["n90000001"]
        );
    }
    sandbox.run_all("assign n90000001 --to '(DLC)n 90000002' 7; commit n90000001; sync");
    assert_eq!(headings(&sandbox), "100 1# $aMorel, Luc. $0n90000002");
}

#[test]
fn kohas_work_id_is_999_c_whatever_001_says() {
    let heading = "100 1# $aRoux, Anne. $91";
    let records = authority("1", "100 1# $aRoux, Anne\n942 ## $aPERSO_NAME")
        + &work("ocm123", &format!("{heading}\n999 ## $c41 $d41"))
        + &work("ocm123", &format!("{heading}\n999 ## $c42 $d42"))
        + &work("none", &format!("{heading}\n999 ## $c43 $d43")).replace("001 none\n", "");
    assert_eq!(
        works_of(&Sandbox::with_records(&records), "1"),
        ["41", "42", "43"]
    );
}

#[test]
fn an_authority_with_a_national_number_is_found_by_its_own_in_either_order_of_import() {
    let authorities = lc_pair("100 1# $aMorel, Luc");
    for link in ["$91", "$0(CONS)1"] {
        let works = work("7", &format!("100 1# $aRoux, Anne, $d1901-1966. {link}"));
        for files in ["a.txt; import w.txt", "w.txt; import a.txt", "a.txt w.txt"] {
            let sandbox = Sandbox::empty();
            sandbox.write("a.txt", &authorities);
            sandbox.write("w.txt", &works);
            sandbox.run_all(&format!("import {files}; import a.txt"));
            assert_eq!(
                column(&sandbox.run_json("search roux"), "id"),
                ["1"],
                "{link} {files}"
            );
            sandbox.run_all("assign 1 --to 2 7; commit 1; sync");
            assert_eq!(
                headings(&sandbox),
                format!("100 1# $aMorel, Luc. {}", link.replace('1', "2"))
            );
        }
    }
}

#[test]
fn a_former_number_leads_to_the_record_that_has_it_now() {
    let records = authority(
        "100000011",
        "035 ## $a(DE-588)100000011\n035 ## $z(DE-588)100000099\n100 1# $aRoux, Anne",
    ) + &work("7", "100 1# $0(DE-588)100000099 $aRoux, Anne $4aut");
    let sandbox = Sandbox::with_records(&records);
    sandbox.run_ok("sync");
    assert_eq!(
        headings(&sandbox),
        "100 1# $0(DE-588)100000011 $aRoux, Anne $4aut"
    );
}

#[test]
fn an_orcid_or_a_subject_of_fast_is_no_link() {
    let records = work(
        "7",
        "100 1# $aRoux, Anne. $0(orcid)0000-0001-0000-0001\n600 17 $aRoux, Anne $2fast $0(OCoLC)fst00000011",
    );
    let sandbox = Sandbox::empty();
    sandbox.write("w.txt", records);
    assert_contains(&sandbox.run_ok("import w.txt"), "Works linked: 0 of 1");
}

#[test]
fn a_comarc_authority_takes_no_marc_21_work() {
    let comarc = "000 ## $x2\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aRoux $bAnne\n\n";
    let sandbox = Sandbox::with_records(
        &(authority("1", "100 1# $aRoux, Anne") + &work("7", "100 1# $aRoux, Anne. $01")),
    );
    sandbox.write("comarc.txt", comarc);
    sandbox.run_ok("import comarc.txt");
    let before = sandbox.export_all();
    for line in ["assign 1 --to 2 7", "commit 1", "sync --all"] {
        sandbox.run(line);
    }
    assert_eq!(sandbox.export_all(), before);
}

#[test]
fn marc_8_is_imported_and_leaves_as_unicode() {
    let sandbox = Sandbox::empty();
    sandbox.write(
        "w.txt",
        work(
            "7",
            "100 1# $aRxemy, Anne. $0n90000001\n500 ## $axxxxxxxxxx",
        ),
    );
    let utf_8 = sandbox.run("convert w.txt --format iso2709").stdout_bytes;
    let mut marc_8 = utf_8.clone();
    for (old, new) in [
        (&b"Rxe"[..], &b"R\xe2e"[..]),
        (b"xxxxxxxxxx", b"\x1b(NaNNA\x1b(B"),
        (b"nam a", b"nam  "),
    ] {
        let start = utf_8
            .windows(old.len())
            .position(|bytes| bytes == old)
            .unwrap();
        marc_8[start..start + old.len()].copy_from_slice(new);
    }
    sandbox.write("w.mrc", marc_8);
    assert_contains(&sandbox.run_ok("import w.mrc"), "marc-8");
    assert_eq!(
        headings(&sandbox),
        "100 1# $aRe\u{301}my, Anne. $0n90000001\n500 ## $aАнна"
    );
    assert_eq!(
        sandbox.run("export works --format iso2709").stdout_bytes[9],
        b'a'
    );
}

#[test]
fn another_librarys_number_does_not_make_a_work_our_persons() {
    let heading = "100 1# $aSmith, John. $0(XX-2)17";
    let sandbox = Sandbox::with_records(
        &(authority("17", "003 XX-1\n100 1# $aRoux, Anne") + &work("7", heading)),
    );
    let remarks = sandbox.run_json("sync --all")["remarks"].clone();
    assert_eq!(column(&remarks, "code"), ["sync-doubt"]);
    assert_eq!(headings(&sandbox), heading);
}

#[test]
fn every_command_takes_an_id_as_a_link_has_it() {
    let records = lc_pair("100 1# $aMorel, Luc") + &work("7", "100 1# $aRoux, Anne. $0n90000001");
    let lines = "assign SOURCE --to TARGET 7; export csv SOURCE; export authorities SOURCE; edit SOURCE --dates 1901-1967; \
        edit SOURCE --person TARGET --dates 1950-; plan SOURCE; plan SOURCE --confirm TARGET; plan SOURCE --remove TARGET; \
        assign SOURCE --to TARGET --from ids.txt; plan SOURCE --remove TARGET; \
        plan SOURCE --add TARGET; suggest SOURCE --candidate TARGET; new SOURCE --surname Roux --dates 1970-; \
        set-id SOURCE NEW-1 '(DLC)n 90000003'; swap SOURCE --with '(DLC)n 90000003'; swap SOURCE --cancel; \
        set-id SOURCE '(DLC)n 90000003' n90000004; plan SOURCE --discard; merge SOURCE --into TARGET; plan SOURCE --discard; \
        assign SOURCE --to TARGET 7; check SOURCE; preview SOURCE; commit SOURCE; worklist SOURCE; todo SOURCE; \
        todo SOURCE --tick 1; sync; export works -o later.txt; verify later.txt --source SOURCE; \
        scan --dismiss SOURCE";
    let [plain, as_links] = [(); 2].map(|()| Sandbox::with_records(&records));
    plain.write("ids.txt", "7");
    as_links.write("ids.txt", "7");
    for line in lines.split("; ") {
        let with = |source, target| line.replace("SOURCE", source).replace("TARGET", target);
        let expected = plain.run_ok(&with("n90000001", "n90000002"));
        let output = as_links.run_ok(&with(
            "'(DLC)n 90000001'",
            "http://id.loc.gov/authorities/names/n90000002",
        ));
        assert_eq!(output, expected, "{line}");
    }
}

#[test]
fn a_holdings_record_is_set_aside_and_never_takes_a_works_place() {
    let sandbox = Sandbox::with_records(&work("7", "100 1# $aRoux, Anne. $0n90000001"));
    let before = sandbox.export_all();
    for fields in [
        "004 3\n008 9001014u    8   1001uu   0901128",
        "852 0# $bmain",
    ] {
        sandbox.write(
            "more.txt",
            format!(
                "{}LDR 00000nx  a2200000 n 4500\n001 7\n{fields}\n",
                work("7", "100 1# $aRoux, Anne. $0n90000001")
            ),
        );
        let output = sandbox.run_expecting(3, "import more.txt");
        assert_contains(&output.stderr, "record 2");
        assert_contains(&output.stderr, "is a holdings record");
        assert_eq!(sandbox.export_all(), before);
    }
}
