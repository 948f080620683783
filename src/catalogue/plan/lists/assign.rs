//! Applies a list's decisions to a plan.

use super::{
    context::split_context,
    report::{AssignListError, AssignListWarning, ListReport, UnusedLine, problem_messages},
};
use crate::{
    catalogue::{Catalogue, Split, plan::text_input::read_text},
    dialect::Authority,
    error::{Cause, Error, Result},
    exchange::{LineError, ListEntry, ListNotice, MAX_LIST_BYTES, ParsedList, read_list},
    files::Input,
    marc::Encoding,
    message::Message,
    split::{Decision, Plan},
    store::{LogSummary, OperationKind},
};

/// What applying a list has done so far.
#[derive(Default)]
struct AppliedList {
    assigned: usize,
    /// Works that had another decision before.
    replaced: usize,
    unused_lines: Vec<UnusedLine>,
}

impl Catalogue {
    /// Decides the works in a list, as one step to undo. `default` is for lines that name no decision.
    pub fn assign_list(
        &self,
        source: &str,
        input: &Input,
        default: Option<Decision>,
        encoding: Option<Encoding>,
    ) -> Result<ListReport> {
        let file = input.name();
        let input = read_text(self, input, MAX_LIST_BYTES, encoding)?;
        self.change_plan(OperationKind::Assign, source, |_, split, plan| {
            if let Some(target) = default.as_ref().and_then(Decision::target) {
                check_default_target(self, split, target)?;
            }
            let list = read_list(&input.text, &split_context(self, split)?, default.as_ref());
            let applied = apply(self, &split.source, &list, plan)?;
            if applied.assigned == 0 {
                return Err(nothing_assigned(&file, applied.unused_lines).into());
            }

            let mut notices = Vec::from_iter(input.encoding_notice);
            notices.extend(list.notices.iter().map(ListNotice::message));
            notices.extend(added_people(self, &split.plan, plan)?);
            if applied.replaced > 0 {
                let count = applied.replaced;
                notices.push(AssignListWarning::DecisionsReplaced { count }.message());
            }
            let summary = LogSummary::AssignList {
                source: split.source.id.clone(),
                file: file.clone(),
                count: applied.assigned,
            };
            let report = ListReport {
                assigned: applied.assigned,
                problems: problem_messages(&file, applied.unused_lines),
                notices,
            };
            Ok((report, summary))
        })
    }
}

/// Checks the default decision's target first, so that a wrong one gives one error instead of one for every line.
fn check_default_target(catalogue: &Catalogue, split: &Split, target: &str) -> Result<()> {
    if split.typed_id(target) != split.source.id {
        // A copy is changed, since the target joins the plan only if a line uses it.
        catalogue.add_target(&split.source, &mut split.plan.clone(), target)?;
    }
    Ok(())
}

fn apply(
    catalogue: &Catalogue,
    source: &Authority,
    list: &ParsedList,
    plan: &mut Plan,
) -> Result<AppliedList> {
    let mut applied = AppliedList::default();
    for problem in &list.problems {
        applied.unused_lines.push(UnusedLine {
            line: problem.line,
            reason: problem.error.message(),
        });
    }
    for entry in &list.entries {
        if let Some(error) = entry_error(catalogue, source, plan, entry)? {
            applied.unused_lines.push(UnusedLine {
                line: entry.line,
                reason: error.message(),
            });
            continue;
        }
        let decision = entry.decision.as_decision();
        let earlier = match decision {
            Some(decision) => plan
                .decisions
                .insert(entry.work.id.clone(), decision.clone()),
            None => plan.decisions.remove(&entry.work.id),
        };
        if let Some(target) = decision.and_then(Decision::target) {
            plan.add_existing(target);
        }
        applied.assigned += 1;
        if earlier.is_some() && earlier.as_ref() != decision {
            applied.replaced += 1;
        }
    }
    Ok(applied)
}

fn entry_error(
    catalogue: &Catalogue,
    source: &Authority,
    plan: &Plan,
    entry: &ListEntry,
) -> Result<Option<Error>> {
    // The list's reader ignores leading zeros, so it may have taken `501` for the source's work `0501`. That guess is
    // refused if the catalogue has a work whose ID is exactly what was written.
    if let Some(written) = &entry.work.as_written
        && catalogue.work(written).is_ok()
    {
        let error = LineError::AmbiguousLeadingZeros(written.clone());
        return Ok(Some(error.into()));
    }
    catalogue.decision_error(source, plan, &entry.work.id, entry.decision.as_decision())
}

fn nothing_assigned(file: &str, unused_lines: Vec<UnusedLine>) -> AssignListError {
    let problems = unused_lines.len();
    match problem_messages(file, unused_lines).into_iter().next() {
        Some(first_problem) => AssignListError::NothingUsable {
            problems,
            first_problem,
        },
        None => AssignListError::Empty {
            file: file.to_owned(),
        },
    }
}

/// A notice for each person whom the list has brought into the plan.
fn added_people(catalogue: &Catalogue, before: &Plan, after: &Plan) -> Result<Vec<Message>> {
    let mut notices = Vec::new();
    for person in &after.people {
        if before.person(&person.id).is_none() {
            let added = AssignListWarning::PersonAdded {
                authority: person.id.clone(),
                heading: catalogue.authority(&person.id)?.heading(),
            };
            notices.push(added.message());
        }
    }
    Ok(notices)
}
