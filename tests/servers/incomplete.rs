//! Each way in which works can be missed. None of them may look like a complete fetch.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use super::helpers::{FETCH, Library, novak, work};
use crate::common::{
    DEMO_RECORDS, assert_contains,
    mock_server::{Reply, diagnostics, record_xml},
};

const LOGIN_PAGE: &str = "<!DOCTYPE html><html><body><p>Please log in<br></body></html>";

#[test]
fn a_connection_that_breaks() {
    let library = Library::with_page(11, |_| Reply::Raw(Vec::new()));
    library.assert_incomplete("10 of 25", "connection broke");
}

#[test]
fn an_answer_that_is_shorter_than_it_says() {
    let library = Library::with_page(21, |page| {
        Reply::Raw(
            format!(
                "HTTP/1.1 200 OK\r\nContent-Length: 999999\r\n\r\n{}",
                page.xml()
            )
            .into(),
        )
    });
    library.assert_incomplete("20 of 25", "connection broke");
}

#[test]
fn an_answer_without_a_length_that_ends_after_a_whole_record() {
    let library = Library::with_page(21, |page| {
        let xml = page.xml();
        let (start, _) = xml.split_once("</zs:records>").unwrap();
        Reply::Raw(format!("HTTP/1.0 200 OK\r\n\r\n{start}").into())
    });
    library.assert_incomplete("20 of 25", "cut off");
}

#[test]
fn a_server_that_falls_silent() {
    let library = Library::with_page(11, |_| Reply::Silence);
    library.configure("retries = 0\ntimeout = 2");
    library.assert_incomplete("10 of 25", "did not answer in time");
}

#[test]
fn a_web_page_with_status_200() {
    Library::with_page(11, |_| Reply::ok(LOGIN_PAGE)).assert_incomplete("10 of 25", "not SRU");
    Library::with_page(1, |_| Reply::ok("")).assert_incomplete("0 of an unknown", "not SRU");
}

#[test]
fn a_diagnostic_in_a_records_place() {
    let library = Library::with_quirk(|request, page| {
        for record in page
            .records
            .iter_mut()
            .filter(|record| record.contains(">513<"))
        {
            *record = diagnostics("info:srw/diagnostic/1/131", request.query());
        }
        Reply::Page
    });
    library.assert_incomplete(
        "24 of 25",
        "In the place of hit 13 the server says: ns.link=\"2\" (1/131)",
    );
}

#[test]
fn a_search_that_is_given_up_although_its_refused_records_come_at_the_second_try() {
    let mut asked = Vec::new();
    let library = Library::with_quirk(move |request, page| {
        let start = request.number("startRecord");
        page.records.truncate(1);
        if (2..=4).contains(&start) && !asked.contains(&start) {
            asked.push(start);
            page.records = vec![diagnostics("130", "")];
        }
        Reply::Page
    });
    library.assert_incomplete("4 of 25", "nothing from hit 5 on");
}

#[test]
fn a_record_that_is_broken_goes_to_the_rejects() {
    let library = Library::with_page(11, |page| {
        page.records[0] = page.records[0].replacen("tag=\"200\"", "tag=\"2\"", 1);
        Reply::Page
    });
    library.assert_incomplete("24 of 25", "Hit 11 is not a sound");
    assert_contains(&library.read_text("namesake.rejects.xml"), ">511<");
}

#[test]
fn a_record_in_another_schema() {
    let library = Library::with_page(1, |page| {
        page.records[2] = "<dc><title>Butalci</title></dc>".into();
        Reply::Page
    });
    library.assert_incomplete("24 of 25", "Hit 3 is not a sound");
}

#[test]
fn a_server_that_ignores_the_start() {
    let mut first_page = Vec::new();
    let library = Library::with_quirk(move |request, page| {
        if request.is_page_at(1) {
            first_page.clone_from(&page.records);
        } else if request.query() == r#"ns.link="2""# {
            page.records.clone_from(&first_page);
        }
        Reply::Page
    });
    library.assert_incomplete("10 of 25", "repeated records");
}

#[test]
fn pages_that_overlap_by_one_record() {
    let library = Library::with_page(21, |page| {
        page.records[4] = page.records[3].clone();
        Reply::Page
    });
    library.assert_incomplete("24 of 25", "repeated records");
}

#[test]
fn a_count_that_changes_even_if_that_many_come() {
    for (count, received) in [(24, "25 of 25"), (26, "25 of 26")] {
        let library = Library::with_page(11, move |page| {
            page.count = Some(count);
            Reply::Page
        });
        library.assert_incomplete(received, &format!("changed from 25 to {count}"));
    }
}

#[test]
fn a_count_that_is_missing_estimated_or_too_low() {
    let estimate = "<zs:resultCountPrecision>estimate</zs:resultCountPrecision>";
    for (count, tail, received) in [
        (None, "", "25 of an unknown"),
        (Some(25), estimate, "25 of an unknown"),
        (Some(5), "", "10 of 5"),
        (Some(0), "", "10 of 0"),
    ] {
        let library = Library::with_quirk(move |request, page| {
            if request.query() == r#"ns.link="2""# {
                (page.count, page.tail) = (count, tail.into());
            }
            Reply::Page
        });
        library.assert_incomplete(received, "no exact number");
    }
}

#[test]
fn a_cap_that_is_silent_or_an_error() {
    for (tail, why) in [
        (String::new(), "nothing from hit 21 on"),
        (
            diagnostics("info:srw/diagnostic/1/61", "Out of range"),
            "Out of range (1/61)",
        ),
    ] {
        let library = Library::with_page(21, move |page| {
            page.records.clear();
            page.tail.clone_from(&tail);
            Reply::Page
        });
        library.assert_incomplete("20 of 25", why);
    }
}

#[test]
fn a_cap_that_the_file_knows_even_if_the_count_is_cut_to_it() {
    for (count, received) in [(25, "15 of 25"), (15, "15 of 15")] {
        let library = Library::with_quirk(move |_, page| {
            page.count = page.count.min(Some(count));
            Reply::Page
        });
        library.configure("cap = 15");
        library.assert_incomplete(received, "no more hits than 15");
    }
}

#[test]
fn a_diagnostic_that_calls_the_results_partial() {
    let library = Library::with_page(1, |page| {
        page.tail = diagnostics("info:srw/diagnostic/1/59", "Partial results");
        Reply::Page
    });
    library.assert_incomplete("25 of 25", "Partial results");
}

#[test]
fn an_error_with_status_200_is_not_an_empty_result() {
    let swapped = "<zs:diagnostics><diagnostic><uri>16</uri><details>Unsupported index</details>\
                   <message>ns.link</message></diagnostic></zs:diagnostics>";
    let library = Library::with_page(1, move |page| {
        (page.count, page.records, page.tail) = (Some(0), Vec::new(), swapped.into());
        Reply::Page
    });
    library.assert_incomplete("0 of an unknown", "ns.link: Unsupported index (16)");
}

#[test]
fn hits_of_which_none_has_the_link() {
    let library = Library::with_page(1, |page| {
        (page.count, page.records) = (Some(1), vec![record_xml(&work(7, 22))]);
        Reply::Page
    });
    library.assert_incomplete("1 of 1", "None of the hits has the link");
}

#[test]
fn a_search_that_misses_a_work_which_is_known_to_have_the_link() {
    let library = Library::with_quirk(|request, page| {
        if request.query() == r#"ns.link="2""# {
            page.count = Some(24);
            page.records.retain(|record| !record.contains(">525<"));
        }
        Reply::Page
    });
    library.write("records.txt", DEMO_RECORDS);
    library.run_ok("import records.txt");
    library.assert_incomplete("24 of 24", "missed works that do have the link (525)");
}

#[test]
fn a_work_that_the_import_sets_aside() {
    let library = Library::demo();
    library.write("other.txt", work(501, 77));
    library.run_ok("import other.txt");
    assert_contains(
        &library.run_expecting(3, FETCH).stderr,
        "set them aside: 501",
    );
    assert_eq!(library.fetch_warnings("2"), ["check-fetch-incomplete"]);
}

#[test]
fn a_server_that_has_someone_else_under_the_id() {
    let library = Library::demo();
    library.write("other.txt", novak(2));
    library.run_ok("import other.txt");
    let output = library.run_expecting(3, FETCH);
    assert_contains(&output.stderr, "The fetch of Milčinski, Frane");
    assert_contains(&output.stderr, "someone else under ID 2");
    assert!(!output.stdout.contains("Fetched"), "{}", output.stdout);
    assert_eq!(library.fetch_warnings("2"), ["check-fetch-incomplete"]);

    library.run_ok("conflicts --keep imported");
    library.assert_fetches_all();
}

#[test]
fn an_answer_past_the_limit_whether_it_says_so_or_is_packed() {
    let library = Library::with_page(11, |_| {
        Reply::Raw("HTTP/1.1 200 OK\r\nContent-Length: 32000001\r\n\r\n".into())
    });
    library.assert_incomplete("10 of 25", "larger than 32 MB");

    // A gzip stream may be several, one after another.
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(&[b' '; 1_000_000]).unwrap();
    let packed = encoder.finish().unwrap().repeat(33);
    let library = Library::with_page(11, move |_| {
        Reply::Http(200, "Content-Encoding: gzip\r\n".into(), packed.clone())
    });
    library.assert_incomplete("10 of 25", "larger than 32 MB");
}

#[test]
fn bytes_that_are_not_in_the_encoding() {
    let library = Library::with_page(11, |page| {
        Reply::ok(encoding_rs::WINDOWS_1250.encode(&page.xml()).0)
    });
    library.assert_incomplete("10 of 25", "cannot be read as UTF-8");
}

#[test]
fn when_nothing_comes_it_is_exit_1_and_a_known_source_is_warned_of() {
    let library = Library::demo();
    library.run_ok(FETCH);
    let before = library.export_all();
    library.server.set_quirk(|_, _| Reply::status(401, ""));
    assert_contains(&library.run_refused(FETCH), "refused access");
    assert!(library.fetch_warnings("2").is_empty());

    library.server.set_quirk(|_, _| Reply::ok(LOGIN_PAGE));
    assert_contains(
        &library.run_refused(FETCH),
        "nothing was imported. Hits received: 0 of",
    );
    assert_eq!(library.export_all(), before);
    assert_eq!(library.fetch_warnings("2"), ["check-fetch-incomplete"]);
}

#[test]
fn only_a_complete_fetch_of_the_source_ends_the_warning() {
    let library = Library::with_page(11, |_| Reply::status(500, ""));
    library.run_expecting(3, FETCH);
    library.write("records.txt", DEMO_RECORDS);
    library.run_all("import records.txt; assign 2 --to 1 501; undo; redo");
    library.run("fetch 1 --server s.toml");
    assert_contains(&library.run_ok("preview 2"), "10 of 25");
    assert_contains(&library.run_expecting(0, "commit 2").stderr, "10 of 25");
}
