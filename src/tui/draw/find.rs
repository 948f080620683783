//! Draws Find.

use ratatui::layout::Rect;

use super::{
    canvas::Canvas,
    cut_left, cut_top, inset,
    list::{Item, Listed, MARGINS},
    rows::Row,
};
use crate::{
    catalogue::SearchHit,
    dialect::Status,
    message::msg,
    text,
    tui::{
        action::Action,
        app::App,
        chart::{Hit, Pane},
        find::{self, Find},
        keys::key_for,
        prose::{Line, Text, Tone},
    },
};

/// On a wide screen the columns stay near the names.
const WIDEST: usize = 130;

pub fn draw(canvas: &mut Canvas<'_>, app: &App, area: Rect) {
    let find = &app.find;
    let size = find.size.map(|size| {
        Text::toned(
            msg!(
                "tui-find-size",
                authorities = size.authorities,
                works = size.works
            ),
            Tone::Faint,
        )
    });
    let is_behind = find.answered.as_deref() != Some(find.query.value());
    let waiting = Text::toned(if is_behind { "…" } else { "" }, Tone::Faint);
    let area = canvas.rule(area, &waiting, &size.unwrap_or_default());
    let (query, mut area) = cut_top(cut_left(area, WIDEST).0, 2);
    canvas.input(
        inset(query),
        canvas
            .say(msg!("tui-find-label"), Tone::Strong)
            .and(Row::gap(1)),
        &find.query,
        true,
    );
    if find.conflicts > 0 {
        let notice = Text::toned(
            msg!(
                "tui-find-conflicts",
                count = find.conflicts,
                key = key_for(Action::Conflicts)
            ),
            Tone::Warning,
        );
        let rows = canvas.lay_out(&[notice.into()], inset(area).width.into());
        let line;
        (line, area) = cut_top(area, rows.len() + 1);
        canvas.put(inset(line), rows);
        canvas.hit(line, Hit::Action(Action::Conflicts));
    }
    match &find.answered {
        None => {}
        Some(_) if !find.rows.is_empty() => table(canvas, find, area),
        Some(_) if find.size.is_some_and(|size| size.authorities == 0) => {
            let empty = msg!(
                "tui-find-empty",
                open = key_for(Action::OpenFiles),
                actions = key_for(Action::Actions)
            );
            canvas.paragraphs(inset(area), &[Line::from(empty)]);
        }
        Some(_) => canvas.paragraphs(
            inset(area),
            &[Line::from(msg!(
                "tui-find-nothing",
                key = key_for(Action::OpenFiles)
            ))],
        ),
    }
}

fn table(canvas: &mut Canvas<'_>, find: &Find, area: Rect) {
    let status = |row: &find::Row| match (row.decided, row.found.status) {
        (Some(decided), _) => Text::toned(msg!("tui-find-decided", count = decided), Tone::Warning),
        _ if row.found.unfinished => Text::toned(msg!("tui-find-unfinished"), Tone::Warning),
        (_, Status::Established) => Text::toned(row.found.status.label(), Tone::Faint),
        (_, other) => other.label().into(),
    };
    let heads = [
        msg!("tui-column-heading"),
        msg!("tui-column-id"),
        msg!("tui-column-status"),
        msg!("tui-column-works"),
    ]
    .map(|head| canvas.say(head, Tone::Faint));
    let widest = |head: &Row, width: &dyn Fn(&find::Row) -> usize| {
        find.rows.iter().map(width).fold(head.width(), usize::max) + 2
    };
    let id = widest(&heads[1], &|row| text::width(&row.found.id).min(20));
    let state = widest(&heads[2], &|row| canvas.word(&status(row)).width());
    let works = widest(&heads[3], &|row| row.found.works.to_string().len()) - 1;
    let name = usize::from(area.width).saturating_sub(MARGINS + id + state + works + 2);
    let line = |canvas: &mut Canvas<'_>, [heading, number, status, count]: [Row; 4]| {
        let count = Row::gap(works.saturating_sub(count.width() + 1)).and(count);
        canvas
            .fit(heading, name)
            .and(Row::gap(2))
            .and(canvas.fit(number, id))
            .and(canvas.fit(status, state))
            .and(count)
    };

    let (head, area) = cut_top(area, 1);
    let heads = Row::gap(2).and(line(canvas, heads));
    canvas.put(head, [heads]);
    let resumes = |at: usize| find.rows.get(at).is_some_and(|row| row.decided.is_some());
    let listed = Listed {
        pane: Pane::Found,
        length: find.rows.len(),
        cursor: find.cursor,
        focused: true,
    };
    canvas.list(area, listed, |canvas, at, _| {
        let Some(row) = find.rows.get(at) else {
            return Item::default();
        };
        let section = match at.checked_sub(1) {
            None if resumes(at) => Some(msg!("tui-find-resume")),
            Some(before) if resumes(before) && !resumes(at) => Some(msg!("tui-find-others")),
            _ => None,
        };
        let cells = [
            heading(&row.found),
            row.found.id.as_str().into(),
            status(row),
            row.found.works.to_string().into(),
        ]
        .map(|cell| canvas.word(&cell));
        let above = section
            .map(|title| Row::gap(1).and(canvas.say(title, Tone::Key)))
            .into_iter()
            .collect();
        Item {
            above,
            ..Item::row(line(canvas, cells))
        }
    });
}

/// With the variant that matched, if the heading did not.
fn heading(found: &SearchHit) -> Text {
    let name = found.variant.as_ref().unwrap_or(&found.heading);
    let (mut marked, mut done) = (Text::default(), 0);
    for range in &found.matched {
        if let Some((before, matched)) = name.get(done..range.start).zip(name.get(range.clone())) {
            marked = marked.and(before).and_toned(matched, Tone::Match);
            done = range.end;
        }
    }
    let marked = marked.and(name.get(done..).unwrap_or_default());
    if found.variant.is_some() {
        Text::of(found.heading.as_str())
            .and_toned(" = ", Tone::Faint)
            .and(marked)
    } else {
        marked
    }
}
