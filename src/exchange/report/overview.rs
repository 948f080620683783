//! The sections about the split as a whole: its state, its people, the findings and the fields to enter.

use maud::{Markup, html};

use super::{
    contents::{MoveStage, ReportedPerson, SplitReport},
    markup::{detail, escaped, narrow_cell, paragraph, section_heading, table, translated},
};
use crate::{
    message::{Language, Message, msg},
    split::{Decision, Finding, RecordComparison, SplitState, is_placeholder},
};

pub fn summary(report: &SplitReport, language: Language) -> Markup {
    html! {
        @if report.demo {
            p.alert { (translated(&msg!("report-demo"), language)) } "\n"
        }
        p.state {
            @if let Some(state) = report.todo.state() {
                (translated(&msg!("report-state", state = state.label()), language)) " "
            }
            @if let Some(detail) = state_of_works(report) { (translated(&detail, language)) }
        } "\n"
        (paragraph(&work_counts(report), language))
    }
}

/// What the split's state alone does not say.
fn state_of_works(report: &SplitReport) -> Option<Message> {
    let has_moves_at = |stage| report.moved.iter().any(|moved| moved.stage == stage);
    Some(if report.unfinished && report.errors > 0 {
        msg!("report-state-blocked", count = report.errors)
    } else if report.unfinished {
        msg!("report-state-planned")
    } else if report.moved.is_empty() {
        msg!("report-state-nothing")
    } else if has_moves_at(MoveStage::Elsewhere) {
        msg!("report-state-elsewhere")
    } else if report.todo.state() == Some(SplitState::Verified) {
        return None;
    } else if has_moves_at(MoveStage::Committed) {
        let waiting = report
            .moved
            .iter()
            .filter(|moved| moved.stage == MoveStage::Committed);
        msg!("report-state-committed", count = waiting.count())
    } else {
        msg!("report-state-relinked")
    })
}

/// How many works move, stay, are set aside and are undecided. Those that have already moved count as moving.
fn work_counts(report: &SplitReport) -> Message {
    let (mut staying, mut aside, mut undecided) = (0, 0, 0);
    for remaining in &report.remaining {
        match remaining.decision {
            Some(Decision::Aside(_)) => aside += 1,
            Some(_) => staying += 1,
            None => undecided += 1,
        }
    }
    msg!(
        "report-counts",
        moving = report.moved.len(),
        staying,
        aside,
        undecided
    )
}

pub fn people(report: &SplitReport, language: Language) -> Markup {
    let columns = [
        msg!("report-column-id"),
        msg!("report-column-heading"),
        msg!("report-column-record"),
        msg!("report-column-works"),
    ];
    let people = report.people.iter();
    let rows = people.map(|person| person_cells(report, person, language));
    html! {
        (section_heading(&msg!("report-people"), language))
        (table(&columns, rows, language))
    }
}

fn person_cells(report: &SplitReport, person: &ReportedPerson, language: Language) -> Markup {
    let record = &person.record;
    let is_source = record.id == report.source.id;
    let kind = if is_source && report.merge_target.is_some() {
        msg!("report-is-duplicate")
    } else if is_source {
        msg!("report-is-source")
    } else if is_placeholder(&record.id) {
        msg!("report-is-placeholder")
    } else if person.new {
        msg!("report-is-new")
    } else {
        msg!("report-is-existing")
    };
    let works = if is_source {
        report.remaining.len()
    } else {
        report.moved_to(&record.id).count()
    };
    html! {
        (narrow_cell(&record.id))
        td {
            strong { (escaped(&person.name)) }
            @if let Some(biography) = record.biography() {
                (detail(biography))
            }
        }
        td {
            (translated(&kind, language))
            (detail(&record.status().label().text(language)))
        }
        (narrow_cell(&works.to_string()))
    }
}

/// The two records of a merge, side by side.
pub fn merged_records(report: &SplitReport, language: Language) -> Markup {
    let is_target =
        |person: &&ReportedPerson| Some(&person.record.id) == report.merge_target.as_ref();
    let Some(target) = report.people.iter().find(is_target) else {
        return Markup::default();
    };
    let comparison = RecordComparison::of_merge(&report.source, &target.record);
    let rows = comparison.rows.iter().map(|row| {
        html! {
            @for cell in row { td.field { (escaped(cell)) } }
        }
    });
    html! {
        (section_heading(&msg!("merge-records"), language))
        (table(&comparison.titles, rows, language))
    }
}

pub fn findings(report: &SplitReport, language: Language) -> Markup {
    html! {
        (section_heading(&msg!("report-findings"), language))
        @if report.findings.is_empty() {
            (paragraph(&msg!("report-no-findings"), language))
        } @else {
            ul {
                @for finding in &report.findings {
                    li {
                        strong { (translated(&severity_label(finding), language)) }
                        " "
                        (translated(&finding.message(), language))
                    } "\n"
                }
            } "\n"
        }
    }
}

fn severity_label(finding: &Finding) -> Message {
    if finding.is_error() {
        msg!("report-error")
    } else {
        msg!("report-warning")
    }
}

pub fn relink_fields(report: &SplitReport, language: Language) -> Markup {
    html! {
        (section_heading(&msg!("report-relinks"), language))
        (paragraph(&relink_instructions(report), language))
        @for line in &report.relink_lines {
            pre { (escaped(line)) } "\n"
        }
    }
}

fn relink_instructions(report: &SplitReport) -> Message {
    // A retired or merged source names its successors, which take the place of a 990.
    let source_is_replaced = report
        .people
        .first()
        .is_some_and(|source| source.record.is_out_of_use());
    let instructions = if report.relink_lines.is_empty() && source_is_replaced {
        msg!("report-successors-instead")
    } else if report.relink_lines.is_empty() {
        msg!("report-no-relinks")
    } else if report.source.dialect.runs_990() {
        msg!("report-relinks-comarc")
    } else {
        msg!("report-relinks-other")
    };
    instructions.with("source", &report.source.id)
}
