//! Records as libraries really have them. What is right in them stays as it is, and no link is missed.

mod detection;
mod helpers;
mod links;
mod new_people;
mod reading;
mod syncing;
