//! Saves the 990 fields, records, and the papers of a split.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use crate::{
    catalogue::{Catalogue, ExportOptions},
    dialect::RecordKind,
    error::{Error, Result},
    files::OutputFile,
    marc::Format,
    message::{Language, Message, msg},
    progress::Progress,
    tui::{
        action::Action,
        app::App,
        command::Command,
        dialogs::{Form, Menu, Purpose},
        keys::label_for,
        list::Entry,
    },
};

#[derive(Clone)]
pub enum Saving {
    /// `name` goes into the name of the file.
    Text {
        name: &'static str,
        text: String,
    },
    Records(ExportOptions),
    Report,
    Decisions,
    Plan,
}

impl Saving {
    fn file_name(&self, source: &str) -> String {
        let safe = |part: &str| part.replace(|letter: char| !letter.is_alphanumeric(), "-");
        let source = safe(source);
        match self {
            Self::Text { name, .. } => format!("{source}-{name}.txt"),
            Self::Records(ExportOptions {
                kind,
                changed,
                tag,
                format,
                ..
            }) => {
                let records = if *kind == RecordKind::Work {
                    "works"
                } else {
                    "authorities"
                };
                let which = tag
                    .as_deref()
                    .map_or_else(|| if *changed { "changed" } else { "all" }.to_owned(), safe);
                format!("{records}-{which}.{}", format.extension())
            }
            Self::Report => format!("{source}-report.html"),
            Self::Decisions => format!("{source}-decisions.csv"),
            Self::Plan => format!("{source}-plan.json"),
        }
    }

    fn write(
        self,
        catalogue: &Catalogue,
        source: &str,
        language: Language,
        path: &Path,
        mut file: OutputFile,
        progress: &Progress,
    ) -> Result<Message> {
        let bytes = match self {
            Self::Records(mut export) => {
                // A file must be what its ending says.
                export.format = Format::from_path(path).unwrap_or(export.format);
                return match catalogue.export(&export, &mut file, path, progress)? {
                    0 if export.changed && export.kind == RecordKind::Work => {
                        Err(msg!("tui-no-changed-works").into())
                    }
                    0 => Err(msg!("tui-no-records").into()),
                    count => file
                        .commit()
                        .map(|()| msg!("tui-saved-records", count = count)),
                };
            }
            Self::Text { text, .. } => (text + "\n").into_bytes(),
            Self::Report => catalogue
                .html_report(source, language, progress)?
                .into_bytes(),
            Self::Decisions => catalogue.decisions_csv(source, language)?,
            Self::Plan => catalogue.plan_file(source)?.into_bytes(),
        };
        file.write_all(&bytes)
            .map_err(|cause| Error::writing(path, &cause))?;
        file.commit().map(|()| msg!("tui-saved"))
    }
}

pub fn format_menu(kind: RecordKind, changed: bool, tag: Option<String>) -> Menu {
    let entry = |format: Format| {
        let name = match format {
            Format::Text => msg!("tui-format-text"),
            Format::Xml => msg!("tui-format-xml"),
            Format::Iso2709 => msg!("tui-format-iso2709"),
            Format::Mrk => msg!("tui-format-mrk"),
        };
        Entry::choice(
            name,
            Command::AskWhere(Saving::Records(ExportOptions {
                kind,
                ids: Vec::new(),
                changed,
                tag: tag.clone(),
                format,
            })),
        )
    };
    Menu::new(msg!("tui-format-title"), Format::ALL.map(entry))
}

pub fn records_menu() -> Menu {
    let entries = [
        Entry::choice(
            msg!("tui-save-changed-authorities"),
            format_menu(RecordKind::Authority, true, None),
        ),
        Entry::choice(
            msg!("tui-save-changed-works"),
            format_menu(RecordKind::Work, true, None),
        ),
        Entry::choice(
            msg!("tui-save-all-authorities"),
            format_menu(RecordKind::Authority, false, None),
        ),
        Entry::choice(
            msg!("tui-save-all-works"),
            format_menu(RecordKind::Work, false, None),
        ),
        Entry::choice(label_for(Action::Tags), Action::Tags),
    ];
    Menu::new(label_for(Action::SaveRecords), entries)
}

impl App {
    pub fn ask_where(&mut self, saving: Saving) {
        // In full, since whoever starts the program by a click does not know the current folder.
        let folder = self
            .folder
            .clone()
            .or_else(|| std::env::current_dir().ok())
            .unwrap_or_default();
        let path = folder.join(saving.file_name(&self.source().unwrap_or_default()));
        self.open(
            Form::path(msg!("tui-save-title"), Purpose::Save(saving))
                .filled(&path.to_string_lossy()),
        );
    }

    pub fn save(&mut self, saving: Saving, path: PathBuf) {
        let (source, language) = (self.source().unwrap_or_default(), self.language);
        let catalogues = [Some(&self.catalogue), self.other.as_ref()]
            .into_iter()
            .flatten()
            .map(|catalogue| catalogue.path().to_owned());
        let protected: Vec<PathBuf> = catalogues.chain(self.inputs.iter().cloned()).collect();
        self.remember_folder(&path);
        self.task(
            msg!("tui-busy-saving"),
            move |catalogue, progress| {
                let saved = saving.write(
                    catalogue,
                    &source,
                    language,
                    &path,
                    OutputFile::create(&path, &protected)?,
                    progress,
                )?;
                Ok(saved.with("file", std::path::absolute(&path).unwrap_or(path).as_path()))
            },
            Self::say,
        );
    }
}
