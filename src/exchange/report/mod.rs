//! The report of a split, as one HTML page that needs nothing else.

mod changes;
mod page;
mod sections;

use std::sync::Arc;

use self::page::Page;
use crate::{
    dialect::{Authority, Work},
    message::{Language, Message, msg},
    split::Finding,
    sync::FieldDiff,
};

const STYLE: &str = include_str!("../../../assets/report/style.css");

/// How far a move has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Planned,
    Committed,
    Relinked,
    /// It has left the source, but not for its target.
    Elsewhere,
}

pub struct Moved {
    /// With its link to the source, if the catalogue still has that version.
    pub work: Work,
    pub target: String,
    pub stage: Stage,
    pub by_hand: bool,
    pub evidence: Vec<Message>,
    pub fields: Vec<FieldDiff>,
}

pub struct Left {
    pub work: Work,
    pub decided: bool,
    /// Given if it is set aside.
    pub note: Option<String>,
}

pub struct Person {
    pub record: Arc<Authority>,
    /// The library system does not have the record yet.
    pub new: bool,
    /// From the record as it was imported.
    pub fields: Vec<FieldDiff>,
}

pub struct Chore {
    pub work: Work,
    pub target: Option<String>,
    pub why: Message,
}

pub struct Report {
    pub demo: bool,
    /// As YYYY-MM-DD.
    pub date: String,
    /// There is a plan that is not committed.
    pub unfinished: bool,
    pub source: Arc<Authority>,
    /// The source first, as the commit leaves them.
    pub people: Vec<Person>,
    pub moved: Vec<Moved>,
    pub left: Vec<Left>,
    /// Works that the sync changes without moving them from the source.
    pub refreshed: Vec<(Work, Vec<FieldDiff>)>,
    pub findings: Vec<Finding>,
    pub relinks: Vec<String>,
    pub worklist: Vec<Chore>,
}

impl Report {
    pub fn html(&self, language: Language) -> String {
        let title = msg!(
            "report-title",
            heading = self.source.heading(),
            source = &self.source.id
        );
        let mut page = Page::new(language);
        page.markup("<!DOCTYPE html>\n<html lang=\"")
            .markup(language.code())
            .markup("\">\n<head>\n<meta charset=\"utf-8\">\n");
        page.markup("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n");
        page.markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        page.said("title", &title)
            .markup("<style>\n")
            .markup(STYLE)
            .markup("</style>\n</head>\n<body>\n");
        page.said("h1", &title);
        self.summary(&mut page);
        self.people(&mut page);
        self.findings(&mut page);
        self.relinks(&mut page);
        self.worklist(&mut page);
        self.moved(&mut page);
        self.left(&mut page);
        self.changes(&mut page);
        page.said(
            "footer",
            &msg!(
                "report-footer",
                version = env!("CARGO_PKG_VERSION"),
                date = &self.date
            ),
        );
        page.markup("</body>\n</html>\n");
        page.finish()
    }

    fn heading_of(&self, id: &str) -> Message {
        let person = self.people.iter().find(|person| person.record.id == id);
        msg!(
            "report-named",
            name = person
                .map(|person| person.record.heading())
                .unwrap_or_default(),
            id = id
        )
    }
}
