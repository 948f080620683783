//! Draws the authorities that were found, or says why there are none.

use ratatui::layout::Rect;

use crate::{
    catalogue::SearchHit,
    dialect::Status,
    message::{Message, msg},
    text,
    tui::{
        content::{Text, Tone},
        jobs::{FindResults, FindRow},
        keys::{Action, key_for},
        widgets::{
            Canvas, Cursor, Hit, LIST_MARGINS, Pane, ScreenLine, ScrollList, TableItem,
            area::{inset, take_top},
            draw_blocks, draw_table, lay_out,
        },
    },
};

const COLUMN_GAP: usize = 2;
const MAX_ID_WIDTH: usize = 20;

pub fn draw_results(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    results: &FindResults,
    cursor: Cursor,
) {
    if results.conflicts > 0 {
        area = draw_conflicts_warning(canvas, area, results.conflicts);
    }
    if results.rows.is_empty() {
        draw_blocks(canvas, inset(area), &[why_nothing_found(results).into()]);
    } else {
        draw_rows(canvas, area, &results.rows, cursor);
    }
}

/// Draws the warning at the top of the area, and returns the rest.
fn draw_conflicts_warning(canvas: &mut Canvas<'_>, mut area: Rect, count: u64) -> Rect {
    let warning = msg!(
        "tui-find-conflicts",
        count,
        key = key_for(Action::Conflicts)
    );
    let lines = lay_out(
        canvas,
        &[Text::styled(warning, Tone::Warning).into()],
        inset(area).width.into(),
    );
    let warning_area = take_top(&mut area, lines.len() + 1);
    canvas.draw_lines(inset(warning_area), lines);
    canvas.add_hit(warning_area, Hit::Action(Action::Conflicts));
    area
}

fn why_nothing_found(results: &FindResults) -> Message {
    let open = key_for(Action::OpenFiles);
    if results.counts.authorities == 0 {
        msg!(
            "tui-find-empty",
            open,
            actions = key_for(Action::SearchActions)
        )
    } else {
        msg!("tui-find-nothing", key = open)
    }
}

/// `rows` are few enough to be measured at every frame.
fn draw_rows(canvas: &mut Canvas<'_>, area: Rect, rows: &[FindRow], cursor: Cursor) {
    let [heading, id, status, works] = [
        msg!("tui-column-heading"),
        msg!("tui-column-id"),
        msg!("tui-column-status"),
        msg!("tui-column-works"),
    ]
    .map(|name| canvas.styled_line(name, Tone::Faint));
    let widest = |header: &ScreenLine, width_of: &dyn Fn(&FindRow) -> usize| {
        rows.iter().map(width_of).fold(header.width(), usize::max)
    };
    let id_width =
        widest(&id, &|row| text::width(&row.authority.id).min(MAX_ID_WIDTH)) + COLUMN_GAP;
    let status_width = widest(&status, &|row| canvas.line(&status_text(row)).width()) + COLUMN_GAP;
    let works_width = widest(&works, &|row| row.authority.works.to_string().len());
    // One column stays free before the scrollbar.
    let other_columns = COLUMN_GAP + id_width + status_width + works_width + 1;
    let heading_width = usize::from(area.width).saturating_sub(LIST_MARGINS + other_columns);

    let align_right = |cell: ScreenLine| {
        ScreenLine::spaces(works_width.saturating_sub(cell.width())).append(cell)
    };
    let widths = [
        heading_width + COLUMN_GAP,
        id_width,
        status_width,
        works_width,
    ];
    let header = vec![
        canvas.fit(heading, heading_width),
        id,
        status,
        align_right(works),
    ];
    let list = ScrollList {
        pane: Pane::SearchResults,
        length: rows.len(),
        cursor,
        has_focus: true,
    };
    draw_table(canvas, area, list, &widths, header, |canvas, index| {
        let Some(row) = rows.get(index) else {
            return TableItem::default();
        };
        let heading = canvas.line(&heading_text(&row.authority));
        let cells = vec![
            canvas.fit(heading, heading_width),
            canvas.styled_line(row.authority.id.as_str(), Tone::Plain),
            canvas.line(&status_text(row)),
            align_right(ScreenLine::new(
                row.authority.works.to_string(),
                Tone::Plain,
            )),
        ];
        let section = section_title(rows, index)
            .map(|title| ScreenLine::spaces(1).append(canvas.styled_line(title, Tone::Accent)));
        TableItem { section, cells }
    });
}

/// The title of the section that starts at this row. There are sections only if unfinished splits are listed.
fn section_title(rows: &[FindRow], index: usize) -> Option<Message> {
    let is_unfinished = |index: usize| rows.get(index).is_some_and(|row| row.decided.is_some());
    match index.checked_sub(1) {
        None if is_unfinished(index) => Some(msg!("tui-find-resume")),
        Some(above) if is_unfinished(above) && !is_unfinished(index) => {
            Some(msg!("tui-find-others"))
        }
        _ => None,
    }
}

fn status_text(row: &FindRow) -> Text {
    let status = row.authority.status;
    match row.decided {
        Some(count) => Text::styled(msg!("tui-find-decided", count), Tone::Warning),
        None if row.authority.unfinished => {
            Text::styled(msg!("tui-find-unfinished"), Tone::Warning)
        }
        None if status == Status::Established => Text::styled(status.label(), Tone::Faint),
        None => status.label().into(),
    }
}

/// The heading, followed by the variant if it was a variant that matched. The matched letters stand out.
fn heading_text(hit: &SearchHit) -> Text {
    let (mut text, matched_name) = match &hit.variant {
        Some(variant) => (
            Text::from(hit.heading.as_str()).append_styled(" = ", Tone::Faint),
            variant,
        ),
        None => (Text::default(), &hit.heading),
    };
    let mut end = 0;
    for range in &hit.matched {
        if let (Some(before), Some(matched)) = (
            matched_name.get(end..range.start),
            matched_name.get(range.clone()),
        ) {
            text = text.append(before).append_styled(matched, Tone::Match);
            end = range.end;
        }
    }
    text.append(matched_name.get(end..).unwrap_or_default())
}
