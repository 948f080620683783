//! Draws a whole frame: the header, the screen, the status, the footer, and any dialogs on top.

use ratatui::{buffer::Buffer, layout::Rect};

use super::App;
use crate::{
    message::msg,
    tui::{
        app::{
            footer::{FOOTER_HEIGHT, draw_footer, draw_status},
            header::draw_header,
            progress_box::draw_progress_box,
        },
        keys::Mode,
        split::SplitScreen,
        widgets::{
            Canvas, DrawnFrame,
            area::{inset, take_bottom, take_top},
            draw_blocks,
        },
    },
};

/// Nothing useful fits in less. The screens are made for 80 by 24 and more.
const MIN_WIDTH: u16 = 50;
const MIN_HEIGHT: u16 = 14;

impl App {
    /// What it returns must be given to [`App::set_last_frame`].
    pub fn draw(&self, buffer: &mut Buffer, use_colour: bool) -> DrawnFrame {
        let area = buffer.area;
        let mut canvas = Canvas::new(
            buffer,
            self.language,
            use_colour,
            self.last_frame.viewports.clone(),
        )
        .worded_for(self.split_dialect());
        if area.width < MIN_WIDTH || area.height < MIN_HEIGHT {
            draw_blocks(&mut canvas, area, &[msg!("tui-too-small").into()]);
        } else {
            self.draw_frame(&mut canvas, area);
        }
        canvas.finish()
    }

    /// Keeps where things were drawn, so that a click finds its item and each list scrolls on from where it was.
    pub fn set_last_frame(&mut self, frame: DrawnFrame) {
        self.last_frame = frame;
    }

    fn draw_frame(&self, canvas: &mut Canvas<'_>, mut area: Rect) {
        let footer = take_bottom(&mut area, FOOTER_HEIGHT);
        let mode = self.mode();
        // During slow work the footer has the keys of the progress box, whatever the view under it offers.
        draw_footer(canvas, inset(footer), mode, |action| {
            mode == Mode::Busy || self.offers(action)
        });

        let screen = self.views.top_screen();
        // A hint is about the screen, and its keys do not work in a dialog.
        let hint = if self.catalogue().is_demo() && self.views.dialogs().is_empty() {
            screen.hint()
        } else {
            None
        };
        let mut body = draw_status(canvas, area, self.status.clone(), hint);
        let split = self.views.split().map(SplitScreen::split);
        draw_header(
            canvas,
            inset(take_top(&mut body, 1)),
            self.catalogue(),
            split,
            self.views.last_preview_or_export(),
        );

        let context = self.view_context();
        screen.draw(canvas, body, &context);
        for dialog in self.views.dialogs() {
            canvas.dim(area);
            dialog.draw(canvas, area, &context);
        }
        if let Some(task) = self.jobs.slow_task() {
            canvas.dim(area);
            draw_progress_box(canvas, area, task);
        }
    }
}
