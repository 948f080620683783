//! The faults that a check of the whole catalogue looks for, one record at a time.

mod authority;
mod relink;
mod ways;
mod work;

pub use authority::audit_authority;
pub use ways::Ways;
pub use work::audit_work;
