//! What screens and dialogs can ask the application to do, as plain values.

mod changes;
mod files;
mod forms;
mod pages;
mod request;
mod servers;
mod split;

pub use changes::CatalogueChange;
pub use files::{FilePurpose, FileReading, FileToRead, FileToSave};
pub use forms::FormKind;
pub use pages::{PageKind, SyncSettings};
pub use request::{ListItem, Menu, Request, TickBox, Tickable};
pub use servers::{BeforeTask, ServerCall, ServerRequest, ServerTask};
pub use split::{AuthorityPurpose, PlanChange, SplitRequest, WorkDecisions};
