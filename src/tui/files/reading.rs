//! Reads records, a later export, a colleague's plan, or a list of decisions.

use std::{
    path::{MAIN_SEPARATOR, Path, PathBuf},
    sync::Arc,
};

use crate::{
    catalogue::{Catalogue, ImportOptions, ImportReport},
    error::{Error, Result},
    files::{Input, find_inputs},
    marc::{Encoding, ReadOptions},
    message::{Message, msg},
    progress::Progress,
    split::Decision,
    tui::{
        action::Action,
        app::App,
        command::Command,
        dialogs::{Form, Menu, Purpose, path_of},
        effect::Lane,
        keys::label_for,
        list::Entry,
        pages::Topic,
    },
};

#[derive(Clone)]
pub enum Reading {
    /// A file, or a folder of them.
    Records(PathBuf),
    LaterExport(PathBuf),
    Plan(PathBuf),
    /// With the decision for the lines that give none.
    List(Input, Option<Decision>),
}

/// What to tell, and where to go.
struct Outcome {
    report: Option<(Message, Vec<Message>)>,
    next: Command,
}

impl Reading {
    fn path(&self) -> Option<&Path> {
        match self {
            Self::Records(path) | Self::LaterExport(path) | Self::Plan(path) => Some(path),
            Self::List(input, _) => input.path(),
        }
    }

    fn read(
        self,
        catalogue: &Catalogue,
        source: &str,
        encoding: Option<Encoding>,
        progress: &Progress,
    ) -> Result<Outcome> {
        let options = ImportOptions {
            read: ReadOptions {
                format: None,
                encoding,
            },
            ..ImportOptions::default()
        };
        Ok(match self {
            Self::Records(path) => {
                imported(catalogue.import(&find_inputs(&[path])?, &options, progress)?)
            }
            Self::LaterExport(path) => {
                let verification =
                    catalogue.verify(&find_inputs(&[path])?, &options, None, progress)?;
                Outcome {
                    report: None,
                    next: Command::Show(Topic::Verified(Arc::new(verification))),
                }
            }
            Self::Plan(path) => {
                let opened = catalogue.open_plan(&Input::File(path))?;
                Outcome {
                    report: Some((label_for(Action::OpenPlan), opened.notices)),
                    next: Command::OpenSplit(opened.source),
                }
            }
            Self::List(input, decision) => {
                let report = catalogue.assign_list(source, &input, decision, encoding)?;
                let lines = [vec![report.summary()], report.problems, report.notices].concat();
                Outcome {
                    report: Some((label_for(Action::AssignList), lines)),
                    next: Command::Nothing,
                }
            }
        })
    }
}

fn imported(report: ImportReport) -> Outcome {
    let next = if report.conflicts > 0 {
        Action::Conflicts.into()
    } else {
        Command::Nothing
    };
    Outcome {
        report: Some((
            msg!("tui-import-title"),
            [report.summary(), report.problems, report.notices].concat(),
        )),
        next,
    }
}

impl App {
    /// Where a form for a file starts: in the folder of the last one.
    pub fn folder_text(&self) -> String {
        self.folder
            .as_ref()
            .map(|folder| {
                format!(
                    "{}{MAIN_SEPARATOR}",
                    folder.to_string_lossy().trim_end_matches(MAIN_SEPARATOR)
                )
            })
            .unwrap_or_default()
    }

    pub(super) fn remember_folder(&mut self, file: &Path) {
        self.folder = file
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .map(Path::to_owned);
    }

    pub fn open_form(&self) -> Form {
        let mut form = Form::path(label_for(Action::OpenFiles), Purpose::Import)
            .filled(&self.folder_text())
            .intro(msg!("tui-open-intro"));
        form.intro.extend(
            self.catalogue
                .is_demo()
                .then(|| msg!("tui-open-leaves-demo").into()),
        );
        form
    }

    /// A file that is dragged onto a terminal arrives as its pasted path.
    pub fn offer_dropped_file(&mut self, pasted: &str) -> bool {
        let path = path_of(pasted);
        let dropped = path.is_absolute() && path.exists();
        if dropped {
            self.open(self.open_form().filled(&path.to_string_lossy()));
        }
        dropped
    }

    pub fn read(&mut self, reading: Reading, encoding: Option<Encoding>) {
        if let Reading::Records(path) = &reading
            && let Err(error) = path
                .metadata()
                .map_err(|cause| Error::reading(path, &cause))
                .and_then(|_| self.leave_demo())
        {
            return self.fail(&error);
        }
        if let Some(path) = reading.path() {
            self.remember_folder(path);
            self.inputs.push(path.to_owned());
        }
        let (source, again) = (self.source().unwrap_or_default(), reading.clone());
        self.start(
            Lane::Task,
            Some(msg!("tui-busy-reading")),
            move |catalogue, progress| reading.read(catalogue, &source, encoding, progress),
            move |app, result| match result {
                Ok(outcome) => app.tell(outcome),
                Err(Error::Failed(why)) if why.message().key() == "marc-encoding-ambiguous" => {
                    let entry = |encoding: Encoding| {
                        Entry::choice(
                            encoding.name(),
                            Command::Read(again.clone(), Some(encoding)),
                        )
                    };
                    app.open(
                        Menu::new(msg!("tui-encoding-title"), Encoding::ALL.map(entry))
                            .intro(why.message()),
                    );
                }
                Err(error) => app.fail(&error),
            },
        );
    }

    /// One sentence goes in the status line; more have to be read before going on.
    fn tell(&mut self, Outcome { report, next }: Outcome) {
        self.dialogs.clear();
        match report {
            Some((title, lines)) if lines.len() > 1 => {
                let mut notice = Menu::notice(title, lines);
                notice.afterwards = Some(next);
                self.open(notice);
            }
            report => {
                self.status = report
                    .and_then(|(_, mut lines)| lines.pop())
                    .map(Into::into);
                self.run(next);
            }
        }
    }
}
