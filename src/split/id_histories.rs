//! Notes in each drafted record what the sync must know afterwards: whose the ID was, and which works are confirmed.

use std::sync::Arc;

use super::{Draft, Plan, WorkState};
use crate::{
    dialect::{Authority, Identity, OtherPerson, Work},
    error::Result,
    sync::Lookup,
};

impl Draft {
    /// `works` are all those linked to the source.
    pub(super) fn update_id_histories(
        &mut self,
        plan: &Plan,
        source: &Authority,
        works: &[Work],
        catalogue: Lookup<'_>,
    ) -> Result<()> {
        for (id, after) in &mut self.records {
            let Some(before) = catalogue(id)?
                .filter(|before| before.record() != after.record() || *id == source.id)
            else {
                continue;
            };
            let (former, present) = (before.identity(), after.identity());
            if let Some(now_at) = plan.swapped_to().filter(|_| *id == source.id) {
                let former = OtherPerson::new(former, Some(now_at.to_owned()));
                let history = Arc::make_mut(after).id_history_mut();
                *history = history.after_change_of_person(former, &present);
            } else if has_lost_details(&former, &present) {
                Arc::make_mut(after)
                    .id_history_mut()
                    .earlier_forms
                    .push(former);
            }
        }

        for work in works {
            let state = plan.state_of(&work.id, source);
            if matches!(state, WorkState::Stays | WorkState::Both(_)) {
                self.confirm(&source.id, &work.id);
            }
            match state {
                WorkState::Moves(target) | WorkState::Both(target) => {
                    self.confirm(target, &work.id)
                }
                WorkState::Pending(_) => {}
                WorkState::Undecided | WorkState::Stays | WorkState::Aside(_) => {
                    if let Some(target) = plan.route.merge_target() {
                        self.confirm(target, &work.id);
                    }
                }
            }
        }
        Ok(())
    }

    /// An authority without a history needs no confirmation, since nobody else can be meant by its ID.
    fn confirm(&mut self, authority: &str, work: &str) {
        let record = self.records.get_mut(authority);
        if let Some(record) = record.filter(|record| record.id_history.is_some()) {
            let history = Arc::make_mut(record).id_history_mut();
            history.confirmed_works.insert(work.to_owned());
        }
    }
}

/// If so, the works' headings can no longer be recognised from the record alone.
fn has_lost_details(former: &Identity, present: &Identity) -> bool {
    let mut identifiers = former.identifiers();
    Identity::named(former.name())
        .contradiction(present)
        .is_some()
        || identifiers.any(|identifier| !present.has_identifier(identifier))
}
