//! Each route from Find to "verified", at 80×24, in English and in Slovenian.

use super::{
    harness::{DEMO_RECORDS, Harness},
    library::Library,
};
use crate::{
    message::{Language, Message, msg},
    split::{SplitState, StepProgress},
};

struct Journey {
    harness: Harness,
    language: Language,
    source: &'static str,
}

impl Journey {
    /// No message may be cut off on the way.
    fn press(&mut self, keys: &str) -> &mut Self {
        for key in keys.split(' ') {
            self.harness.press(key);
            assert!(self.harness.clipped.is_empty(), "{}", self.harness.screen());
        }
        self
    }

    #[track_caller]
    fn choose(&mut self, item: Message) -> &mut Self {
        let start: String = item.text(self.language).chars().take(20).collect();
        self.harness.choose(&start);
        self
    }

    fn choose_route(&mut self, route: Message) -> &mut Self {
        self.harness
            .search_action(&msg!("tui-key-route").text(self.language));
        self.choose(route)
    }

    /// From the works: takes the suggested edits, and types the ID that the new record has got.
    fn commit_with_new_record(&mut self, id: &str) -> &mut Self {
        self.press("F5 F9").choose(msg!("tui-offers-take"));
        self.press("Enter").press(id).press("Enter F9 Down Enter")
    }

    /// In the header, and then in Find, from which Enter leads back.
    #[track_caller]
    fn assert_state(&mut self, state: SplitState) -> &mut Self {
        let label = state.label().text(self.language);
        let screen = self.harness.screen();
        assert!(screen.lines().next().unwrap().contains(&label), "{screen}");
        self.harness
            .search_action(&msg!("tui-key-find").text(self.language));
        self.harness.press("Esc").press(self.source);
        let screen = self.harness.screen();
        assert!(
            screen
                .lines()
                .any(|line| line.starts_with('▸') && line.contains(&label)),
            "{screen}"
        );
        self.press("Enter")
    }

    /// Copies each step into the library system and ticks it off, and verifies the next day's export.
    fn enter_and_verify(&mut self, expected_steps: &str) {
        let source = self.source;
        let steps = move |journey: &Self| {
            journey
                .harness
                .other_connection()
                .todo(source)
                .unwrap()
                .steps
        };
        let codes: Vec<String> = steps(self)
            .iter()
            .map(|step| format!("{}:{}", step.code(), step.authority))
            .collect();
        assert_eq!(codes.join(" "), expected_steps);

        self.assert_state(SplitState::ToBeEntered)
            .press("Home Down");
        let mut library = Library::new(DEMO_RECORDS);
        for step in steps(self) {
            // A new record is ticked off already, since its ID has been typed.
            self.press(if step.progress.is_done() {
                "F12 Down"
            } else {
                "F12 Space"
            });
            library.enter(&step, self.harness.copied.last().unwrap());
        }
        self.assert_state(SplitState::WaitingForSync);

        library.export_after_sync(&self.harness.path("later"));
        let export = format!("[{}]", msg!("tui-step-export").text(self.language));
        self.press("Enter later Enter")
            .harness
            .assert_shows(&export);
        self.assert_state(SplitState::Verified);
        assert!(
            steps(self)
                .iter()
                .all(|step| step.progress == StepProgress::Seen)
        );

        // Finished work is no error, in the preview or after that export has been imported.
        let error = msg!("tui-error").text(self.language);
        self.press("F5").harness.assert_lacks(&error);
        self.press("Ctrl+O later Enter Down Enter Esc");
        let todo = self.harness.other_connection().todo(source).unwrap();
        assert_eq!(
            (todo.state(), todo.steps.len()),
            (Some(SplitState::Verified), codes.len()),
            "{todo:#?}"
        );
    }
}

fn in_both_languages(source: &'static str, journey: fn(&mut Journey)) {
    for language in [Language::English, Language::Slovenian] {
        let mut harness = Harness::with_records(DEMO_RECORDS);
        harness
            .search_action("language")
            .choose(language.own_name())
            .open_split(source);
        journey(&mut Journey {
            harness,
            language,
            source,
        });
    }
}

#[test]
fn a_split_is_carried_through() {
    in_both_languages("11", |journey| {
        // A new person gets the second group of works.
        journey
            .press("Tab Down + Enter 1975- Enter")
            .assert_state(SplitState::BeingDecided)
            .commit_with_new_record("90")
            .enter_and_verify("create:90 change:11 add:11 990:11");
    });
}

#[test]
fn a_retirement_is_carried_through() {
    in_both_languages("21", |journey| {
        journey
            .press("+ Enter 0 0 0 1 0 1")
            .choose_route(msg!("tui-route-retire"))
            .assert_state(SplitState::BeingDecided)
            .commit_with_new_record("90")
            .enter_and_verify("create:90 add:22 status:21 relink:90 relink:90 relink:22 relink:90 relink:22 relink:90");
    });
}

#[test]
fn a_merge_is_carried_through() {
    in_both_languages("21", |journey| {
        journey
            .choose_route(msg!("tui-route-merge"))
            .press("Enter")
            .assert_state(SplitState::BeingDecided)
            .press("F5 F9")
            .choose(msg!("tui-offers-decline"))
            .choose(msg!("tui-merge-yes"))
            .enter_and_verify("status:21");
    });
}

#[test]
fn a_swap_is_carried_through() {
    in_both_languages("11", |journey| {
        journey
            .press("+ Enter 1975- Enter 0 0 1 1 1 1 1 1")
            .choose_route(msg!("tui-route-swap", heading = "Jelšnikar, Mojca"))
            .assert_state(SplitState::BeingDecided)
            .commit_with_new_record("90")
            .enter_and_verify(
                "create:90 change:11 change:11 remove:11 remove:11 remove:11 add:11 990:11",
            );
    });
}
