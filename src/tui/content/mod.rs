//! What a screen shows, put together before the language and the width are known.

mod block;
mod names;
mod text;

pub use block::{TextBlock, Timeline, TimelineRow};
pub use names::{
    found_name, local_time, log_line, numbered_name, person_name, person_number, route_name,
    serial_lines, state_text, work_name,
};
pub use text::{Text, TextPart, Tone};
