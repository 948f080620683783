//! Draws menus, forms and progress, each in a box as large as it needs.

use ratatui::layout::Rect;

use super::{
    canvas::Canvas,
    cells, cut_left, cut_top, inset,
    list::{Item, Listed, MARGINS},
    rows::Row,
};
use crate::{
    message::{Message, msg},
    tui::{
        app::App,
        chart::{Hit, Pane},
        dialogs::{Dialog, Form, Menu},
        effect::Lane,
        prose::{Line, Text, Tone},
    },
};

/// The most rows of file names, and of a list that is searched.
const COMPLETIONS: usize = 8;
const SEARCHED: usize = 28;

/// The width inside a box.
fn inner_width(area: Rect) -> usize {
    (usize::from(area.width) * 2 / 3)
        .clamp(78, 110)
        .min(usize::from(area.width).saturating_sub(2))
}

/// Draws an empty box, and gives its inside. Its top is where a box of `centred` rows would have it.
fn boxed(
    canvas: &mut Canvas<'_>,
    area: Rect,
    title: &Message,
    rows: usize,
    centred: usize,
) -> Rect {
    let (columns, rows) = (
        inner_width(area),
        rows.min(usize::from(area.height).saturating_sub(2)),
    );
    let (width, height) = (cells(columns + 2), cells(rows + 2));
    let outer = Rect {
        x: area.x + (area.width - width) / 2,
        y: area.y + (area.height.saturating_sub(cells(centred + 2)) / 2).min(area.height - height),
        width,
        height,
    };
    let edge = |text: &str| Row::of(text, Tone::Plain);
    let title = edge("┌ ")
        .and(canvas.say(title.clone(), Tone::Strong))
        .and(edge(" "));
    let top = title
        .clone()
        .and(edge(
            &"─".repeat((columns + 1).saturating_sub(title.width())),
        ))
        .and(edge("┐"));
    let sides = std::iter::repeat_n(edge("│").and(Row::gap(columns)).and(edge("│")), rows);
    canvas.put(
        outer,
        [top]
            .into_iter()
            .chain(sides)
            .chain([edge(&format!("└{}┘", "─".repeat(columns)))]),
    );
    Rect {
        x: outer.x + 1,
        y: outer.y + 1,
        width: cells(columns),
        height: cells(rows),
    }
}

/// With an empty row after it, if there is any.
fn introduction(canvas: &Canvas<'_>, lines: &[Line], area: Rect) -> Vec<Row> {
    let mut rows = canvas.lay_out(lines, inner_width(area) - 2);
    rows.extend((!rows.is_empty()).then(Row::default));
    rows
}

pub fn draw(canvas: &mut Canvas<'_>, app: &App, dialog: &Dialog, area: Rect) {
    match dialog {
        Dialog::Menu(own) => menu(canvas, app, own, area),
        Dialog::Form(own) => form(canvas, own, area),
    }
}

fn menu(canvas: &mut Canvas<'_>, app: &App, menu: &Menu, area: Rect) {
    let intro = introduction(canvas, &menu.intro, area);
    let most = usize::from(area.height);
    let entries = menu.list.entries.iter().enumerate().take(most);
    let columns = inner_width(area) - MARGINS;
    let rows: usize = entries
        .map(|(at, entry)| canvas.entry(entry, at > 0, columns).height())
        .sum();
    // A box whose list changes as one types keeps its top.
    let (rows, centred) = match menu.search {
        Some(_) => (rows.clamp(1, SEARCHED) + 2, SEARCHED),
        None => (rows, intro.len() + rows),
    };
    let (top, mut rest) = cut_top(
        boxed(canvas, area, &menu.title, intro.len() + rows, centred),
        intro.len(),
    );
    canvas.put(inset(top), intro);
    if let Some(search) = &menu.search {
        let line;
        (line, rest) = cut_top(rest, 2);
        canvas.input(
            inset(line),
            canvas
                .say(msg!("tui-search-label"), Tone::Strong)
                .and(Row::gap(1)),
            &search.input,
            true,
        );
        if menu.list.entries.is_empty() {
            let waiting = app
                .jobs
                .running(Lane::Search)
                .and_then(|search| search.title.clone());
            canvas.paragraphs(
                inset(rest),
                &[waiting.unwrap_or(msg!("tui-search-nothing")).into()],
            );
        }
    }
    canvas.entries(rest, Pane::Dialog, &menu.list);
}

fn form(canvas: &mut Canvas<'_>, form: &Form, area: Rect) {
    let intro = introduction(canvas, &form.intro, area);
    let heading = form
        .name()
        .map(|name| Line::from(msg!("tui-heading-reads", heading = name.heading())));
    let error = form
        .error
        .clone()
        .map(|error| Line::from(Text::toned(error, Tone::Error)));
    let mut below = introduction(canvas, error.or(heading).as_slice(), area);
    let gap = below.pop();
    below.splice(..0, gap);
    let (rows, completions) = (
        intro.len() + form.fields.len(),
        form.completions.names.len().min(COMPLETIONS),
    );
    let inside = boxed(
        canvas,
        area,
        &form.title,
        rows + below.len() + completions,
        rows + COMPLETIONS,
    );

    let (top, mut rest) = cut_top(inside, intro.len());
    canvas.put(inset(top), intro);
    let labels: Vec<Row> = (0..)
        .zip(&form.fields)
        .map(|(at, (label, _))| {
            canvas.say(
                label.clone(),
                if at == form.focus {
                    Tone::Key
                } else {
                    Tone::Plain
                },
            )
        })
        .collect();
    let width = labels.iter().map(Row::width).max().unwrap_or(0) + 2;
    let mut line;
    for (at, (label, (_, input))) in labels.into_iter().zip(&form.fields).enumerate() {
        (line, rest) = cut_top(rest, 1);
        canvas.input(inset(line), label.padded(width), input, at == form.focus);
        canvas.hit(line, Hit::Field(at));
    }
    (line, rest) = cut_top(rest, below.len());
    canvas.put(inset(line), below);

    let (names, picked) = (&form.completions.names, form.completions.picked);
    let listed = Listed {
        pane: Pane::Dialog,
        length: names.len(),
        cursor: picked.unwrap_or_default(),
        focused: picked.is_some(),
    };
    canvas.list(cut_left(rest, width - 1).1, listed, |canvas, at, _| {
        Item::row(canvas.say(names.get(at).map_or("", String::as_str), Tone::Faint))
    });
}

pub fn progress(canvas: &mut Canvas<'_>, app: &App, area: Rect) {
    let Some((task, title)) = app
        .jobs
        .running(Lane::Task)
        .and_then(|task| Some((task, task.title.as_ref()?)))
    else {
        return;
    };
    let line = inset(boxed(canvas, area, title, 1, 1));
    let width = usize::from(line.width).saturating_sub(6);
    let row = match task.progress.fraction() {
        _ if task.progress.check().is_err() => canvas.say(msg!("tui-stopping"), Tone::Plain),
        Some(share) => {
            let done = (share * width as f64) as usize;
            Row::of("█".repeat(done), Tone::Key)
                .and(Row::of("░".repeat(width - done), Tone::Faint))
                .and(Row::of(format!(" {:>3.0} %", share * 100.0), Tone::Plain))
        }
        None => canvas.say(msg!("tui-working"), Tone::Plain),
    };
    canvas.put(line, [row]);
}
