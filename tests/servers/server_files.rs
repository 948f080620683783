//! Server files, the built-in ones, and the `server` command.

use super::helpers::{FETCH, Library};
use crate::common::{CommandOutput, Sandbox, assert_contains, column, mock_server::Reply};

const KOHA_WORK: &str = "001 7\n101 0# $afre\n200 1# $aJardins\n700 #1 $aRoux $bAnne $92\n";
const BNF_RECORDS: &str = "LDR 00000cx  a2200000   450 \n001 FRBNF114472535\n152 ## $aAFNOR\n200 #1 $aRoux $bAnne\n\n\
                           001 FRBNF370903960000006\n101 0# $afre\n200 1# $aJardins\n700 #1 $311447253 $aRoux $bAnne\n";

#[test]
fn a_server_is_saved_listed_tested_and_removed() {
    let library = Library::demo();
    assert_contains(
        &library.run_ok("server add s.toml --name 'Moja knjižnica'"),
        "server test moja-knjižnica",
    );
    assert_contains(
        &library.run_refused("server add s.toml --name moja-knjižnica"),
        "already called",
    );
    assert_eq!(
        column(&library.run_json("server"), "id"),
        [
            "moja-knjižnica",
            "cobiss",
            "koha",
            "alma",
            "alma-marc21",
            "bnf",
            "dnb"
        ]
    );
    assert_contains(
        &library.run_ok("server test 'Moja knjižnica'"),
        "every query that was tried: 4",
    );
    library.run_ok("fetch 2 --server moja-knjižnica");

    library.server.set_quirk(|_, _| Reply::status(404, ""));
    assert_contains(
        &library.run_refused("server test moja-knjižnica"),
        "HTTP 404",
    );
    library.run_ok("server remove moja-knjižnica");
    assert_contains(
        &library.run_refused("fetch 2 --server moja-knjižnica"),
        "one of these: cobiss, koha",
    );
}

#[test]
fn a_name_cannot_lead_out_of_the_folder() {
    let library = Library::demo();
    library.run_ok("server add s.toml --name ../s");
    library.run_ok("server remove ../s");
    assert!(library.path("s.toml").exists());
    assert_contains(
        &library.run_refused("server add s.toml --name .."),
        "a letter or a digit",
    );
}

#[test]
fn a_wrong_file_is_refused_with_what_to_mend() {
    let library = Library::demo();
    let file = library.server.file("");
    for (from, to, advice) in [
        ("by-link", "by_link", "line 8"),
        ("by-link", "# by-link", "needs a query by-link"),
        ("{name}", "{nmae}", "by-name with {name}"),
        ("page = 10", "page = 0", "page a value from 1"),
        ("page = 10", "pause = nan", "pause a value"),
        ("page = 10", "version = \"3\"", "1.1"),
        ("page = 10", "dialect = \"marc\"", "comarc, unimarc"),
        ("http://", "file://", "must begin with http"),
    ] {
        library.write("s.toml", file.replace(from, to));
        let error = library.run_refused(FETCH);
        assert_contains(&error, "s.toml");
        assert_contains(&error, advice);
    }
    assert!(library.server.requests().is_empty());
}

#[test]
fn a_file_is_read_as_windows_saves_it() {
    let library = Library::demo();
    let file = format!("\u{feff}{}", library.server.file("").replace('\n', "\r\n"));
    let utf16: Vec<u8> = file.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [file.into_bytes(), utf16] {
        library.write("s.toml", bytes);
        library.run_ok("server test s.toml");
    }
}

#[test]
fn a_built_in_server_says_what_it_lacks() {
    let sandbox = Sandbox::empty();
    for (key, option) in [
        ("koha", "--address"),
        ("alma", "--address"),
        ("cobiss", "--database"),
    ] {
        let advice = format!("namesake server add {key} {option}");
        assert_contains(
            &sandbox.run_refused(&format!("fetch 2 --server {key}")),
            &advice,
        );
        assert_contains(&sandbox.run_ok("server"), &advice);
    }
}

#[test]
fn cobiss_is_asked_with_its_database_and_token() {
    let library = Library::demo();
    library.add_built_in("cobiss", "--database TEST", "https://ws.cobiss.net");
    let mut command = library.command("fetch 2 --server cobiss");
    let output = CommandOutput::from(command.env("NAMESAKE_TOKEN", "abc").output().unwrap());
    assert_contains(&output.stdout, "Works: 25");
    assert_contains(&output.stderr, "search by link is unconfirmed");
    let request = &library.server.requests()[0];
    assert_eq!(
        (request.path.as_str(), request.query()),
        ("/sru_rest/search/TEST", "AR=2")
    );
    assert_eq!(request.parameters["availableDBs"], "TEST");
    assert_eq!(
        request.parameters["x-info-2-auth1.0-authenticationToken"],
        "abc"
    );
}

#[test]
fn koha_and_alma_are_asked_in_their_own_ways() {
    for (key, parameter, query) in [
        ("koha", "x-pquery", "@attr 1=Koha-Auth-Number \"2\""),
        ("alma", "query", "alma.authority_id=\"2\""),
    ] {
        let library = Library::with_records(KOHA_WORK);
        let url = &library.server.url;
        library.add_built_in(key, &format!("--address {url}/biblios"), url);
        assert_contains(
            &library
                .run_expecting(0, &format!("fetch 2 --server {key}"))
                .stderr,
            "not tried",
        );
        assert_eq!(library.works_of("2"), ["7"]);
        assert_eq!(library.server.requests()[0].parameters[parameter], query);
        assert_contains(
            &library.run_ok(&format!("search Roux --server {key}")),
            "Roux, Anne",
        );
    }
}

#[test]
fn the_bnf_is_asked_by_the_id_that_its_works_link_to() {
    let library = Library::with_records(BNF_RECORDS);
    library.add_built_in("bnf", "", "https://catalogue.bnf.fr");
    library.run_ok("fetch FRBNF114472535 --server bnf");
    assert_eq!(library.works_of("11447253"), ["FRBNF370903960000006"]);
    assert_eq!(
        library.server.requests()[0].query(),
        r#"aut.recordid any "11447253" and aut.status any "validated sparse""#
    );
}
