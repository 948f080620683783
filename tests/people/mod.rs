//! No sequence of commands leaves a work with the wrong person in silence.

mod doubts;
mod exports;
mod helpers;
mod lists;
mod random;
mod routes;
mod syncing;
