//! What opens on top of a screen: menus, confirmations, notices and forms.

mod authority_search;
mod completion;
mod dialog;
mod dropped;
mod file_form;
mod file_menus;
mod form;
mod help;
mod history;
mod item_search;
mod menu;
mod reading_menus;
mod records;
mod server_form;
mod server_menu;
mod text_form;

pub use authority_search::AuthoritySearch;
pub use dialog::Dialog;
pub use dropped::{dropped_files, dropped_menu};
pub use file_form::FileForm;
pub use file_menus::{RecordChoice, format_menu, records_menu, save_changed_item, sync_done_menu};
pub use help::{actions_menu, help_notice, language_menu};
pub use history::undo_or_redo;
pub use menu::MenuDialog;
pub use records::{authority_notice, work_notice};
pub use server_menu::server_menu;
pub use text_form::TextForm;
