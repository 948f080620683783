//! Things that a user does with several keys, or with the mouse.

use crossterm::event::{Event, KeyModifiers, MouseEvent, MouseEventKind};

use super::harness::Harness;
use crate::tui::keys::Action;

/// More than any list in the tests has.
const MAX_ITEMS: usize = 100;

impl Harness {
    /// On the Find screen, types the authority's ID and opens its split.
    pub fn open_split(&mut self, id: &str) -> &mut Self {
        self.press(id).press("Enter")
    }

    /// Adds the first namesake that is offered to the open split.
    pub fn add_namesake(&mut self) -> &mut Self {
        self.press("+ Enter")
    }

    /// Adds a person who has the source's name and no record yet. The form opens on the dates, two fields above the ID.
    pub fn add_new_person(&mut self, dates: &str, id: &str) -> &mut Self {
        self.press("Ctrl+N")
            .press(dates)
            .press("Down Down")
            .press(id)
            .press("Enter")
    }

    /// Answers "Yes" to a confirmation, which opens on "No".
    pub fn confirm(&mut self) -> &mut Self {
        self.press("Down Enter")
    }

    /// Searches the action list for the words, and chooses the first result.
    pub fn search_action(&mut self, words: &str) -> &mut Self {
        self.press("F2").paste(words).press("Enter")
    }

    /// Moves the cursor down to the item that starts with this text, and presses Enter.
    #[track_caller]
    pub fn choose(&mut self, start: &str) -> &mut Self {
        // `▸` is the cursor.
        let is_under_cursor = |screen: String| {
            screen
                .lines()
                .filter_map(|line| line.rsplit_once("▸ "))
                .any(|(_, item)| item.starts_with(start))
        };
        self.press("Home");
        for _ in 0..MAX_ITEMS {
            if is_under_cursor(self.screen()) {
                return self.press("Enter");
            }
            self.press("Down");
        }
        panic!("no item {start:?} in:\n{}", self.screen());
    }

    /// Finds the work in the open split with the text filter, and clears the filter again.
    #[track_caller]
    pub fn go_to_work(&mut self, work: &str) -> &mut Self {
        self.press("/").paste(work).press("Enter Esc");
        self.assert_shows(&format!("─ Work {work} ─"))
    }

    /// Presses F9 in the preview, and declines the suggested edits if any are offered.
    pub fn start_commit(&mut self) -> &mut Self {
        if self.press("F5 F9").screen().contains("Go on without them") {
            self.press("Down Enter");
        }
        self
    }

    pub fn commit(&mut self) -> &mut Self {
        self.start_commit().confirm().assert_shows("Committed ")
    }

    pub fn sync(&mut self) -> &mut Self {
        self.action(Action::Sync)
            .choose("Run the sync")
            .confirm()
            .assert_shows("The sync has run")
            .press("Enter")
    }

    /// Uses the mouse at the first place where the screen has this text.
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
}
