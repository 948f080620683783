//! The application: it passes input to the view on top, and carries out the effects that come back.

mod catalogues;
mod recent_files;
mod servers;
mod stack;

mod footer;
mod header;
mod progress_box;

mod state;

pub use state::{App, RuntimeEffect};
