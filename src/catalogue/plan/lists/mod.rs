//! Takes decisions from a list or a CSV file, and exports them as CSV.

mod assign;
mod context;
mod export;
mod report;
