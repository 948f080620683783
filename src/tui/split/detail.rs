//! What is said about the current work, person or set.

use super::{Seat, Serial, SplitScreen};
use crate::{
    dialect::{Authority, LifeDates, MovableField, RecordKind, SerialIssue, Work, role_name},
    message::msg,
    split::{WorkState, is_placeholder},
    suggest::Confidence,
    tui::{
        chart::Pane,
        prose::{Line, Text, Timeline, Tone},
    },
};

pub fn person_name(number: usize, person: &Authority) -> Text {
    Text::toned(format!("{number} "), Tone::Person(number)).and(person.heading())
}

pub(super) fn serial_lines(work: &Work, serials: &[Serial]) -> Vec<Line> {
    let resolved = serials.iter().map(
        |(
            SerialIssue {
                inventory_number,
                issue,
            },
            serial,
        )| match serial {
            Some(serial) => msg!(
                "tui-serial",
                issue = issue,
                title = serial.title(),
                id = &serial.id
            )
            .into(),
            None => msg!(
                "tui-serial-unknown",
                issue = issue,
                number = inventory_number
            )
            .into(),
        },
    );
    resolved
        .chain(
            work.local_faults()
                .into_iter()
                .map(|fault| Text::toned(fault.message(&work.id), Tone::Warning).into()),
        )
        .collect()
}

impl SplitScreen {
    /// The most telling first, since a small screen shows only a few rows.
    pub fn detail(&self) -> Vec<Line> {
        match self.focus {
            Pane::People => self.person_lines(),
            Pane::Sets => self.set_lines(40),
            _ => self.work_lines(),
        }
    }

    pub(super) fn work_lines(&self) -> Vec<Line> {
        let Some((place, work)) = self.current().zip(self.current_work()) else {
            return Vec::new();
        };
        let source = &self.split.source.id;
        let title = Text::joined(
            [
                Text::toned(work.title(), Tone::Strong),
                work.subtitle().unwrap_or_default().into(),
            ],
            " : ",
        );
        let mut lines: Vec<Line> = vec![
            Text::joined(
                [title, work.responsibility().unwrap_or_default().into()],
                " / ",
            )
            .into(),
        ];
        let fact = |label, value: Text| {
            if value.is_empty() {
                value
            } else {
                Text::toned(label, Tone::Faint)
                    .and_toned(": ", Tone::Faint)
                    .and(value)
            }
        };
        let facts = [
            fact(
                msg!("tui-column-role"),
                Text::joined(work.roles(source).iter().map(|role| role_name(role)), ", "),
            ),
            fact(
                msg!("tui-column-with"),
                Text::joined(work.co_contributors(source), "; "),
            ),
            fact(
                msg!("tui-column-publisher"),
                work.publisher().unwrap_or_default().into(),
            ),
            fact(
                msg!("tui-fact-series"),
                work.series().unwrap_or_default().into(),
            ),
            fact(
                msg!("tui-column-language"),
                Text::joined(work.languages(), ", "),
            ),
            fact(
                msg!("tui-column-subject"),
                Text::joined([work.subjects(), work.classes()].concat(), "; "),
            ),
            fact(msg!("tui-facet-tag"), Text::joined(work.tags(), ", ")),
        ];
        let verdict = Text::joined([self.verdict(place, work), self.reasons(place)], " ");
        lines.extend(
            [Text::joined(facts, " · "), verdict]
                .into_iter()
                .filter(|text| !text.is_empty())
                .map(Line::from),
        );
        lines.extend(serial_lines(
            work,
            self.serials.as_ref().map_or(&[], |(_, serials)| serials),
        ));
        lines.extend(
            work.headings_of(source)
                .map(|heading| Line::Field(RecordKind::Work, heading.field.to_buf())),
        );
        lines
    }

    /// The decision, or else the suggestion.
    fn verdict(&self, place: usize, work: &Work) -> Text {
        let heading = |id: &str| {
            self.split
                .person(id)
                .map_or_else(|| id.to_owned(), |person| person.heading())
        };
        let tone = self
            .seats
            .get(place)
            .and_then(|seat| seat.person())
            .map_or(Tone::Warning, Tone::Person);
        let suggested = self.suggested(place).and_then(|(number, sure)| {
            Some((number, sure, self.split.people.get(number)?.heading()))
        });
        match (self.split.state_of(&work.id), suggested) {
            (WorkState::Stays, _) => Text::toned(
                msg!(
                    "tui-standing-stays",
                    heading = heading(&self.split.source.id)
                ),
                tone,
            ),
            (WorkState::Moves(target), _) => {
                Text::toned(msg!("tui-standing-moves", heading = heading(target)), tone)
            }
            (WorkState::Both(target), _) => {
                Text::toned(msg!("tui-standing-both", heading = heading(target)), tone)
            }
            (WorkState::Pending(target), _) => Text::toned(
                msg!("tui-standing-pending", heading = heading(target)),
                tone,
            ),
            (WorkState::Aside(note), _) => {
                Text::toned(msg!("tui-standing-aside", note = note), tone)
            }
            (_, Some((number, true, heading))) => Text::toned(
                msg!("tui-suggest-sure", heading = heading),
                Tone::Person(number),
            ),
            (_, Some((number, false, heading))) => Text::toned(
                msg!("tui-suggest-likely", heading = heading),
                Tone::Person(number),
            ),
            (_, None) if self.suggestion(place).is_some() => {
                Text::toned(msg!("tui-suggest-unknown"), Tone::Faint)
            }
            (_, None) => Text::default(),
        }
    }

    fn reasons(&self, place: usize) -> Text {
        let Some(suggestion) = self.suggestion(place) else {
            return Text::default();
        };
        // Until the advice has caught up with a decision, its reasons may be about somebody else.
        let person = self.seats.get(place).and_then(|seat| seat.person());
        if person.is_some()
            && person
                != suggestion
                    .target
                    .as_ref()
                    .and_then(|target| self.number_of(target))
        {
            return Text::default();
        }
        let reasons = Text::joined(suggestion.reasons.iter().cloned(), " ");
        if person.is_some() && suggestion.confidence == Confidence::Unknown {
            Text::toned(reasons, Tone::Warning)
        } else {
            reasons
        }
    }

    fn person_lines(&self) -> Vec<Line> {
        let Some(person) = self.split.people.get(self.person.at) else {
            return vec![msg!("tui-add-about").into()];
        };
        let status = if is_placeholder(&person.id) {
            msg!("tui-needs-id")
        } else {
            person.status().label()
        };
        let name = Text::joined(
            [
                Text::toned(person.heading(), Tone::Strong),
                msg!("tui-id", id = &person.id).into(),
                status.into(),
            ],
            " · ",
        );
        let fields = person
            .movable_fields()
            .into_iter()
            .filter_map(|belonging| match belonging {
                MovableField::Field(field) => Some(Line::Field(RecordKind::Authority, field)),
                MovableField::ResearcherCode(_) => None,
            });
        std::iter::once(name.into()).chain(fields).collect()
    }

    pub(super) fn set_lines(&self, most: usize) -> Vec<Line> {
        let Some(set) = self.current_set() else {
            return Vec::new();
        };
        let counts = msg!(
            "tui-set-about",
            count = set.works.len(),
            undecided = self.undecided_in_set().len()
        );
        let works = self
            .order
            .iter()
            .filter(|work| set.contains(**work))
            .filter_map(|work| self.split.works.get(*work))
            .take(most);
        let title = |work: &Work| {
            Line::led(
                Text::toned(
                    format!(
                        "{:>4} ",
                        work.year().map(|year| year.to_string()).unwrap_or_default()
                    ),
                    Tone::Faint,
                ),
                work.title(),
            )
        };
        [
            Text::toned(set.label.clone(), Tone::Strong).into(),
            counts.into(),
        ]
        .into_iter()
        .chain(works.map(title))
        .collect()
    }

    pub fn timeline(&self) -> Timeline {
        let years = |wanted: &dyn Fn(Seat) -> bool| {
            self.seats
                .iter()
                .zip(&self.listing.years)
                .filter(|(seat, _)| wanted(**seat))
                .filter_map(|(_, year)| *year)
                .collect()
        };
        let people = self
            .split
            .people
            .iter()
            .enumerate()
            .map(|(number, person)| {
                (
                    Some(number),
                    person.life_dates(),
                    years(&|seat| seat.is_with(number)),
                )
            });
        let open = (
            None,
            LifeDates::default(),
            years(&|seat| seat.person().is_none()),
        );
        Timeline {
            lanes: people.chain([open]).collect(),
            current: self.current_work().and_then(Work::year),
        }
    }
}
