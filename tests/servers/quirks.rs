//! What servers do that is odd, and loses nothing.

use std::time::Duration;

use quick_xml::escape::escape;

use super::helpers::{FETCH, Library, novak, work};
use crate::common::{
    CommandOutput, assert_contains,
    mock_server::{MockServer, Page, Reply, diagnostics, record_xml},
};

/// Every answer is the page as `write` gives it.
fn library_writing(write: impl Fn(&mut Page) -> String + Send + 'static) -> Library {
    Library::with_quirk(move |_, page| Reply::ok(write(page)))
}

#[test]
fn each_version_is_asked_for_and_read() {
    for version in ["1.1", "1.2", "2.0"] {
        let library = library_writing(move |page| match version {
            "2.0" => page
                .xml()
                .replace(
                    "http://www.loc.gov/zing/srw/",
                    "http://docs.oasis-open.org/ns/search-ws/sruResponse",
                )
                .replace("recordPacking", "recordXMLEscaping"),
            "1.2" => page.xml().replace("zs:", "").replace(":zs", ""),
            _ => page.xml(),
        });
        library.configure(&format!("version = \"{version}\""));
        library.assert_fetches_all();
        assert_eq!(library.server.requests()[0].parameters["version"], version);
    }
}

#[test]
fn a_next_position_that_is_wrong_is_ignored() {
    library_writing(|page| {
        page.tail = "<zs:nextRecordPosition>26</zs:nextRecordPosition>".into();
        page.xml()
    })
    .assert_fetches_all();
}

#[test]
fn pages_may_be_shorter_than_was_asked() {
    library_writing(|page| {
        page.records.truncate(3);
        page.xml()
    })
    .assert_fetches_all();
}

#[test]
fn a_good_answer_may_carry_a_diagnostic() {
    library_writing(|page| {
        let number = if page.count == Some(0) { 61 } else { 0 };
        page.tail = diagnostics(&format!("info:srw/diagnostic/1/{number}"), "");
        page.xml()
    })
    .assert_fetches_all();
}

#[test]
fn records_are_read_however_they_are_packed() {
    let packings: [fn(&str) -> String; 4] = [
        |xml| xml.to_owned(),
        |xml| escape(format!("<?xml version=\"1.0\"?>{xml}")).into_owned(),
        |xml| format!("<![CDATA[{xml}]]>"),
        |xml| format!("<collection>{xml}</collection>"),
    ];
    for pack in packings {
        let library =
            Library::with_records(&(novak(2) + &work(7, 2).replace("Delo", "<Čas> & \"red\"")));
        library.server.set_quirk(move |_, page| {
            page.records = page.records.iter().map(|xml| pack(xml)).collect();
            Reply::ok(page.xml().replace(">xml<", ">string<"))
        });
        library.run_ok(FETCH);
        assert_contains(&library.run_ok("export works"), "$a<Čas> & \"red\" 7");
    }
}

#[test]
fn an_answer_is_read_in_the_encoding_that_it_declares() {
    for (header, declaration) in [
        ("", "<?xml version=\"1.0\" encoding=\"windows-1250\"?>"),
        ("Content-Type: text/xml; charset=windows-1250\r\n", ""),
    ] {
        let library = Library::with_quirk(move |_, page| {
            let xml = declaration.to_owned() + &page.xml();
            Reply::Http(
                200,
                header.into(),
                encoding_rs::WINDOWS_1250.encode(&xml).0.into(),
            )
        });
        assert_contains(&library.run_ok(FETCH), "Milčinski, Frane");
    }
}

#[test]
fn a_hit_without_the_link_is_left_out_and_one_that_mentions_the_id_is_kept() {
    let mention = work(9, 5).replace("\n\n", "\n606 ## $32 $aNovak\n\n");
    let library = Library::with_records(&(novak(2) + &work(7, 2) + &mention));
    library.server.set_quirk(|request, page| {
        if request.is_page_at(1) {
            page.records.push(record_xml(&work(8, 22)));
            page.count = Some(3);
        }
        Reply::Page
    });
    assert_contains(
        &library.run_expecting(0, FETCH).stderr,
        "do not have the link: 1 (8)",
    );
    assert_eq!(library.works_of("2"), ["7"]);
    library.run_refused("work 8");
    assert_contains(&library.run("works 2").stderr, "606");
}

#[test]
fn another_authority_than_the_one_asked_for_is_not_taken() {
    let library = Library::with_quirk(|request, page| {
        if request.query() == r#"rec.id="2""# {
            page.records.insert(0, record_xml(&novak(22)));
        }
        Reply::Page
    });
    library.assert_fetches_all();
    library.run_refused("works 22");
}

#[test]
fn a_record_that_is_refused_once_is_asked_for_again() {
    let library = Library::with_page(11, |page| {
        page.records[2] = diagnostics("info:srw/diagnostic/1/130", "problème de connexion");
        Reply::Page
    });
    library.assert_fetches_all();
}

#[test]
fn a_passing_fault_is_retried_no_sooner_than_the_server_asks() {
    let mut replies = vec![Reply::Raw(Vec::new()), Reply::status(429, "Retry-After: 1")];
    let library = Library::with_page(11, move |_| replies.pop().unwrap_or(Reply::Page));
    library.configure("");
    library.assert_fetches_all();
    let mut tries = library.server.requests();
    tries.retain(|request| request.is_page_at(11));
    assert_eq!(tries.len(), 3);
    assert!(tries[1].time - tries[0].time >= Duration::from_secs(1));
}

#[test]
fn retries_are_few_and_a_long_wait_is_not_sat_through() {
    for (header, tries, why) in [
        ("Retry-After: 0", 4, "HTTP 503"),
        ("Retry-After: 3600", 1, "60 min"),
    ] {
        let library = Library::with_quirk(move |_, _| Reply::status(503, header));
        library.configure("");
        assert_contains(&library.run_refused(FETCH), why);
        assert_eq!(library.server.requests().len(), tries);
    }
}

#[test]
fn the_files_pause_lies_between_any_two_requests() {
    let library = Library::demo();
    library.configure("pause = 0.05");
    library.run_ok(FETCH);
    for pair in library.server.requests().windows(2) {
        assert!(pair[1].time - pair[0].time >= Duration::from_millis(50));
    }
}

#[test]
fn a_redirect_within_the_server_is_followed_but_not_in_a_circle() {
    let library = Library::with_quirk(|request, _| {
        let target = request.line.split(' ').nth(1).unwrap();
        match request.path.as_str() {
            "/works" => Reply::status(302, &format!("Location: /new{target}")),
            _ => Reply::Page,
        }
    });
    library.assert_fetches_all();
    library
        .server
        .set_quirk(|_, _| Reply::status(302, "Location: /works"));
    assert_contains(&library.run_refused(FETCH), "HTTP 302");
}

#[test]
fn the_systems_proxy_is_used_but_not_for_loopback() {
    let library = Library::demo();
    let proxy = MockServer::start(&work(7, 2));
    let fetch_with_proxy = |catalogue: &str| {
        let mut command = library.command(&format!("{FETCH} --db {catalogue}"));
        // It comes before the other variables for proxies.
        command.env("ALL_PROXY", &proxy.url).env("NO_PROXY", "");
        CommandOutput::from(command.output().unwrap()).stdout
    };
    library.configure_works_alone("");
    assert_contains(&fetch_with_proxy("a.db"), "Works: 25");
    assert!(proxy.requests().is_empty());

    // No such host can exist, and only the proxy hears of it.
    let file = library.read_text("s.toml");
    library.write(
        "s.toml",
        file.replace(&library.server.url, "http://library.invalid"),
    );
    assert_contains(&fetch_with_proxy("b.db"), "Works: 1");
    assert_eq!(proxy.requests()[0].path, "http://library.invalid/works");
}

#[test]
fn marc21_from_a_server_of_another_dialect_is_refused_by_name() {
    let library = Library::with_quirk(|_, page| {
        page.records = vec![record_xml("001 2\n100 1# $aMilčinski, Frane\n")];
        Reply::Page
    });
    library.configure("dialect = 'unimarc'");
    assert_contains(&library.run_refused(FETCH), "MARC 21");
}

#[test]
fn a_servers_words_cannot_command_the_terminal() {
    let library = Library::with_quirk(|_, page| {
        page.records.clear();
        page.tail = diagnostics("1", &format!("&#27;[2J{}", "x".repeat(5000)));
        Reply::Page
    });
    let error = library.run_refused(FETCH);
    assert!(!error.contains('\x1b') && error.len() < 600, "{error}");
}
