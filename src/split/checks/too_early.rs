//! The "too early" check: a work came out before its person was born, or while they were too young to write it.

use crate::{
    dialect::{Authority, Entity, Work},
    split::{Finding, PlanFault},
};

/// `person` is whoever has the work after the split. The age limit is in [`crate::dialect::LifeDates::too_young_in`].
pub(super) fn too_early(work: &Work, person: &Authority) -> Option<Finding> {
    if person.entity() != Entity::Person {
        return None;
    }
    let year = work.year()?;
    let life = person.life_dates();
    let age = life.too_young_in(year)?;
    let (id, title, heading) = (work.id.clone(), work.title(), person.heading());
    let fault = if age < 0 {
        PlanFault::BeforeBirth {
            work: id,
            title,
            year,
            heading,
        }
    } else {
        PlanFault::TooYoung {
            work: id,
            title,
            year,
            heading,
            age: life.born_within.is_none().then_some(age),
        }
    };
    Some(Finding::warning(fault).on_work(&work.id))
}
