//! Draws a screen as an SVG picture, for the guide.

use ratatui::{
    buffer::{Buffer, Cell},
    style::{Color, Modifier},
};

// In pixels.
const CELL_WIDTH: usize = 9;
const CELL_HEIGHT: usize = 18;
const BASELINE: usize = 14;
const MARGIN: usize = 6;

const INK: &str = "#1a1a1a";
const PAPER: &str = "#ffffff";

pub fn svg_of(buffer: &Buffer) -> String {
    let columns = usize::from(buffer.area.width);
    let width = columns * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(buffer.area.height) * CELL_HEIGHT + 2 * MARGIN;
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' viewBox='0 0 {width} {height}' \
         font-family='Consolas, \"DejaVu Sans Mono\", monospace' font-size='15' fill='{INK}'>\n\
         <rect width='{width}' height='{height}' fill='{PAPER}' stroke='#888'/>\n"
    );
    for (row, cells) in buffer.content.chunks(columns).enumerate() {
        let mut x = MARGIN;
        for run in cells.chunk_by(|one, other| one.style() == other.style()) {
            svg += &draw_run(run, x, MARGIN + row * CELL_HEIGHT);
            x += run.len() * CELL_WIDTH;
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}

/// The cells have one style. The text is stretched to their width, since fonts differ in theirs.
fn draw_run(cells: &[Cell], x: usize, top: usize) -> String {
    let (style, mut svg) = (cells[0].modifier, String::new());
    let mut colour = colour_of(cells[0].fg);
    if style.contains(Modifier::REVERSED) {
        let width = cells.len() * CELL_WIDTH;
        svg += &format!(
            "<rect x='{x}' y='{top}' width='{width}' height='{CELL_HEIGHT}' fill='{colour}'/>"
        );
        colour = PAPER.to_owned();
    }
    let whole: String = cells.iter().map(Cell::symbol).collect();
    let text = whole.trim_matches(' ');
    if text.is_empty() {
        return svg;
    }
    let x = x + (whole.len() - whole.trim_start_matches(' ').len()) * CELL_WIDTH;
    let (y, width) = (top + BASELINE, text.chars().count() * CELL_WIDTH);
    svg += &format!(
        "<text x='{x}' y='{y}' textLength='{width}' lengthAdjust='spacingAndGlyphs' fill='{colour}'"
    );
    for (modifier, attribute) in [
        (Modifier::BOLD, " font-weight='bold'"),
        (Modifier::DIM, " opacity='.65'"),
        (Modifier::UNDERLINED, " text-decoration='underline'"),
    ] {
        if style.contains(modifier) {
            svg += attribute;
        }
    }
    // Browsers would join a run of ordinary spaces into one.
    let text = quick_xml::escape::partial_escape(text).replace(' ', "\u{a0}");
    format!("{svg}>{text}</text>")
}

/// The application's colours are all from the cube of 6×6×6 in a terminal's palette.
fn colour_of(colour: Color) -> String {
    const LEVELS: [u8; 6] = [0, 95, 135, 175, 215, 255];
    let Color::Indexed(index @ 16..=231) = colour else {
        return INK.to_owned();
    };
    let [red, green, blue] = [36, 6, 1].map(|step| LEVELS[usize::from((index - 16) / step % 6)]);
    format!("#{red:02x}{green:02x}{blue:02x}")
}
