//! Files that are dragged onto the window. A terminal pastes their paths.

use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;

use super::completion::parse_path;
use crate::{
    catalogue::Split,
    files::Input,
    message::msg,
    split::SplitState,
    tui::{
        content::{Text, Tone},
        keys::{Action, label_for},
        requests::{FileToRead, ListItem, Menu, Request},
    },
};

/// More than a path has.
const MAX_SPACES: usize = 40;
const MAX_NAMED_FILES: usize = 5;

/// The files and folders that the text names, in quotes or not. `None` unless it has only their full paths.
pub fn dropped_files(pasted: &str) -> Option<Vec<PathBuf>> {
    let mut rest = pasted.trim();
    let mut files: Vec<PathBuf> = Vec::new();
    while !rest.is_empty() {
        // A space may be inside a path or between two, so the longest start that names a file is taken.
        let spaces = rest.match_indices(char::is_whitespace).map(|(at, _)| at);
        let ends: Vec<usize> = spaces.chain([rest.len()]).take(MAX_SPACES).collect();
        let (end, file) = ends
            .into_iter()
            .rev()
            .find_map(|end| Some((end, existing_file(&rest[..end])?)))?;
        files.push(file);
        rest = rest[end..].trim_start();
    }
    Some(files).filter(|files| !files.is_empty())
}

/// Some terminals give an address, and some put a backslash before each space.
fn existing_file(text: &str) -> Option<PathBuf> {
    let decoded = match text.strip_prefix("file://") {
        Some(address) => percent_decode_str(address).decode_utf8_lossy().into_owned(),
        None => text.replace("\\ ", " "),
    };
    let mut readings = [text, &decoded].into_iter().map(parse_path);
    readings.find(|path| path.is_absolute() && path.exists())
}

/// Asks what to do with them, since an import cannot be undone. The likeliest answer comes first.
pub fn dropped_menu(files: Vec<PathBuf>, split: Option<&Split>, is_demo: bool) -> Menu {
    let choice =
        |action: Action, file: FileToRead| ListItem::choice(label_for(action), Request::read(file));
    let mut import = ListItem::choice(
        msg!("tui-dropped-import"),
        Request::read(FileToRead::Records(files.clone())),
    );
    if files.iter().any(|file| file.is_dir()) {
        import = import.with_note(msg!("tui-dropped-folder"));
    }
    if is_demo {
        import = import.with_note(msg!("tui-open-leaves-demo"));
    }
    let verify = choice(Action::Verify, FileToRead::LaterExport(files.clone()));
    let mut items = vec![import, verify];
    // After the commit, the files are likely to be a later export.
    let state = split.and_then(|split| split.state);
    if state.is_some_and(|state| state != SplitState::BeingDecided) {
        items.reverse();
    }
    if let [file] = &files[..] {
        if has_extension(file, "json") {
            items.insert(0, choice(Action::OpenPlan, FileToRead::Plan(file.clone())));
        } else if has_extension(file, "csv") && split.is_some() {
            let list = FileToRead::DecisionList(Input::File(file.clone()), None);
            items.insert(0, choice(Action::AssignList, list));
        }
    }
    items.push(ListItem::choice(msg!("tui-no"), Request::Nothing));

    let mut menu = Menu::new(msg!("tui-dropped-title", count = files.len()), items);
    for file in files.iter().take(MAX_NAMED_FILES) {
        let name = file.file_name().unwrap_or(file.as_os_str());
        menu = menu.with_intro(Text::styled(
            name.to_string_lossy().into_owned(),
            Tone::Strong,
        ));
    }
    if files.len() > MAX_NAMED_FILES {
        menu = menu.with_intro(Text::from("…"));
    }
    menu
}

fn has_extension(file: &Path, wanted: &str) -> bool {
    file.extension()
        .is_some_and(|own| own.eq_ignore_ascii_case(wanted))
}
