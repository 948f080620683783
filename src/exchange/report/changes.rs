//! The records before and after. A sign, a line through or a line under marks each change, besides its colour.

use super::{Page, Report};
use crate::{
    dialect::Work,
    message::{Message, msg},
    sync::{DiffPart, FieldDiff},
};

impl Report {
    pub(super) fn changes(&self, page: &mut Page) {
        let named = |work: &Work| msg!("report-named", name = work.title(), id = &work.id);
        let authorities = self
            .people
            .iter()
            .map(|person| (self.heading_of(&person.record.id), &person.fields));
        let moved = self
            .moved
            .iter()
            .map(|moved| (named(&moved.work), &moved.fields));
        let refreshed = self
            .refreshed
            .iter()
            .map(|(work, fields)| (named(work), fields));
        let mut explained = false;
        for (title, mut records) in [
            (
                msg!("report-changes-authorities"),
                authorities.collect::<Vec<_>>(),
            ),
            (msg!("report-changes-moved"), moved.collect()),
            (msg!("report-changes-refreshed"), refreshed.collect()),
        ] {
            records.retain(|(_, fields)| !fields.is_empty());
            if records.is_empty() {
                continue;
            }
            page.said("h2", &title);
            if !std::mem::replace(&mut explained, true) {
                page.said("p", &msg!("report-changes-about"));
            }
            records
                .iter()
                .for_each(|(name, fields)| record(page, name, fields));
        }
    }
}

fn record(page: &mut Page, name: &Message, fields: &[FieldDiff]) {
    page.within("section class=\"record\"", |page| {
        page.said("h3", name);
        for field in fields {
            line(
                page,
                ["p class=\"before\"", "− ", "del"],
                field,
                &field.before,
            );
            line(
                page,
                ["p class=\"after\"", "+ ", "ins"],
                field,
                &field.after,
            );
        }
    });
}

fn line(
    page: &mut Page,
    [tag, sign, mark]: [&'static str; 3],
    field: &FieldDiff,
    pieces: &[DiffPart],
) {
    if pieces.is_empty() {
        return;
    }
    page.within(tag, |page| {
        page.text(sign).text(field.tag.as_str());
        for piece in pieces {
            page.text(" ");
            if piece.changed {
                page.element(mark, &piece.text)
            } else {
                page.text(&piece.text)
            };
        }
    });
}
