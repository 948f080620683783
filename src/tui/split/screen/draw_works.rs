//! Draws the pane of works: its title, its filters and its table.

use ratatui::layout::Rect;

use super::SplitScreen;
use crate::{
    message::msg,
    tui::{
        content::{Text, Tone, person_number},
        keys::{Action, key_for},
        split::{
            assignments::Assignment,
            work_columns::{COLUMN_GAP, WorkColumns},
        },
        widgets::{
            Canvas, Hit, LIST_MARGINS, POINTER_WIDTH, Pane, ScreenLine, ScrollList, TableItem,
            area::{inset, take_bottom, take_left, take_top},
            draw_blocks, draw_input, draw_rule_with_remark, draw_table, draw_warning, input_label,
            lay_out,
        },
    },
};

/// The width of the column before the others, which shows whether a work is marked.
const MARK_WIDTH: usize = 1;

impl SplitScreen {
    pub(super) fn draw_works(&self, canvas: &mut Canvas<'_>, area: Rect) {
        let total = self.split().works.len();
        let title = self.pane_title(Pane::Works, msg!("tui-works-title", count = total));
        canvas.add_hit(area, Hit::Pane(Pane::Works));
        let area = draw_rule_with_remark(canvas, area, &title, &self.progress_text());
        let area = self.draw_fetch_warning(canvas, area);
        let area = self.draw_name_warnings(canvas, area);
        let area = self.draw_filters(canvas, area);
        let area = self.draw_typed_number(canvas, area);
        if total == 0 && self.split().state.is_some() {
            draw_blocks(canvas, inset(area), &[msg!("tui-works-all-left").into()]);
        } else if total == 0 {
            let no_works = msg!("tui-works-none", key = key_for(Action::OpenFiles));
            draw_blocks(canvas, inset(area), &[no_works.into()]);
        } else if self.works.shown().is_empty() {
            draw_blocks(canvas, inset(area), &[msg!("tui-works-none-shown").into()]);
        } else {
            self.draw_works_table(canvas, area);
        }
    }

    /// Says at the top of the area that works may be missing, if they may, and returns the rest of the area.
    fn draw_fetch_warning(&self, canvas: &mut Canvas<'_>, area: Rect) -> Rect {
        if !self.split().may_lack_works() {
            return area;
        }
        let warning = msg!("tui-works-may-lack", key = key_for(Action::SearchActions));
        let gap = 0;
        draw_warning(canvas, area, warning, Action::FetchAgain, gap)
    }

    /// Points to the people whom the record lists and to the unlinked works, and returns the rest of the area.
    fn draw_name_warnings(&self, canvas: &mut Canvas<'_>, mut area: Rect) -> Rect {
        let (split, gap) = (self.split(), 0);
        let count = split.listed_people().len();
        if count > 1 {
            let warning = msg!("tui-works-listed", count, key = key_for(Action::AddPerson));
            area = draw_warning(canvas, area, warning, Action::AddPerson, gap);
        }
        let count = split.unlinked_works().len();
        if count > 0 {
            let (decided, key) = (split.plan.first_links.len(), key_for(Action::Unlinked));
            area = draw_warning(
                canvas,
                area,
                msg!("tui-works-unlinked", count, decided, key),
                Action::Unlinked,
                gap,
            );
        }
        area
    }

    /// How many works are marked, or else how many are undecided.
    fn progress_text(&self) -> Text {
        if !self.marks.is_empty() {
            return Text::styled(
                msg!("tui-works-marked", count = self.marks.count()),
                Tone::Warning,
            );
        }
        if let Some(kept) = self.assigned.merged_into() {
            return msg!("tui-works-merged", number = person_number(kept)).into();
        }
        if !self.split().unfinished && self.split().state.is_some() {
            return Text::styled(msg!("tui-works-committed"), Tone::Good);
        }
        match self
            .assigned
            .count(|assignment| assignment == Assignment::Undecided)
        {
            0 => Text::styled(msg!("tui-works-all-decided"), Tone::Good),
            count => msg!("tui-works-undecided", count).into(),
        }
    }

    /// Says at the bottom of the area that a number has been begun, and returns the rest of the area.
    fn draw_typed_number(&self, canvas: &mut Canvas<'_>, mut area: Rect) -> Rect {
        if let Some(number) = self.typed_number {
            let prompt = Text::styled(
                msg!("tui-next-digit", number, person = person_number(number)),
                Tone::Warning,
            );
            let lines = lay_out(canvas, &[prompt.into()], inset(area).width.into());
            canvas.draw_lines(inset(take_bottom(&mut area, lines.len())), lines);
        }
        area
    }

    /// Says at the top of the area what narrows the list, and returns the rest of the area.
    fn draw_filters(&self, canvas: &mut Canvas<'_>, mut area: Rect) -> Rect {
        let filters = self.works.filters();
        if self.is_typing_filter || !filters.text.value().is_empty() {
            let label = input_label(canvas, msg!("tui-filter-label"));
            let line = inset(take_top(&mut area, 1));
            canvas.add_hit(line, Hit::Action(Action::Filter));
            draw_input(canvas, line, label, &filters.text, self.is_typing_filter);
        }
        if filters.is_any_on() {
            let shown = msg!("tui-works-shown", count = self.works.shown().len());
            let mut parts = vec![Text::styled(shown, Tone::Warning)];
            if filters.undecided_only {
                parts.push(msg!("tui-only-undecided").into());
            }
            if let Some(set) = &filters.set {
                parts.push(set.label.clone());
            }
            let lines = lay_out(
                canvas,
                &[Text::join(parts, " · ").into()],
                inset(area).width.into(),
            );
            canvas.draw_lines(inset(take_top(&mut area, lines.len())), lines);
        }
        area
    }

    fn mark_cell(&self, work: usize) -> ScreenLine {
        let mark = if self.marks.contains(work) {
            "■"
        } else {
            " "
        };
        ScreenLine::new(mark, Tone::Warning)
    }

    fn draw_works_table(&self, canvas: &mut Canvas<'_>, area: Rect) {
        let columns = WorkColumns {
            assigned: &self.assigned,
            analysis: &self.analysis,
            order: self.works.is_sorted().then(|| self.works.order()),
        };
        let chosen = columns.choose(
            canvas,
            usize::from(area.width).saturating_sub(LIST_MARGINS + MARK_WIDTH),
        );
        let mut widths = vec![MARK_WIDTH];
        let mut header = vec![ScreenLine::default()];
        for (column, width) in &chosen {
            widths.push(*width);
            header.push(columns.header(canvas, *column));
        }
        add_header_hit(canvas, area, &widths);

        // While a group is under the cursor, the works outside it are faint.
        let group = if self.focus == Pane::Groups {
            self.groups.current_set()
        } else {
            None
        };
        let shown = self.works.shown();
        let list = ScrollList {
            pane: Pane::Works,
            length: shown.len(),
            cursor: self.works.cursor(),
            has_focus: self.focus == Pane::Works,
        };
        draw_table(canvas, area, list, &widths, header, |canvas, row| {
            let index = shown[row];
            let Some(work) = self.assigned.work(index) else {
                return TableItem::default();
            };
            let mut cells = vec![self.mark_cell(index)];
            for (column, width) in &chosen {
                let cell = canvas.line(&columns.cell(*column, index, work));
                let text_width = width.saturating_sub(COLUMN_GAP);
                cells.push(canvas.fit(cell, text_width).pad_to(*width));
            }
            if group.is_some_and(|group| !group.contains(index)) {
                cells = cells
                    .into_iter()
                    .map(|cell| cell.with_tone(Tone::Faint))
                    .collect();
            }
            TableItem {
                section: None,
                cells,
            }
        });
    }
}

/// A click on the name of any column opens the menu for sorting.
fn add_header_hit(canvas: &mut Canvas<'_>, mut table: Rect, widths: &[usize]) {
    let mut header = take_top(&mut table, 1);
    let mut names = take_left(&mut header, POINTER_WIDTH + widths.iter().sum::<usize>());
    // The cursor's pointer and the marks have no name above them, so their columns are left out.
    take_left(&mut names, POINTER_WIDTH + MARK_WIDTH);
    canvas.add_hit(names, Hit::Action(Action::Sort));
}
