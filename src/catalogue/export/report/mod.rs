//! Gathers the contents of a split's report: what is planned, what is committed, and what has been relinked.

mod evidence;
mod gather;
mod moved;
mod people;
