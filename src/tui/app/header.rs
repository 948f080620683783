//! Draws the top line: what is open, the state of its split, and the steps from Find to Export.

use ratatui::layout::Rect;

use crate::{
    catalogue::{Catalogue, Split},
    message::msg,
    tui::{
        content::{Text, Tone, state_text},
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

/// `split` is the one that is open, and `mode` is that of the preview or the export, if one is open.
pub fn draw_header(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    catalogue: &Catalogue,
    split: Option<&Split>,
    mode: Option<Mode>,
) {
    let titles: Vec<ScreenLine> = titles(catalogue, split)
        .iter()
        .map(|title| canvas.line(title))
        .collect();
    let state = split.and_then(|split| split.state);
    let state =
        state.map(|state| canvas.line(&Text::styled(" · ", Tone::Faint).append(state_text(state))));
    let state = state.unwrap_or_default();
    let mut steps = steps(canvas, split, mode);

    // The state is always shown. The title is shortened first, and then all steps but the current one give way.
    let room_beside = |steps: &[HeaderStep]| {
        usize::from(area.width).saturating_sub(state.width() + total_width(steps))
    };
    if titles
        .iter()
        .all(|title| title.width() > room_beside(&steps))
    {
        steps.retain(|step| step.is_current);
    }
    let room = room_beside(&steps);
    let title = titles
        .iter()
        .find(|title| title.width() <= room)
        .or(titles.last());
    let title = title.cloned().unwrap_or_default().truncate(room);

    let mut steps_area = take_right(&mut area, total_width(&steps));
    canvas.draw_lines(take_left(&mut area, title.width()), [title]);
    let state_area = take_left(&mut area, state.width());
    canvas.draw_lines(state_area, [state]);
    canvas.add_hit(state_area, Hit::Action(Action::Export));
    for (index, step) in steps.into_iter().enumerate() {
        let separator = if index == 0 { "   " } else { " › " };
        let label = ScreenLine::new(separator, Tone::Faint).append(step.label);
        let place = take_left(&mut steps_area, label.width());
        canvas.draw_lines(place, [label]);
        canvas.add_hit(place, Hit::Action(step.action));
    }
}

/// The ways to say what is open, the longest first.
fn titles(catalogue: &Catalogue, split: Option<&Split>) -> Vec<Text> {
    let title = |name: &str, details: &[Text]| {
        let demo = if catalogue.is_demo() {
            Text::styled(msg!("tui-demo"), Tone::Warning).append(" ")
        } else {
            Text::default()
        };
        let name = demo.append_styled(name, Tone::Strong);
        Text::join([&[name], details].concat(), " · ")
    };
    let Some(split) = split else {
        let file = catalogue
            .path()
            .file_name()
            .filter(|_| !catalogue.is_demo());
        let file = file.unwrap_or_default().to_string_lossy().into_owned();
        return vec![title("namesake", &[file.into()]), title("namesake", &[])];
    };
    let source = &split.source;
    let heading = source.heading();
    let label = split
        .labels
        .first()
        .filter(|label| heading.starts_with(&label.name));
    let name = label.map_or(&heading, |label| &label.name);
    let details: [Text; 2] = [
        msg!("tui-id", id = &source.id).into(),
        source.status().label().into(),
    ];
    vec![
        title(&heading, &details),
        title(&heading, &details[..1]),
        title(name, &details[..1]),
        title(name, &[]),
    ]
}

/// `[Find] › Split › Preview › Export`, with the current step in brackets.
fn steps(canvas: &Canvas<'_>, split: Option<&Split>, mode: Option<Mode>) -> Vec<HeaderStep> {
    let current = match mode {
        _ if split.is_none() => Action::BackToFind,
        Some(Mode::Preview) => Action::Preview,
        Some(Mode::Export) => Action::Export,
        _ => Action::BackToSplit,
    };
    let deciding = match split.and_then(Split::merge_target) {
        Some(_) => msg!("tui-step-merge"),
        None => msg!("tui-step-split"),
    };
    let names = [
        (msg!("tui-step-find"), Action::BackToFind),
        (deciding, Action::BackToSplit),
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
