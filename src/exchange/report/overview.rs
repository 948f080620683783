//! The sections about the split as a whole: its state, its people, the findings and the fields to enter.

use maud::{Markup, html};

use super::{
    contents::{MoveStage, ReportedPerson, SplitReport},
    markup::{detail, escaped, narrow_cell, paragraph, section_heading, table, translated},
};
use crate::{
    dialect::Status,
    message::{Language, Message, msg},
    split::{Decision, Finding, is_placeholder},
};

pub fn summary(report: &SplitReport, language: Language) -> Markup {
    html! {
        @if report.demo {
            p.alert { (translated(&msg!("report-demo"), language)) } "\n"
        }
        p.state { (translated(&state(report), language)) } "\n"
        (paragraph(&work_counts(report), language))
    }
}

fn state(report: &SplitReport) -> Message {
    let count_moves_at = |stage| {
        let moves = report.moved.iter();
        moves.filter(|moved| moved.stage == stage).count()
    };
    let awaiting_relink = count_moves_at(MoveStage::Committed);
    if report.unfinished && report.errors > 0 {
        msg!("report-state-blocked", count = report.errors)
    } else if report.unfinished {
        msg!("report-state-planned")
    } else if report.moved.is_empty() {
        msg!("report-state-nothing")
    } else if awaiting_relink > 0 {
        msg!("report-state-committed", count = awaiting_relink)
    } else if count_moves_at(MoveStage::Elsewhere) > 0 {
        msg!("report-state-elsewhere")
    } else {
        msg!("report-state-relinked")
    }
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
    let kind = if is_source {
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
            strong { (escaped(&record.heading())) }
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
        .is_some_and(|source| matches!(source.record.status(), Status::Split | Status::Deleted));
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
