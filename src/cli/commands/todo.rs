//! `todo`: lists what is to be entered in the library system, and ticks it off.

use clap::Args;
use serde::Serialize;

use crate::{
    cli::{console::Console, exit::Exit, step::run_step},
    error::Result,
    message::{Language, Message, msg},
    split::{SplitState, Step, Todo},
};

/// List what is to be entered in the library system, in a safe order
#[derive(Args)]
#[command(after_help = "\
Examples:
  namesake todo
  namesake todo 2 --tick 1 2")]
pub struct TodoArgs {
    /// The authority that was split [default: every split]
    #[arg(value_name = "AUTH")]
    source: Option<String>,
    /// Tick off the steps with these numbers
    #[arg(long, value_name = "N", num_args = 1.., requires = "source")]
    tick: Vec<usize>,
    /// Take the ticks of these steps away
    #[arg(long, value_name = "N", num_args = 1.., requires = "source", conflicts_with = "tick")]
    untick: Vec<usize>,
}

impl TodoArgs {
    pub fn run(self, console: &mut Console) -> Result<Exit> {
        let catalogue = console.open_catalogue()?;
        let is_entered = !self.tick.is_empty();
        let numbers = [self.tick, self.untick].concat();
        let todos = match &self.source {
            Some(source) if !numbers.is_empty() => {
                run_step(console, &catalogue, || {
                    catalogue.tick_numbers(source, &numbers, is_entered)
                })?;
                return Ok(Exit::Done);
            }
            Some(source) => vec![catalogue.todo(source)?],
            None => catalogue.todos()?,
        };
        if console.json {
            let language = console.language;
            let mut advice: Vec<Message> = Vec::new();
            for line in todos.iter().flat_map(Todo::loading_advice) {
                if !advice.contains(&line) {
                    advice.push(line);
                }
            }
            console.warn_all(&advice);
            console
                .print_json_list(todos.iter().flat_map(|todo| StepJson::list(todo, language)))?;
            return Ok(Exit::Done);
        }
        if todos.is_empty() {
            console.warn(&msg!("todo-nothing"));
        }
        for (index, todo) in todos.iter().enumerate() {
            if index > 0 {
                console.print_line("")?;
            }
            // Among all splits, the steps of the finished ones would bury the rest.
            if self.source.is_none() && todo.state() == Some(SplitState::Verified) {
                console.print_lines(&todo.state_lines(console.language))?;
            } else {
                console.print_lines(&todo.lines(console.language))?;
            }
        }
        Ok(Exit::Done)
    }
}

#[derive(Serialize)]
struct StepJson<'a> {
    action: &'static str,
    authority: &'a str,
    before: Option<String>,
    done: bool,
    field: String,
    message: String,
    number: usize,
    progress: &'static str,
    source: &'a str,
    work: Option<&'a str>,
}

impl<'a> StepJson<'a> {
    fn list(todo: &'a Todo, language: Language) -> impl Iterator<Item = Self> {
        let item = move |(number, step): (usize, &'a Step)| Self {
            action: step.code(),
            authority: &step.authority,
            before: step.old_text(),
            done: step.progress.is_done(),
            field: step.text(),
            message: step.message().text(language),
            number,
            progress: step.progress.code(),
            source: &todo.source.id,
            work: step.work.as_ref().map(|work| work.id.as_str()),
        };
        (1..).zip(&todo.steps).map(item)
    }
}
