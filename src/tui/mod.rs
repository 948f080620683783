//! The terminal application.
//!
//! A key becomes an action by the table in `keys/bindings.rs`. The screen or dialog on top, a [`view::View`], takes the
//! action, changes its own state and returns effects. The [`app::App`] carries those out, and leaves slow jobs to the
//! worker threads of the [`runtime`]. Drawing only reads state. Each module below uses only those before it.

mod error;
mod keys;

mod content;

mod widgets;

mod works;

mod requests;

mod item_list;

mod page;

mod jobs;

mod view;

mod dialogs;
mod find;
mod pages;
mod split;

mod app;

mod runtime;
#[cfg(test)]
mod tests;

pub use runtime::run;
