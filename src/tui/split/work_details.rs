//! What is said about one work: its description, its decision or suggestion, and the reasons.

use super::{analysis::Analysis, assignments::AssignedSplit};
use crate::{
    dialect::{RecordKind, SerialIssue, Work, role_name},
    message::msg,
    split::WorkState,
    suggest::Confidence,
    tui::content::{Text, TextBlock, Tone, serial_lines},
};

/// The most telling lines come first, since a small screen shows only a few.
///
/// `index` is the work's index in the split. `serials` has the issues that the work appeared in, each with its serial
/// if the catalogue has it.
pub fn work_details(
    index: usize,
    assigned: &AssignedSplit,
    analysis: &Analysis,
    serials: &[(SerialIssue, Option<Work>)],
) -> Vec<TextBlock> {
    let Some(work) = assigned.work(index) else {
        return Vec::new();
    };
    let source = &assigned.index().source;
    let state = decision_text(index, work, assigned)
        .unwrap_or_else(|| suggestion_text(index, assigned, analysis));
    let state_with_reasons = Text::join([state, reasons_text(index, assigned, analysis)], " ");

    let mut blocks = vec![title_text(work).into()];
    for text in [facts_text(work, source), state_with_reasons] {
        if !text.is_empty() {
            blocks.push(text.into());
        }
    }
    blocks.extend(serial_lines(work, serials));
    for heading in work.headings_of(source) {
        blocks.push(TextBlock::Field(
            RecordKind::Work,
            heading.whole_field().to_buf(),
        ));
    }
    blocks
}

/// `Title : subtitle / statement of responsibility`
fn title_text(work: &Work) -> Text {
    let title = if work.is_deleted() {
        Text::styled(msg!("work-deleted", title = work.title()), Tone::Warning)
    } else {
        Text::styled(work.title(), Tone::Strong)
    };
    let with_subtitle = Text::join([title, work.subtitle().unwrap_or_default().into()], " : ");
    Text::join(
        [
            with_subtitle,
            work.responsibility().unwrap_or_default().into(),
        ],
        " / ",
    )
}

/// `Role: author · Publisher: Mladinska knjiga · …`
fn facts_text(work: &Work, source: &str) -> Text {
    let roles = work.roles(source);
    let facts = [
        (
            msg!("tui-column-role"),
            Text::join(roles.iter().map(|role| role_name(role)), ", "),
        ),
        (
            msg!("tui-column-with"),
            Text::join(work.co_contributors(source), "; "),
        ),
        (
            msg!("tui-column-publisher"),
            work.publisher().unwrap_or_default().into(),
        ),
        (
            msg!("tui-fact-series"),
            work.series().unwrap_or_default().into(),
        ),
        (
            msg!("tui-column-language"),
            Text::join(work.languages(), ", "),
        ),
        (
            msg!("tui-column-subject"),
            Text::join([work.subjects(), work.classes()].concat(), "; "),
        ),
        (msg!("tui-facet-tag"), Text::join(work.tags(), ", ")),
    ];
    let labelled = facts
        .into_iter()
        .filter(|(_, value)| !value.is_empty())
        .map(|(label, value)| {
            Text::styled(Text::from(label).append(": "), Tone::Faint).append(value)
        });
    Text::join(labelled, " · ")
}

/// `None` for an undecided work.
fn decision_text(index: usize, work: &Work, assigned: &AssignedSplit) -> Option<Text> {
    let split = assigned.split();
    let heading = |id: &str| {
        split
            .person(id)
            .map_or_else(|| id.to_owned(), |person| person.heading())
    };
    let decision = match split.state_of(&work.id) {
        WorkState::Undecided => return None,
        WorkState::Stays => msg!("tui-work-state-stays", heading = heading(&split.source.id)),
        WorkState::Moves(target) => msg!("tui-work-state-moves", heading = heading(target)),
        WorkState::Both(target) => msg!("tui-work-state-both", heading = heading(target)),
        WorkState::Pending(target) => msg!("tui-work-state-pending", heading = heading(target)),
        WorkState::Aside(note) => msg!("tui-work-state-aside", note),
    };
    let tone = assigned
        .assignment(index)
        .person()
        .map_or(Tone::Warning, Tone::Person);
    Some(Text::styled(decision, tone))
}

fn suggestion_text(index: usize, assigned: &AssignedSplit, analysis: &Analysis) -> Text {
    if let Some(suggested) = analysis.suggested_person(index, assigned)
        && let Some(person) = assigned.split().people.get(suggested.number)
    {
        let suggestion = if suggested.is_sure {
            msg!("tui-suggest-sure", heading = person.heading())
        } else {
            msg!("tui-suggest-likely", heading = person.heading())
        };
        Text::styled(suggestion, Tone::Person(suggested.number))
    } else if analysis.suggestion(index).is_some() {
        Text::styled(msg!("tui-suggest-unknown"), Tone::Faint)
    } else {
        Text::default()
    }
}

/// The reasons for the suggestion, or for and against the decision.
fn reasons_text(index: usize, assigned: &AssignedSplit, analysis: &Analysis) -> Text {
    let Some(suggestion) = analysis.suggestion(index) else {
        return Text::default();
    };
    let reasons = Text::join(suggestion.reasons.iter().cloned(), " ");
    let Some(decided_for) = assigned.assignment(index).person() else {
        return reasons;
    };
    let suggested = suggestion
        .target
        .as_ref()
        .and_then(|id| assigned.number_of(id));
    if suggested != Some(decided_for) {
        // Until the suggestions have caught up with a decision, their reasons may be about somebody else.
        Text::default()
    } else if suggestion.confidence == Confidence::Unknown {
        // The suggester doubts a decision only if the person was too young for the work.
        Text::styled(reasons, Tone::Warning)
    } else {
        reasons
    }
}
