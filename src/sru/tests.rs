//! The envelope: whatever bytes come, and the answers of real servers.

use std::{env, fs, path::Path};

use super::{
    answer::{Answer, Item},
    hits::Hit,
};
use crate::dialect::RecordKind;

const ANSWER: &str = "<?xml version='1.0'?><s:searchRetrieveResponse xmlns:s='urn:s'><s:numberOfRecords>2</s:numberOfRecords>\
    <s:records><s:record><s:recordData><record><controlfield tag='001'>č&amp;1</controlfield></record></s:recordData></s:record>\
    <s:record><s:recordData>&lt;diagnostic&gt;&lt;uri&gt;66&lt;/uri&gt;&lt;/diagnostic&gt;</s:recordData></s:record></s:records>\
    </s:searchRetrieveResponse>";

/// The count, the numbers of sound records and of diagnostics in their place, and the number of the answer's own.
fn contents(xml: &str) -> (Option<u64>, usize, usize, usize) {
    let answer = Answer::parse(xml).unwrap();
    let (mut records, mut refused) = (0, 0);
    for item in answer.items {
        match item {
            Item::Record(xml) => {
                records += usize::from(Hit::read(xml, RecordKind::Work, None).is_ok())
            }
            Item::Diagnostic(_) => refused += 1,
            Item::Other => {}
        }
    }
    (answer.count, records, refused, answer.diagnostics.len())
}

#[test]
fn an_answer_that_is_cut_off_anywhere_is_refused() {
    assert_eq!(contents(ANSWER), (Some(2), 1, 1, 0));
    for (end, _) in ANSWER.char_indices() {
        assert!(Answer::parse(&ANSWER[..end]).is_err(), "{end}");
    }
}

#[test]
fn a_damaged_answer_never_gives_more_than_it_had() {
    let mut rng = fastrand::Rng::with_seed(1);
    let letters: Vec<char> = ANSWER.chars().collect();
    for _ in 0..5000 {
        let mut damaged = letters.clone();
        for _ in 0..rng.usize(1..4) {
            damaged[rng.usize(..letters.len())] = letters[rng.usize(..letters.len())];
        }
        let xml: String = damaged.into_iter().collect();
        if Answer::parse(&xml).is_ok() {
            assert!(contents(&xml).1 <= 1, "{xml}");
        }
    }
}

#[test]
fn deep_nesting_and_a_documents_own_entities_do_no_harm() {
    let nested = "<a>".repeat(200_000) + &"</a>".repeat(200_000);
    let xml = format!(
        "<!DOCTYPE x [<!ENTITY e SYSTEM 'secret.txt'>]><searchRetrieveResponse>{nested}\
         <diagnostics><diagnostic><uri>1</uri><message>&e;{nested}</message></diagnostic></diagnostics></searchRetrieveResponse>"
    );
    assert_eq!(
        Answer::parse(&xml).unwrap().diagnostics[0].text(),
        "&e; (1)"
    );
}

#[test]
fn diagnostics_are_read_in_any_envelope() {
    for xml in [
        "<diagnostics><diagnostic><uri>7</uri></diagnostic></diagnostics>",
        "<explainResponse><diagnostics><uri>7</uri></diagnostics></explainResponse>",
    ] {
        assert_eq!(Answer::parse(xml).unwrap().diagnostics[0].number(), Some(7));
    }
    assert!(Answer::parse("<explainResponse><record/></explainResponse>").is_err());
}

#[test]
#[ignore = "needs the public files, in the folder that SHARED names"]
fn the_envelopes_of_public_answers_are_read() {
    let one_of = |count| (count, 1, 0, 0);
    for (file, expected) in [
        ("sru/answers/alma-error.xml", (None, 0, 0, 1)),
        ("sru/answers/alma-too-many.xml", (Some(12978), 10, 0, 0)),
        ("sru/answers/dnb-page-1.xml", (Some(23), 10, 0, 0)),
        ("sru/answers/dnb-page-11.xml", (Some(23), 10, 0, 0)),
        ("sru/answers/dnb-page-21.xml", (Some(23), 3, 0, 0)),
        (
            "corpus/bnf-sru-rero/bnf_anywhere_all_peter.xml",
            (Some(118_425), 49, 1, 0),
        ),
        ("corpus/bnf-sru-rero/bnf_ean_any_123.xml", one_of(Some(1))),
        (
            "corpus/bnf-sru-rero/bnf_ean_any_9782070541270.xml",
            one_of(Some(1)),
        ),
        (
            "corpus/bnf-sru-rero/bnf_ean_any_9782072862014.xml",
            one_of(Some(1)),
        ),
        (
            "corpus/bnf-sru-rero/bnf_recordid_all_FRBNF370903960000006.xml",
            one_of(Some(1)),
        ),
        // These were saved without their counts.
        ("corpus/archires-koha/KOHA_SRU_1_1_XML.xml", one_of(None)),
        ("corpus/archires-koha/KOHA_SRU_1_2_XML.xml", one_of(None)),
        ("corpus/archires-koha/KOHA_SRU_2_0_XML.xml", one_of(None)),
    ] {
        let xml = fs::read_to_string(Path::new(&env::var("SHARED").unwrap()).join(file)).unwrap();
        assert_eq!(contents(&xml), expected, "{file}");
    }
    // Of Sudoc's answers only the record was saved.
    for file in [
        "SUDOC_SRU_UNIMARC_packed_XML.xml",
        "SUDOC_SRU_UNIMARC_SHORT_packed_XML.xml",
    ] {
        let path = Path::new(&env::var("SHARED").unwrap())
            .join("corpus/archires-koha")
            .join(file);
        assert_eq!(
            Hit::read(fs::read_to_string(path).unwrap(), RecordKind::Work, None)
                .unwrap()
                .id,
            "269631593"
        );
    }
}
