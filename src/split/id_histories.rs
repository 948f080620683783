//! Notes in each drafted record what the sync must know afterwards: whose the ID was, and which works are confirmed.

use std::sync::Arc;

use super::{Draft, Plan, WorkState};
use crate::{
    dialect::{Authority, Identity, OtherPerson, Work},
    error::Result,
    sync::{Lookup, doubt_despite_decision},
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

        self.confirm_works(plan, source, works);
        Ok(())
    }

    /// Confirms each work with the people whom the plan gives it to.
    fn confirm_works(&mut self, plan: &Plan, source: &Authority, works: &[Work]) {
        let mut confirmed: Vec<(String, &Work)> = Vec::new();
        let drafted_source = self.records.get(&source.id).map_or(source, Arc::as_ref);
        for (work, moved) in self.with_moves(works) {
            // What an earlier commit has said, it has said of whoever had each ID then.
            if !plan.chooses_target(&work.id, source) {
                continue;
            }
            let state = plan.state_of(&work.id, source);
            let is_left_in_doubt = || {
                [source, drafted_source]
                    .into_iter()
                    .all(|version| doubt_despite_decision(work, version).is_some())
            };
            if matches!(state, WorkState::Stays | WorkState::Both(_))
                && drafted_source.id_history.is_some()
                && !is_left_in_doubt()
            {
                confirmed.push((source.id.clone(), work));
            }
            if let Some(moved) = moved {
                confirmed.push((moved.target.clone(), work));
            }
        }
        for (authority, work) in confirmed {
            self.confirm(&authority, work);
        }
    }

    /// An authority without a history needs no confirmation, since nobody else can be meant by its ID.
    pub(super) fn confirm(&mut self, authority: &str, work: &Work) {
        if let Some(record) = self.records.get_mut(authority)
            && record.id_history.is_some()
            && record.can_be_linked_from(work.dialect)
        {
            let history = Arc::make_mut(record).id_history_mut();
            history.confirmed_works.insert(work.id.clone());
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
