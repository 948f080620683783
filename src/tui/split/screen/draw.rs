//! Divides the split screen into its panes, and draws those around the table of works.

use ratatui::layout::Rect;

use super::SplitScreen;
use crate::{
    message::{Message, msg},
    tui::{
        content::{Text, Tone},
        split::{
            details::timeline,
            people_list::{PeopleList, has_many_people},
        },
        widgets::{
            Canvas, Hit, Pane, RULE_HEIGHT,
            area::{inset, take_bottom, take_left, take_right, take_top},
            draw_divider, draw_rule, timeline_lines,
        },
    },
};

/// From this width on, the side panes run down the whole screen, beside the details.
const WIDE_SCREEN: u16 = 120;
/// From this height on, the timeline is always shown.
const TALL_SCREEN: u16 = 30;

const DIVIDER_WIDTH: usize = 1;
const MIN_SIDE_WIDTH: usize = 26;
const MAX_SIDE_WIDTH: usize = 48;
/// Many namesakes are told apart by a few words each, which need more room than dates.
const SIDE_WIDTH_FOR_MANY: usize = 29;

impl SplitScreen {
    pub(super) fn draw_panes(&self, canvas: &mut Canvas<'_>, area: Rect) {
        let is_tall = area.height >= TALL_SCREEN;
        let side_width = self.side_width(area);
        // The part that is taken first gets the bottom left corner. The works get what is left.
        let mut works = area;
        let mut side;
        if area.width >= WIDE_SCREEN {
            side = take_left(&mut works, side_width);
            works = self.draw_details(canvas, works, is_tall);
        } else {
            works = self.draw_details(canvas, works, is_tall);
            side = take_left(&mut works, side_width);
        }
        if is_tall {
            works = self.draw_timeline(canvas, works);
        }
        draw_divider(canvas, take_right(&mut side, DIVIDER_WIDTH));
        self.draw_side(canvas, side);
        self.draw_works(canvas, works);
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
        } else if self.focus == Pane::Works && has_many_people(&self.assigned) {
            SIDE_WIDTH_FOR_MANY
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
        canvas.add_hit(area, Hit::Pane(Pane::People));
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
}
