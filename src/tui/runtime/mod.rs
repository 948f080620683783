//! Connects the application to the terminal and to the worker threads.

mod clipboard;
mod event;
mod event_loop;
mod input;
mod keyboard;
mod terminal;
mod workers;

pub use event_loop::run;
