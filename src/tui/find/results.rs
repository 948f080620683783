//! Draws the authorities that were found, or says why there are none.

use ratatui::layout::Rect;

use crate::{
    catalogue::SearchHit,
    dialect::Status,
    message::{Message, msg},
    text,
    tui::{
        content::{Text, Tone, state_text},
        jobs::{FindResults, FindRow},
        keys::{Action, key_for},
        widgets::{
            Canvas, Cursor, LIST_MARGINS, Pane, ScreenLine, ScrollList, TableItem, area::inset,
            draw_blocks, draw_table, draw_warning,
        },
    },
};

const COLUMN_GAP: usize = 2;
/// What stays free between the last column and the scrollbar.
const SCROLLBAR_GAP: usize = 1;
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
fn draw_conflicts_warning(canvas: &mut Canvas<'_>, area: Rect, count: u64) -> Rect {
    let warning = msg!(
        "tui-find-conflicts",
        count,
        key = key_for(Action::Conflicts)
    );
    let gap = 1;
    draw_warning(canvas, area, warning, Action::Conflicts, gap)
}

fn why_nothing_found(results: &FindResults) -> Message {
    let open = key_for(Action::OpenFiles);
    if results.counts.authorities == 0 {
        msg!(
            "tui-find-empty",
            open,
            server = key_for(Action::SearchServer),
            actions = key_for(Action::SearchActions)
        )
    } else {
        msg!("tui-find-nothing", key = open)
    }
}

/// The widths of the table's columns, without the gaps between them.
struct ColumnWidths {
    heading: usize,
    id: usize,
    status: usize,
    works: usize,
}

impl ColumnWidths {
    /// The heading takes the room that the others leave. The rows are few enough to be measured at every frame.
    fn measure(canvas: &Canvas<'_>, area: Rect, header: &Header, rows: &[FindRow]) -> Self {
        let (mut id, mut status, mut works) = (
            header.id.width(),
            header.status.width(),
            header.works.width(),
        );
        for row in rows {
            id = id.max(text::width(&row.authority.id).min(MAX_ID_WIDTH));
            status = status.max(canvas.line(&status_text(row)).width());
            works = works.max(row.authority.works.to_string().len());
        }
        let others = COLUMN_GAP + id + COLUMN_GAP + status + COLUMN_GAP + works + SCROLLBAR_GAP;
        let heading = usize::from(area.width).saturating_sub(LIST_MARGINS + others);
        Self {
            heading,
            id,
            status,
            works,
        }
    }

    fn with_gaps(&self) -> [usize; 4] {
        [
            self.heading + COLUMN_GAP,
            self.id + COLUMN_GAP,
            self.status + COLUMN_GAP,
            self.works,
        ]
    }
}

/// The names of the table's columns.
struct Header {
    heading: ScreenLine,
    id: ScreenLine,
    status: ScreenLine,
    works: ScreenLine,
}

impl Header {
    fn new(canvas: &Canvas<'_>) -> Self {
        let faint = |name: Message| canvas.styled_line(name, Tone::Faint);
        Self {
            heading: faint(msg!("tui-column-heading")),
            id: faint(msg!("tui-column-id")),
            status: faint(msg!("tui-column-status")),
            works: faint(msg!("tui-column-works")),
        }
    }
}

fn align_right(cell: ScreenLine, width: usize) -> ScreenLine {
    ScreenLine::spaces(width.saturating_sub(cell.width())).append(cell)
}

fn draw_rows(canvas: &mut Canvas<'_>, area: Rect, rows: &[FindRow], cursor: Cursor) {
    let header = Header::new(canvas);
    let widths = ColumnWidths::measure(canvas, area, &header, rows);
    let header = vec![
        canvas.fit(header.heading, widths.heading),
        header.id,
        header.status,
        align_right(header.works, widths.works),
    ];
    let columns = widths.with_gaps();
    let list = ScrollList {
        pane: Pane::SearchResults,
        length: rows.len(),
        cursor,
        has_focus: true,
    };
    draw_table(canvas, area, list, &columns, header, |canvas, index| {
        let Some(row) = rows.get(index) else {
            return TableItem::default();
        };
        let heading = canvas.line(&heading_text(&row.authority));
        let works = ScreenLine::new(row.authority.works.to_string(), Tone::Plain);
        let cells = vec![
            canvas.fit(heading, widths.heading),
            canvas.styled_line(row.authority.id.as_str(), Tone::Plain),
            canvas.line(&status_text(row)),
            align_right(works, widths.works),
        ];
        let section = section_title(rows, index)
            .map(|title| ScreenLine::spaces(1).append(canvas.styled_line(title, Tone::Accent)));
        TableItem { section, cells }
    });
}

/// The title of the section that starts at this row, if one does.
///
/// Before anything is typed, the unfinished splits are a section at the top, and the other authorities a second one.
fn section_title(rows: &[FindRow], index: usize) -> Option<Message> {
    let is_unfinished = |index: usize| rows.get(index).is_some_and(|row| row.is_among_unfinished);
    if index == 0 && is_unfinished(index) {
        Some(msg!("tui-find-resume"))
    } else if index > 0 && is_unfinished(index - 1) && !is_unfinished(index) {
        Some(msg!("tui-find-others"))
    } else {
        None
    }
}

/// The state of the authority's split if it has one, and otherwise the status of its record.
fn status_text(row: &FindRow) -> Text {
    let status = row.authority.status;
    match row.authority.state {
        Some(state) => state_text(state),
        None if status == Status::Established => Text::styled(status.label(), Tone::Faint),
        None => status.label().into(),
    }
}

/// The heading, followed by the variant if it was a variant that matched. The matched letters stand out.
/// After them comes what tells it from its namesakes.
fn heading_text(hit: &SearchHit) -> Text {
    let (mut text, matched_name) = match &hit.variant {
        Some(variant) => (
            Text::from(hit.heading.as_str()).append_styled(" = ", Tone::Faint),
            variant,
        ),
        None => (Text::default(), &hit.heading),
    };
    // The number of bytes of `matched_name` that are in `text` so far.
    let mut written = 0;
    for range in &hit.matched {
        if let (Some(before), Some(matched)) = (
            matched_name.get(written..range.start),
            matched_name.get(range.clone()),
        ) {
            text = text.append(before).append_styled(matched, Tone::Match);
            written = range.end;
        }
    }
    let name = text.append(matched_name.get(written..).unwrap_or_default());
    Text::join([name, hit.detail.clone().unwrap_or_default().into()], " · ")
}
