//! What any format makes of one record's bytes.

use super::{record::Record, repair::Repairs};

pub struct ParsedRecord {
    pub record: Record,
    /// The number in the `ID=` header that the COBISS display has above a record.
    pub display_id: Option<String>,
    pub repairs: Repairs,
    /// The bytes are fit to be written out again, and our writer may give different ones. If it does, the reader keeps
    /// them as the record's `Original`.
    pub worth_keeping_bytes: bool,
}
