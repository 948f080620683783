//! Runs the application on a catalogue of its own, without a terminal or threads.

use std::{
    collections::VecDeque,
    fs,
    path::{Path, PathBuf},
};

use crossterm::event::Event;
use ratatui::{buffer::Buffer, layout::Rect};
use tempfile::TempDir;

use super::key_events::key_events;
use crate::{
    catalogue::{Catalogue, ExportOptions, ImportOptions, SavedServers},
    dialect::RecordKind,
    files::Input,
    marc::Format,
    message::Language,
    progress::Progress,
    split::WorkState,
    tui::{
        app::{App, RuntimeEffect},
        keys::Action,
    },
};

pub const DEMO_RECORDS: &str = include_str!("../../../assets/demo/records.txt");

pub struct Harness {
    pub app: App,
    /// The connection that the jobs use.
    worker: Catalogue,
    pub buffer: Buffer,
    pub use_colour: bool,
    /// The messages that did not fit in the last frame.
    pub clipped: Vec<String>,
    /// Every text that has been copied to the clipboard.
    pub copied: Vec<String>,
    pub saved_language: Option<Language>,
    folder: TempDir,
}

impl Harness {
    pub fn demo() -> Self {
        let folder = TempDir::new().unwrap();
        let reset = false;
        let catalogue = Catalogue::open_demo_at(&folder.path().join("demo.db"), reset).unwrap();
        Self::new(catalogue, folder)
    }

    /// An ordinary catalogue, into which the records have been imported. With `""` it is empty.
    pub fn with_records(records: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let catalogue = Catalogue::open(&folder.path().join("catalogue.db")).unwrap();
        if !records.is_empty() {
            let input = Input::Bytes {
                name: "records".into(),
                bytes: records.into(),
            };
            catalogue
                .import(&[input], &ImportOptions::default(), &Progress::default())
                .unwrap();
        }
        Self::new(catalogue, folder)
    }

    /// Starts on the split of Frane Milčinski (authority 2), with his father Fran (authority 1) as person 1.
    /// The works are in the order of their years, so the first three are 509, 513 and 503.
    pub fn milcinski_split() -> Self {
        let mut harness = Self::with_records(DEMO_RECORDS);
        harness.open_split("2").add_namesake();
        harness
    }

    fn new(catalogue: Catalogue, folder: TempDir) -> Self {
        let worker = catalogue.reopen().unwrap();
        let mut app = App::new(
            catalogue,
            folder.path().join("catalogue.db"),
            SavedServers::at(folder.path().join("servers")),
            Language::English,
        )
        .unwrap();
        // File forms then start in the temporary folder.
        app.set_last_file(&folder.path().join("catalogue.db"));
        let mut harness = Self {
            app,
            worker,
            buffer: Buffer::empty(Rect::new(0, 0, 80, 24)),
            use_colour: true,
            clipped: Vec::new(),
            saved_language: None,
            copied: Vec::new(),
            folder,
        };
        harness.run_jobs_and_draw();
        harness
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The catalogue, as another process would see and change it.
    pub fn other_connection(&self) -> &Catalogue {
        &self.worker
    }

    /// All the catalogue's records of one kind.
    pub fn exported(&self, kind: RecordKind, format: Format) -> Vec<u8> {
        let options = ExportOptions {
            kind,
            ids: Vec::new(),
            changed: false,
            tag: None,
            format,
        };
        let mut bytes = Vec::new();
        self.worker
            .export(&options, &mut bytes, Path::new(""), &Progress::default())
            .unwrap();
        bytes
    }

    pub fn resize(&mut self, width: u16, height: u16) {
        self.buffer = Buffer::empty(Rect::new(0, 0, width, height));
        self.run_jobs_and_draw();
    }

    /// Runs every job, and those that follow from it, and draws a frame.
    pub fn run_jobs_and_draw(&mut self) -> &mut Self {
        self.app.update();
        let effects = self.app.take_runtime_effects();
        self.carry_out(effects)
    }

    /// Does what the runtime would do with the effects and with all that follow from them, and draws a frame.
    pub fn carry_out(&mut self, effects: Vec<RuntimeEffect>) -> &mut Self {
        let mut effects = VecDeque::from(effects);
        while let Some(effect) = effects.pop_front() {
            match effect {
                RuntimeEffect::RunJob(job) => self.app.on_job_finished(job.run(&self.worker)),
                RuntimeEffect::ReconnectWorkers => {
                    self.worker = self.app.catalogue().reopen().unwrap()
                }
                RuntimeEffect::Copy(text) => self.copied.push(text),
                RuntimeEffect::SaveLanguage(language) => self.saved_language = Some(language),
                RuntimeEffect::Quit => {}
            }
            effects.extend(self.app.take_runtime_effects());
        }
        self.buffer.reset();
        let frame = self.app.draw(&mut self.buffer, self.use_colour);
        self.clipped.clone_from(&frame.clipped);
        self.app.set_last_frame(frame);
        self
    }

    pub fn send(&mut self, event: Event) -> &mut Self {
        self.app.on_input(event);
        self.run_jobs_and_draw()
    }

    /// Presses keys, given with spaces between them. A word that names no key is typed.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for key in keys.split(' ').flat_map(key_events) {
            self.send(Event::Key(key));
        }
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.into()))
    }

    pub fn action(&mut self, action: Action) -> &mut Self {
        self.app.on_action(action);
        self.run_jobs_and_draw()
    }

    pub fn screen(&self) -> String {
        let rows = self.buffer.content.chunks(self.buffer.area.width.into());
        let mut screen = String::new();
        for row in rows {
            let line: String = row.iter().map(|cell| cell.symbol()).collect();
            screen.push_str(line.trim_end());
            screen.push('\n');
        }
        screen
    }

    /// Whether the text is on the screen. Line breaks, borders and scrollbars all count as spaces.
    fn shows(&self, text: &str) -> bool {
        let words = |text: &str| {
            text.replace(['│', '▐'], " ")
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
        };
        words(&self.screen()).contains(&words(text))
    }

    #[track_caller]
    pub fn assert_shows(&mut self, text: &str) -> &mut Self {
        assert!(self.shows(text), "no {text:?} in:\n{}", self.screen());
        self
    }

    #[track_caller]
    pub fn assert_lacks(&mut self, text: &str) -> &mut Self {
        assert!(!self.shows(text), "{text:?} in:\n{}", self.screen());
        self
    }

    /// The saved decisions on a source. `501>1 502=stays` means that work 501 moves to authority 1, and 502 stays.
    pub fn decisions(&self, source: &str) -> String {
        let split = self.worker.split(source).unwrap();
        let decided = split
            .works
            .iter()
            .filter_map(|work| match split.state_of(&work.id) {
                WorkState::Undecided => None,
                WorkState::Moves(target) => Some(format!("{}>{target}", work.id)),
                other => Some(format!("{}={}", work.id, other.code())),
            });
        decided.collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    pub fn assert_record_has(&mut self, kind: RecordKind, id: &str, wanted: &str) -> &mut Self {
        let record = match kind {
            RecordKind::Work => self.worker.work(id).unwrap().record,
            RecordKind::Authority => self.worker.authority(id).unwrap().record().clone(),
        };
        let text: String = record.fields().map(|field| format!("{field}\n")).collect();
        assert!(text.contains(wanted), "no {wanted:?} in:\n{text}");
        self
    }
}
