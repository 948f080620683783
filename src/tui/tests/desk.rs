//! An application on a catalogue of its own.

use std::{fs, path::PathBuf};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseEvent, MouseEventKind};
use ratatui::{buffer::Buffer, layout::Rect};
use tempfile::TempDir;

use crate::{
    catalogue::{Catalogue, ImportOptions},
    dialect::RecordKind,
    files::Input,
    message::Language,
    progress::Progress,
    split::WorkState,
    tui::{action::Action, app::App, draw, effect::Effect},
};

pub const DEMO: &str = include_str!("../../../assets/demo/records.txt");

pub struct Desk {
    pub app: App,
    worker: Catalogue,
    pub buffer: Buffer,
    pub colour: bool,
    pub copied: Vec<String>,
    folder: TempDir,
}

impl Desk {
    pub fn demo() -> Self {
        let folder = TempDir::new().unwrap();
        Self::on(
            Catalogue::open_demo_at(&folder.path().join("demo.db"), false).unwrap(),
            folder,
        )
    }

    pub fn with(records: &str) -> Self {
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
        Self::on(catalogue, folder)
    }

    /// On the split of Frane Milčinski, with Fran as person 1.
    pub fn milcinski() -> Self {
        let mut desk = Self::with(DEMO);
        desk.press("2 Enter + Enter");
        desk
    }

    fn on(catalogue: Catalogue, folder: TempDir) -> Self {
        let worker = catalogue.reopen().unwrap();
        let mut app = App::new(
            catalogue,
            folder.path().join("catalogue.db"),
            Language::English,
        );
        app.folder = Some(folder.path().to_owned());
        let mut desk = Self {
            app,
            worker,
            buffer: Buffer::empty(Rect::new(0, 0, 80, 24)),
            colour: true,
            copied: Vec::new(),
            folder,
        };
        desk.settle();
        desk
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

    /// As another process would have it.
    pub fn elsewhere(&self) -> &Catalogue {
        &self.worker
    }

    pub fn resize(&mut self, width: u16, height: u16) {
        self.buffer = Buffer::empty(Rect::new(0, 0, width, height));
        self.settle();
    }

    /// Runs every job, and those that follow from it, and draws.
    pub fn settle(&mut self) -> &mut Self {
        self.app.go_on();
        while !self.app.effects.is_empty() {
            match self.app.effects.remove(0) {
                Effect::Run(job) => self.app.on_done(job.run(&self.worker)),
                Effect::Reconnect => self.worker = self.app.catalogue.reopen().unwrap(),
                Effect::Copy(text) => self.copied.push(text),
                Effect::SaveLanguage(_) | Effect::Quit => {}
            }
        }
        self.buffer.reset();
        self.app.chart = draw::draw(&self.app, &mut self.buffer, self.colour);
        self
    }

    pub fn send(&mut self, event: Event) -> &mut Self {
        self.app.on_event(event);
        self.settle()
    }

    /// Keys with spaces between them. A word that names no key is typed.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for key in keys.split(' ').flat_map(key_events) {
            self.send(Event::Key(key));
        }
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.into()))
    }

    pub fn act(&mut self, action: Action) -> &mut Self {
        self.app.act(action);
        self.settle()
    }

    /// Through the action list.
    pub fn find_action(&mut self, words: &str) -> &mut Self {
        self.press("F2").paste(words).press("Enter")
    }

    /// Moves the cursor down to the entry that starts so, and presses Enter.
    #[track_caller]
    pub fn choose(&mut self, start: &str) -> &mut Self {
        let is_there = |screen: String| {
            screen
                .lines()
                .rev()
                .filter_map(|line| line.rsplit_once("▸ "))
                .any(|(_, entry)| entry.starts_with(start))
        };
        self.press("Home");
        for _ in 0..100 {
            if is_there(self.screen()) {
                return self.press("Enter");
            }
            self.press("Down");
        }
        panic!("no entry {start:?} in:\n{}", self.screen());
    }

    /// In the open split, by the text filter.
    pub fn go_to(&mut self, work: &str) -> &mut Self {
        self.press("/").paste(work).press("Enter Esc");
        assert_eq!(self.app.split().unwrap().current_work().unwrap().id, work);
        self
    }

    pub fn commit(&mut self) -> &mut Self {
        self.press("F5 F9 Down Enter").sees("Committed authority")
    }

    pub fn sync(&mut self) -> &mut Self {
        self.act(Action::Sync)
            .choose("Run the sync")
            .press("Down Enter")
            .sees("The sync has run")
            .press("Enter")
    }

    /// At the first place where the screen has this text.
    pub fn mouse(&mut self, kind: MouseEventKind, text: &str) -> &mut Self {
        let screen = self.screen();
        let (row, before) = (0..)
            .zip(screen.lines())
            .find_map(|(row, line)| Some((row, line.split_once(text)?.0)))
            .unwrap();
        self.send(Event::Mouse(MouseEvent {
            kind,
            column: before.chars().count() as u16,
            row,
            modifiers: KeyModifiers::NONE,
        }))
    }

    pub fn screen(&self) -> String {
        let rows = self.buffer.content.chunks(self.buffer.area.width.into());
        rows.map(|row| {
            row.iter()
                .map(|cell| cell.symbol())
                .collect::<String>()
                .trim_end()
                .to_owned()
                + "\n"
        })
        .collect()
    }

    fn has(&self, text: &str) -> bool {
        let words = |text: &str| {
            text.replace(['│', '▐'], " ")
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
        };
        words(&self.screen()).contains(&words(text))
    }

    /// Wherever the lines break.
    #[track_caller]
    pub fn sees(&mut self, text: &str) -> &mut Self {
        assert!(self.has(text), "no {text:?} in:\n{}", self.screen());
        self
    }

    #[track_caller]
    pub fn lacks(&mut self, text: &str) -> &mut Self {
        assert!(!self.has(text), "{text:?} in:\n{}", self.screen());
        self
    }

    /// The saved decisions on a source, such as `501>1 502=stays`.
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
    pub fn holds(&mut self, kind: RecordKind, id: &str, wanted: &str) -> &mut Self {
        let record = match kind {
            RecordKind::Work => self.worker.work(id).unwrap().record,
            RecordKind::Authority => self.worker.authority(id).unwrap().record().clone(),
        };
        let text: String = record.fields().map(|field| format!("{field}\n")).collect();
        assert!(text.contains(wanted), "no {wanted:?} in:\n{text}");
        self
    }
}

pub fn key_events(word: &str) -> Vec<KeyEvent> {
    let code = match word {
        "Shift+Down" => return vec![KeyEvent::new(KeyCode::Down, KeyModifiers::SHIFT)],
        "Ctrl+U" => return vec![KeyEvent::new(KeyCode::Char('u'), KeyModifiers::CONTROL)],
        "Enter" => KeyCode::Enter,
        "Esc" => KeyCode::Esc,
        "Tab" => KeyCode::Tab,
        "Space" => KeyCode::Char(' '),
        "Up" => KeyCode::Up,
        "Down" => KeyCode::Down,
        "Left" => KeyCode::Left,
        "Home" => KeyCode::Home,
        "End" => KeyCode::End,
        "PgDn" => KeyCode::PageDown,
        "Del" => KeyCode::Delete,
        _ => match word
            .strip_prefix('F')
            .and_then(|number| number.parse().ok())
        {
            Some(number) => KeyCode::F(number),
            None => {
                return word
                    .chars()
                    .map(|letter| KeyCode::Char(letter).into())
                    .collect();
            }
        },
    };
    vec![code.into()]
}
