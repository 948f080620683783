//! The list of what to enter in the library system, with a box to tick for each step.

use maud::{Markup, html};

use super::{
    changes::before_and_after,
    markup::{paragraph, section_heading, translated},
};
use crate::{
    message::{Language, msg},
    split::{Step, Todo},
};

pub fn steps(todo: &Todo, language: Language) -> Markup {
    html! {
        @if !todo.steps.is_empty() {
            (section_heading(&msg!("todo-title"), language))
            (paragraph(&todo.summary(), language))
            @for caution in todo.cautions() {
                p.alert { (translated(&caution, language)) } "\n"
            }
            ol.todo { "\n"
                @for step in &todo.steps { (item(step, language)) }
            } "\n"
            @for advice in todo.loading_advice() {
                (paragraph(&advice, language))
            }
        }
    }
}

fn item(step: &Step, language: Language) -> Markup {
    html! {
        li {
            p {
                span.box { @if step.progress.is_done() { "✓" } } " "
                strong { (translated(&step.message(), language)) }
                @if let Some(label) = step.progress.label() { " (" (translated(&label, language)) ")" }
            } "\n"
            div.record {
                @for field in step.diffs() { (before_and_after(&field)) }
            }
            // A line on which to write the ID that the library system gives.
            @if step.needs_id() { p { (translated(&msg!("report-column-id"), language)) ": " span.blank {} } }
        } "\n"
    }
}
