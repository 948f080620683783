//! Draws the split screen around its table of works.

use ratatui::layout::Rect;

use super::{
    canvas::Canvas,
    cut_bottom, cut_left, cut_top, inset,
    list::{Item, Listed, MARGINS},
    rows::Row,
    timeline, works,
};
use crate::{
    dialect::Status,
    message::{Message, msg},
    split::{Route, is_placeholder},
    tui::{
        action::Action,
        chart::{Hit, Pane},
        keys::key_for,
        prose::{Line, Text, Tone},
        split::SplitScreen,
    },
};

/// From this width on, the side runs down the whole screen.
const WIDE: u16 = 120;
/// From this height on, the timeline is always there.
const TALL: u16 = 30;

pub fn draw(canvas: &mut Canvas<'_>, screen: &SplitScreen, area: Rect) {
    let columns = usize::from(area.width);
    let detail_rows = (usize::from(area.height) * 3 / 8).clamp(4, 11);
    let side_columns = match screen.focus {
        _ if area.width >= WIDE => (columns / 4).min(48),
        Pane::Works => 25,
        _ => columns * 2 / 5 + 4,
    };
    let (side, mut table, below);
    if area.width >= WIDE {
        (side, table) = cut_left(area, side_columns);
        (table, below) = cut_bottom(table, detail_rows);
    } else {
        (table, below) = cut_bottom(area, detail_rows);
        (side, table) = cut_left(table, side_columns);
    }
    let (side, divider) = cut_left(side, side_columns - 1);
    canvas.put(
        divider,
        (0..divider.height).map(|row| Row::of(if row == 0 { "┬" } else { "│" }, Tone::Faint)),
    );
    if area.height >= TALL {
        let rows = timeline::rows(&screen.timeline(), inset(table).width.into());
        if (1..usize::from(table.height) / 2).contains(&rows.len()) {
            let lanes;
            (table, lanes) = cut_bottom(table, rows.len() + 1);
            let lanes = canvas.rule(lanes, &msg!("tui-timeline").into(), &Text::default());
            canvas.put(inset(lanes), rows);
        }
    }
    let rest = people(canvas, screen, side);
    sets(canvas, screen, rest);
    works::draw(canvas, screen, table);
    detail(canvas, screen, below, area.height < TALL);
}

pub fn title(screen: &SplitScreen, pane: Pane, title: Message) -> Text {
    Text::toned(
        title,
        if screen.focus == pane {
            Tone::Key
        } else {
            Tone::Plain
        },
    )
}

/// `text` is shortened if need be: the detail has it in full.
fn counted(text: Row, count: usize, columns: usize) -> Row {
    let count = Row::of(format!(" {count}"), Tone::Strong);
    let room = columns.saturating_sub(count.width());
    text.shortened(room).padded(room).and(count)
}

fn person(canvas: &mut Canvas<'_>, screen: &SplitScreen, number: usize, columns: usize) -> Item {
    let Some(person) = screen.split.people.get(number) else {
        let rows = Row::of("+ ", Tone::Key)
            .leading(canvas.say(msg!("tui-add-person-row"), Tone::Plain), columns);
        return Item {
            lit: rows.len(),
            rows,
            ..Item::default()
        };
    };
    let name = person.name();
    let (heading, dates) = (person.heading(), crate::text::for_display(&name.dates));
    let short = heading
        .strip_suffix(&format!(", {dates}"))
        .unwrap_or(&heading);
    let lead = Row::of(format!("{number} "), Tone::Person(number));
    let first = counted(
        lead.and(canvas.say(short, Tone::Plain)),
        screen.count(|seat| seat.is_with(number)),
        columns,
    );
    let state = match (number, &screen.split.plan.route) {
        (0, Route::Retire) => Text::toned(msg!("tui-person-retired"), Tone::Warning),
        (0, Route::Merge(_)) => Text::toned(msg!("tui-person-merged"), Tone::Warning),
        _ if is_placeholder(&person.id) => Text::toned(msg!("tui-needs-id"), Tone::Warning),
        _ if person.status() == Status::Provisional => {
            Text::toned(person.status().label(), Tone::Warning)
        }
        (0, _) => Text::toned(msg!("tui-person-stays"), Tone::Faint),
        _ => Text::toned(msg!("tui-id", id = &person.id), Tone::Faint),
    };
    let dates = if short == heading { "" } else { dates.as_str() };
    let about = Row::gap(2).leading(
        canvas.word(&Text::joined([dates.into(), state], " · ")),
        columns,
    );
    Item {
        rows: std::iter::once(first).chain(about).collect(),
        lit: 1,
        ..Item::default()
    }
}

/// Gives the area that they leave.
fn people(canvas: &mut Canvas<'_>, screen: &SplitScreen, area: Rect) -> Rect {
    let area = canvas.rule(
        area,
        &title(screen, Pane::People, msg!("tui-people-title")),
        &Text::default(),
    );
    let (length, columns) = (
        screen.split.people.len() + 1,
        usize::from(area.width).saturating_sub(MARGINS),
    );
    let wanted: usize = (0..length)
        .map(|number| person(canvas, screen, number, columns).height())
        .sum();
    let height = usize::from(area.height);
    let (own, rest) = cut_top(
        area,
        wanted.min(if screen.focus == Pane::Sets {
            height / 3
        } else {
            height.saturating_sub(1)
        }),
    );
    let listed = Listed {
        pane: Pane::People,
        length,
        cursor: screen.person,
        focused: screen.focus == Pane::People,
    };
    canvas.list(own, listed, |canvas, number, columns| {
        person(canvas, screen, number, columns)
    });
    rest
}

fn sets(canvas: &mut Canvas<'_>, screen: &SplitScreen, area: Rect) {
    canvas.hit(area, Hit::Pane(Pane::Sets));
    let area = canvas.rule(
        area,
        &title(screen, Pane::Sets, msg!("tui-sets-title")),
        &Text::default(),
    );
    let listed = Listed {
        pane: Pane::Sets,
        length: screen.sets.len(),
        cursor: screen.set,
        focused: screen.focus == Pane::Sets,
    };
    canvas.list(area, listed, |canvas, at, columns| {
        let Some(row) = screen.sets.get(at) else {
            return Item::default();
        };
        let above = row
            .section
            .iter()
            .flat_map(|title| {
                Row::gap(1).leading(canvas.say(title.clone(), Tone::Faint), columns + 1)
            })
            .collect();
        let label = canvas.word(&row.label);
        let row = match &row.set {
            Some(set) => counted(label, set.works.len(), columns),
            None => label,
        };
        Item {
            above,
            ..Item::row(row)
        }
    });
}

/// What does not fit is one key away, and the rule says so.
fn detail(canvas: &mut Canvas<'_>, screen: &SplitScreen, area: Rect, with_timeline: bool) {
    let mut lines = screen.detail();
    if with_timeline && screen.focus == Pane::People && !lines.is_empty() {
        lines.insert(1, Line::Timeline(Box::new(screen.timeline())));
    }
    let mut rows = canvas.lay_out(&lines, inset(area).width.into());
    let room = usize::from(area.height).saturating_sub(1);
    let more = (rows.len() > room).then(|| {
        Text::toned(
            msg!("tui-detail-more", key = key_for(Action::View)),
            Tone::Faint,
        )
    });
    rows.truncate(room);
    let title = screen
        .current_work()
        .filter(|_| screen.focus == Pane::Works)
        .map(|work| msg!("tui-work-title", id = &work.id).into());
    let area = canvas.rule(area, &title.unwrap_or_default(), &more.unwrap_or_default());
    canvas.put(inset(area), rows);
}
