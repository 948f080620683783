//! Groups, suggestions and the scan, through the command line.

mod demo;
mod evidence;
mod helpers;
mod scanning;
