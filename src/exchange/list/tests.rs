//! Examples of lists, and what is read from each.

use super::{parsed::ListedDecision, read_list};
use crate::{error::Cause, exchange::sample::SampleSplit, split::Decision};

/// The target for the lines that name no decision.
const DEFAULT_TO_1: Option<&str> = Some("1");
const NO_DEFAULT: Option<&str> = None;

/// Abbreviates what is read from a list for the sample split, whose source is 2 and whose target is 1.
///
/// The decisions come first: `501>1` moves to 1, `501&1` names both, `501?why` is set aside, `501=` stays, and `501-`
/// is cleared. Each problem follows as `!line:code`.
fn outcome(text: &str, default: Option<Decision>) -> String {
    let mut list = read_list(text, &SampleSplit::new().context(), default.as_ref());
    list.problems.sort_by_key(|problem| problem.line);
    let entries = list.entries.iter().map(|entry| {
        let work = &entry.work.id;
        match &entry.decision {
            ListedDecision::Decide(Decision::Move(target)) => format!("{work}>{target}"),
            ListedDecision::Decide(Decision::Both(target)) => format!("{work}&{target}"),
            ListedDecision::Decide(Decision::Aside(note)) => format!("{work}?{note}"),
            ListedDecision::Decide(Decision::Stay) => format!("{work}="),
            ListedDecision::Clear => format!("{work}-"),
        }
    });
    let problems = list.problems.iter().map(|problem| {
        let code = problem.error.code().trim_start_matches("list-");
        format!("!{}:{code}", problem.line)
    });
    entries.chain(problems).collect::<Vec<_>>().join(" ")
}

/// Each case is a list and its [`outcome`].
#[track_caller]
fn assert_read(default_target: Option<&str>, cases: &[(&str, &str)]) {
    let default = default_target.map(|target| Decision::Move(target.to_owned()));
    let wrong: Vec<_> = cases
        .iter()
        .map(|(text, wanted)| (text, wanted, outcome(text, default.clone())))
        .filter(|(_, wanted, got)| *wanted != got)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn ids_are_found_however_they_were_copied() {
    for text in [
        "501 505",
        "501, 505.",
        "501;505;",
        "501\r\n\r\n505\r\n\x1a",
        "501\r505",
        "\"501\"\n'505",
        "- 501\n• 505",
        "1. 501\n2) 505",
        "Fran's works, 2026\n501\n505",
        "ID\n501\n505\n501",
        "COBISS.SI-ID 501, 505",
        "COBISS.SR-ID: 501\nCOBISS.BG-ID\u{a0}505",
        "ЦОБИСС.СР-ИД 501 cobiss.al-id=505",
        "ID=501\nID 505",
        "1. Butalci. 1949. 120 str. [COBISS.SI-ID 501]\n2. Pravljice. [COBISS.SI-ID 505]",
        "https://plus.cobiss.net/cobiss/si/sl/bib/501#full\nhttp://www.cobiss.si/scripts/cobiss?command=DISPLAY&base=cobib&rid=505",
        "501\tButalci\t1949\n505\tPravljice\t1911",
        "1;501;1949\n2;505;1911",
        "501 Butalci\n505 Ptički brez gnezda",
        "sep=:\nTitle:ID\nButalci:501\nPravljice:505",
        "Works;;\n;;\nNo.;ID;COBISS.SI-ID\n1;3;501\n;;\n2;3;COBISS.SI-ID 505",
    ] {
        assert_read(DEFAULT_TO_1, &[(text, "501>1 505>1")]);
    }
}

#[test]
fn a_reformatted_id_is_accepted_only_if_it_is_certain() {
    for text in [
        "290980864.0",
        "290.980.864",
        "290,980,864",
        "290 980 864",
        "290\u{a0}980\u{a0}864",
        "\"290.980.864,00\"",
        "2.90980864E+08",
        "COBISS.SI-ID 290 980 864",
        "ID,Title\n\"290,980,864\",A",
    ] {
        assert_read(DEFAULT_TO_1, &[(text, "290980864>1")]);
    }
    assert_read(
        DEFAULT_TO_1,
        &[
            ("27123456\n02712345X", "027123456>1 02712345X>1"),
            ("501,0\n505,0", "501>1 505>1"),
            ("2.9E+08", "!1:rounded"),
            ("ID;Title\n5,01E+05;A", "!2:rounded"),
            ("501.000", "!1:two-readings"),
            ("501,503", "!1:two-readings"),
            ("777 501 888", "!1:unclear"),
            ("ID,Title\n501,503,A", "!2:too-many-cells"),
        ],
    );
}

#[test]
fn years_row_numbers_and_titles_are_not_ids() {
    assert_read(
        DEFAULT_TO_1,
        &[
            ("1 501\n2 503\n3 505", "501>1 503>1 505>1"),
            ("3;501", "!1:unclear"),
            ("501 1949", "!1:unclear"),
            ("501 503 1949", "501>1 503>1 !1:doubtful"),
            ("1911\n1949", "!1:not-linked !2:doubtful"),
            ("1\n2\n3", "!1:not-linked !2:not-linked !3:doubtful"),
            ("1;A\n2;B\n3;C", "!1:unclear !2:unclear !3:unclear"),
            ("Mojih 501 pesmi", "!1:unclear"),
            (
                "503;A;12\n505;B;34\n999;C;501",
                "!1:unclear !2:unclear !3:unclear",
            ),
            (
                "ID;Title\n1;A\n2;B\n3;C",
                "!2:not-linked !3:not-linked !4:doubtful",
            ),
            ("Work;Author\n1949;A", "!2:doubtful"),
            (
                "501\nCONOR.SI-ID 503\nhttps://plus.cobiss.net/cobiss/si/sl/conor/505",
                "501>1 !2:unclear !3:not-linked",
            ),
            ("1949\n3", "1949>1 3>1"),
            ("ID=1949\n999", "1949>1 !2:not-linked"),
            ("501, 999, 503", "501>1 503>1 !1:not-linked"),
        ],
    );
}

#[test]
fn lines_give_their_own_decisions() {
    assert_read(
        NO_DEFAULT,
        &[
            ("work,target\n501,1\n503,2\n505,", "501>1 503="),
            (
                "ID;Одлука\n501;остаје\n503;CONOR.SI-ID 7\n505;Milčinski, Fran",
                "501= 503>7 505>1",
            ),
            (
                "ID;Decision;Target;Note\n501;set aside;;\"a;\nb\"\n503;both;1.0\n505;undecided",
                "501?a; b 503&1 505-",
            ),
            ("501;1\n503;2\n505;stays", "501>1 503= 505="),
            (
                "501\tmoves\t1\t\tFran\n503\tset aside\t\task\t",
                "501>1 503?ask",
            ),
            ("501 stays", "501="),
            ("501", "!1:no-decision"),
            (
                "ID;Decision;Target\n501;stays;1\n503;moves;\n505;perhaps;",
                "!2:at-odds !3:no-target !4:bad-decision",
            ),
        ],
    );
}

#[test]
fn the_default_never_overrides_what_may_be_a_decision() {
    assert_read(
        DEFAULT_TO_1,
        &[
            ("ID;To\n501;\n503;2", "501>1 503="),
            ("501;1\n503;2", "501>1 !2:stray-decision"),
            ("501;7", "!1:unclear"),
            ("ID;Verdict\n501;stays\n503;", "503>1 !2:stray-decision"),
            ("ID;Verdict\n501;2\n503;1", "503>1 !2:stray-decision"),
            ("No.;ID\n1;501\n2;503", "501>1 503>1"),
            ("ID=501 stays\nID=503", "501= 503>1"),
        ],
    );
}

#[test]
fn lines_that_disagree_or_run_together_are_reported() {
    assert_read(
        NO_DEFAULT,
        &[
            (
                "ID;To\n501;1\n\n501;2\n503;1\n503;1",
                "503>1 !2:contradicts !4:contradicts",
            ),
            ("ID;To\n501;1\n501;?", "!2:contradicts !3:bad-decision"),
            (
                "ID;To;Title\n501;1;\"A\n503;1;B\"\n505;1;C",
                "505>1 !2:open-quote",
            ),
            ("ID;To;Source ID\n501;1;2\n503;1;3", "501>1 !3:other-source"),
            ("ID;To;Target\n501;1;2", "!1:column-twice"),
            ("501;1\nID;To\n503;1", "503>1 !1:above-header"),
        ],
    );
}
