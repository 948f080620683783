//! Copies through the terminal (OSC 52), which works over SSH too.

use std::{fs, io};

use crossterm::{clipboard::CopyToClipboard, execute};

use crate::{
    catalogue::settings,
    error::Error,
    message::{Message, msg},
};

/// Returns what to tell the user.
/// A terminal never says whether it has copied, so the text always goes to a file as well.
pub fn copy(text: &str) -> Message {
    execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text)).ok();
    let folder = settings::data_folder();
    let file = folder.join("copied.txt");
    match fs::create_dir_all(folder).and_then(|()| fs::write(&file, text)) {
        Ok(()) => msg!("tui-copied", file = file.as_path()),
        Err(cause) => msg!(
            "tui-copied-no-file",
            why = Error::writing(&file, &cause).message()
        ),
    }
}
