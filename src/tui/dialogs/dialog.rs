//! What a dialog does beyond what every view does.

use crate::{
    message::Message,
    tui::{item_list::ItemList, view::View},
};

pub trait Dialog: View {
    /// Tells whether the dialog shows the error itself. A form does, under its fields, so that nothing typed is lost.
    fn show_error(&mut self, _error: Message) -> bool {
        false
    }

    /// Lists the results of a search for authorities. Every dialog but the one that searches for them ignores this.
    fn show_authorities(&mut self, _found: ItemList) {}
}
