//! The whole page, with its sections in order.

use maud::{DOCTYPE, PreEscaped, html};

use super::{changes, contents::SplitReport, markup::translated, overview, todo, works};
use crate::message::{Language, msg};

const STYLE: &str = include_str!("../../../assets/report/style.css");

pub fn render(report: &SplitReport, language: Language) -> String {
    let title = match &report.merge_target {
        Some(target) => msg!(
            "report-merge-title",
            source = report.person_label(&report.source.id),
            target = report.person_label(target)
        ),
        None => msg!(
            "report-title",
            heading = report.source.heading(),
            source = &report.source.id
        ),
    };
    let footer = msg!(
        "report-footer",
        version = env!("CARGO_PKG_VERSION"),
        date = &report.date
    );
    let page = html! {
        (DOCTYPE) "\n"
        html lang=(language.code()) { "\n"
            head { "\n"
                meta charset="utf-8"; "\n"
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"; "\n"
                meta name="viewport" content="width=device-width, initial-scale=1"; "\n"
                title { (translated(&title, language)) } "\n"
                style { "\n" (PreEscaped(STYLE)) } "\n"
            } "\n"
            body { "\n"
                h1 { (translated(&title, language)) } "\n"
                (overview::summary(report, language))
                (todo::steps(&report.todo, language))
                (overview::people(report, language))
                (overview::merged_records(report, language))
                (overview::findings(report, language))
                // Once the plan is committed, the steps above have all of this.
                @if report.unfinished || report.todo.steps.is_empty() {
                    @if !report.source.dialect.is_marc21() {
                        (overview::relink_fields(report, language))
                    }
                    (works::worklist(report, language))
                }
                (works::moved(report, language))
                (works::remaining(report, language))
                (changes::changed_records(report, language))
                footer { (translated(&footer, language)) } "\n"
            } "\n"
        } "\n"
    };
    page.into_string()
}
