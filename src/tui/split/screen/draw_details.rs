//! Draws the pane at the bottom of the split screen, which says more about the row under the cursor.

use ratatui::layout::Rect;

use super::SplitScreen;
use crate::{
    message::msg,
    tui::{
        content::{Text, TextBlock, Tone},
        keys::{Action, key_for},
        split::{
            details::{person_details, timeline},
            people_list::has_many_people,
            work_details::WorkDetails,
        },
        widgets::{
            Canvas, Hit, Pane, RULE_HEIGHT, ScreenLine,
            area::{inset, take_bottom, take_right, take_top},
            draw_rule_with_remark, lay_out, lay_out_block,
        },
    },
};

const MIN_HEIGHT: usize = 4;
const MAX_HEIGHT: usize = 11;
/// The pane grows for a long doubt only while the works keep this many lines.
const MIN_WORKS_HEIGHT: usize = 5;
/// So many clues are always shown whole. A further one is shown if there is room.
const CLUES_ALWAYS_SHOWN: usize = 2;
/// No more of a group's works are laid out. It is more than the pane can ever show.
const MAX_WORKS_OF_GROUP: usize = 40;

/// What the pane shows.
struct DetailLines {
    lines: Vec<ScreenLine>,
    /// Something has been left out.
    has_more: bool,
}

impl DetailLines {
    /// Adds as many of the lines as fit in `room`.
    fn fill(&mut self, mut lines: Vec<ScreenLine>, room: usize) {
        let free = room.saturating_sub(self.lines.len());
        self.has_more |= lines.len() > free;
        lines.truncate(free);
        self.lines.extend(lines);
    }
}

impl SplitScreen {
    /// Draws the pane at the bottom of the area, and returns the rest of the area.
    pub(super) fn draw_details(
        &self,
        canvas: &mut Canvas<'_>,
        mut area: Rect,
        has_timeline: bool,
    ) -> Rect {
        let (width, height) = (usize::from(inset(area).width), usize::from(area.height));
        let room = (height * 2 / 5).clamp(MIN_HEIGHT, MAX_HEIGHT) - RULE_HEIGHT;
        let mut details = DetailLines {
            lines: Vec::new(),
            has_more: false,
        };
        match self.focus {
            Pane::People => details.fill(
                lay_out(canvas, &self.person_blocks(has_timeline), width),
                room,
            ),
            Pane::Groups => details.fill(
                lay_out(canvas, &self.current_set_details(MAX_WORKS_OF_GROUP), width),
                room,
            ),
            _ => details = work_lines(canvas, self.current_work_details(), width, room),
        }
        let most_room = height
            .saturating_sub(MIN_WORKS_HEIGHT + RULE_HEIGHT)
            .max(room);
        details.has_more |= details.lines.len() > most_room;
        let mut pane = take_bottom(
            &mut area,
            details.lines.len().clamp(room, most_room) + RULE_HEIGHT,
        );

        let title = match self.current_work() {
            Some(work) if self.focus == Pane::Works => msg!("tui-work-title", id = &work.id).into(),
            _ => Text::default(),
        };
        let mut remark = Text::default();
        if details.has_more {
            remark = Text::styled(
                msg!("tui-detail-more", key = key_for(Action::View)),
                Tone::Faint,
            );
        }
        let body = draw_rule_with_remark(canvas, pane, &title, &remark);
        canvas.draw_lines(inset(body), details.lines);
        if details.has_more {
            let mut rule = inset(inset(take_top(&mut pane, RULE_HEIGHT)));
            let remark_width = canvas.line(&remark).width();
            canvas.add_hit(
                take_right(&mut rule, remark_width),
                Hit::Action(Action::View),
            );
        }
        area
    }

    fn person_blocks(&self, has_timeline: bool) -> Vec<TextBlock> {
        let Some(person) = self.split().people.get(self.people.current()) else {
            return vec![msg!("tui-add-about").into()];
        };
        let mut blocks = person_details(self.split(), person);
        // A low screen has no other room for the timeline. That of many people would hide what tells them apart.
        if !has_timeline && !has_many_people(&self.assigned) {
            let timeline = timeline(&self.assigned, self.works.current());
            blocks.insert(1, TextBlock::Timeline(Box::new(timeline)));
        }
        blocks
    }
}

/// The doubt, the verdict and the first clues are never cut, so there may be more lines than `room`.
fn work_lines(canvas: &Canvas<'_>, work: WorkDetails, width: usize, room: usize) -> DetailLines {
    let (first_clues, more_clues) = work
        .clues
        .split_at(work.clues.len().min(CLUES_ALWAYS_SHOWN));
    let reasons = lay_out(canvas, &[&work.verdict, first_clues].concat(), width);

    // A long title gets a second line only if one is still left for the description.
    let mut lines = lay_out_block(canvas, &work.title.clone().into(), width);
    let has_more = lines.len() > 1 && lines.len() + reasons.len() >= room;
    if has_more {
        lines = vec![canvas.line(&work.title).truncate(width)];
    }
    lines.extend(reasons);

    let mut details = DetailLines { lines, has_more };
    let more_clues = lay_out(canvas, more_clues, width);
    if details.lines.len() + more_clues.len() < room {
        details.lines.extend(more_clues);
    } else {
        details.has_more |= !more_clues.is_empty();
    }
    details.fill(lay_out(canvas, &work.description, width), room);
    details
}
