//! The parts that screens are drawn from. Most wrap one of ratatui's widgets.

pub mod area;
mod borders;
mod canvas;
mod cursor;
mod hit_map;
mod input;
mod layout;
mod line;
mod list;
mod scrolling;
mod table;
mod theme;
mod timeline;
mod warning;

pub use borders::{
    RULE_HEIGHT, dialog_width, draw_dialog_box, draw_divider, draw_rule, draw_rule_with_remark,
};
#[cfg(test)]
pub use canvas::MESSAGE_STRETCH;
pub use canvas::{Canvas, DrawnFrame};
pub use cursor::{Cursor, Viewport, Viewports};
pub use hit_map::{Hit, Pane};
pub use input::{draw_input, input_label};
pub use layout::{dialog_text, draw_blocks, lay_out, lay_out_block};
pub use line::ScreenLine;
pub use list::{ItemLines, draw_list};
pub use scrolling::{LIST_MARGINS, POINTER_WIDTH, ScrollList};
pub use table::{TableItem, draw_table};
pub use timeline::timeline_lines;
pub use warning::draw_warning;
