//! Labelled lines to fill in: the part that all forms share.

use ratatui::layout::Rect;
use tui_input::Input;

use crate::{
    message::Message,
    tui::{
        content::{Text, TextBlock, Tone},
        keys::TextEdit,
        widgets::{
            Canvas, Hit, Pane, ScreenLine,
            area::{inset, take_left, take_top},
            dialog_text, draw_dialog_box, draw_input,
        },
    },
};

/// The most lines that a list under the fields may take.
const MAX_LIST_HEIGHT: usize = 8;
/// The lines that the top and the bottom of the box take.
const BOX_BORDERS: usize = 2;
/// The columns between the longest label and the text.
const LABEL_GAP: usize = 2;

pub struct Form {
    title: Message,
    intro: Vec<TextBlock>,
    /// Each label, with the text that is typed beside it.
    fields: Vec<(Message, Input)>,
    /// The index of the field that is being typed in.
    focus: usize,
    error: Option<Message>,
    /// What is typed is shown as dots.
    is_secret: bool,
}

impl Form {
    pub fn new(title: Message) -> Self {
        Self {
            title,
            intro: Vec::new(),
            fields: Vec::new(),
            focus: 0,
            error: None,
            is_secret: false,
        }
    }

    pub fn with_intro(mut self, paragraph: Message) -> Self {
        self.intro.push(paragraph.into());
        self
    }

    pub fn with_field(mut self, label: Message, value: &str) -> Self {
        self.fields.push((label, value.into()));
        self
    }

    pub fn with_secret_field(mut self, label: Message) -> Self {
        self.is_secret = true;
        self.with_field(label, "")
    }

    pub fn field_count(&self) -> usize {
        self.fields.len()
    }

    /// The field's text, without the spaces around it.
    pub fn value(&self, field: usize) -> &str {
        self.fields
            .get(field)
            .map_or("", |(_, input)| input.value().trim())
    }

    /// `None` if the field was left empty.
    pub fn optional_value(&self, field: usize) -> Option<String> {
        Some(self.value(field).to_owned()).filter(|value| !value.is_empty())
    }

    pub fn set_error(&mut self, error: Message) {
        self.error = Some(error);
    }

    pub fn focus_on(&mut self, field: usize) {
        self.focus = field;
    }

    pub fn focus_next(&mut self) {
        self.focus = if self.focus + 1 < self.fields.len() {
            self.focus + 1
        } else {
            0
        };
    }

    pub fn focus_previous(&mut self) {
        self.focus = self
            .focus
            .checked_sub(1)
            .unwrap_or(self.fields.len().saturating_sub(1));
    }

    /// Replaces the text of the field that has the focus.
    pub fn set_value(&mut self, value: &str) {
        if let Some((_, input)) = self.fields.get_mut(self.focus) {
            *input = value.into();
            self.error = None;
        }
    }

    /// Edits the field that has the focus, and tells whether its text has changed.
    pub fn edit(&mut self, edit: TextEdit<'_>) -> bool {
        let has_changed = self
            .fields
            .get_mut(self.focus)
            .is_some_and(|(_, input)| edit.apply_to(input));
        if has_changed {
            self.error = None;
        }
        has_changed
    }

    /// Draws the form in a box. The `remark` stands under the fields, unless there is an error to show there.
    pub fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, remark: Option<Message>) {
        self.draw_box(canvas, area, remark, 0);
    }

    /// Draws the form in a box, and returns the area that is left in it for a list of `list_length` lines.
    pub fn draw_with_list(&self, canvas: &mut Canvas<'_>, area: Rect, list_length: usize) -> Rect {
        self.draw_box(canvas, area, None, list_length)
    }

    fn draw_box(
        &self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        remark: Option<Message>,
        list_length: usize,
    ) -> Rect {
        let mut intro = dialog_text(canvas, area, &self.intro);
        if !intro.is_empty() {
            intro.push(ScreenLine::default());
        }
        let error = self
            .error
            .clone()
            .map(|error| Text::styled(error, Tone::Error));
        let mut below = Vec::new();
        if let Some(text) = error.or(remark.map(Text::from)) {
            below.push(ScreenLine::default());
            below.extend(dialog_text(canvas, area, &[text.into()]));
        }
        // In a small window the introduction gives way, so that the fields and an error can be read.
        let room = usize::from(area.height).saturating_sub(BOX_BORDERS);
        if intro.len() + self.fields.len() + below.len() > room {
            intro.clear();
        }
        let fixed_height = intro.len() + self.fields.len();
        let height = fixed_height + below.len() + list_length.min(MAX_LIST_HEIGHT);
        // The box is centred as if the list were full, so that its top stays put as the list grows and shrinks.
        let centred_height = fixed_height + MAX_LIST_HEIGHT;
        let mut inside = draw_dialog_box(canvas, area, &self.title, height, centred_height);

        canvas.draw_lines(inset(take_top(&mut inside, intro.len())), intro);
        let label_width = self.draw_fields(canvas, take_top(&mut inside, self.fields.len()));
        canvas.draw_lines(inset(take_top(&mut inside, below.len())), below);
        // The list draws a pointer before its items. Starting one column early puts the items under the fields' text.
        take_left(&mut inside, label_width - 1);
        inside
    }

    /// Returns the width of the column of labels.
    fn draw_fields(&self, canvas: &mut Canvas<'_>, mut area: Rect) -> usize {
        let label_width =
            |(label, _): &(Message, Input)| canvas.line(&label.clone().into()).width();
        let width = self.fields.iter().map(label_width).max().unwrap_or(0) + LABEL_GAP;
        for (index, (label, input)) in self.fields.iter().enumerate() {
            let has_focus = index == self.focus;
            let tone = if has_focus { Tone::Accent } else { Tone::Plain };
            let label = canvas.styled_line(label.clone(), tone).pad_to(width);
            let row = take_top(&mut area, 1);
            let dots = self.is_secret.then(|| as_dots(input));
            draw_input(
                canvas,
                inset(row),
                label,
                dots.as_ref().unwrap_or(input),
                has_focus,
            );
            canvas.add_hit(row, Hit::Item(Pane::FormFields, index));
        }
        width
    }
}

fn as_dots(input: &Input) -> Input {
    Input::new("•".repeat(input.value().chars().count())).with_cursor(input.cursor())
}
