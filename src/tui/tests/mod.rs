//! The application, driven by keys and read from its screen. Jobs run at once, so nothing here waits for a thread.

mod harness;
mod key_events;
mod tour;
mod user_steps;

mod catalogue;
mod drawing;
mod files;
mod keys;
mod routes;
mod splitting;
mod suggesting;
