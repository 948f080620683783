//! The tables of works: those to relink by hand, those that move, and those that remain.

use maud::{Markup, html};

use super::{
    contents::{MoveStage, MovedWork, RemainingWork, SplitReport, WorklistRow},
    markup::{detail, escaped, narrow_cell, paragraph, section_heading, table, translated},
};
use crate::{
    dialect::Work,
    message::{Language, Message, msg},
    split::Decision,
};

/// The columns that [`work_cells`] fills, followed by a table's own.
fn work_columns(own: &[Message]) -> Vec<Message> {
    let shared = [
        msg!("report-column-id"),
        msg!("csv-column-title"),
        msg!("csv-column-year"),
    ];
    [&shared, own].concat()
}

fn work_cells(work: &Work) -> Markup {
    let year = work.year().map(|year| year.to_string());
    html! {
        (narrow_cell(&work.id))
        td {
            (escaped(&work.title()))
            @if let Some(subtitle) = work.subtitle() { (detail(&subtitle)) }
            @if let Some(publisher) = work.publisher() { (detail(&publisher)) }
        }
        (narrow_cell(&year.unwrap_or_default()))
    }
}

pub fn worklist(report: &SplitReport, language: Language) -> Markup {
    let columns = work_columns(&[
        msg!("report-column-link-to"),
        msg!("report-column-why"),
        msg!("report-column-done"),
    ]);
    let worklist = report.worklist.iter();
    let rows = worklist.map(|row| worklist_cells(report, row, language));
    html! {
        @if !report.worklist.is_empty() {
            (section_heading(&msg!("report-worklist"), language))
            (paragraph(&msg!("report-worklist-about"), language))
            (table(&columns, rows, language))
        }
    }
}

fn worklist_cells(report: &SplitReport, row: &WorklistRow, language: Language) -> Markup {
    let target = match &row.target {
        Some(target) => report.person_label(target),
        None => msg!("csv-undecided"),
    };
    html! {
        (work_cells(&row.work))
        td { (translated(&target, language)) }
        td { (translated(&row.reason, language)) }
        // An empty box, to tick on paper.
        td { span class="box" {} }
    }
}

/// A table for each target.
pub fn moved(report: &SplitReport, language: Language) -> Markup {
    let columns = work_columns(&[msg!("report-column-evidence"), msg!("report-column-stage")]);
    html! {
        @for (index, target) in targets(report).into_iter().enumerate() {
            @let heading = msg!("report-moved", person = report.person_label(target));
            @let rows = report.moved_to(target).map(|moved| moved_cells(moved, language));
            (section_heading(&heading, language))
            @if index == 0 {
                (paragraph(&msg!("report-evidence-about"), language))
            }
            (table(&columns, rows, language))
        }
    }
}

/// The IDs of the targets, each once, in the order in which the moved works name them.
fn targets(report: &SplitReport) -> Vec<&str> {
    let mut targets = Vec::new();
    for moved in &report.moved {
        if !targets.contains(&moved.target.as_str()) {
            targets.push(moved.target.as_str());
        }
    }
    targets
}

fn moved_cells(moved: &MovedWork, language: Language) -> Markup {
    html! {
        (work_cells(&moved.work))
        td.evidence {
            @if moved.evidence.is_empty() {
                (paragraph(&msg!("report-no-evidence"), language))
            }
            @for reason in &moved.evidence {
                (paragraph(reason, language))
            }
        }
        td { (translated(&stage_label(moved), language)) }
    }
}

fn stage_label(moved: &MovedWork) -> Message {
    match moved.stage {
        MoveStage::Planned if moved.by_hand => msg!("report-stage-planned-by-hand"),
        MoveStage::Planned => msg!("report-stage-planned"),
        MoveStage::Committed if moved.by_hand => msg!("report-stage-committed-by-hand"),
        MoveStage::Committed => msg!("report-stage-committed"),
        MoveStage::Relinked => msg!("report-stage-relinked"),
        MoveStage::Elsewhere => msg!("report-stage-elsewhere"),
    }
}

pub fn remaining(report: &SplitReport, language: Language) -> Markup {
    let source = report.person_label(&report.source.id);
    let columns = work_columns(&[msg!("csv-column-decision")]);
    let works = report.remaining.iter();
    let rows = works.map(|remaining| remaining_cells(remaining, language));
    html! {
        @if !report.remaining.is_empty() {
            (section_heading(&msg!("report-left", person = source), language))
            (table(&columns, rows, language))
        }
    }
}

fn remaining_cells(remaining: &RemainingWork, language: Language) -> Markup {
    html! {
        (work_cells(&remaining.work))
        td {
            @match &remaining.decision {
                Some(Decision::Aside(note)) => {
                    strong { (translated(&msg!("csv-aside"), language)) }
                    (detail(note))
                }
                Some(_) => { (translated(&msg!("csv-stays"), language)) }
                None => { (translated(&msg!("csv-undecided"), language)) }
            }
        }
    }
}
