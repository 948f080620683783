//! Divides the split screen into its panes, and draws those around the table of works.

use ratatui::layout::Rect;

use super::SplitScreen;
use crate::{
    message::{Message, msg},
    tui::{
        content::{Text, TextBlock, Tone},
        keys::{Action, key_for},
        split::{
            details::{person_details, timeline},
            people_list::PeopleList,
        },
        widgets::{
            Canvas, Hit, Pane,
            area::{inset, take_bottom, take_left, take_right, take_top},
            draw_divider, draw_rule, draw_rule_with_remark, lay_out, timeline_lines,
        },
    },
};

/// From this width on, the side panes run down the whole screen, beside the details.
const WIDE_SCREEN: u16 = 120;
/// From this height on, the timeline is always shown.
const TALL_SCREEN: u16 = 30;

/// A rule is the line across the top of a pane, which has the pane's title.
const RULE_HEIGHT: usize = 1;
const DIVIDER_WIDTH: usize = 1;
const MIN_SIDE_WIDTH: usize = 25;
const MAX_SIDE_WIDTH: usize = 48;
const MIN_DETAILS_HEIGHT: usize = 4;
const MAX_DETAILS_HEIGHT: usize = 11;
/// No more of a group's works are laid out for the details. It is more than the pane can ever show.
const MAX_WORKS_IN_DETAILS: usize = 40;

struct PaneAreas {
    /// On the left: the people, and under them the groups.
    side: Rect,
    works: Rect,
    /// At the bottom: what is said about the row under the cursor.
    details: Rect,
}

impl SplitScreen {
    pub(super) fn draw_panes(&self, canvas: &mut Canvas<'_>, area: Rect) {
        let PaneAreas {
            mut side,
            mut works,
            details,
        } = self.divide(area);
        let is_tall = area.height >= TALL_SCREEN;
        if is_tall {
            works = self.draw_timeline(canvas, works);
        }
        draw_divider(canvas, take_right(&mut side, DIVIDER_WIDTH));
        self.draw_side(canvas, side);
        self.draw_works(canvas, works);

        let mut blocks = self.details();
        if !is_tall && self.focus == Pane::People {
            // A low screen has no other room for the timeline. It goes after the first block, the person's name.
            let timeline = timeline(&self.assigned, self.works.current());
            blocks.insert(1, TextBlock::Timeline(Box::new(timeline)));
        }
        self.draw_details(canvas, details, &blocks);
    }

    fn divide(&self, area: Rect) -> PaneAreas {
        let details_height =
            (usize::from(area.height) * 3 / 8).clamp(MIN_DETAILS_HEIGHT, MAX_DETAILS_HEIGHT);
        let side_width = self.side_width(area);
        // The part that is taken first gets the bottom left corner. The works get what is left.
        let mut works = area;
        let (side, details) = if area.width >= WIDE_SCREEN {
            let side = take_left(&mut works, side_width);
            (side, take_bottom(&mut works, details_height))
        } else {
            let details = take_bottom(&mut works, details_height);
            (take_left(&mut works, side_width), details)
        };
        PaneAreas {
            side,
            works,
            details,
        }
    }

    /// The title of a pane, which stands out if the pane has the focus.
    pub(super) fn pane_title(&self, pane: Pane, title: Message) -> Text {
        Text::styled(
            title,
            if self.focus == pane {
                Tone::Accent
            } else {
                Tone::Plain
            },
        )
    }

    /// On a narrow screen, the side panes widen while they have the focus.
    fn side_width(&self, area: Rect) -> usize {
        let width = usize::from(area.width);
        if area.width >= WIDE_SCREEN {
            (width / 4).min(MAX_SIDE_WIDTH)
        } else if self.focus == Pane::Works {
            MIN_SIDE_WIDTH
        } else {
            width * 2 / 5 + 4
        }
    }

    /// Draws the timeline at the bottom of the area, unless it would take half of it. Returns the rest of the area.
    fn draw_timeline(&self, canvas: &mut Canvas<'_>, mut area: Rect) -> Rect {
        let timeline = timeline(&self.assigned, self.works.current());
        let lines = timeline_lines(&timeline, inset(area).width.into());
        if !lines.is_empty() && lines.len() < usize::from(area.height) / 2 {
            let pane = take_bottom(&mut area, lines.len() + RULE_HEIGHT);
            let body = draw_rule(canvas, pane, msg!("tui-timeline"));
            canvas.draw_lines(inset(body), lines);
        }
        area
    }

    /// The people get the room that they need, unless the groups below them have the focus.
    fn draw_side(&self, canvas: &mut Canvas<'_>, area: Rect) {
        let mut area = draw_rule(
            canvas,
            area,
            self.pane_title(Pane::People, msg!("tui-people-title")),
        );
        let height = usize::from(area.height);
        let max_people_height = if self.focus == Pane::Groups {
            height / 3
        } else {
            // The groups always keep their title.
            height.saturating_sub(RULE_HEIGHT)
        };
        let people_height =
            PeopleList::full_height(canvas, area, &self.assigned).min(max_people_height);
        self.people.draw(
            canvas,
            take_top(&mut area, people_height),
            &self.assigned,
            self.focus,
        );

        // The title responds to the mouse too, since it may be all that is left of the pane.
        canvas.add_hit(area, Hit::Pane(Pane::Groups));
        let area = draw_rule(
            canvas,
            area,
            self.pane_title(Pane::Groups, msg!("tui-sets-title")),
        );
        self.groups.draw(canvas, area, self.focus);
    }

    /// What is said about the row under the cursor. In the pane of people there is always at least one block.
    fn details(&self) -> Vec<TextBlock> {
        match self.focus {
            Pane::People => match self.split().people.get(self.people.current()) {
                Some(person) => person_details(person),
                None => vec![msg!("tui-add-about").into()],
            },
            Pane::Groups => self.current_set_details(MAX_WORKS_IN_DETAILS),
            _ => self.current_work_details(),
        }
    }

    /// If the blocks do not all fit, the line above them names the key that shows them whole.
    fn draw_details(&self, canvas: &mut Canvas<'_>, area: Rect, blocks: &[TextBlock]) {
        let mut lines = lay_out(canvas, blocks, inset(area).width.into());
        let room = usize::from(area.height).saturating_sub(RULE_HEIGHT);
        let mut remark = Text::default();
        if lines.len() > room {
            lines.truncate(room);
            remark = Text::styled(
                msg!("tui-detail-more", key = key_for(Action::View)),
                Tone::Faint,
            );
        }
        let title = match self.current_work() {
            Some(work) if self.focus == Pane::Works => msg!("tui-work-title", id = &work.id).into(),
            _ => Text::default(),
        };
        let body = draw_rule_with_remark(canvas, area, &title, &remark);
        canvas.draw_lines(inset(body), lines);
    }
}
