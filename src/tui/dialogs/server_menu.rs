//! The menu in which a server is chosen, added or removed.

use crate::{
    catalogue::SavedServers,
    message::msg,
    sru::BuiltIn,
    tui::{
        keys::{Action, label_for},
        requests::{FilePurpose, ListItem, Menu, ServerRequest, ServerTask},
    },
};

/// Choosing a server gives it the task.
pub fn server_menu(saved: &SavedServers, task: &ServerTask) -> Menu {
    let (title, intro) = match task {
        ServerTask::Search(_) => (label_for(Action::SearchServer), msg!("tui-servers-choose")),
        ServerTask::Fetch(_) => (label_for(Action::FetchAgain), msg!("tui-servers-choose")),
        ServerTask::Verify => (
            label_for(Action::VerifyOnServer),
            msg!("tui-servers-choose"),
        ),
        ServerTask::Test => (label_for(Action::Servers), msg!("tui-servers-test")),
    };
    let keys = saved.keys();
    let mut items: Vec<ListItem> = keys
        .iter()
        .map(|key| server_item(saved, key, task))
        .collect();
    for built_in in BuiltIn::ALL {
        let label = msg!("tui-server-add", server = built_in.title);
        if built_in.needs.is_some() || !saved.has(built_in.key) {
            items.push(ListItem::choice(
                label,
                ServerRequest::Add(built_in, task.clone()),
            ));
        }
    }
    items.push(ListItem::choice(
        msg!("tui-server-add-file"),
        FilePurpose::AddServer(task.clone()),
    ));
    if !keys.is_empty() && *task == ServerTask::Test {
        items.push(ListItem::choice(
            msg!("tui-server-remove"),
            removal_menu(&keys),
        ));
    }
    let chosen = saved.chosen();
    let start = keys.iter().position(|key| Some(key) == chosen.as_ref());
    let intro = if keys.is_empty() {
        msg!("tui-servers-none")
    } else {
        intro
    };
    Menu::new(title, items)
        .with_intro(intro)
        .with_cursor_at(start.unwrap_or(0))
}

/// A file that cannot be read is listed too. Choosing it says why.
fn server_item(saved: &SavedServers, key: &str, task: &ServerTask) -> ListItem {
    let request = ServerRequest::Ask(key.to_owned(), task.clone());
    match saved.find(key) {
        Ok(server) => ListItem::choice(server.name.clone(), request).with_note(server.url()),
        Err(_) => ListItem::choice(key, request),
    }
}

fn removal_menu(keys: &[String]) -> Menu {
    let item = |key: &String| {
        let confirmation = Menu::confirm(
            msg!("tui-server-remove"),
            [msg!("tui-server-remove-intro", server = key)],
            msg!("tui-server-remove-yes"),
            ServerRequest::Remove(key.clone()),
        );
        ListItem::choice(key.as_str(), confirmation)
    };
    Menu::new(msg!("tui-server-remove"), keys.iter().map(item))
}
