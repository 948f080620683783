//! The job that asks a library's server.

use std::sync::Arc;

use super::{
    job::{Job, Worker},
    result::{FileReport, JobResult},
};
use crate::{
    catalogue::{Catalogue, SavedServers, ServerHit, search_server, test_server},
    error::Result,
    message::{Message, msg},
    progress::Progress,
    sru::Server,
    tui::{
        content::{Text, Tone, found_name},
        requests::{
            BeforeTask, ListItem, Menu, PageKind, Request, ServerCall, ServerRequest, ServerTask,
        },
    },
};

const MAX_HITS: usize = 50;
/// Counting a hit's works takes a request. The server's pauses between those may add up to this many seconds.
const MAX_COUNTING_SECONDS: f64 = 5.0;

/// `source` is the ID of the authority being split, if one is.
pub fn ask_server_job(call: ServerCall, saved: SavedServers, source: Option<String>) -> Job {
    let server = Box::new(call.server.clone());
    let title = msg!("tui-server-asking", server = &server.name);
    Job::new(
        Worker::Task,
        move |catalogue, progress| {
            if call.before == BeforeTask::Add {
                return add(call, &saved, progress);
            }
            ask(&call, catalogue, source.as_deref(), progress)
        },
        move |result| JobResult::ServerAsked(server, result),
    )
    .with_title(title)
}

fn add(call: ServerCall, saved: &SavedServers, progress: &Progress) -> Result<FileReport> {
    let ServerCall { server, task, .. } = call;
    saved.require_free(&server.name)?;
    let results = test_server(&server, progress)?;
    saved.add(&server)?;
    let title = msg!("tui-server-title", server = &server.name);
    if task == ServerTask::Test {
        let added = msg!("tui-server-added", server = &server.name);
        let lines = [vec![added], results, server.cautions()].concat();
        return Ok(FileReport::new(title, lines, Request::Nothing));
    }
    let next = ServerRequest::call(server, task, BeforeTask::Caution);
    Ok(FileReport::new(title, Vec::new(), next.into()))
}

fn ask(
    call: &ServerCall,
    catalogue: &Catalogue,
    source: Option<&str>,
    progress: &Progress,
) -> Result<FileReport> {
    let server = &call.server;
    let title = msg!("tui-server-title", server = &server.name);
    let cautions = match call.before {
        BeforeTask::Caution => server.cautions(),
        BeforeTask::Add | BeforeTask::Nothing => Vec::new(),
    };
    Ok(match &call.task {
        ServerTask::Search(query) => {
            let menu = matches_menu(server, query, cautions, progress)?;
            FileReport::new(title, Vec::new(), menu.into())
        }
        ServerTask::Fetch(id) => {
            let report = catalogue.fetch(server, id, progress)?;
            let lines = [
                vec![report.summary()],
                report.all_problems(),
                report.all_notices(),
                cautions,
            ];
            FileReport::new(title, lines.concat(), Request::OpenSplit(report.authority))
        }
        ServerTask::Verify => {
            let mut verification = catalogue.verify_on_server(server, source, progress)?;
            verification.notices.extend(cautions);
            let page = PageKind::Verification(Arc::new(verification));
            FileReport::new(title, Vec::new(), page.into())
        }
        ServerTask::Test => {
            let lines = [test_server(server, progress)?, cautions];
            FileReport::new(title, lines.concat(), Request::Nothing)
        }
    })
}

/// Searches the server, and lists what it has. Enter on a hit fetches it.
fn matches_menu(
    server: &Server,
    query: &str,
    cautions: Vec<Message>,
    progress: &Progress,
) -> Result<Menu> {
    let counted = (MAX_COUNTING_SECONDS / server.pause().as_secs_f64()) as usize;
    let matches = search_server(server, query, MAX_HITS, counted, progress)?;
    let intro = if matches.hits.is_empty() {
        msg!("fetch-no-match", server = &server.name, query)
    } else {
        msg!("tui-server-matches-intro")
    };
    let mut items: Vec<ListItem> = matches
        .hits
        .into_iter()
        .map(|hit| hit_item(server, hit))
        .collect();
    if items.is_empty() {
        items.push(ListItem::choice(msg!("tui-foot-close"), Request::Nothing));
    }
    let other_server = ServerRequest::Choose(ServerTask::Search(query.to_owned()));
    items.push(ListItem::choice(msg!("tui-server-other"), other_server));

    let title = msg!("tui-server-matches", server = &server.name, query);
    let mut menu = Menu::new(title, items).with_intro(intro);
    let warnings = [matches.problems, matches.notices, cautions].concat();
    if !warnings.is_empty() {
        menu = menu.with_intro(Text::styled(Text::join(warnings, " "), Tone::Warning));
    }
    Ok(menu)
}

fn hit_item(server: &Server, hit: ServerHit) -> ListItem {
    let (id, status) = (&hit.id, hit.status.label());
    let note = match hit.works {
        Some(works) => msg!("tui-found-about", id, status, works).into(),
        None => Text::join([msg!("tui-id", id), status], " · "),
    };
    let name = found_name(hit.heading, hit.variant, hit.detail);
    let fetch = ServerRequest::call(
        server.clone(),
        ServerTask::Fetch(hit.id),
        BeforeTask::Nothing,
    );
    ListItem::choice(name, fetch).with_note(note)
}
