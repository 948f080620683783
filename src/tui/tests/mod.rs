//! The application, driven by keys and read from its screen. Jobs run at once, so nothing here waits for a thread.
//!
//! `harness.press("F5 F9 Down Enter")` presses keys, and `docs/keys.md` says what each does. On the split screen a
//! digit gives the current work to the person with that number, and 0 is the source. A confirmation opens on "No", so
//! `Down Enter` answers "Yes". The records are the demo's, which `assets/demo/README.md` describes.

// What the tests are written with.
mod harness;
mod key_events;
mod library;
#[path = "../../../tests/common/mock_server.rs"]
#[allow(dead_code, reason = "the tests of the commands use the rest")]
mod mock_server;
mod picture;
mod tour;
mod user_steps;

// The mock server looks for it here.
use crate::marc;

// The tests.
mod catalogue;
mod drawing;
mod dropping;
mod files;
mod guide;
mod journeys;
mod keys;
mod marc21;
mod namesakes;
mod people;
mod routes;
mod servers;
mod slips;
mod splitting;
mod steps;
mod suggesting;
