//! Groups, suggestions, the scan and calibration, through the command line.

mod calibrating;
mod certainty;
mod demo;
mod evidence;
mod helpers;
mod scanning;
mod thin_records;
