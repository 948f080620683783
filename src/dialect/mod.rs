//! All that tags mean. Other modules read and change records only through [`Authority`], [`Work`] and [`Heading`].
//!
//! Each dialect is one module (`comarc`, `unimarc`, `koha`, `pmb`, `marc21`) that fills in the table defined in `rules`.

// Plain values that are the same in every dialect.
mod date_tokens;
mod entity;
mod fact;
mod identity;
mod life_dates;
mod name;
mod status;
mod written_dates;

// Helpers for subfields, which the files below share.
mod embedded;
mod values;

// The dialects, and how to tell which one a record is in.
mod comarc;
mod detect;
mod dialects;
mod koha;
mod marc21;
mod pmb;
mod rules;
mod unimarc;

// What can be read before the dialect is known.
mod charset_label;
mod cobiss_display;
mod record_kind;

// Records, read and changed by their dialect's rules.
mod anonymous_work;
mod authority;
mod authority_edit;
mod crowded_work;
mod evidence;
mod generated;
mod heading;
mod identify;
mod labels;
mod local;
mod mention;
mod movable_field;
mod references;
mod relink;
mod rewritten;
mod scripts;
mod unlinked;
mod work;
mod work_facts;

pub use authority::Authority;
pub use charset_label::{declares_charset, is_mislabelled, label_utf8};
pub use cobiss_display::adapt_display;
pub use comarc::is_in_variant_block;
pub use crowded_work::CrowdedWork;
pub use detect::is_marc21;
pub use dialects::Dialect;
pub use entity::Entity;
pub use evidence::{DialectEvidence, DialectTally, DialectVerdict};
pub use fact::Fact;
pub use heading::{Heading, HeadingPlace, replace_headings};
pub use identity::{Contradiction, IdHistory, Identity, Mismatch, OtherPerson, System};
pub use labels::{RoleClass, field_name, role_class, role_name};
pub use life_dates::LifeDates;
pub use local::{LocalFault, RecordTag, SerialIssue, inventory_numbers};
pub use marc21::{LibrarySystem, ListedPerson, is_holdings};
pub use mention::{IdsInWork, Mention, USUAL_LINKS};
pub use movable_field::{MovableField, describes_person};
pub use name::Name;
pub use record_kind::{RecordKind, own_number};
pub use references::RelatedHeading;
pub use relink::{RelinkField, is_relink_tag};
pub use rewritten::HeadingChange;
pub use rules::SubfieldRules;
pub use status::Status;
pub use unlinked::name_keys;
pub use values::authority_key;
pub use work::{Work, links};
