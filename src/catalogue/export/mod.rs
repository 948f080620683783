//! What leaves the catalogue: records, 990 fields and the report.

mod convert;
mod records;
mod report;

pub use convert::convert;
pub use records::ExportOptions;
