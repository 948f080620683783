//! Draws the top line: what is open, and the steps from Find to Export.

use ratatui::layout::Rect;

use crate::{
    catalogue::Catalogue,
    dialect::Authority,
    message::msg,
    tui::{
        content::{Text, Tone},
        keys::{Action, Mode},
        widgets::{
            Canvas, Hit, ScreenLine,
            area::{take_left, take_right},
        },
    },
};

/// The width of " › ".
const SEPARATOR_WIDTH: usize = 3;

struct HeaderStep {
    label: ScreenLine,
    /// The action that goes to the step.
    action: Action,
    is_current: bool,
}

/// `source` is the authority being split, and `mode` is that of the screen.
pub fn draw_header(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    catalogue: &Catalogue,
    source: Option<&Authority>,
    mode: Mode,
) {
    let mut title = canvas.line(&title_text(catalogue, source));
    let details = title_details(canvas, catalogue, source);
    let mut steps = steps(canvas, source, mode);
    // On a narrow screen, all steps but the current one give way to the title and its first detail, such as the ID.
    // Further details are shown only in the room that the steps leave.
    let first_detail_width = details.first().map_or(0, ScreenLine::width);
    if title.width() + first_detail_width + total_width(&steps) > area.width.into() {
        steps.retain(|step| step.is_current);
    }
    let mut steps_area = take_right(&mut area, total_width(&steps));
    for detail in details {
        if title.width() + detail.width() <= area.width.into() {
            title = title.append(detail);
        }
    }
    canvas.draw_lines(area, [title]);

    for (index, step) in steps.into_iter().enumerate() {
        let separator = if index == 0 { "   " } else { " › " };
        let label = ScreenLine::new(separator, Tone::Faint).append(step.label);
        let place = take_left(&mut steps_area, label.width());
        canvas.draw_lines(place, [label]);
        // Without an open split, there is no other step to go to.
        if source.is_some() && !step.is_current {
            canvas.add_hit(place, Hit::Action(step.action));
        }
    }
}

fn title_text(catalogue: &Catalogue, source: Option<&Authority>) -> Text {
    let name = source.map_or_else(|| "namesake".to_owned(), Authority::heading);
    let name = Text::styled(name, Tone::Strong);
    if catalogue.is_demo() {
        Text::join([Text::styled(msg!("tui-demo"), Tone::Warning), name], " ")
    } else {
        name
    }
}

/// The source's ID and status, or else the name of the catalogue's file. Each starts with its separator.
fn title_details(
    canvas: &Canvas<'_>,
    catalogue: &Catalogue,
    source: Option<&Authority>,
) -> Vec<ScreenLine> {
    let details: Vec<Text> = match (source, catalogue.path().file_name()) {
        (Some(source), _) => vec![
            msg!("tui-id", id = &source.id).into(),
            source.status().label().into(),
        ],
        (None, Some(file)) if !catalogue.is_demo() => {
            vec![file.to_string_lossy().into_owned().into()]
        }
        (None, _) => Vec::new(),
    };
    details
        .iter()
        .map(|detail| ScreenLine::new(" · ", Tone::Faint).append(canvas.line(detail)))
        .collect()
}

/// `[Find] › Split › Preview › Export`, with the current step in brackets.
fn steps(canvas: &Canvas<'_>, source: Option<&Authority>, mode: Mode) -> Vec<HeaderStep> {
    let current = match mode {
        _ if source.is_none() => Action::BackToFind,
        Mode::Preview => Action::Preview,
        Mode::Export => Action::Export,
        _ => Action::BackToSplit,
    };
    let names = [
        (msg!("tui-step-find"), Action::BackToFind),
        (msg!("tui-step-split"), Action::BackToSplit),
        (msg!("tui-step-preview"), Action::Preview),
        (msg!("tui-step-export"), Action::Export),
    ];
    let mut steps = Vec::new();
    for (name, action) in names {
        let is_current = action == current;
        let label = if is_current {
            canvas.styled_line(Text::from("[").append(name).append("]"), Tone::Accent)
        } else {
            canvas.styled_line(name, Tone::Faint)
        };
        steps.push(HeaderStep {
            label,
            action,
            is_current,
        });
    }
    steps
}

fn total_width(steps: &[HeaderStep]) -> usize {
    steps
        .iter()
        .map(|step| SEPARATOR_WIDTH + step.label.width())
        .sum()
}
