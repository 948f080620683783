//! The checks on one work.

use std::sync::Arc;

use super::Checks;
use crate::{
    dialect::{Authority, Entity, Work},
    error::Result,
    message::msg,
    split::{Decision, Finding, Move, Route},
    sync::{Obstacle, Resolution, resolve},
};

impl Checks<'_> {
    pub(super) fn staying_work(&mut self, work: &Work) {
        if self.plan.route != Route::Retire {
            self.findings.extend(too_early(work, self.drafted));
        } else if self.plan.decisions.get(&work.id) == Some(&Decision::Stay) {
            self.findings.push(
                Finding::error(msg!(
                    "check-stays-with-nobody",
                    work = &work.id,
                    title = work.title()
                ))
                .on_work(&work.id),
            );
        }
    }

    pub(super) fn moved_work(
        &mut self,
        work: &Work,
        moved: &Move,
        target: Option<&Arc<Authority>>,
    ) -> Result<()> {
        let (id, source) = (work.id.as_str(), self.source.id.as_str());
        let mut found = |finding: Finding| self.findings.push(finding.on_work(id));
        let listed = self.drafted.targets_of(id);
        if listed.len() > 1 && !moved.by_hand {
            found(Finding::error(msg!(
                "check-work-in-two-990s",
                work = id,
                title = work.title(),
                targets = listed.join(", ")
            )));
        }
        let Some(target) = target else { return Ok(()) };
        match resolve(&target.id, id, self.source.entity(), self.lookup)? {
            Resolution::Blocked(Obstacle::Cycle(way)) => found(Finding::error(msg!(
                "check-cycle",
                work = id,
                way = way.join(" → ")
            ))),
            Resolution::Blocked(obstacle) => found(Finding::warning(msg!(
                "check-passed-on-blocked",
                work = id,
                target = &target.id,
                why = obstacle.reason()
            ))),
            Resolution::Found { authority, .. } if authority.id != target.id => {
                found(Finding::warning(msg!(
                    "check-passed-on",
                    work = id,
                    target = &target.id,
                    end = &authority.id
                )));
            }
            Resolution::Found { .. } => {}
        }
        let merged = matches!(&self.plan.route, Route::Merge(into) if *into == target.id);
        if moved.both {
            found(Finding::warning(msg!(
                "check-both",
                work = id,
                title = work.title(),
                target = &target.id
            )));
        } else if work.links_to(&target.id) {
            found(Finding::warning(msg!(
                "check-names-target",
                work = id,
                title = work.title(),
                target = &target.id
            )));
        } else if work.links_twice_to(source) && !merged {
            found(Finding::warning(msg!(
                "check-linked-twice",
                work = id,
                title = work.title()
            )));
        }
        if let Some(code) = work
            .headings_of(source)
            .find_map(|heading| heading.institution())
            .filter(|_| !merged)
        {
            found(Finding::warning(msg!(
                "check-institution",
                work = id,
                title = work.title(),
                code = code
            )));
        }
        self.findings.extend(too_early(work, target));
        Ok(())
    }
}

fn too_early(work: &Work, person: &Authority) -> Option<Finding> {
    let year = work.year()?;
    let age = person
        .life_dates()
        .too_young_in(year)
        .filter(|_| person.entity() == Entity::Person)?;
    let message = if age < 0 {
        msg!("check-before-birth")
    } else {
        msg!("check-too-young", age = age)
    };
    Some(
        Finding::warning(
            message
                .with("work", &work.id)
                .with("title", work.title())
                .with("year", year)
                .with("heading", person.heading()),
        )
        .on_work(&work.id),
    )
}
