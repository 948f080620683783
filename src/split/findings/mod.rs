//! What the checks can find. Each kind has a code, which JSON reports and which never changes.

mod audit_fault;
mod finding;
mod plan_fault;

pub use audit_fault::{AuditFault, RelinkDefect};
pub use finding::{Finding, FindingKind, Remedy, Severity};
pub use plan_fault::PlanFault;
