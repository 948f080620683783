//! The first screen: find the authority to split.

use tui_input::Input;

use super::{action::Action, app::App, chart::Pane, effect::Lane, list::Cursor};
use crate::{
    catalogue::{Catalogue, RecordCounts, SearchHit},
    error::Result,
    message::msg,
    text::Alphabet,
};

const SHOWN: usize = 50;

#[derive(Default)]
pub struct Find {
    pub query: Input,
    pub rows: Vec<Row>,
    pub cursor: Cursor,
    /// What the rows answer. `None` until the first have come.
    pub answered: Option<String>,
    pub size: Option<RecordCounts>,
    pub conflicts: u64,
    pub revision: Option<i64>,
}

pub struct Row {
    pub found: SearchHit,
    /// For an unfinished split that is offered before anything is typed.
    pub decided: Option<u64>,
}

fn rows(catalogue: &Catalogue, typed: &str, alphabet: Alphabet) -> Result<Vec<Row>> {
    let browsing = typed.trim().is_empty();
    let unfinished = if browsing {
        catalogue.unfinished_plans()?
    } else {
        Vec::new()
    };
    let unfinished = unfinished.into_iter().map(|split| Row {
        found: split.authority,
        decided: Some(split.decided),
    });
    let others = catalogue
        .search(typed, SHOWN, alphabet)?
        .into_iter()
        .filter(|found| !(browsing && found.unfinished));
    Ok(unfinished
        .chain(others.map(|found| Row {
            found,
            decided: None,
        }))
        .collect())
}

impl App {
    pub fn search(&mut self) {
        let (typed, alphabet) = (self.find.query.value().to_owned(), self.language.alphabet());
        self.start(
            Lane::Search,
            Some(msg!("tui-searching")),
            move |catalogue, _| {
                Ok((
                    rows(catalogue, &typed, alphabet)?,
                    typed,
                    catalogue.record_counts()?,
                    catalogue.count_conflicts()?,
                ))
            },
            |app, result| match result {
                Ok((rows, typed, size, conflicts)) => {
                    let find = &mut app.find;
                    if find.answered.as_ref() != Some(&typed) || typed.is_empty() {
                        find.cursor = Cursor::default();
                    }
                    find.cursor.keep_within(rows.len());
                    (find.rows, find.answered, find.size, find.conflicts) =
                        (rows, Some(typed), Some(size), conflicts);
                    // Read while the user looks at the first screen. A failure shows with the next search.
                    app.start(
                        Lane::Search,
                        None,
                        |catalogue, _| catalogue.prepare_search(),
                        |_, _| {},
                    );
                }
                Err(error) => app.warn(error.message()),
            },
        );
    }

    pub fn act_in_find(&mut self, action: Action) {
        let find = &mut self.find;
        match action {
            Action::Move(motion) => {
                find.cursor
                    .shift(motion, find.rows.len(), self.chart.window(Pane::Found))
            }
            Action::Back => {
                find.query.reset();
                self.search();
            }
            Action::Enter => {
                if let Some(source) = find
                    .rows
                    .get(find.cursor.at)
                    .map(|row| row.found.id.clone())
                {
                    self.open_split(source);
                }
            }
            _ => {}
        }
    }
}
