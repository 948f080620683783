//! The form that asks for a file, and completes its name.

use std::path::{PathBuf, is_separator};

use ratatui::layout::Rect;

use super::{
    completion::{PathCompletions, parse_path},
    dialog::Dialog,
    dropped::dropped_files,
    form::Form,
};
use crate::{
    catalogue::{Catalogue, read_server},
    error::Result,
    files::Input,
    message::{Message, msg},
    tui::{
        content::Tone,
        error::TuiError,
        keys::{Action, Mode, Motion, TextEdit, label_for},
        requests::{BeforeTask, FilePurpose, FileToRead, FileToSave, Menu, Request, ServerRequest},
        view::{Click, Effect, View, ViewContext},
        widgets::{Canvas, Cursor, ItemLines, Pane, ScrollList, Viewport, draw_list},
    },
};

/// The index of the form's only field.
const PATH_FIELD: usize = 0;

pub struct FileForm {
    purpose: FilePurpose,
    form: Form,
    completions: PathCompletions,
    /// The cursor in the list of completions, once the user has gone into that list.
    cursor: Option<Cursor>,
}

impl FileForm {
    /// The form starts with `path` typed in.
    pub fn new(purpose: FilePurpose, path: &str, catalogue: &Catalogue) -> Self {
        let form = match purpose {
            FilePurpose::Import => {
                let form =
                    Form::new(label_for(Action::OpenFiles)).with_intro(msg!("tui-open-intro"));
                if catalogue.is_demo() {
                    form.with_intro(msg!("tui-open-leaves-demo"))
                } else {
                    form
                }
            }
            FilePurpose::Verify => {
                Form::new(msg!("tui-verify-title")).with_intro(msg!("tui-verify-intro"))
            }
            FilePurpose::OpenPlan => Form::new(label_for(Action::OpenPlan)),
            FilePurpose::AddServer(_) => {
                Form::new(msg!("tui-server-add-file")).with_intro(msg!("tui-server-add-intro"))
            }
            FilePurpose::AssignList(_) => Form::new(label_for(Action::AssignList)),
            FilePurpose::Save(_) => Form::new(msg!("tui-save-title")),
        };
        let form = form.with_field(msg!("tui-field-file"), path);
        Self {
            purpose,
            completions: PathCompletions::new(form.value(PATH_FIELD)),
            form,
            cursor: None,
        }
    }

    fn update_completions(&mut self) {
        self.completions = PathCompletions::new(self.form.value(PATH_FIELD));
        self.cursor = None;
    }

    /// Completes the typed path with the name under the cursor, or else with the start that all the names share.
    /// If that would add nothing, the cursor goes into the list of names instead.
    ///
    /// Tells whether the path was completed to a folder.
    fn complete(&mut self) -> bool {
        let completed = match self.cursor {
            Some(cursor) => self.completions.path_of(cursor.index),
            None => self.completions.common_path(),
        };
        let Some(path) = completed.filter(|path| path != self.form.value(PATH_FIELD)) else {
            self.go_to_first_completion();
            return false;
        };
        self.form.set_value(&path);
        self.update_completions();
        path.ends_with(is_separator)
    }

    fn go_to_first_completion(&mut self) {
        if !self.completions.names().is_empty() {
            self.cursor = Some(Cursor::default());
        }
    }

    /// Going up from the first name leaves the list.
    fn move_cursor(&mut self, motion: Motion, viewport: Viewport) {
        match (&mut self.cursor, motion) {
            (Some(Cursor { index: 0, .. }) | None, Motion::Up | Motion::PageUp) => {
                self.cursor = None
            }
            (Some(cursor), _) => cursor.move_by(motion, self.completions.names().len(), viewport),
            (None, _) => self.go_to_first_completion(),
        }
    }

    /// What the filled form asks for.
    fn request(&self) -> Result<Request> {
        let path = parse_path(self.form.value(PATH_FIELD));
        // A lone dash would mean standard input, which here is the keyboard.
        if matches!(path.to_str(), Some("" | "-")) {
            return Err(TuiError::NoFileTyped.into());
        }

        let files =
            dropped_files(self.form.value(PATH_FIELD)).unwrap_or_else(|| vec![path.clone()]);
        Ok(match self.purpose.clone() {
            FilePurpose::Import if path.is_dir() => confirm_folder(path).into(),
            FilePurpose::Import => Request::read(FileToRead::Records(files)),
            FilePurpose::Verify => Request::read(FileToRead::LaterExport(files)),
            FilePurpose::OpenPlan => Request::read(FileToRead::Plan(path)),
            FilePurpose::AddServer(task) => {
                ServerRequest::call(read_server(&path)?, task, BeforeTask::Add).into()
            }
            FilePurpose::AssignList(decision) => {
                Request::read(FileToRead::DecisionList(Input::File(path), decision))
            }
            FilePurpose::Save(content) if path.is_file() => confirm_replace(content, path).into(),
            FilePurpose::Save(content) => Request::SaveFile(content, path),
        })
    }
}

fn confirm_replace(content: FileToSave, path: PathBuf) -> Menu {
    let intro = msg!("tui-replace-intro", file = &path);
    let save = Request::SaveFile(content, path);
    Menu::confirm(
        msg!("tui-replace-title"),
        [intro],
        msg!("tui-replace-yes"),
        save,
    )
}

/// Asks before a whole folder is imported.
fn confirm_folder(folder: PathBuf) -> Menu {
    let intro = msg!("tui-folder-intro", folder = &folder);
    let read = Request::read(FileToRead::Records(vec![folder]));
    Menu::confirm(
        msg!("tui-folder-title"),
        [intro],
        msg!("tui-folder-yes"),
        read,
    )
}

impl View for FileForm {
    fn mode(&self) -> Mode {
        Mode::FileForm
    }

    fn on_action(&mut self, action: Action, context: &ViewContext<'_>) -> Vec<Effect> {
        match action {
            Action::Move(motion) => {
                self.move_cursor(motion, context.viewports.get(Pane::DialogList))
            }
            Action::Next => {
                self.complete();
            }
            Action::Enter => {
                // In the list, Enter first takes the name under the cursor. After a folder's name the form stays open.
                if self.cursor.is_some() {
                    let is_folder = self.complete();
                    if is_folder {
                        return Vec::new();
                    }
                }
                return vec![Effect::request_or_fail(self.request())];
            }
            Action::Back => return vec![Effect::CloseDialog],
            _ => {}
        }
        Vec::new()
    }

    fn on_edit(&mut self, edit: TextEdit<'_>, _: &ViewContext<'_>) -> Vec<Effect> {
        if self.form.edit(edit) {
            self.update_completions();
        }
        Vec::new()
    }

    /// An absolute path replaces what is in the field, such as the folder that the form started with.
    fn on_paste(&mut self, pasted: &str, context: &ViewContext<'_>) -> Vec<Effect> {
        match dropped_files(pasted).as_deref() {
            Some([file]) => self.on_edit(TextEdit::Replace(&file.to_string_lossy()), context),
            None if !parse_path(pasted).is_absolute() => {
                self.on_edit(TextEdit::Paste(pasted), context)
            }
            _ => self.on_edit(TextEdit::Replace(pasted), context),
        }
    }

    /// A click on a name completes the path with it.
    fn on_click(&mut self, click: Click) -> Option<Action> {
        if click.pane != Pane::DialogList {
            return None;
        }
        self.cursor = Some(Cursor::at(click.index));
        Some(Action::Next)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, _: &ViewContext<'_>) {
        let names = self.completions.names();
        let list_area = self.form.draw_with_list(canvas, area, names.len());
        let list = ScrollList {
            pane: Pane::DialogList,
            length: names.len(),
            cursor: self.cursor.unwrap_or_default(),
            has_focus: self.cursor.is_some(),
        };
        draw_list(canvas, list_area, list, |canvas, index, _| {
            let name = names.get(index).map_or("", String::as_str);
            ItemLines::from_label(canvas.styled_line(name, Tone::Faint))
        });
    }
}

impl Dialog for FileForm {
    fn show_error(&mut self, error: Message) -> bool {
        self.form.set_error(error);
        true
    }
}
