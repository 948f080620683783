//! Lists, spreadsheets, the report and plan files, through the command line.

mod helpers;
mod lists;
mod plan_file;
mod report;
mod spreadsheet;
