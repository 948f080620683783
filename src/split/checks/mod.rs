//! The checks before a commit.

mod work;

use std::{collections::HashSet, sync::Arc};

use super::{Draft, Edit, Finding, Plan, Remedy, Route, WorkState, is_placeholder, is_real_day};
use crate::{
    dialect::{Authority, Status, Work},
    error::Result,
    message::msg,
    sync::Lookup,
    text,
};

/// What 001$x can hold.
const SUCCESSORS_LENGTH: usize = 200;

struct Checks<'a> {
    plan: &'a Plan,
    /// As it is in the catalogue.
    source: &'a Authority,
    /// As the commit would leave it.
    drafted: &'a Authority,
    works: &'a [Work],
    draft: &'a Draft,
    lookup: Lookup<'a>,
    findings: Vec<Finding>,
}

pub(super) fn all(
    plan: &Plan,
    source: &Authority,
    works: &[Work],
    date: &str,
    draft: &Draft,
    catalogue: Lookup<'_>,
) -> Result<Vec<Finding>> {
    let lookup = |id: &str| draft.find(id, catalogue);
    let drafted = draft.records.get(&source.id).map_or(source, Arc::as_ref);
    let mut checks = Checks {
        plan,
        source,
        drafted,
        works,
        draft,
        lookup: &lookup,
        findings: Vec::new(),
    };
    if !is_real_day(date) {
        checks
            .findings
            .push(Finding::error(msg!("check-bad-date", date = date)));
    }
    checks.source();
    let targets = checks.targets()?;
    checks.headings(&targets);
    checks.identifiers(&targets);
    checks.totals();
    checks.strays();
    let mut moves = draft.moves.iter().peekable();
    for work in works {
        match moves.next_if(|moved| moved.work == work.id) {
            Some(moved) => checks.moved_work(
                work,
                moved,
                targets.iter().find(|target| target.id == moved.target),
            )?,
            None => checks.staying_work(work),
        }
    }
    Ok(checks.findings)
}

impl Checks<'_> {
    fn source(&mut self) {
        let (id, route) = (self.source.id.as_str(), &self.plan.route);
        let mut found = |finding: Finding| self.findings.push(finding.on_authority(id));
        let needs_990 = match route {
            Route::Relink => !self.draft.moves.is_empty() || self.plan.edits.is_empty(),
            Route::Retire => false,
            Route::Merge(_) => self
                .works
                .iter()
                .any(|work| !self.drafted.targets_of(&work.id).is_empty()),
        };
        if self.source.status() == Status::Split && *route != Route::Retire {
            found(
                Finding::error(msg!("check-source-split", source = id))
                    .with_remedy(Remedy::ChooseRoute),
            );
        } else if needs_990 && !self.drafted.is_established() {
            found(
                Finding::error(msg!("check-source-not-established", source = id))
                    .with_remedy(Remedy::Establish(id.to_owned())),
            );
        }
        if self
            .plan
            .edits
            .iter()
            .any(|edit| matches!(edit, Edit::Swap { .. }))
        {
            found(Finding::warning(msg!(
                "check-swapped",
                source = id,
                heading = self.drafted.heading()
            )));
        }
        if self.source.links_only {
            found(Finding::warning(msg!(
                "check-source-links-only",
                source = id
            )));
        }
        if *route == Route::Retire
            && self.drafted.successors().join(",").chars().count() > SUCCESSORS_LENGTH
        {
            found(Finding::error(msg!(
                "check-too-many-successors",
                source = id,
                limit = SUCCESSORS_LENGTH
            )));
        }
        for relink in self
            .drafted
            .relinks()
            .filter(|relink| !relink.fits_iso2709())
        {
            found(Finding::warning(msg!(
                "check-990-too-long",
                target = relink.target().unwrap_or_default(),
                count = relink.works().count()
            )));
        }
    }

    /// Gives the targets that can be used.
    fn targets(&mut self) -> Result<Vec<Arc<Authority>>> {
        let merged = match &self.plan.route {
            Route::Merge(into) => Some(into.as_str()),
            _ => None,
        };
        let made =
            self.plan.people.iter().filter(|person| {
                person.new.is_some() && self.draft.records.contains_key(&person.id)
            });
        let mut seen: HashSet<&str> = HashSet::new();
        let ids = merged
            .into_iter()
            .chain(self.draft.moves.iter().map(|moved| moved.target.as_str()))
            .chain(made.map(|person| person.id.as_str()));
        let mut usable: Vec<Arc<Authority>> = Vec::new();
        for id in ids.filter(|id| seen.insert(id)) {
            let mut found = |finding: Finding| self.findings.push(finding.on_authority(id));
            let target = (self.lookup)(id)?;
            if let Some(why) = super::unusable_target(self.source, id, target.as_deref()) {
                found(Finding::error(why));
            } else if let Some(target) = target {
                if is_placeholder(id) {
                    found(
                        Finding::error(msg!(
                            "check-target-placeholder",
                            target = id,
                            heading = target.heading()
                        ))
                        .with_remedy(Remedy::TypeId(id.to_owned())),
                    );
                } else if target.status() == Status::Provisional {
                    found(
                        Finding::warning(msg!(
                            "check-target-provisional",
                            target = id,
                            heading = target.heading()
                        ))
                        .with_remedy(Remedy::Establish(id.to_owned())),
                    );
                }
                usable.push(target);
            }
        }
        Ok(usable)
    }

    fn headings(&mut self, targets: &[Arc<Authority>]) {
        let keeper = (self.plan.route == Route::Relink).then_some(self.drafted);
        let people: Vec<(&Authority, String)> = keeper
            .into_iter()
            .chain(targets.iter().map(Arc::as_ref))
            .map(|person| (person, text::fold(&person.heading())))
            .collect();
        for (nth, (one, heading)) in people.iter().enumerate() {
            if let Some((other, _)) = people[..nth].iter().find(|(_, earlier)| earlier == heading) {
                let message = msg!(
                    "check-same-heading",
                    one = &other.id,
                    other = &one.id,
                    heading = one.heading()
                );
                self.findings.push(
                    Finding::warning(message)
                        .on_authority(&one.id)
                        .with_remedy(Remedy::EditName(one.id.clone())),
                );
            }
        }
    }

    /// The sync removes an identifier only where the link moves, so the works that stay would keep the namesake's.
    fn identifiers(&mut self, targets: &[Arc<Authority>]) {
        let dialect = self.source.dialect;
        let Some(code) = self.source.identifier(dialect).filter(|_| {
            self.plan.route == Route::Relink && self.drafted.identifier(dialect).is_none()
        }) else {
            return;
        };
        if let Some(owner) = targets
            .iter()
            .find(|target| target.identifier(dialect).as_ref() == Some(&code))
        {
            let message = msg!(
                "check-identifier-left",
                code = code,
                source = &self.source.id,
                target = &owner.id
            );
            self.findings
                .push(Finding::warning(message).on_authority(&self.source.id));
        }
    }

    fn totals(&mut self) {
        let standing = |wanted: fn(WorkState<'_>) -> bool| -> Vec<&Work> {
            self.works
                .iter()
                .filter(|work| wanted(self.plan.state_of(&work.id, self.source)))
                .collect()
        };
        let undecided = standing(|standing| standing == WorkState::Undecided);
        let aside = standing(|standing| matches!(standing, WorkState::Aside(_)));
        if let [first, ..] = undecided[..] {
            let message = match self.plan.route {
                Route::Relink => Some(msg!("check-undecided", count = undecided.len())),
                Route::Retire => Some(msg!("check-undecided-retired", count = undecided.len())),
                Route::Merge(_) => None,
            };
            self.findings
                .extend(message.map(|message| Finding::warning(message).on_work(&first.id)));
        }
        if let [first, ..] = aside[..] {
            let message = match &self.plan.route {
                Route::Merge(into) => {
                    msg!("check-aside-merged", count = aside.len(), target = into)
                }
                _ => msg!("check-aside", count = aside.len()),
            };
            self.findings
                .push(Finding::warning(message).on_work(&first.id));
        }
        let moving = self.draft.moves.iter().filter(|moved| !moved.both).count();
        if self.plan.route == Route::Relink && moving * 2 > self.works.len() {
            self.findings.push(
                Finding::warning(msg!(
                    "check-most-move",
                    count = moving,
                    total = self.works.len()
                ))
                .with_remedy(Remedy::ChooseRoute),
            );
        }
    }

    /// Decisions on works that an import or a sync has since taken from the source.
    fn strays(&mut self) {
        let linked: HashSet<&str> = self.works.iter().map(|work| work.id.as_str()).collect();
        for (work, _) in self.plan.decisions.iter().filter(|(work, decision)| {
            decision.target().is_some() && !linked.contains(work.as_str())
        }) {
            let message = msg!(
                "check-work-not-linked",
                work = work,
                source = &self.source.id
            );
            self.findings.push(
                Finding::error(message)
                    .on_work(work)
                    .with_remedy(Remedy::ClearDecision),
            );
        }
    }
}
