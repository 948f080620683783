//! The clipboard: that of Windows itself, and elsewhere the terminal's (OSC 52), which works over SSH too.

use std::{fs, io};

use crossterm::{clipboard::CopyToClipboard, execute};

use crate::{
    catalogue::settings,
    error::Error,
    message::{Message, msg},
};

/// Returns what to tell the user.
pub fn copy(text: &str) -> Message {
    if copy_in_windows(text) {
        return msg!("tui-copied-surely");
    }
    execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text)).ok();
    // A terminal never says whether it has copied, so the text goes to a file as well.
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

/// Fails while another program holds the clipboard.
#[cfg(windows)]
fn copy_in_windows(text: &str) -> bool {
    clipboard_win::set_clipboard_string(&text.replace('\n', "\r\n")).is_ok()
}

#[cfg(not(windows))]
fn copy_in_windows(_: &str) -> bool {
    false
}

/// What is on the clipboard. Outside Windows only the terminal can tell.
#[cfg(windows)]
pub fn text() -> Option<String> {
    clipboard_win::get_clipboard_string().ok()
}

#[cfg(not(windows))]
pub fn text() -> Option<String> {
    None
}
