//! Lists, spreadsheets, the report and plan files, through the command line.

mod helpers;
mod lists;
mod old_plan_files;
mod plan_file;
mod report;
mod spreadsheet;
