//! The people, the works, and what the editor has to do.

use super::{Moved, Page, Report, Stage};
use crate::{
    dialect::{Dialect, Status, Work},
    message::{Message, msg},
    split::is_placeholder,
};

const ID: &str = "td class=\"id\"";

fn work_columns(more: impl IntoIterator<Item = Message>) -> Vec<Message> {
    [
        msg!("report-column-id"),
        msg!("csv-column-title"),
        msg!("csv-column-year"),
    ]
    .into_iter()
    .chain(more)
    .collect()
}

fn work_cells(page: &mut Page, work: &Work) {
    page.element(ID, &work.id).within("td", |page| {
        page.text(&work.title());
        for detail in [work.subtitle(), work.publisher()].into_iter().flatten() {
            page.element("span class=\"detail\"", &detail);
        }
    });
    page.element(
        ID,
        &work.year().map(|year| year.to_string()).unwrap_or_default(),
    );
}

fn stage(moved: &Moved) -> Message {
    match (moved.stage, moved.by_hand) {
        (Stage::Planned, false) => msg!("report-stage-planned"),
        (Stage::Planned, true) => msg!("report-stage-planned-by-hand"),
        (Stage::Committed, false) => msg!("report-stage-committed"),
        (Stage::Committed, true) => msg!("report-stage-committed-by-hand"),
        (Stage::Relinked, _) => msg!("report-stage-relinked"),
        (Stage::Elsewhere, _) => msg!("report-stage-elsewhere"),
    }
}

impl Report {
    pub(super) fn summary(&self, page: &mut Page) {
        if self.demo {
            page.said("p class=\"alert\"", &msg!("report-demo"));
        }
        let errors = self
            .findings
            .iter()
            .filter(|finding| finding.is_error())
            .count();
        let waiting = self
            .moved
            .iter()
            .filter(|moved| moved.stage == Stage::Committed)
            .count();
        let state = match (self.unfinished, self.moved.is_empty()) {
            (true, _) if errors > 0 => msg!("report-state-blocked", count = errors),
            (true, _) => msg!("report-state-planned"),
            (false, true) => msg!("report-state-nothing"),
            (false, false) if waiting > 0 => msg!("report-state-committed", count = waiting),
            (false, false)
                if self
                    .moved
                    .iter()
                    .any(|moved| moved.stage == Stage::Elsewhere) =>
            {
                msg!("report-state-elsewhere")
            }
            (false, false) => msg!("report-state-relinked"),
        };
        page.said("p class=\"state\"", &state);
        let aside = self.left.iter().filter(|left| left.note.is_some()).count();
        let undecided = self.left.iter().filter(|left| !left.decided).count();
        page.said(
            "p",
            &msg!(
                "report-counts",
                moving = self.moved.len(),
                staying = self.left.len() - aside - undecided,
                aside = aside,
                undecided = undecided
            ),
        );
    }

    pub(super) fn people(&self, page: &mut Page) {
        page.said("h2", &msg!("report-people"));
        let columns = [
            msg!("report-column-id"),
            msg!("report-column-heading"),
            msg!("report-column-record"),
            msg!("report-column-works"),
        ];
        page.table(&columns, &self.people, |page, person| {
            let record = &person.record;
            let (part, works) = match record.id == self.source.id {
                true => (msg!("report-is-source"), self.left.len()),
                false if is_placeholder(&record.id) => (
                    msg!("report-is-placeholder"),
                    self.moved_to(&record.id).count(),
                ),
                false if person.new => (msg!("report-is-new"), self.moved_to(&record.id).count()),
                false => (
                    msg!("report-is-existing"),
                    self.moved_to(&record.id).count(),
                ),
            };
            page.element(ID, &record.id).within("td", |page| {
                page.element("strong", &record.heading());
                if let Some(biography) = record.record().value(b"340", 'a') {
                    page.element("span class=\"detail\"", biography);
                }
            });
            page.within("td", |page| {
                page.say(&part)
                    .said("span class=\"detail\"", &record.status().label());
            });
            page.element(ID, &works.to_string());
        });
    }

    fn moved_to<'a>(&'a self, target: &'a str) -> impl Iterator<Item = &'a Moved> {
        self.moved
            .iter()
            .filter(move |moved| moved.target == target)
    }

    pub(super) fn findings(&self, page: &mut Page) {
        page.said("h2", &msg!("report-findings"));
        if self.findings.is_empty() {
            page.said("p", &msg!("report-no-findings"));
            return;
        }
        page.within("ul", |page| {
            for finding in &self.findings {
                let severity = if finding.is_error() {
                    msg!("report-error")
                } else {
                    msg!("report-warning")
                };
                page.within("li", |page| {
                    page.said("strong", &severity)
                        .text(" ")
                        .say(&finding.message());
                });
            }
        });
    }

    pub(super) fn relinks(&self, page: &mut Page) {
        page.said("h2", &msg!("report-relinks"));
        let handed_over = self.people.first().is_some_and(|source| {
            matches!(source.record.status(), Status::Split | Status::Deleted)
        });
        let explanation = match self.source.dialect {
            _ if self.relinks.is_empty() && handed_over => msg!("report-handed-over"),
            _ if self.relinks.is_empty() => msg!("report-no-relinks"),
            Dialect::Comarc => msg!("report-relinks-comarc"),
            Dialect::Unimarc | Dialect::Koha => msg!("report-relinks-other"),
        };
        page.said("p", &explanation.with("source", &self.source.id));
        for field in &self.relinks {
            page.element("pre", field);
        }
    }

    pub(super) fn worklist(&self, page: &mut Page) {
        if self.worklist.is_empty() {
            return;
        }
        page.said("h2", &msg!("report-worklist"))
            .said("p", &msg!("report-worklist-about"));
        let columns = work_columns([
            msg!("report-column-link-to"),
            msg!("report-column-why"),
            msg!("report-column-done"),
        ]);
        page.table(&columns, &self.worklist, |page, chore| {
            work_cells(page, &chore.work);
            let target = chore
                .target
                .as_ref()
                .map_or_else(|| msg!("csv-undecided"), |target| self.heading_of(target));
            page.said("td", &target)
                .said("td", &chore.why)
                .markup("<td><span class=\"box\"></span></td>");
        });
    }

    pub(super) fn moved(&self, page: &mut Page) {
        let mut targets: Vec<&str> = Vec::new();
        for moved in &self.moved {
            if !targets.contains(&moved.target.as_str()) {
                targets.push(&moved.target);
            }
        }
        for (nth, target) in targets.into_iter().enumerate() {
            page.said(
                "h2",
                &msg!("report-moved", person = self.heading_of(target)),
            );
            if nth == 0 {
                page.said("p", &msg!("report-evidence-about"));
            }
            let columns =
                work_columns([msg!("report-column-evidence"), msg!("report-column-stage")]);
            page.table(&columns, self.moved_to(target), |page, moved| {
                work_cells(page, &moved.work);
                page.within("td class=\"evidence\"", |page| {
                    if moved.evidence.is_empty() {
                        page.said("p", &msg!("report-no-evidence"));
                    }
                    for reason in &moved.evidence {
                        page.said("p", reason);
                    }
                });
                page.said("td", &stage(moved));
            });
        }
    }

    pub(super) fn left(&self, page: &mut Page) {
        if self.left.is_empty() {
            return;
        }
        page.said(
            "h2",
            &msg!("report-left", person = self.heading_of(&self.source.id)),
        );
        page.table(
            &work_columns([msg!("csv-column-decision")]),
            &self.left,
            |page, left| {
                work_cells(page, &left.work);
                match &left.note {
                    Some(note) => page.within("td", |page| {
                        page.said("strong", &msg!("csv-aside"))
                            .element("span class=\"detail\"", note);
                    }),
                    None if left.decided => page.said("td", &msg!("csv-stays")),
                    None => page.said("td", &msg!("csv-undecided")),
                };
            },
        );
    }
}
