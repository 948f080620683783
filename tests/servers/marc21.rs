//! MARC 21 from the DNB, Koha and Alma.

use super::helpers::Library;
use crate::{
    common::{assert_contains, column},
    marc21::helpers::{authority, headings, work},
};

fn gnd_person(number: &str, dates: &str) -> String {
    let numbers = format!("003 DE-101\n035 ## $a(DE-101){number}\n035 ## $a(DE-588){number}");
    authority(number, &format!("{numbers}\n100 1# $aRoux, Anne $d{dates}"))
}

fn gnd_heading(number: &str, dates: &str) -> String {
    format!(
        "100 1# $0(DE-588){number} $0https://d-nb.info/gnd/{number} $0(DE-101){number} $aRoux, Anne $d{dates} $4aut"
    )
}

#[test]
fn a_name_at_the_dnb_is_found_fetched_split_and_verified() {
    let people = gnd_person("100000011", "1901-1966") + &gnd_person("10000002X", "1930-");
    let (old, new) = (
        gnd_heading("100000011", "1901-1966"),
        gnd_heading("10000002X", "1930-"),
    );
    let library = Library::with_records(&(people.clone() + &work("7", &old) + &work("8", &old)));
    library.add_built_in("dnb", "", "https://services.dnb.de");

    let found = library.run_json("search 'Roux, Anne' --server dnb");
    assert_eq!(column(&found, "id"), ["100000011", "10000002X"]);
    assert_contains(
        &library.run_ok("fetch 100000011 --server dnb"),
        "Works: 2, namesakes: 1",
    );
    let requests = library.server.requests();
    let queries: Vec<&str> = requests.iter().map(|request| request.query()).collect();
    for query in [
        "idn=100000011",
        "auRef=100000011",
        r#"per="Roux" and BBG=Tp* and per="Anne" and BBG=Tp*"#,
    ] {
        assert!(queries.contains(&query), "{queries:?}");
    }
    assert_eq!(requests[0].parameters["recordSchema"], "MARC21-xml");

    library.run_all("assign 100000011 --to 10000002X 8; commit 100000011; sync");
    assert_eq!(headings(&library), format!("{old}\n{new}"));
    library.run_refused("verify --server dnb");
    library
        .server
        .set_records(&(people + &work("7", &old) + &work("8", &new)));
    assert_contains(&library.run_ok("verify --server dnb"), "Done: 1");
}

#[test]
fn koha_and_alma_give_works_whose_links_stand_for_the_people() {
    for (key, link, more, id) in [
        ("koha", "$9", "\n999 ## $c41 $d41", "41"),
        ("alma-marc21", "$0(XX-1)", "", "991000000000007"),
    ] {
        let works = work(
            "991000000000007",
            &format!("100 1# $aRoux, Anne. {link}2{more}"),
        ) + &work(
            "991000000000008",
            &format!(
                "100 1# $aRoux, Anne, $d1930- {link}3{}",
                more.replace('1', "2")
            ),
        );
        let library = Library::with_records(&works);
        let url = &library.server.url;
        library.add_built_in(key, &format!("--address {url}/biblios"), url);
        library.run_ok(&format!("fetch 2 --server {key}"));
        assert_eq!(library.works_of("2"), [id]);
        library.run_ok("new 2 --surname Roux --forename Anne --dates 1960- --id 4");
        library.run_all(&format!("assign 2 --to 4 {id}; commit 2; sync"));
        assert_contains(
            &headings(&library),
            &format!("100 1# $aRoux, Anne, $d1960- {link}4{more}"),
        );
    }
}

#[test]
fn an_address_may_be_given_for_the_id() {
    let library = Library::with_records(
        &(gnd_person("100000011", "1901-1966")
            + &work("7", &gnd_heading("100000011", "1901-1966"))),
    );
    library.add_built_in("dnb", "", "https://services.dnb.de");
    library.run_ok("fetch https://d-nb.info/gnd/100000011 --server dnb");
    assert_eq!(library.works_of("100000011"), ["7"]);
}
