//! `convert` on files as libraries have them. Each fixture is named after its fault.

mod helpers;
mod limits;
mod output;
mod reading;
