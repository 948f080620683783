//! The terminal application.
//!
//! A key becomes an action by the table in `keys/bindings.rs`. The screen or dialog on top, a [`view::View`], takes the
//! action, changes its own state and returns effects. The [`app::App`] carries those out, and leaves slow jobs to the
//! worker threads of the [`runtime`]. Drawing only reads state.
//!
//! Each group of modules below uses only the groups before it.

// Keys, errors, and text that is not yet laid out.
mod content;
mod error;
mod keys;

// Drawing, and the sorting and dividing of works.
mod widgets;
mod works;

// What screens are made of, what they can ask for, and the jobs that do it.
mod item_list;
mod jobs;
mod page;
mod requests;
mod view;

// The dialogs and the screens.
mod dialogs;
mod find;
mod pages;
mod split;

mod first_import;

mod app;

mod runtime;
#[cfg(test)]
mod tests;

pub use first_import::FirstImport;
pub use runtime::run;
