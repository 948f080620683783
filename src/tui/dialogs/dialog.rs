//! What a dialog does beyond what every view does.

use crate::{
    message::Message,
    tui::{item_list::ItemList, view::View},
};

pub trait Dialog: View {
    /// A form shows the error under its fields, so that nothing typed is lost. Other dialogs return false.
    fn show_error(&mut self, _error: Message) -> bool {
        false
    }

    /// Takes the results of a search for authorities, if it is the dialog that searches for them.
    fn show_authorities(&mut self, _found: ItemList) {}
}
