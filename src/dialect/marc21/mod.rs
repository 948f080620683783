//! MARC 21, for persons. Its three dialects differ only in which of a heading's identifiers is the link.

// Subfields.
mod identifier;
mod links;
mod names;
mod punctuation;
mod roles;

// Reading records.
mod authority;
mod library_system;
mod numbers;
mod sources;
mod work;

// Changing them.
mod editing;
mod parallel;
mod relinking;

mod table;

pub use editing::{keep_own_numbers, with_name};
pub use library_system::LibrarySystem;
pub use links::{LinkStyle, identifiers_in, is_in_other_vocabulary};
pub use names::{exact_name, has_title, subdivisions};
pub use numbers::{
    authority_id, is_authority, is_holdings, other_ids, own_number, personal_identifiers, typed_id,
    work_id,
};
pub use parallel::{has_form_for, parallel_name, parallel_of};
pub use punctuation::{is_punctuated, renamed};
pub use relinking::{NewLink, with_identifiers_of, without_identifiers};
pub use roles::{role_in, unimarc_role};
pub use sources::{ListedPerson, listed_people};
pub use table::{EVERGREEN_RULES, KOHA_RULES, RULES};
pub use work::{own_heading_facts, unimarc_tag};
