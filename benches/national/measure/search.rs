//! Measures searching in the application, with names typed letter by letter.

use std::time::Duration;

use super::{
    application::{Application, shows_results_of},
    figures::Figures,
    units::{milliseconds, percentile},
};
use crate::{Result, generate::Query};

const NAME_COUNT: usize = 40;

/// The application must have only just started. Each name is typed with a mistake, and then without.
pub fn measure(app: &mut Application, queries: &[Query], figures: &mut Figures) -> Result<()> {
    let first_time = milliseconds(app.search("n")?);
    let first_figure = "First search, typed at once after the start (ms)";
    figures.add(first_figure, first_time);

    let mut times = Vec::new();
    let mut miss_count = 0.0;
    for Query { name, .. } in queries.iter().take(NAME_COUNT) {
        times.extend(time_each_letter(app, &swap_two_letters(name))?);
        times.extend(time_each_letter(app, name)?);
        let first_result = app.selected_row();
        if !first_result.contains(name) {
            eprintln!("  {name} gave {first_result:?}");
            miss_count += 1.0;
        }
    }
    figures.add_with_limit(
        "Search as you type, typos included, p95 (ms)",
        percentile(times, 95),
        50.0,
    );
    figures.add_with_limit("Exact names that were not ranked first", miss_count, 0.0);
    Ok(())
}

/// Makes a typo: `Novak` gives `Noavk`.
fn swap_two_letters(name: &str) -> String {
    let mut letters: Vec<char> = name.chars().collect();
    if letters.len() > 3 {
        letters.swap(2, 3);
    }
    letters.into_iter().collect()
}

fn time_each_letter(app: &mut Application, query: &str) -> Result<Vec<Duration>> {
    let empty_query = "";
    app.search(empty_query)?;
    let mut typed = String::new();
    let mut times = Vec::new();
    for letter in query.chars() {
        typed.push(letter);
        let key = letter.to_string();
        times.push(app.time(&key, |screen| shows_results_of(screen, &typed))?);
    }
    Ok(times)
}
