//! Screens that are one list of entries: the preview, the export, and the reports. Each is built in the background.

mod conflicts;
mod export;
mod findings;
mod preview;
mod records;
mod reports;
mod scan;
mod sync;
mod worklist;

use std::sync::Arc;

pub use self::{reports::log_line, sync::SyncView};
use super::{
    app::{App, Screen},
    chart::Pane,
    command::Command,
    effect::Lane,
    list::List,
};
use crate::{
    catalogue::{Catalogue, CommitReport, Verification},
    error::Result,
    message::{Message, msg},
    progress::Progress,
};

#[derive(Clone)]
pub enum Topic {
    Preview {
        date: String,
    },
    /// With the commit that has just led to it.
    Export(Option<Arc<CommitReport>>),
    Records,
    Worklist,

    Sync(SyncView),
    Verified(Arc<Verification>),
    Scan,
    Conflicts,
    Audit,
    Tags,
    Log,
}

impl Topic {
    /// Those that read the whole catalogue are too slow to be read again unasked.
    pub fn follows_changes(&self) -> bool {
        !matches!(
            self,
            Self::Verified(_) | Self::Scan | Self::Audit | Self::Tags
        )
    }

    fn read(&self, catalogue: &Catalogue, source: &str, progress: &Progress) -> Result<Page> {
        // Read first, so that a change made meanwhile shows as one.
        let revision = catalogue.revision()?;
        let mut page = Page {
            topic: self.clone(),
            title: self.title(),
            list: List::default(),
            main: None,
            revision,
        };
        match self {
            Self::Preview { date } => {
                preview::fill(&mut page, catalogue.preview(source, date, progress)?)
            }
            Self::Export(committed) => {
                export::fill(&mut page, catalogue, source, committed.as_deref())?
            }
            Self::Records => page.list = records::list(&catalogue.split(source)?),
            Self::Worklist => page.list = worklist::list(source, catalogue.worklist(source)?),
            Self::Sync(view) => page.list = sync::list(catalogue, view, revision, progress)?,
            Self::Verified(verification) => page.list = reports::verified(verification),
            Self::Scan => page.list = scan::list(catalogue, progress)?,
            Self::Conflicts => page.list = conflicts::list(catalogue.conflicts()?),
            Self::Audit => page.list = reports::audit(catalogue, progress)?,
            Self::Tags => page.list = reports::tags(catalogue.tags(progress)?),
            Self::Log => page.list = reports::log(catalogue)?,
        }
        // Where the entries are things to do, the cursor starts on the first of them.
        if matches!(
            self,
            Self::Export(_) | Self::Worklist | Self::Sync(_) | Self::Conflicts | Self::Tags
        ) {
            page.list.cursor.at = page
                .list
                .entries
                .iter()
                .position(|entry| entry.command.is_some())
                .unwrap_or(0);
        }
        Ok(page)
    }

    fn title(&self) -> Message {
        match self {
            Self::Preview { .. } => msg!("tui-preview-title"),
            Self::Export(_) => msg!("tui-export-title"),
            Self::Records => msg!("tui-records-title"),
            Self::Worklist => msg!("tui-worklist-title"),
            Self::Sync(_) => msg!("tui-sync-title"),
            Self::Verified(_) => msg!("tui-verify-title"),
            Self::Scan => msg!("tui-scan-title"),
            Self::Conflicts => msg!("tui-conflicts-title"),
            Self::Audit => msg!("tui-audit-title"),
            Self::Tags => msg!("tui-tags-title"),
            Self::Log => msg!("tui-log-title"),
        }
    }
}

pub struct Page {
    pub topic: Topic,
    pub title: Message,
    pub list: List,
    /// What the page's own key does, wherever the cursor is. A preview with errors has the notice that says so.
    pub main: Option<Command>,
    pub revision: i64,
}

impl App {
    /// A page that is open already is returned to, so that Esc never walks through it twice.
    pub fn show(&mut self, topic: Topic) {
        let (source, title) = (self.source().unwrap_or_default(), topic.title());
        self.task(title, move |catalogue, progress| topic.read(catalogue, &source, progress), |app, page| {
            let same = |screen: &Screen| matches!(screen, Screen::Page(open) if open.title == page.title);
            app.screens.truncate(app.screens.iter().position(same).unwrap_or(usize::MAX));
            if let (Topic::Preview { date }, Some(screen)) = (&page.topic, app.split_mut()) {
                screen.date = Some(date.clone());
            }
            app.chart.windows.remove(&Pane::Page);
app.screens.push(Screen::Page(Box::new(page)));
        });
    }

    /// The cursor keeps its place. A page that cannot be read again is closed.
    pub fn reload_page(&mut self) {
        let Some(topic) = self.page().map(|page| page.topic.clone()) else {
            return;
        };
        let topic = if matches!(topic, Topic::Export(_)) {
            Topic::Export(None)
        } else {
            topic
        };
        let source = self.source().unwrap_or_default();
        self.start(
            Lane::Task,
            Some(topic.title()),
            move |catalogue, progress| topic.read(catalogue, &source, progress),
            |app, result| match (app.screens.pop(), result) {
                (Some(Screen::Page(old)), Ok(mut page)) => {
                    page.list.cursor.at = old.list.cursor.at;
                    page.list.cursor.keep_within(page.list.entries.len());
                    app.screens.push(Screen::Page(Box::new(page)));
                }
                (_, Err(error)) => app.fail(&error),
                (other, Ok(_)) => app.screens.extend(other),
            },
        );
    }
}
