//! A whole split with an installed program, away from the checkout. `.ci/release` runs this.

use std::env;

use super::application::{Application, ENTER, F5, F10};
use crate::common::{Sandbox, assert_contains};

#[test]
#[ignore = "needs an installed program, with its path in NAMESAKE_BINARY"]
fn the_installed_program_splits_the_demo() {
    env::var_os("NAMESAKE_BINARY").expect("NAMESAKE_BINARY should name the installed program");
    let sandbox = Sandbox::empty();
    let mut app = Application::start(&sandbox, "");
    app.wait_for("Milčinski, Frane");
    app.press(ENTER).wait_for("[Split]");
    app.press("+").wait_for("Milčinski, Fran, 1867-1932");
    app.press(ENTER).wait_for("Type 1");
    app.press("1").wait_for("undecided: 24");
    app.press(F5).wait_for("$b509 $n1");
    app.commit();
    assert!(app.press(F10).wait_for_exit());

    sandbox.run_ok("--db demo.db sync");
    assert_contains(
        &sandbox.run_ok("--db demo.db export works 509"),
        "700 #1 $31 $aMilčinski $bFran $f1867-1932",
    );
}
