//! The columns of the table of works: which of them fit, and what their cells say.

use super::{
    analysis::{Analysis, SuggestedPerson, group_letter},
    assignments::{AssignedSplit, Assignment},
};
use crate::{
    dialect::{Work, role_name},
    message::msg,
    tui::{
        content::{Text, Tone, person_number},
        widgets::{Canvas, ScreenLine},
        works::{WorkColumn, WorkOrder},
    },
};

/// From left to right. Where not all fit, those further left are preferred.
const COLUMNS: [WorkColumn; 11] = [
    WorkColumn::Decision,
    WorkColumn::Year,
    WorkColumn::Title,
    WorkColumn::Suggestion,
    WorkColumn::Group,
    WorkColumn::Role,
    WorkColumn::CoContributors,
    WorkColumn::Publisher,
    WorkColumn::Language,
    WorkColumn::Subject,
    WorkColumn::Id,
];
/// These get their room first. Next comes the column that the works are sorted by, and then the rest.
const ESSENTIAL_COLUMNS: [WorkColumn; 3] =
    [WorkColumn::Decision, WorkColumn::Year, WorkColumn::Title];
const MIN_TITLE_WIDTH: usize = 22;
pub const COLUMN_GAP: usize = 1;

pub struct WorkColumns<'a> {
    pub assigned: &'a AssignedSplit,
    pub analysis: &'a Analysis,
    /// `None` while the rows have an order of their own.
    pub order: Option<WorkOrder>,
}

impl WorkColumns<'_> {
    fn is_sorted_by(&self, column: WorkColumn) -> bool {
        self.order.is_some_and(|order| order.column == column)
    }

    /// The columns that fit in `room`, from left to right, each with a width that includes the gap after it.
    /// The title takes the room that is left.
    pub fn choose(&self, canvas: &Canvas<'_>, mut room: usize) -> Vec<(WorkColumn, usize)> {
        let mut chosen: Vec<(WorkColumn, usize)> = Vec::new();
        let by_priority = ESSENTIAL_COLUMNS
            .into_iter()
            .chain(self.order.map(|order| order.column))
            .chain(COLUMNS);
        for column in by_priority {
            let mut width = self.width(canvas, column);
            if column == WorkColumn::Title {
                width = width.min(room);
            }
            let fits = match column {
                // The ID tells little, so it is shown only if the title can still have twice its least width.
                WorkColumn::Id if !self.is_sorted_by(column) => room > width + MIN_TITLE_WIDTH,
                _ => room >= width,
            };
            let is_chosen = chosen.iter().any(|(other, _)| *other == column);
            // A merge takes every work, so there is nothing to suggest.
            let is_useless = self.assigned.merged_into().is_some()
                && matches!(column, WorkColumn::Suggestion | WorkColumn::Group);
            if fits && !is_chosen && !is_useless {
                chosen.push((column, width));
                room -= width;
            }
        }
        for (column, width) in &mut chosen {
            if *column == WorkColumn::Title {
                *width += room;
            }
        }
        chosen.sort_by_key(|(column, _)| COLUMNS.iter().position(|other| other == column));
        chosen
    }

    /// The least width of the column, with the gap after it.
    fn width(&self, canvas: &Canvas<'_>, column: WorkColumn) -> usize {
        let last_number = self.assigned.split().people.len().saturating_sub(1);
        let content = match column {
            // A sign may stand before the number.
            WorkColumn::Decision => 1 + person_number(last_number).len(),
            WorkColumn::Group | WorkColumn::Language => 3,
            WorkColumn::Year => 4,
            WorkColumn::Id => 10,
            WorkColumn::CoContributors | WorkColumn::Publisher | WorkColumn::Subject => 16,
            WorkColumn::Title => MIN_TITLE_WIDTH,
            WorkColumn::Suggestion => {
                let number = last_number;
                widest(
                    canvas,
                    [true, false]
                        .map(|is_sure| suggestion_text(SuggestedPerson { number, is_sure })),
                )
            }
            WorkColumn::Role => {
                // A `+` follows the role where the source has several in one work.
                let roles = self.assigned.index().roles.iter();
                widest(
                    canvas,
                    roles.map(|role| Text::from(role_name(role)).append("+")),
                )
            }
        };
        let header = self.header(canvas, column).width();
        match column {
            // This header always ends in a sign or a space, so it needs no gap after it.
            WorkColumn::Suggestion => header.max(content + COLUMN_GAP),
            _ => header.max(content) + COLUMN_GAP,
        }
    }

    /// The column's name, with an arrow if the works are sorted by it, or `…` while new suggestions are on their way.
    pub fn header(&self, canvas: &Canvas<'_>, column: WorkColumn) -> ScreenLine {
        let is_sorted = self.is_sorted_by(column);
        let sign = match column {
            WorkColumn::Suggestion if self.analysis.is_behind(self.assigned.split()) => "…",
            _ if is_sorted && self.order.is_some_and(|order| order.reversed) => "↑",
            _ if is_sorted => "↓",
            // The space keeps a place for the `…`, so that the width does not change when it comes and goes.
            WorkColumn::Suggestion => " ",
            _ => "",
        };
        canvas.styled_line(Text::from(column.name()).append(sign), Tone::Faint)
    }

    /// `index` is the work's index in the split.
    pub fn cell(&self, column: WorkColumn, index: usize, work: &Work) -> Text {
        let source = &self.assigned.index().source;
        match column {
            WorkColumn::Decision => {
                match (self.assigned.assignment(index), self.assigned.merged_into()) {
                    (Assignment::Undecided, Some(kept)) => {
                        Text::styled(format!("→{}", person_number(kept)), Tone::Faint)
                    }
                    (assignment, _) => assignment_text(assignment),
                }
            }
            WorkColumn::Year => work
                .year()
                .map(|year| year.to_string())
                .unwrap_or_default()
                .into(),
            WorkColumn::Title if work.is_deleted() => {
                Text::styled(msg!("work-deleted", title = work.title()), Tone::Warning)
            }
            WorkColumn::Title => work.title().into(),
            WorkColumn::Suggestion => {
                if self.analysis.awaits_first_suggestions() && self.assigned.is_undecided(index) {
                    return Text::styled("…", Tone::Faint);
                }
                self.analysis
                    .suggested_person(index, self.assigned)
                    .map(suggestion_text)
                    .unwrap_or_default()
            }
            WorkColumn::Group => self
                .analysis
                .group_of(index)
                .map(group_letter)
                .unwrap_or_default()
                .into(),
            WorkColumn::Role => match work.roles(source).as_slice() {
                [] => Text::default(),
                [only] => role_name(only).into(),
                [first, ..] => Text::from(role_name(first)).append("+"),
            },
            WorkColumn::CoContributors => work.co_contributors(source).join("; ").into(),
            WorkColumn::Publisher => work.publisher().unwrap_or_default().into(),
            WorkColumn::Language => work.languages().join(" ").into(),
            WorkColumn::Subject => work.subjects().join("; ").into(),
            WorkColumn::Id => work.id.as_str().into(),
        }
    }
}

fn widest(canvas: &Canvas<'_>, texts: impl IntoIterator<Item = Text>) -> usize {
    texts
        .into_iter()
        .map(|text| canvas.line(&text).width())
        .max()
        .unwrap_or(0)
}

fn assignment_text(assignment: Assignment) -> Text {
    let numbered = |sign: char, person: usize| {
        Text::styled(
            format!("{sign}{}", person_number(person)),
            Tone::Person(person),
        )
    };
    match assignment {
        Assignment::Undecided => Text::styled("  ·", Tone::Faint),
        Assignment::SetAside => Text::styled("  -", Tone::Warning),
        Assignment::To(person) => numbered(' ', person),
        Assignment::Both(person) => numbered('&', person),
        Assignment::Pending(person) => numbered('→', person),
        Assignment::UnknownTarget => Text::styled("→ ?", Tone::Error),
    }
}

/// The person's number and the confidence, such as `[1] sure`.
fn suggestion_text(person: SuggestedPerson) -> Text {
    let number = Text::styled(
        person_number(person.number) + " ",
        Tone::Person(person.number),
    );
    if person.is_sure {
        number.append(msg!("tui-sure"))
    } else {
        number.append_styled(msg!("tui-likely"), Tone::Faint)
    }
}
