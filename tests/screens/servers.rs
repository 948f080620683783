//! The real application, while a server keeps it waiting.

use super::application::{Application, ENTER, F10};
use crate::common::{
    DEMO_RECORDS, Sandbox,
    mock_server::{MockServer, Reply},
};

const ESC: &str = "\x1b";

#[test]
fn a_fetch_shows_its_progress_and_esc_or_quitting_stops_it() {
    let server = MockServer::start(DEMO_RECORDS);
    server.set_quirk(|request, _| {
        if request.is_page_at(11) {
            Reply::Silence
        } else {
            Reply::Page
        }
    });
    let sandbox = Sandbox::with_records("000 ## $x90\n001 ## $ac $bx $ca\n200 #1 $aKos\n");
    // The terminal's waits end long before this, so the test fails if the request is waited for.
    sandbox.write("s.toml", server.file("timeout = 600"));
    sandbox.run_ok("server add s.toml");
    let before = sandbox.export_all();

    let mut application = Application::start(&sandbox, "");
    application
        .wait_for("Kos")
        .press("Ježek")
        .wait_for("No authority");
    for (key, text) in [(ESC, Some("Stopped. Nothing was changed.")), (F10, None)] {
        application
            .press(ENTER)
            .wait_for("works: 25")
            .press(ENTER)
            .wait_for("Works: 10 of 25")
            .press(key);
        if let Some(text) = text {
            application.wait_for(text);
        }
    }
    assert!(application.wait_for_exit());
    assert_eq!(sandbox.export_all(), before);
}
