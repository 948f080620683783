//! What is said about one work: its description, its decision or suggestion, and the reasons.

use super::{
    analysis::Analysis,
    assignments::{AssignedSplit, Assignment},
};
use crate::{
    dialect::{RecordKind, SerialIssue, Work, role_name},
    message::msg,
    split::WorkState,
    suggest::{Confidence, Explanation},
    tui::content::{Text, TextBlock, Tone, numbered_name, serial_lines},
};

/// The parts are in the order in which they are shown. A small screen leaves out the last ones.
#[derive(Default)]
pub struct WorkDetails {
    pub title: Text,
    /// The doubt, if there is one, and then the decision or the suggestion.
    pub verdict: Vec<TextBlock>,
    /// The strongest first.
    pub clues: Vec<TextBlock>,
    pub description: Vec<TextBlock>,
}

impl WorkDetails {
    /// `index` is the work's index in the split. `serials` has the issues that the work appeared in, each with its
    /// serial if the catalogue has it.
    pub fn new(
        index: usize,
        assigned: &AssignedSplit,
        analysis: &Analysis,
        serials: &[(SerialIssue, Option<Work>)],
    ) -> Self {
        let Some(work) = assigned.work(index) else {
            return Self::default();
        };
        let source = &assigned.index().source;
        let Explanation { doubt, clues } = explanation(index, assigned, analysis);
        let doubt = doubt.map(|doubt| Text::styled(msg!("tui-doubt", doubt), Tone::Warning));
        let state = decision_text(index, work, assigned)
            .or_else(|| suggestion_text(index, assigned, analysis));

        let facts = Some(facts_text(work, source)).filter(|facts| !facts.is_empty());
        let mut description = Vec::from_iter(facts.map(TextBlock::from));
        description.extend(serial_lines(work, serials));
        for heading in work.headings_of(source) {
            description.push(TextBlock::field(
                work.dialect,
                RecordKind::Work,
                heading.whole_field(),
            ));
        }
        Self {
            title: title_text(work),
            verdict: doubt
                .into_iter()
                .chain(state)
                .map(TextBlock::from)
                .collect(),
            clues: clues
                .into_iter()
                .map(|clue| TextBlock::prefixed("• ", clue))
                .collect(),
            description,
        }
    }

    pub fn into_blocks(self) -> Vec<TextBlock> {
        [
            vec![self.title.into()],
            self.verdict,
            self.clues,
            self.description,
        ]
        .concat()
    }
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

/// `None` for an undecided work, unless a merge takes it.
fn decision_text(index: usize, work: &Work, assigned: &AssignedSplit) -> Option<Text> {
    let split = assigned.split();
    let heading = |id: &str| numbered_name(split, id);
    let decision = match split.state_of(&work.id) {
        WorkState::Undecided => msg!(
            "tui-work-state-merged",
            heading = heading(&split.merge_target()?)
        ),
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

/// Names the person to whom the clues point, however weak they are.
fn suggestion_text(index: usize, assigned: &AssignedSplit, analysis: &Analysis) -> Option<Text> {
    let suggestion = analysis.suggestion(index)?;
    let no_suggestion = Text::styled(msg!("tui-suggest-unknown"), Tone::Faint);
    let Some((target, number)) = suggestion
        .target
        .as_ref()
        .and_then(|id| Some((id, assigned.number_of(id)?)))
    else {
        return Some(no_suggestion);
    };
    let heading = numbered_name(assigned.split(), target);
    Some(match suggestion.confidence {
        Confidence::Sure => Text::styled(msg!("tui-suggest-sure", heading), Tone::Person(number)),
        Confidence::Likely => {
            Text::styled(msg!("tui-suggest-likely", heading), Tone::Person(number))
        }
        Confidence::Unknown if suggestion.has_clue_for_target() => {
            msg!("tui-suggest-weak", heading).into()
        }
        Confidence::Unknown => no_suggestion,
    })
}

/// The reasons for the suggestion, or for and against the decision.
fn explanation(index: usize, assigned: &AssignedSplit, analysis: &Analysis) -> Explanation {
    let Some(suggestion) = analysis.suggestion(index) else {
        return Explanation::default();
    };
    let suggested = suggestion
        .target
        .as_ref()
        .and_then(|id| assigned.number_of(id));
    let is_about_shown_person = match assigned.assignment(index) {
        Assignment::Undecided => assigned.merged_into().is_none(),
        // Until the suggestions have caught up with a decision, their reasons may be about somebody else.
        decided => decided.person().is_some() && decided.person() == suggested,
    };
    if !is_about_shown_person {
        return Explanation::default();
    }
    analysis.explain(suggestion, assigned.split())
}
