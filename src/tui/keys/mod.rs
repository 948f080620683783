//! What each key does. The table of all keys is in `bindings.rs`.

mod action;
mod bindings;
mod key_name;
mod lookup;
mod mode;
mod text_edit;
mod types;

pub use action::{Action, Motion};
pub use bindings::BINDINGS;
pub use key_name::{is_paste_key, typed_char};
pub use lookup::{action_for, bindings_in, key_for, label_for};
pub use mode::Mode;
pub use text_edit::TextEdit;
pub use types::{ALWAYS_IN_FOOTER, Binding, BindingSection};
