//! Exports a plan as a file for a colleague, and opens a colleague's file.

mod error;
mod export;
mod notice;
mod open;
mod placeholders;
mod records;
