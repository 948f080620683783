//! What a screen shows, put together before the language and the width are known.

mod block;
mod names;
mod text;

pub use block::{TextBlock, Timeline, TimelineRow};
pub use names::{local_time, log_line, person_name, route_name, serial_lines, work_name};
pub use text::{Text, TextPart, Tone};
