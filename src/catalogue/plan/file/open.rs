//! Opens a colleague's plan file in this catalogue.

use std::collections::HashSet;

use super::{
    error::PlanExchangeError, notice::OpenPlanNotice, placeholders::renumber_placeholders,
    records::import_missing_records,
};
use crate::{
    catalogue::{
        Catalogue,
        plan::{change::save_decision, people::check_name, text_input::read_text},
    },
    dialect::{Authority, Work},
    error::Result,
    exchange::{MAX_PLAN_BYTES, PlanFileError, PlanWithRecords, read_plan_file},
    files::Input,
    message::{Message, msg},
    split::{Edit, EditError, Plan, Route},
    store::{LogSummary, OperationKind},
    sync::{Replacement, same_content},
};

#[derive(Clone, Debug)]
pub struct OpenedPlan {
    pub source: String,
    /// The first says what was opened.
    pub notices: Vec<Message>,
    /// Every decision in the file was taken over. If not, the notices name those that were left out.
    pub is_whole: bool,
}

impl Catalogue {
    /// Makes the file's plan the one for its source, and imports the records that are missing here.
    ///
    /// An undo brings back the earlier plan. The records stay, as after any import.
    pub fn open_plan(&self, input: &Input) -> Result<OpenedPlan> {
        let file = input.name();
        // No encoding is given, so it is detected.
        let input = read_text(self, input, MAX_PLAN_BYTES, None)?;
        let contents = read_plan_file(&file, &input.text)?;
        if contents.demo && !self.demo {
            return Err(PlanExchangeError::DemoPlanInRealCatalogue { file }.into());
        }
        if !contents.demo && self.demo {
            return Err(PlanExchangeError::RealPlanInDemo { file }.into());
        }
        check_names(&contents.plan).map_err(|cause| PlanFileError::damaged(&file, cause))?;

        self.store.write(OperationKind::OpenPlan, |transaction| {
            check_same_people(self, &file, &contents)?;
            let mut notices = import_missing_records(transaction, &contents)?;
            let source = self.authority(&contents.plan.source)?;
            let mut plan = allowed_plan(self, &source, &contents, &mut notices)?;
            let ids = works_not_in_file(self, &source, &contents)?;
            if !ids.is_empty() {
                notices.push(OpenPlanNotice::WorksNotInFile { ids });
            }
            let own_plan = self.plan(&source.id)?;
            notices.extend(renumber_placeholders(transaction, &mut plan, &own_plan)?);
            let has_own_plan = own_plan != Plan::new(&source.id);
            if has_own_plan && own_plan != plan {
                let source = source.id.clone();
                notices.push(OpenPlanNotice::OwnPlanReplaced { source });
            }
            for work in own_plan.decisions.keys().chain(plan.decisions.keys()) {
                save_decision(transaction, &source.id, work, plan.decisions.get(work))?;
            }
            self.save_plan(transaction, &plan)?;
            let summary = LogSummary::OpenPlan {
                source: source.id.clone(),
                file,
            };
            transaction.log(&self.user, Some(&source.id), &summary)?;

            let opened = OpenPlanNotice::Opened {
                source: source.id.clone(),
                heading: source.heading(),
                decisions: count_decisions(&plan),
            };
            let mut messages = vec![opened.message()];
            messages.extend(input.encoding_notice);
            messages.extend(notices.iter().map(OpenPlanNotice::message));
            Ok(OpenedPlan {
                source: source.id.clone(),
                notices: messages,
                is_whole: count_decisions(&plan) == count_decisions(&contents.plan),
            })
        })
    }
}

fn count_decisions(plan: &Plan) -> usize {
    plan.decisions.len() + plan.first_links.len()
}

/// The names in a plan file must pass the same check as those that a user types.
fn check_names(plan: &Plan) -> Result<()> {
    for name in plan.people.iter().filter_map(|person| person.new.as_ref()) {
        check_name(name)?;
    }
    for edit in &plan.edits {
        if let Edit::Name { name, .. } | Edit::Inherit { name, .. } = edit {
            check_name(name)?;
        }
    }
    Ok(())
}

/// The plan without the decisions that this catalogue's records do not allow. Each of those gets a notice.
fn allowed_plan(
    catalogue: &Catalogue,
    source: &Authority,
    contents: &PlanWithRecords,
    notices: &mut Vec<OpenPlanNotice>,
) -> Result<Plan> {
    let in_file = &contents.plan;
    // Retiring or merging the source changes its record, which the catalogue must therefore have.
    if source.links_only && in_file.route != Route::Relink {
        let authority = source.id.clone();
        return Err(EditError::NoRecord { authority }.into());
    }
    let mut plan = in_file.clone();
    for work in &contents.works {
        if in_file.first_links.contains_key(&work.id)
            && let Some(reason) = why_not_linked(catalogue, source, work)?
        {
            plan.first_links.remove(&work.id);
            notices.push(OpenPlanNotice::DecisionDropped {
                work: work.id.clone(),
                reason,
            });
        }
        let Some(decision) = in_file.decisions.get(&work.id) else {
            continue;
        };
        let reason = match Replacement::of_work(&catalogue.work(&work.id)?, work) {
            Some(replacement) => Some(replacement.message(&work.id)),
            None => catalogue
                .decision_error(source, in_file, &work.id, Some(decision))?
                .map(|error| error.message()),
        };
        if let Some(reason) = reason {
            plan.decisions.remove(&work.id);
            let work = work.id.clone();
            notices.push(OpenPlanNotice::DecisionDropped { work, reason });
        }
    }
    Ok(plan)
}

/// Why the file's work cannot get its first link here. `None` if it can.
fn why_not_linked(
    catalogue: &Catalogue,
    source: &Authority,
    in_file: &Work,
) -> Result<Option<Message>> {
    let here = catalogue.work(&in_file.id)?;
    if let Some(replacement) = Replacement::of_work(&here, in_file) {
        return Ok(Some(replacement.message(&here.id)));
    }
    let has_heading = !here.unlinked_headings(source).is_empty();
    Ok((!has_heading).then(|| {
        msg!(
            "assign-no-unlinked-heading",
            work = &here.id,
            source = &source.id
        )
    }))
}

/// The IDs of the works that are linked to the source here, but that the plan's author did not have.
fn works_not_in_file(
    catalogue: &Catalogue,
    source: &Authority,
    contents: &PlanWithRecords,
) -> Result<Vec<String>> {
    let in_file: HashSet<&String> = contents.works.iter().map(|work| &work.id).collect();
    let linked = catalogue.store.linked_works(&source.id)?;
    let ids = linked.into_iter().map(|work| work.id);
    Ok(ids.filter(|id| !in_file.contains(id)).collect())
}

/// Two catalogues may have different people under one ID, and then no decision in the file can be trusted.
fn check_same_people(catalogue: &Catalogue, file: &str, contents: &PlanWithRecords) -> Result<()> {
    for in_file in &contents.authorities {
        let Some(here) = catalogue.lookup(&in_file.id)? else {
            continue;
        };
        if same_content(here.record(), in_file.record()) {
            continue;
        }
        // A stand-in has only a work's heading, which may be out of date in small details.
        let is_stand_in = here.links_only || in_file.links_only;
        if let Some(mismatch) = here.mismatch(&in_file.identity())
            && !(is_stand_in && mismatch.why.may_be_correction())
        {
            return Err(PlanExchangeError::IdBelongsToAnotherPerson {
                file: file.to_owned(),
                authority: here.id.clone(),
                mismatch,
            }
            .into());
        }
    }
    Ok(())
}
