//! MARC 21, from import to the records that are loaded back.

mod afterwards;
mod evidence;
pub mod helpers;
mod links;
mod moves;
mod new_people;
mod odd_headings;
mod public_files;
mod routes;
mod unlinked;
