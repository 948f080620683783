//! Groups and suggestions. They are worked out in the background, and never decide anything by themselves.

use std::sync::Arc;

use super::{
    SplitScreen, WorkSet, person_name,
    sets::{Facet, facets},
};
use crate::{
    error::Result,
    message::msg,
    split::Decision,
    suggest::{Confidence, Group, Suggester, Suggestion, Suggestions},
    tui::{
        action::Action,
        app::App,
        command::Command,
        dialogs::Menu,
        effect::Lane,
        keys::key_for,
        prose::{Line, Text, Tone},
    },
};

/// What has been worked out so far.
pub struct Study {
    pub(super) facets: Option<Vec<Facet>>,
    pub(super) groups: Facet,
    /// For each work.
    group_of: Vec<Option<usize>>,
    adviser: Option<Arc<Suggester>>,
    pub advice: Suggestions,
    /// The advice before, which the next job frees: for 10,000 works that takes longer than a frame.
    spent: Suggestions,
    /// The revision of the split that the advice is for.
    advised: Option<i64>,
    failed: bool,
}

impl Default for Study {
    fn default() -> Self {
        let groups = Facet {
            title: msg!("tui-facet-groups"),
            sets: Vec::new(),
        };
        Self {
            facets: None,
            groups,
            group_of: Vec::new(),
            adviser: None,
            advice: Suggestions::default(),
            spent: Suggestions::default(),
            advised: None,
            failed: false,
        }
    }
}

impl Study {
    pub(super) fn forget_people(&mut self) {
        (self.adviser, self.advised, self.advice) = (None, None, Suggestions::default());
    }

    pub fn group_of(&self, work: usize) -> Option<usize> {
        self.group_of.get(work).copied().flatten()
    }

    pub fn group(&self, work: usize) -> Option<&WorkSet> {
        self.groups.sets.get(self.group_of(work)?)
    }

    /// A to Z, then AA: the digits are the people's.
    pub fn group_name(group: usize) -> String {
        let letter = char::from(b'A' + (group % 26) as u8);
        (group / 26)
            .checked_sub(1)
            .map(Self::group_name)
            .unwrap_or_default()
            + letter.encode_utf8(&mut [0; 4])
    }
}

impl SplitScreen {
    pub fn suggestion(&self, work: usize) -> Option<&Suggestion> {
        self.study.advice.suggestions.get(work)
    }

    /// The person suggested for an undecided work, and whether that is sure.
    pub fn suggested(&self, work: usize) -> Option<(usize, bool)> {
        let suggestion = self.suggestion(work).filter(|suggestion| {
            self.is_undecided(work) && suggestion.confidence != Confidence::Unknown
        })?;
        Some((
            self.number_of(suggestion.target.as_ref()?)?,
            suggestion.confidence == Confidence::Sure,
        ))
    }

    /// Whether the suggestions have yet to take in the last decision.
    pub fn is_behind(&self) -> bool {
        self.study.advised != Some(self.split.revision) && !self.study.failed
    }

    pub fn is_studying(&self) -> bool {
        self.study.advised.is_none() && !self.study.failed
    }

    fn take_groups(&mut self, groups: &[Group]) {
        let set = |(nth, group): (usize, &Group)| WorkSet {
            label: Text::toned(Study::group_name(nth), Tone::Strong)
                .and(" ")
                .and(group.label.clone()),
            works: group
                .works
                .iter()
                .filter_map(|work| self.listing.place_of(work))
                .collect(),
        };
        self.study.groups.sets = groups.iter().enumerate().map(set).collect();
        self.study.group_of = vec![None; self.seats.len()];
        for (nth, set) in self.study.groups.sets.iter().enumerate() {
            for work in set.works.iter() {
                self.study
                    .group_of
                    .get_mut(*work)
                    .into_iter()
                    .for_each(|group| *group = Some(nth));
            }
        }
        self.list_sets();
    }

    fn sure_menu(&self, sure: Vec<(String, String)>) -> Menu {
        let tally = self
            .split
            .people
            .iter()
            .enumerate()
            .filter_map(|(number, person)| {
                let count = sure
                    .iter()
                    .filter(|(_, target)| *target == person.id)
                    .count();
                (count > 0)
                    .then(|| Line::led(format!("{count:>5} → "), person_name(number, person)))
            });
        let lines: Vec<Line> =
            std::iter::once(msg!("tui-sure-intro", key = key_for(Action::Undo)).into())
                .chain(tally)
                .collect();
        let yes = msg!("tui-sure-yes", count = sure.len());
        let decisions = sure
            .into_iter()
            .map(|(work, target)| (work, Some(Decision::Move(target))));
        Menu::confirm(
            msg!("tui-key-accept-sure"),
            lines,
            yes,
            Command::Decide(decisions.collect()),
        )
    }
}

impl App {
    /// Starts the next thing that is missing: the filters, the groups, or advice on the newest decisions.
    pub fn study_split(&mut self) {
        let Some(screen) = self
            .split()
            .filter(|screen| !screen.study.failed && self.jobs.running(Lane::Advice).is_none())
        else {
            return;
        };
        if screen.study.facets.is_none() {
            let listing = screen.listing.clone();
            let work = move |_: &_, _: &_| {
                listing.words();
                Ok(facets(&listing))
            };
            self.start(Lane::Advice, None, work, |app, facets| {
                app.studied(facets, |screen, facets| {
                    screen.study.facets = Some(facets);
                    screen.list_sets();
                });
            });
        } else if screen.study.adviser.is_none() {
            let split = screen.split.clone();
            self.start(
                Lane::Advice,
                None,
                move |catalogue, progress| catalogue.suggester(&split, &[], progress),
                |app, adviser| {
                    app.studied(adviser, |screen, adviser| {
                        screen.take_groups(adviser.groups());
                        screen.study.adviser = Some(Arc::new(adviser));
                    });
                },
            );
        } else if let Some(adviser) = screen.study.adviser.clone().filter(|_| screen.is_behind()) {
            let (plan, revision) = (screen.split.plan.clone(), screen.split.revision);
            let spent = self
                .split_mut()
                .map(|screen| std::mem::take(&mut screen.study.spent));
            let work = move |_: &_, _: &_| {
                drop(spent);
                Ok(adviser.suggest(&plan))
            };
            self.start(Lane::Advice, None, work, move |app, advice| {
                app.studied(advice, |screen, advice| {
                    screen.study.spent = std::mem::replace(&mut screen.study.advice, advice);
                    screen.study.advised = Some(revision);
                });
            });
        }
    }

    fn studied<T>(&mut self, result: Result<T>, take: impl FnOnce(&mut SplitScreen, T)) {
        match (self.split_mut(), result) {
            (Some(screen), Ok(value)) => take(screen, value),
            (Some(screen), Err(error)) => {
                screen.study.failed = true;
                self.warn(error.message());
            }
            (None, _) => {}
        }
    }

    /// What is on the screen may be a decision behind, so whatever acts on advice asks for it afresh.
    fn with_advice(&mut self, then: impl FnOnce(&mut Self, Suggestions) + Send + 'static) {
        let Some((split, adviser)) = self
            .split()
            .map(|screen| (screen.split.clone(), screen.study.adviser.clone()))
        else {
            return;
        };
        self.task(
            msg!("tui-studying"),
            move |catalogue, progress| match adviser {
                Some(adviser) => Ok(adviser.suggest(&split.plan)),
                None => Ok(catalogue
                    .suggester(&split, &[], progress)?
                    .suggest(&split.plan)),
            },
            then,
        );
    }

    pub(super) fn offer_sure(&mut self) {
        self.with_advice(|app, advice| match app.split() {
            Some(screen) if !advice.sure.is_empty() => app.open(screen.sure_menu(advice.sure)),
            _ => app.warn(msg!("tui-sure-none", key = key_for(Action::MostUseful))),
        });
    }

    pub(super) fn go_to_most_useful(&mut self) {
        self.with_advice(|app, advice| match advice.question {
            Some(work) => {
                app.go_to(Some(&work));
                app.say(msg!("tui-most-useful"));
            }
            None => app.say(msg!("tui-most-useful-none")),
        });
    }
}
