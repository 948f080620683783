//! Splits of names from real libraries' files, which are not part of the project. `.ci/run` runs these.

use std::{env, path};

use super::application::{Application, ENTER, F5, TAB};
use crate::common::{Sandbox, assert_contains};

/// Adds a new person.
const CTRL_N: &str = "\x0e";
/// Opens the list of actions.
const CTRL_P: &str = "\x10";

/// The ID that the new person is given.
const NEW_ID: &str = "99999999";

/// Imports a file or folder of `$SHARED/corpus`.
fn import_public(name: &str) -> Sandbox {
    let shared = env::var_os("SHARED").expect("SHARED should name the folder that holds corpus/");
    let files = path::absolute(shared).unwrap().join("corpus").join(name);
    let sandbox = Sandbox::empty();
    let output = sandbox.command("import").arg(files).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    sandbox
}

/// Opens the name, gives the first of its works to a new person, and stops on the preview.
fn preview_one_move(sandbox: &Sandbox, name: &str, work_count: usize) -> Application {
    let mut app = Application::start(sandbox, "--db catalogue.db");
    app.wait_for("▸").press(name).press(ENTER);
    app.wait_for(&format!("Works: {work_count}"));

    // The form for a new person opens at the dates, and the ID is two fields further.
    app.press(CTRL_N).wait_for("Dates (200$f)");
    app.press("1900-").press(TAB).press(TAB).press(NEW_ID);
    app.press(ENTER).wait_for("Type 1");

    app.press("1");
    app.wait_for(&format!("undecided: {}", work_count - 1));
    app.press(F5).wait_for(&format!("$n{NEW_ID}"));
    app
}

fn commit_and_check_the_990(app: &mut Application, sandbox: &Sandbox) {
    // No sync runs a 990 in these libraries, so the list has the work to relink by hand.
    app.commit().wait_for("Steps still to take");
    assert_contains(&sandbox.run_ok("todo --json"), r#""action": "relink""#);

    app.press(CTRL_P).press("copy the 990").press(ENTER);
    app.wait_for("copied.txt");
    let copied = sandbox.read_text("copied.txt");
    let field = copied.trim();
    assert!(field.starts_with("990 ## $a"), "{field}");
    assert!(field.ends_with(&format!(" $n{NEW_ID}")), "{field}");
}

#[test]
#[ignore = "needs the public record files, in $SHARED/corpus"]
fn a_provisional_unimarc_authority_is_established_and_split() {
    let sandbox = import_public("unimarc-lrm");
    let mut app = preview_one_move(&sandbox, "faivre", 2);
    // Enter takes the preview's offer to establish the record.
    app.press(ENTER).wait_for("can be committed");
    commit_and_check_the_990(&mut app, &sandbox);
}

#[test]
#[ignore = "needs the public record files, in $SHARED/corpus"]
fn a_name_in_a_bnf_search_result_is_split() {
    let sandbox = import_public("bnf-sru-rero/bnf_anywhere_all_peter.xml");
    let mut app = preview_one_move(&sandbox, "goessler", 5);
    commit_and_check_the_990(&mut app, &sandbox);
}
