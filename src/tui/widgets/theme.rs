//! The colours and weights of text.

use ratatui::style::{Color, Modifier, Style};

use crate::tui::content::Tone;

// Mid-tones of the 256-colour palette, which can be read on white and on black.
const BLUE: Color = Color::Indexed(32);
const GREEN: Color = Color::Indexed(28);
const AMBER: Color = Color::Indexed(166);
const RED: Color = Color::Indexed(161);
const PURPLE: Color = Color::Indexed(133);
const TEAL: Color = Color::Indexed(30);
const BROWN: Color = Color::Indexed(130);
const OLIVE: Color = Color::Indexed(64);
const VIOLET: Color = Color::Indexed(99);
const PERSON_COLOURS: [Color; 6] = [BLUE, PURPLE, TEAL, BROWN, OLIVE, VIOLET];

/// The row under the cursor. It swaps the terminal's own two colours, so that it can be read with any.
pub const HIGHLIGHT: Style = Style::new()
    .fg(Color::Reset)
    .remove_modifier(Modifier::DIM)
    .add_modifier(Modifier::REVERSED);

/// The whole style of a cell: nothing of what was drawn there before shows through.
pub fn style_of(tone: Tone) -> Style {
    let plain = Style::reset();
    match tone {
        Tone::Plain => plain,
        Tone::Strong => plain.bold(),
        Tone::Faint => plain.dim(),
        Tone::Accent => plain.fg(BLUE).bold(),
        Tone::Good => plain.fg(GREEN).bold(),
        Tone::Warning => plain.fg(AMBER).bold(),
        Tone::Error => plain.fg(RED).bold(),
        Tone::Match => plain.fg(BLUE).bold().underlined(),
        Tone::Added => plain.fg(GREEN).bold().underlined(),
        Tone::Removed => plain.fg(RED).underlined(),
        Tone::Person(number) => plain
            .fg(PERSON_COLOURS[number % PERSON_COLOURS.len()])
            .bold(),
    }
}
