//! UNIMARC, as Sudoc and the BnF write it. The other dialects take from here whatever they do not change.

mod authority;
mod editing;
mod leader;
mod names;
mod table;
mod work;

pub use authority::{authority_fact, is_read_by_sync, reduced_for_sync};
pub use editing::add_cataloguing_rules;
pub use leader::{has_authority_leader, status_in_leader, type_in_leader};
pub use table::{RULES, SUBFIELDS, WITHOUT_FORMER_IDS};
pub use work::{AUTHOR, OTHER_ROLE, heading_entity};
