//! What the checks can find. Each kind has a code, which JSON reports and which never changes.

mod audit_fault;
mod finding;
mod person_fault;
mod plan_fault;
mod referrer_fault;

pub use audit_fault::{AuditFault, RelinkDefect};
pub use finding::{Finding, FindingKind, Remedy, Severity};
pub use person_fault::PersonFault;
pub use plan_fault::PlanFault;
pub use referrer_fault::ReferrerFault;
