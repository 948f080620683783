//! Every screen and dialog looks like its snapshot, and fits in every language and size.

use ratatui::style::Color;

use super::{
    harness::Harness,
    tour::{has_snapshot, tour},
};
use crate::{message::Language, tui::widgets::MESSAGE_STRETCH};

/// The screen, with a placeholder for today's date.
fn screen_without_date(harness: &Harness) -> String {
    harness
        .screen()
        .replace(&crate::catalogue::today(), "YYYYMMDD")
}

#[test]
fn each_screen_looks_as_it_did() {
    tour(&mut |harness, name| {
        if has_snapshot(name) {
            for (width, height) in [(160, 45), (80, 24)] {
                harness.resize(width, height);
                insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
                    insta::assert_snapshot!(format!("{}-{width}x{height}", name.to_lowercase()), screen_without_date(harness));
                });
            }
        }
    });
}

#[test]
fn no_message_is_cut_off_in_any_language() {
    let mut cut: Vec<String> = Vec::new();
    // Each language, with the percentage by which its messages are made longer.
    let mut cases = Language::ALL.map(|language| (language, 0)).to_vec();
    // English that is 40% longer stands for a translation yet to come.
    cases.push((Language::English, 40));
    tour(&mut |harness, name| {
        for &(language, stretch) in &cases {
            harness.app.draw_in(language);
            MESSAGE_STRETCH.set(stretch);
            harness.run_jobs_and_draw();
            if !harness.clipped.is_empty() {
                cut.push(format!(
                    "{name}, {language:?} +{stretch}%: {:?}\n{}",
                    harness.clipped,
                    harness.screen()
                ));
            }
        }
        MESSAGE_STRETCH.set(0);
        harness.run_jobs_and_draw();
    });
    assert!(cut.is_empty(), "{}", cut.join("\n"));
}

#[test]
fn any_size_can_be_drawn_and_no_color_means_none() {
    tour(&mut |harness, name| {
        harness.use_colour = false;
        for (width, height) in [
            (0, 0),
            (1, 1),
            (49, 30),
            (50, 14),
            (61, 17),
            (120, 14),
            (50, 60),
            (300, 90),
            (80, 24),
        ] {
            harness.resize(width, height);
        }
        assert!(
            harness
                .buffer
                .content
                .iter()
                .all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)),
            "{name}"
        );
    });
}

#[test]
fn a_message_that_is_cut_off_is_noticed() {
    let mut harness = Harness::milcinski_split();
    // Every message is made twice as long.
    MESSAGE_STRETCH.set(100);
    let cut = &harness.run_jobs_and_draw().clipped;
    assert!(
        cut.iter().any(|text| text.starts_with("Groups, filters")),
        "{cut:?}"
    );
}
