//! Shortens a piece of a list, to quote it in a message.

use crate::text;

/// In columns of the terminal.
const MAX_WIDTH: usize = 40;
/// Characters without width would otherwise let an excerpt be of any length.
const MAX_CHARACTERS: usize = 200;

pub fn excerpt(text: &str) -> String {
    let start: String = text.trim().chars().take(MAX_CHARACTERS).collect();
    text::truncate(&start, MAX_WIDTH).into_owned()
}
